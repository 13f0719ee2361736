import { anchorIn, hasUnreadableFile } from '../../model/changes/anchors';
import { graphQlBreaks } from '../../model/changes/graphql-changes';
import { breakBetween } from '../../model/changes/signatures';
import type { ClassInfo } from '../../model/classes/class-info';
import { type WebapiRoute, webapiRoutes } from '../../model/config/webapi-routes';
import { methodLabel } from '../../model/labels';
import type { Model } from '../../model/model';
import { isStoreCode } from '../../model/packages/component';
import type { FindingInput, Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { attribute, openingTag } from '../../xml/document';

const ADVICE = 'Keep the old form beside the new, or accept this with a suppression comment.';

const processor: Processor = {
  identifier: 'magento.change.api',
  subject: 'changes',
  fileType: ['xml', 'php', 'graphql'],
  needsBase: true,
  name: 'Incompatible API change',
  level: 'warning',
  message: 'A web API route, a GraphQL field or an `@api` signature was removed, or changed so that its callers fail.',
  longDescription:
    "The callers of an API are outside the repository: an ERP, a storefront, another vendor's module. No test here fails when they do. `@api` classes are checked in packages, and not in a store's own code.\n\n" +
    'It is reported only in a comparison with a base, and accepted with a suppression comment.',
  howToFix: 'Keep the old route, field or method and mark it as deprecated. Give new parameters a default.',
  concepts: ['web_api', 'service_contract'],
  example: 'etc/webapi.xml',

  *process(_, { model, base }) {
    if (!base) return;
    if (!hasUnreadableFile(/webapi\.xml$/, model)) yield* routeBreaks(base.model, model);
    for (const { name, fault, ...anchor } of graphQlBreaks(base.model, model)) {
      yield {
        ...anchor,
        key: name,
        message: `In GraphQL, \`${name}\` ${fault}, so queries that use it fail. ${ADVICE}`,
      };
    }
    for (const old of base.model
      .filesOfType('php')
      .flatMap((file) => base.model.classes.in(file))
      .filter(isPublished)) {
      yield* classBreaks(old, model);
    }
  },
};

export default processor;

function* routeBreaks(base: Model, model: Model): Iterable<FindingInput> {
  // A client does not see the names of a route's placeholders.
  const keyOf = ({ label }: WebapiRoute): string => label.replace(/:\w+/g, ':').replace(/\/$/, '');
  const routes = new Map(webapiRoutes(model.filesOfType('xml')).map((route) => [keyOf(route), route]));
  for (const old of webapiRoutes(base.filesOfType('xml'))) {
    const now = routes.get(keyOf(old));
    const fault = now ? faultOfRoute(old, now, base, model) : 'was removed';
    const anchor = now
      ? { file: now.file, at: openingTag(now.element) }
      : anchorIn(base.moduleOf(old.file)?.name, 'etc/webapi.xml', model);
    if (fault && anchor)
      yield {
        ...anchor,
        key: keyOf(old),
        message: `The route \`${old.label}\` ${fault}, so its callers fail. ${ADVICE}`,
      };
  }
}

function faultOfRoute(old: WebapiRoute, now: WebapiRoute, base: Model, model: Model): string | undefined {
  const refs = ({ resources }: WebapiRoute): string[] =>
    resources.flatMap((resource) => attribute(resource, 'ref') ?? []);
  const demanded = refs(now).find((ref) => ref !== 'anonymous' && !refs(old).includes(ref));
  if (demanded) return `now requires \`${demanded}\``;
  const before = base.members.method(old.serviceClass, old.serviceMethod)?.declaration;
  const after = model.members.method(now.serviceClass, now.serviceMethod)?.declaration;
  const isFilledByRoute = now.url !== old.url || now.element.children.some(({ name }) => name === 'data');
  return before && after && !isFilledByRoute ? breakBetween(before, after, true, model) : undefined;
}

function isPublished({ file, facts, component }: ClassInfo): boolean {
  return !isStoreCode(component) && /@api\b/.test((facts?.doc && file?.source.slice(facts.doc)) ?? '');
}

function* classBreaks(old: ClassInfo, model: Model): Iterable<FindingInput> {
  const now = model.classes.get(old.name);
  const finding = (key: string, what: string): Pick<FindingInput, 'key' | 'message'> => ({
    key,
    message: `${what}, although it is marked \`@api\`, so code in other packages fails. ${ADVICE}`,
  });
  if (!now) {
    const isUnreadable = model.files.some((file) => file.path === old.file?.path && !file.facts.php);
    const anchor = isUnreadable ? undefined : anchorIn(old.component?.name, undefined, model);
    if (anchor) yield { ...anchor, ...finding(old.name, `\`${old.name}\` was removed`) };
    return;
  }
  const { file, facts } = now;
  if (!file || !facts || facts === old.facts) return;
  if (facts.final && !old.declaration.final)
    yield { file, at: facts.nameAt, ...finding(old.name, `\`${shortName(old.name)}\` is now final`) };
  for (const method of old.declaration.methods.filter(({ visibility }) => visibility !== 'private')) {
    const kept = model.members.method(now, method.name)?.declaration;
    const fault = kept
      ? breakBetween(method, kept, false, model)
      : model.members.hasMethod(now, method.name) === 'no' && 'was removed';
    const at = facts.methods.find((each) => each === kept)?.nameAt ?? facts.nameAt;
    if (fault)
      yield { file, at, ...finding(`${old.name}::${method.name}`, `${methodLabel(old.name, method.name)} ${fault}`) };
  }
  for (const { name } of old.declaration.constants.filter((constant) => !isPrivate(constant))) {
    if (model.members.hasConstant(now, name) !== 'no') continue;
    yield {
      file,
      at: facts.nameAt,
      ...finding(`${old.name}::${name}`, `\`${shortName(old.name)}::${name}\` was removed`),
    };
  }
}

function isPrivate(member: object): boolean {
  return 'visibility' in member && member.visibility === 'private';
}
