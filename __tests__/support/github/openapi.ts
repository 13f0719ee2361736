import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const descriptions = new Map<string, ApiDescription>();

/** GitHub's own description of its REST API: `api.github.com` or an Enterprise Server release. */
export function apiDescription(name: string) {
  if (!descriptions.has(name)) descriptions.set(name, new ApiDescription(name));
  return descriptions.get(name)!;
}

class ApiDescription {
  private readonly spec;
  private readonly ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false }));

  constructor(name: string) {
    this.spec = JSON.parse(readFileSync(require.resolve(`@octokit/openapi/generated/${name}.json`), 'utf8'));
  }

  /** What is wrong with a request to the operation at `template`. Undeclared keys count, though GitHub drops most. */
  faults(method: string, template: string, query: URLSearchParams, body: unknown): string[] {
    const operation = this.spec.paths[template]?.[method.toLowerCase()];
    if (!operation) return [`${method} ${template} is not in the API description`];

    const parameters = (operation.parameters ?? []).map((parameter) => this.inline(parameter));
    const faults = [...query.keys()]
      .filter((key) => !parameters.some((parameter) => parameter.in === 'query' && parameter.name === key))
      .map((key) => `unknown query parameter ${key}`);

    const schema = operation.requestBody?.content['application/json'].schema;
    if (!schema) return body === undefined ? faults : [...faults, 'unexpected body'];
    const validate = (operation.validate ??= this.ajv.compile({ additionalProperties: false, ...this.inline(schema) }));
    return validate(body) ? faults : [...faults, this.ajv.errorsText(validate.errors)];
  }

  private inline(node) {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => this.inline(item));
    if (node.$ref) {
      const [, ...steps] = node.$ref.split('/');
      return this.inline(steps.reduce((parent, step) => parent[step], this.spec));
    }
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, this.inline(value)]));
  }
}
