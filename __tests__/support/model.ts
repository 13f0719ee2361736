import { SourceText } from '../../src/core/source-text';
import { extractFacts } from '../../src/facts/extract';
import { linkModels } from '../../src/model/link';

const KINDS = { php: 'php', phtml: 'phtml', xml: 'xml', json: 'json', lock: 'json' };

/** Links files given as path → text. Those under vendor/ are installed packages. */
export function modelOf(contents, options = {}) {
  const files = Object.entries(contents).map(([path, text]) => {
    const kind = KINDS[path.split('.').at(-1)];
    const bytes = Buffer.from(text);
    const role = path.startsWith('vendor/') ? 'vendor' : 'project';
    return { path, kind, role, facts: extractFacts(kind, bytes), source: new SourceText(text), bytes: () => bytes };
  });
  return linkModels(files, options)[0];
}

export const fileOf = (model, path) => model.files.find((file) => file.path === path);

export const configXml = (body) => `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${body}</config>`;

export const moduleXml = (name, ...after) =>
  configXml(
    `<module name="${name}"><sequence>${after.map((other) => `<module name="${other}"/>`).join('')}</sequence></module>`,
  );

/** The arguments of the `probe()` calls in a file, in order. */
export const probes = (model, path) =>
  model
    .code(fileOf(model, path))
    .nodes('functionCall')
    .filter(({ name }) => name === 'probe')
    .map(({ args }) => args[0]);
