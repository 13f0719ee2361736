import { distance } from 'fastest-levenshtein';
import { type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { isClassType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import { enclosing, guardsOf } from '../code/control';
import { definitionsOf, haveSameWrites } from '../code/definitions';
import { isHiddenFrom } from '../code/property-access';
import { ownPropertyWrites } from '../code/property-writes';
import { routineOf } from '../code/routine';
import { declaredClassOf, isSelf, receiverOf } from '../code/receivers';
import type { Access } from '../contracts/access-faults';
import { isTypeInDoubt } from '../logic/evident-types';
import { shapeOf } from '../logic/expressions';
import type { Model } from '../model';
import { lacksMethod } from '../objects/fit';
import { isCore } from '../packages/component';
import { isOwnCode } from '../packages/ownership';

const LOGGER = 'Psr\\Log\\LoggerInterface';
/** In a shorter name, one letter makes another word. */
const SHORTEST_WITH_TYPO = 8;

export function memberFor(
  info: ClassInfo,
  access: Access,
  { members }: Model,
): Parameters<typeof isHiddenFrom>[1] | undefined {
  return 'args' in access ? members.method(info, access.name) : members.property(info, access.name);
}

export function lacks(info: ClassInfo, access: Access, model: Model): boolean {
  const { members, classes } = model;
  if (access.kind === 'classConstant') return members.hasConstant(info, access.name) === 'no';
  const found = memberFor(info, access, model);
  if (found) {
    const scope = found.declaration.visibility === 'private' && isSelf(access.target) && model.types.ownerOf(access);
    // A trait's code is that of the class that uses it.
    if (!scope || scope.declaration.kind === 'trait' || !isHiddenFrom(scope, found, model)) return false;
    return classes.ancestry(info).lineageKnown && !members.method(info, 'args' in access ? '__call' : '__get');
  }
  // magento.code.parent-constructor reports a call of a constructor that is not there.
  if ('args' in access) return access.name !== '__construct' && lacksMethod(info, access.name, model);
  return members.hasProperty(info, access.name) === 'no';
}

/** Whether every class that the receiver can be is known, and lacks the member. */
export function isSurelyAbsent(access: Access, model: Model): boolean {
  const receiver = receiverOf(access.target, model);
  // An object that has passed `instanceof` for an interface can be of any class.
  if (receiver?.declared.declaration.kind === 'interface' && isNarrowed(access.target)) return false;
  return receiver?.complete === true && receiver.others.every((other) => lacks(other, access, model));
}

/** A subclass out of sight could have the member, but the name or the kind of receiver speaks against it. */
export function isLikelyAbsent(access: Access, declared: ClassInfo, model: Model): boolean {
  const { classes, members, types } = model;
  const { target } = access;
  if (isSelf(target) || isNarrowed(target) || (access.kind !== 'methodCall' && access.kind !== 'property'))
    return false;
  if (access.kind === 'methodCall' && isOwnInterface(target, declared, model))
    return classes.descendantsOf(declared).every((other) => lacks(other, access, model));
  const isSuspect =
    isCaught(target, declared) ||
    (access.kind === 'property'
      ? members.method(declared, access.name) !== undefined || isGetterName(access)
      : declared.name === LOGGER ||
        isInjectedByParent(target, model) ||
        isMisspelt(access.name, declared, model) ||
        isParameterOfLeaf(target, declared, model));
  if (!isSuspect) return false;
  const named = [...builtClassesFor(declared, model), ...types.classesOf(target).map((name) => classes.get(name))];
  const others = [...named, ...classes.descendantsOf(declared), ...(receiverOf(target, model)?.others ?? [])];
  return (
    others.every((other) => other && lacks(other, access, model)) &&
    named.some((info) => info?.declaration.kind === 'class')
  );
}

/** Declared natively as an interface of the project, which the project implements. */
function isOwnInterface(target: Node, declared: ClassInfo, model: Model): boolean {
  return (
    declared.declaration.kind === 'interface' &&
    isOwnCode(declared.component) &&
    declaredClassOf(target, model) === declared &&
    !isTypeInDoubt(target, model) &&
    model.classes.descendantsOf(declared).some(({ declaration }) => declaration.kind === 'class')
  );
}

/** A property that is named like a getter is a call without its parentheses. */
export function isGetterName({ kind, name }: Access): boolean {
  return kind === 'property' && /^get[A-Z]/.test(name);
}

/** The one class that docblocks give a receiver. */
export function documentedClassOf(target: Node, { classes, types }: Model): ClassInfo | undefined {
  const [type, other] = types.of(target).filter((name) => !/^(null|false|mixed)$/.test(name));
  return type && !other && isClassType(type) && !isSelf(target) ? classes.get(type) : undefined;
}

function isNarrowed(target: Node): boolean {
  return guardsOf(target).some(
    ({ condition }) =>
      condition.kind === 'binary' && condition.operator === 'instanceof' && shapeOf(condition.left) === shapeOf(target),
  );
}

/** The `instanceof` tests of a variable in its routine. */
function typeTestsOf(target: Node): NodeOf<'binary'>[] {
  const uses = target.kind === 'variable' ? routineOf(target).variables(target.name) : [];
  return uses.flatMap(({ parent }) => (parent?.kind === 'binary' && parent.operator === 'instanceof' ? parent : []));
}

/** A parameter that is declared as a concrete class of one of core's modules. Their subclasses seldom add methods. */
function isParameterOfLeaf(target: Node, declared: ClassInfo, model: Model): boolean {
  const { name, declaration, component } = declared;
  return (
    target.kind === 'variable' &&
    declaration.kind === 'class' &&
    !declaration.abstract &&
    isCore(component) &&
    !/^Magento\\Framework\\|Abstract|(Collection|Context)$/.test(name) &&
    declaredClassOf(target, model) === declared &&
    !isTypeInDoubt(target, model) &&
    definitionsOf(target).every(({ kind }) => kind === 'parameter')
  );
}

function isInjectedByParent(target: Node, { members, types }: Model): boolean {
  const name = ownPropertyName(target);
  const owner = name && types.ownerOf(target);
  const property = name && owner && members.property(owner, name);
  if (!property || property.owner === owner || !property.declaration.injectedType) return false;
  return ownPropertyWrites(routineOf(target).file, name).length === 0;
}

function isMisspelt(name: string, declared: ClassInfo, { members }: Model): boolean {
  const isNear = (other: string): boolean => distance(name.slice(1), other.slice(1)) === 1 && name[0] === other[0];
  return (
    name.length >= SHORTEST_WITH_TYPO &&
    !name.endsWith('s') &&
    members.methods(declared).some(({ declaration }) => isNear(declaration.name) && !declaration.name.endsWith('s'))
  );
}

/** The code uses a member of a variable first, and only then asks whether it has the class with that member. */
export function laterTestFor(access: Access, declared: ClassInfo, model: Model): ClassInfo | undefined {
  const { target } = access;
  if (target.kind !== 'variable' || isSelf(target) || enclosing(target, 'case')) return undefined;
  // Any condition on the way may stand for the test.
  if (!isCaught(target, declared) && guardsOf(target).length > 0) return undefined;
  const test = typeTestsOf(target).find(({ left }) => haveSameWrites(left, target));
  if (!test || test.start < access.end || test.right.kind !== 'className') return undefined;
  const tested = model.classes.get(test.right.name);
  if (!tested || !memberFor(tested, access, model)) return undefined;
  const isLacking = (other: ClassInfo | undefined): boolean => other !== undefined && lacks(other, access, model);
  const isClass = (other: ClassInfo | undefined): boolean => other?.declaration.kind === 'class';
  // Core's own classes of a type know nothing of what the project's class adds.
  const hasOthers =
    (isCore(declared.component) && isOwnCode(tested)) ||
    [declared, ...model.classes.descendantsOf(declared)].filter(isClass).some(isLacking);
  const mayLack = isCaught(target, declared) || (hasOthers && builtClassesFor(declared, model).every(isLacking));
  return mayLack ? tested : undefined;
}

function builtClassesFor({ name }: ClassInfo, { classes, di }: Model): (ClassInfo | undefined)[] {
  return di.areas().map((area) => classes.get(di.area(area).instanceClass(name)));
}

/** A `catch` of any exception gets those of all classes, so only their common methods are safe. */
function isCaught(target: Node, { name }: ClassInfo): boolean {
  const isAny =
    /^(Exception|Throwable)$/.test(name) &&
    target.kind === 'variable' &&
    guardsOf(target).every(({ condition }) => condition.start < (enclosing(target, 'catch')?.start ?? 0));
  return isAny && definitionsOf(target).every(({ kind }) => kind === 'caught');
}
