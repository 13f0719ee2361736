import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { Span } from '../../core/source-text';
import { didYouMean } from '../../core/suggest';
import type { MemberUse, OwnObject, TakenModule, Written } from '../../facts/script/script-facts';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { scriptFilesWith } from '../search/script-words';
import { HELPERS, INHERITED } from './core-members';
import { isLoaderConfig, mayHoldScripts, targetsOfAlias } from './requirejs';
import { scriptsIn } from './scripts';
import { type Asker, assetOf, parseAssetId, themesOf, viewAreaOf } from './web-files';

const MOST_PARENTS = 8;
/** One of core's templates, or a call by a computed name. */
const HAS_UNSEEN_CALLERS = /['"](ui|Magento_\w+)\/(?!js\/)|\b(this|self)\[/;

interface Fault {
  at: Span;
  message: string;
}

/** The members that a script uses on its own objects and on the modules that it takes, and that these lack. */
export function undefinedMembers(model: Model, asker: Asker): Fault[] {
  const { objects = [], taken = [] } = scriptsIn(asker.file)[0]?.facts?.modules ?? {};
  return [
    ...objects.flatMap((object) => ofOwnObject(model, asker, object)),
    ...taken.flatMap((module) => ofTakenModule(model, asker, module)),
  ];
}

/** The method around a place, if nothing names it and all that its component inherits from core is known. */
export function uncalledMethodAt(model: Model, asker: Asker, { start }: Span): Written | undefined {
  const { file, component } = asker;
  // A theme's copy of a script is called by the original's users.
  if (file.kind !== 'js' || component.kind !== 'module' || HAS_UNSEEN_CALLERS.test(file.source.text)) return undefined;
  for (const { bodies, base, isShared } of file.facts.script?.modules.objects ?? []) {
    const method = bodies.find((body) => body.start <= start && start < body.end);
    const inherited = method && !isShared ? inheritedFromCore(model, base, asker) : undefined;
    if (method && inherited && !inherited.includes(method.name) && !isNamedTwice(model, method.name)) return method;
  }
  return undefined;
}

function ofOwnObject(model: Model, asker: Asker, object: OwnObject): Fault[] {
  const { keys, base, isExported, isShared, members } = object;
  const inherited = isShared ? undefined : inheritedFromCore(model, base, asker);
  const known = [...keys, ...(inherited ?? [])];
  const isAbsent = ({ name, isCall }: MemberUse): boolean =>
    (isExported && !isAssigned(model, name) && isClosed(model, asker, object) && !lendsMethods(model, asker, object)) ||
    (isCall && (inherited !== undefined || keys.some((key) => isSlipOf(name, key))) && !isDefinedAnywhere(model, name));
  // A parent that is not known may call any method.
  const mayRun = ({ within }: MemberUse): boolean =>
    within === undefined || (inherited ? inherited.includes(within) : !isExported) || isNamedTwice(model, within);
  const own = lacking(members, known)
    .filter(isAbsent)
    .flatMap(({ name }) => members.find((use) => use.name === name && mayRun(use)) ?? [])
    .map((at) => absent('This object', at, known));
  return isExported ? [...own, ...ofNested(model, asker, object, members)] : own;
}

/** `module.settings.x`, where `settings` is a literal that no script replaces, adds to or hands on. */
function ofNested(model: Model, source: Asker, object: OwnObject, uses: readonly MemberUse[]): Fault[] {
  const isKept = (key: string): boolean =>
    !isAssigned(model, key) &&
    isClosed(model, source, object) &&
    [object, ...takersOf(model, source)].every(({ members }) =>
      members.every(({ name, inner }) => name !== key || inner),
    );
  return object.nested.flatMap(({ key, keys }) => {
    const inner = uses.flatMap((use) => (use.name === key && use.inner) || []);
    const optional = inner.flatMap(({ name, isOptional }) => (isOptional ? name : []));
    return lacking(inner, [...keys, ...optional])
      .filter(({ name }) => !(name in Object.prototype) && !isAssigned(model, name) && isKept(key))
      .map((at) => absent(`\`${key}\``, at, keys));
  });
}

/** Known if the line of parents ends in one of core's that is listed. What those between add is found by its name. */
function inheritedFromCore(
  model: Model,
  id: string | undefined,
  asker: Asker,
  depth = 0,
): readonly string[] | undefined {
  if (id === undefined || depth > MOST_PARENTS) return undefined;
  if (INHERITED.has(id)) return INHERITED.get(id);
  const source = sourceOf(model, id, asker);
  const { base, objects = [] } = source?.file.facts.script?.modules ?? {};
  return source && !objects.some(({ isShared }) => isShared)
    ? inheritedFromCore(model, base, source, depth + 1)
    : undefined;
}

function ofTakenModule(model: Model, asker: Asker, module: TakenModule): Fault[] {
  const { id, parameter, members, call, isTested } = module;
  const subject = `The module \`${id}\``;
  const ofCore = HELPERS.get(id);
  if (ofCore)
    return lacking(members, ofCore)
      .filter(({ name, isCall }) => isCall && !isAssigned(model, name) && !isRedirected(model, id))
      .flatMap((at) => (isOverridden(model, id, asker) ? [] : absent(subject, at, ofCore)));

  const source = members.length > 0 || call ? sourceOf(model, id, asker) : undefined;
  const facts = source?.file.facts.script?.modules;
  if (!source || !facts) return [];
  const first = members[0] ?? call;
  if (facts.returnsNothing && first && !isTested && !isRedirected(model, idOf(source))) {
    const message = `${subject} returns nothing, so \`${parameter}\` is undefined and this throws. Return its object or function from \`define()\`.`;
    return [{ at: first, message }];
  }
  const object = facts.objects.find(({ isExported }) => isExported);
  if (!object) return [];
  if (call && !isTested && !isRedirected(model, idOf(source)))
    return [{ at: call, message: `${subject} returns a plain object, so calling it throws. Call one of its methods.` }];
  const direct = lacking(members, object.keys)
    .filter(({ name }) => !isAssigned(model, name) && isClosed(model, source, object))
    .map((at) => absent(subject, at, object.keys));
  return [...direct, ...ofNested(model, source, object, members)];
}

/** The first use of each name. */
function lacking<T extends Written>(uses: readonly T[], known: readonly string[]): T[] {
  const seen = new Set(known);
  return uses.filter(({ name }) => !seen.has(name) && seen.add(name));
}

function absent(subject: string, at: Written & { isCall: boolean }, known: readonly string[]): Fault {
  const effect = at.isCall ? 'this call throws' : 'this is always undefined';
  const advice = didYouMean(at.name, known) || ' Define it, or use the object that has it.';
  return { at, message: `${subject} has no \`${at.name}\`, so ${effect}.${advice}` };
}

/** One long word is misspelt. An unknown parent may well have `getTotals` beside `getTotal`, or `set…` beside `get…`. */
function isSlipOf(name: string, key: string): boolean {
  const [words = [], others = []] = [name, key].map((each) => each.split(/(?=[A-Z])/));
  const [position = 0, second] = words.flatMap((word, index) => (word === others[index] ? [] : index));
  const [word = '', other = ''] = [words[position], others[position]];
  if (words.length !== others.length || second !== undefined || words.length < 2) return false;
  const isInner = word[0] === other[0] && word.at(-1) === other.at(-1);
  return isInner && distance(word, other) <= (other.length > 7 ? 2 : other.length > 4 ? 1 : 0);
}

export function idOf(asker: Asker): string {
  const { module = '', path = '' } = assetOf(asker) ?? {};
  return posix.join(module, path.replace(/\.js$/, ''));
}

/** The one file of the project that an id comes to. */
function sourceOf(model: Model, written: string, asker: Asker): Asker | undefined {
  const [target = written, ...others] = new Set(targetsOfAlias(model, written, asker));
  const id = target.startsWith('.') ? posix.join(idOf(asker), '..', target) : target;
  const { module = '', path } = parseAssetId(`${id}.js`);
  const component = model.modules.get(module);
  if (!component || component.role === 'index' || component.role === 'vendor' || others.length > 0) return undefined;
  const [file] = [viewAreaOf(asker), 'base'].flatMap(
    (area) => component.resources.get(`view/${area}/web/${path}`) ?? [],
  );
  const isPerArea = viewAreaOf(asker) === 'base' && component.resources.has(`view/frontend/web/${path}`);
  return file && !isPerArea && !isOverridden(model, id, asker) ? { file, component } : undefined;
}

function isOverridden(model: Model, id: string, asker: Asker): boolean {
  const { module, path } = parseAssetId(`${id}.js`);
  return themesOf(model, viewAreaOf(asker)).some(({ resources }) =>
    resources.has(posix.join(module ?? '', 'web', path)),
  );
}

/** No script merges anything into the literal, or the literal into anything. */
function isClosed(model: Model, source: Asker, object: OwnObject): boolean {
  if (object.isShared || isRedirected(model, idOf(source))) return false;
  return takersOf(model, source).every(({ isShared }) => !isShared);
}

/** Its methods may run on another `this`: another script passes one on, or no script in sight calls any. */
function lendsMethods(model: Model, source: Asker, { methods }: OwnObject): boolean {
  const outside = takersOf(model, source).flatMap((taker) => taker.members);
  return outside.length === 0 || outside.some(({ name, isLent }) => isLent && methods.includes(name));
}

function takersOf(model: Model, source: Asker): TakenModule[] {
  const id = idOf(source);
  const aliases = loaderConfigs(model).flatMap(({ map, paths }) =>
    [...map, ...paths].flatMap(({ key, values }) => (values.some(({ name }) => name === id) ? key.name : [])),
  );
  const endings = [`/${posix.basename(id)}`, ...aliases];
  return endings
    .flatMap((ending) => scriptFilesWith(ending, model))
    .flatMap(scriptsIn)
    .flatMap(({ facts }) => facts?.modules.taken ?? [])
    .filter(
      (taker) =>
        taker.id === id ||
        aliases.includes(taker.id) ||
        (taker.id.startsWith('.') && taker.id.endsWith(endings[0] ?? '')),
    );
}

/** A mixin changes what the module gives, or `map` puts another in its place. */
function isRedirected(model: Model, id: string): boolean {
  return loaderConfigs(model).some(({ mixins, map, paths }) =>
    [...mixins, ...map, ...paths].some(({ key }) => key.name === id),
  );
}

export const loaderConfigs = perModel(({ modules }) =>
  modules.components.flatMap((component) =>
    mayHoldScripts(component).flatMap(
      (file) => (isLoaderConfig({ file, component }) && file.facts.script?.config) || [],
    ),
  ),
);

function isAssigned(model: Model, name: string): boolean {
  const assignment = new RegExp(`(\\.|\\[['"])${name.replace(/\W/g, '\\$&')}(['"]\\])?\\s*(\\|\\||\\?\\?)?=[^=]`);
  return scriptFilesWith(name, model).some(({ source }) => assignment.test(source.text));
}

/** The name stands somewhere other than in a call, as a key or in the list of `observe()` does. */
function isDefinedAnywhere(model: Model, name: string): boolean {
  const word = name.replace(/\W/g, '\\$&');
  const definition = new RegExp(`(?<![\\w$./])${word}(?![\\w$])`);
  return (
    isAssigned(model, name) ||
    scriptFilesWith(name, model).some(
      ({ kind, source }) => kind !== 'html' && kind !== 'php' && definition.test(source.text),
    ) ||
    model.words.some(name, ({ kind, source }) => kind === 'xml' && definition.test(source.text))
  );
}

/** Something besides its definition names the method. */
function isNamedTwice(model: Model, name: string): boolean {
  const [file, other] = scriptFilesWith(name, model);
  return other !== undefined || (file?.source.text.split(name).length ?? 0) > 2 || model.words.some(name);
}
