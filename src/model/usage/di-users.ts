// Entries of di.xml that Magento reads, but that nothing in use has it build.
import { memoize } from '../../core/collections';
import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { contains } from '../../php/node';
import { attribute, children, descendants, type XmlElement } from '../../xml/document';
import { absenceOf } from '../classes/absent-classes';
import { useOf } from '../classes/class-uses';
import { webapiRoutes } from '../config/webapi-routes';
import { injectedIn, type Injected } from '../di/injected';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import { filesNamingClass, filesThatMayName, isFoundUnnamed, patternOfName } from './class-users';
import { isUnused } from './unused-files';

export interface IdleEntry {
  kind: string;
  /** What would have to be asked for. */
  name: string;
}

/** The `<preference>`, `<type>` or `<virtualType>` that builds what a place names, if nothing in use asks for its type. */
export function idleEntryAt(file: ProjectFile, at: Span, model: Model): IdleEntry | undefined {
  const entry = entryAt(file, at, model);
  if (!entry || isReadAnyway(entry, at, file) || isForImplementers(entry, model)) return undefined;
  const name = subjectOf(entry);
  return isAskedFor(name, plainArgumentAt(entry, at), model) ? undefined : { kind: entry.name, name };
}

/** The project's type that a `<preference>` replaces, if nothing is seen to ask for it, though something unseen may. */
export function unaskedPreferenceAt(file: ProjectFile, at: Span, model: Model): string | undefined {
  const entry = entryAt(file, at, model);
  const info = entry?.name === 'preference' ? model.classes.get(subjectOf(entry)) : undefined;
  if (!entry || !info?.component || !isOwnCode(info) || isReadAnyway(entry, at, file)) return undefined;
  const { name, component } = info;
  // The web API builds the data objects of a request's body.
  const webapi = name.includes('\\Data\\') ? component.files.get('etc/webapi.xml') : undefined;
  const isOfWebApi = webapi && webapiRoutes([webapi]).some(({ verb }) => verb !== 'GET');
  if (isOfWebApi || isFoundUnnamed(info, component, model)) return undefined;
  const written = patternOfName(name);
  const asks = (user: ProjectFile): boolean =>
    model.di.areaOf(user)
      ? (user.facts.xml?.root.children.some((it) => asksIn(it, written)) ?? false)
      : asksInFile(user, name, written, model);
  return filesThatMayName(name, model).some((user) => user !== info.file && asks(user)) ? undefined : name;
}

/** Even in new code, a fault is no error inside a virtual type that nothing asks for. */
export function levelAt({ file, at }: { file: ProjectFile; at: Span }, model: Model): Level {
  return entryAt(file, at, model)?.name === 'virtualType' && idleEntryAt(file, at, model) ? 'warning' : 'error';
}

/** A virtual type that names the class of a file, if only those that nothing in use asks for do. */
export function idleVirtualTypeNaming(file: ProjectFile, model: Model): string | undefined {
  const [info, other] = file.kind === 'php' ? model.classes.in(file) : [];
  if (!info?.component || other || file.source.text.includes('@api')) return undefined;
  const users = filesNamingClass(info, model);
  if (!users.every((user) => model.di.areaOf(user)) || isFoundUnnamed(info, info.component, model)) return undefined;
  const written = patternOfName(info.name);
  const entries = users.flatMap(({ facts }) => facts.xml?.root.children.filter((it) => asksIn(it, written)) ?? []);
  const isIdle = (entry: XmlElement): boolean =>
    entry.name === 'virtualType' && !isAskedFor(subjectOf(entry), undefined, model);
  return entries[0] && entries.every(isIdle) ? subjectOf(entries[0]) : undefined;
}

/** Whether a place is in a `<plugin>` whose class a later one of its file replaces. */
export function isInReplacedPlugin(file: ProjectFile, at: Span, model: Model): boolean {
  const entry = entryAt(file, at, model);
  const name = attribute(
    children(entry, 'plugin').find((each) => contains(each, at)),
    'name',
  );
  if (!entry || !name) return false;
  return children(file.facts.xml?.root, entry.name)
    .filter((other) => subjectOf(other) === subjectOf(entry))
    .flatMap((other) => children(other, 'plugin'))
    .some((later) => later.start > at.end && attribute(later, 'name') === name && attribute(later, 'type'));
}

function entryAt(file: ProjectFile, at: Span, { di }: Model): XmlElement | undefined {
  return di.areaOf(file) ? file.facts.xml?.root.children.find((each) => contains(each, at)) : undefined;
}

/** The items of an array are merged, but any other argument is replaced. */
function plainArgumentAt(entry: XmlElement, at: Span): string | undefined {
  const argument = descendants(entry, 'argument').find((each) => contains(each, at) && each.children.length === 0);
  return attribute(argument, 'name');
}

/** Whether something in use asks the object manager for a class or virtual type, or may. */
function isAskedFor(name: string, argument: string | undefined, model: Model): boolean {
  const replacesArgument = (asker: XmlElement): boolean =>
    argument !== undefined &&
    asker.name === 'virtualType' &&
    trimBackslash(attribute(asker, 'type') ?? '') === name &&
    descendants(asker, 'argument').some((it) => attribute(it, 'name') === argument);
  const reached = new Set([name]);
  for (const each of reached) {
    const askers = askersOf(model)(each);
    if (!askers) return true;
    for (const asker of askers) if (!replacesArgument(asker)) reached.add(subjectOf(asker));
  }
  return false;
}

/** Magento resolves constants as it reads the file. The compiler loads plugins, and generates proxies and factories. */
function isReadAnyway(entry: XmlElement, at: Span, { source }: ProjectFile): boolean {
  const element = descendants(entry).findLast((each) => contains(each, at)) ?? entry;
  return (
    element.name === 'type' ||
    element.name === 'plugin' ||
    /^(const|init_parameter)$/.test(attribute(element, 'xsi:type') ?? '') ||
    /(\\Proxy|Factory)\W*$/.test(source.slice(at))
  );
}

/** The arguments of an interface go to every class that implements it. */
function isForImplementers(entry: XmlElement, { classes }: Model): boolean {
  return entry.name === 'type' && classes.get(subjectOf(entry))?.declaration.kind === 'interface';
}

function subjectOf(entry: XmlElement): string {
  return trimBackslash(attribute(entry, entry.name === 'preference' ? 'for' : 'name')?.trim() ?? '');
}

/** The entries of di.xml that name a type. Undefined where anything else asks for it, or may. */
const askersOf = perModel((model) =>
  memoize((name: string): XmlElement[] | undefined => {
    if (!isOnlyForProject(name, model)) return undefined;
    const written = patternOfName(name);
    const askers: XmlElement[] = [];
    for (const file of filesThatMayName(name, model)) {
      const entries = model.di.areaOf(file)
        ? file.facts.xml?.root.children.filter((it) => asksIn(it, written))
        : undefined;
      const isAsked = entries
        ? entries.some((entry) => isForImplementers(entry, model))
        : asksInFile(file, name, written, model) && !isUnused(file, model);
      if (isAsked) return undefined;
      askers.push(...(entries ?? []));
    }
    return askers;
  }),
);

/** Whether those who may ask for a type are all in the checkout, and have to name it. */
function isOnlyForProject(name: string, model: Model): boolean {
  const { classes, di } = model;
  const info = classes.get(name);
  if (info && !info.generated) {
    // The web API builds data objects by the types of parameters. A class may be found by its place or as a parent.
    const isContract = info.declaration.kind === 'interface' && !name.includes('\\Data\\');
    return info.file !== undefined && isOwnCode(info) && (isContract || isUnused(info.file, model));
  }
  const declarations = di.areas().flatMap((area) => di.area(area).stages.flatMap(({ types }) => types.get(name) ?? []));
  const [file] = declarations.flatMap(({ declaration }) => declaration.origin?.file ?? []);
  if (!file || declarations.some(({ component }) => !isOwnCode(component))) return false;
  return di.isVirtualType(name) || (absenceOf(name, file, model)?.kind ?? 'commerce') !== 'commerce';
}

function asksIn(entry: XmlElement, written: RegExp): boolean {
  return [entry, ...descendants(entry)].some((element) =>
    [element.text, attribute(element, 'type') ?? ''].some((text) => written.test(text)),
  );
}

function asksInFile(file: ProjectFile, name: string, written: RegExp, model: Model): boolean {
  if (!file.facts.php) return written.test(file.source.text);
  const code = model.code(file);
  return (
    code.nodes('string').some(({ value }) => written.test(value) && !value.includes(' ')) ||
    code.classNames().some((it) => written.test(it.name) && (it.name !== name || useOf(it, file) === 'names')) ||
    injectedIn([file], model).some((injected) => injected.className === name && !isGivenAnother(injected, model))
  );
}

/** di.xml gives the parameter an argument: for its class, or for each virtual type through which that is built. */
function isGivenAnother({ owner, parameter }: Injected, { di }: Model): boolean {
  const isGiven = (type: string): boolean =>
    di.global.arguments(type).some((argument) => argument.name === parameter.name);
  const variants = di.virtualTypesOf(owner.name);
  return isGiven(owner.name) || (variants.length > 0 && variants.every(isGiven));
}
