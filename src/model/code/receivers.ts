import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type ClassInfo, isConcrete } from '../classes/class-info';
import { isOwnCode, isOwnFile } from '../packages/ownership';
import { enclosing } from './control';
import { originsOf } from './definitions';
import { assignmentsIn } from './property-writes';
import { type FileCode, routineOf } from './routine';
import type { Model } from '../model';
import { isVariable, type Node, ownPropertyName } from '../../php/node';
import { classOfType, isClassType } from '../../php/type-names';
import { perModel } from '../per-model';

/** What is left of `->` or `::`. */
export interface Receiver {
  /** Its class by native types alone. */
  declared: ClassInfo;
  /** The other classes that it is known to be at times: subclasses, preferences and di.xml arguments. */
  others: ClassInfo[];
  /** False when it may also be a class that is not listed, such as one of core's own subclasses. */
  complete: boolean;
}

/** Undefined unless native types give the receiver one known class. */
export function receiverOf(target: Node, model: Model): Receiver | undefined {
  const declared = declaredClassOf(target, model);
  if (!declared) return undefined;
  if (isExact(target)) return { declared, others: [], complete: true };
  const descendants = model.classes.descendantsOf(declared);
  if (isSelf(target))
    return { declared, others: [...descendants], complete: isConcrete(declared) || descendants.length > 0 };

  const names = unique([...builtFor(model)(declared.name), ...substitutesOf(target, declared, model)]);
  const others = [...descendants, ...names.flatMap((name) => model.classes.get(name) ?? [])];
  const isOwn = isOwnCode(declared.component);
  return {
    declared,
    others,
    complete:
      names.every((name) => model.classes.get(name)) &&
      [declared, ...others].some(isConcrete) &&
      (isOwn || originsOf(target).every((origin) => isBuiltByObjectManager(origin, model))),
  };
}

/** A cheap first step, for callers that have no more to ask in most cases. */
export function declaredClassOf(target: Node, model: Model): ClassInfo | undefined {
  if (isSelf(target)) {
    const owner = model.types.ownerOf(target);
    return owner?.declaration.kind === 'trait' || mayBeRebound(target) ? undefined : owner;
  }
  const all = model.nativeTypes.of(target);
  const types = all.length > 1 ? all.filter((name) => name !== 'null') : all;
  const type = types[0];
  return type && types.length === 1 && isClassType(type) ? model.classes.get(type) : undefined;
}

export function isSelf(target: Node): boolean {
  return (
    isVariable(target, 'this') || (target.kind === 'className' && (target.name === 'self' || target.name === 'static'))
  );
}

function isExact(target: Node): boolean {
  if (target.kind === 'className') return target.name !== 'static';
  return originsOf(target).every(
    (origin) => origin.kind === 'new' && isExact(origin.target) && origin.target.kind === 'className',
  );
}

/** A closure that is bound to another object has another `$this` and `self`. */
function mayBeRebound(target: Node): boolean {
  if (!enclosing(target, 'closure')) return false;
  const routine = routineOf(target);
  return [...routine.nodes('methodCall'), ...routine.nodes('staticCall')].some(({ name }) =>
    /^(bind|bindTo|call)$/.test(name),
  );
}

/** The classes that the object manager builds for a name, over all areas. */
const builtFor = perModel(({ di }) =>
  memoize((name: string) => unique(di.areas().map((area) => di.area(area).instanceClass(name)))),
);

/** What docblocks, other assignments and configuration say the receiver may be instead. */
function substitutesOf(target: Node, declared: ClassInfo, model: Model): string[] {
  const { classes, di, members, types } = model;
  const code = model.code(routineOf(target).file);
  const owner = types.ownerOf(target);
  const properties = originsOf(target).flatMap((origin) => ownPropertyName(origin) ?? []);
  const ancestors = owner ? classes.ancestry(owner).lineage.filter((info) => info !== owner) : [];
  const inherited = properties
    .flatMap((name) => assignmentsIn(ancestors, name))
    .filter((write) => routineOf(write).method?.name !== '__construct');
  const written = code
    .nodes('assign')
    .filter((write) => properties.includes(ownPropertyName(write.target) ?? ''))
    .concat(inherited)
    .flatMap((write) => types.of(write.value))
    .filter((type) => type === 'mixed' || isClassType(type));
  const family = owner ? [owner, ...classes.descendantsOf(owner)] : [];
  // A subclass may hand a narrower type to its parent's constructor.
  const narrower = family
    .flatMap((info) => members.constructorOf(info)?.declaration.parameters ?? [])
    .flatMap(({ type }) => classOfType(type) ?? []);
  const virtual = family.flatMap(({ name }) => di.virtualTypesOf(name));
  const configured = di.areas().flatMap((name) => {
    const area = di.area(name);
    return [...family.map(({ name }) => name), ...virtual]
      .flatMap((consumer) => area.injections(consumer))
      .filter(({ argument, parameter }) => argument && classes.is(classOfType(parameter.type), declared.name))
      .flatMap(({ requested }) => requested.map((type) => area.instanceClass(type)));
  });
  const documented = types.classesOf(target).filter((name) => classes.get(name));
  const subtypes = narrower.filter((name) => classes.is(name, declared.name));
  return [...documented, ...written, ...subtypes, ...configured].flatMap(builtFor(model));
}

/** Injected, or made by a generated factory: then its class is the one that di.xml gives. */
function isBuiltByObjectManager(origin: Node, model: Model): boolean {
  if (origin.kind === 'methodCall')
    return origin.name === 'create' && declaredClassOf(origin.target, model)?.generated?.kind === 'factory';
  const property = ownPropertyName(origin);
  const owner = model.types.ownerOf(origin);
  return (
    owner !== undefined &&
    property !== undefined &&
    model.members.dependenciesOf(owner).some((dependency) => dependency.property === property) &&
    !isConstructedByHand(owner, model)
  );
}

/** Models, blocks and value objects get their arguments from a factory's caller or from `new`. */
function isConstructedByHand({ name }: ClassInfo, model: Model): boolean {
  type Written = ReturnType<FileCode['classNames']>[number];
  const names = (file: ProjectFile): readonly Written[] =>
    file.kind === 'php' && isOwnFile(file, model) ? model.code(file).classNames() : [];
  const isNew = (written: Written): boolean => 'kind' in written && written.parent?.kind === 'new';
  const factory = `${name}Factory`;
  return (
    model.words.some(factory, (file) => names(file).some((written) => written.name === factory)) ||
    model.words.some(name, (file) => names(file).some((written) => written.name === name && isNew(written)))
  );
}
