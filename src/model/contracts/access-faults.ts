// What PHP refuses when code reaches for a member, or a class, that exists.
import type { ProjectFile } from '../../facts/project-file';
import type { Visibility } from '../../php/declarations';
import { shortName } from '../../php/names';
import { isParentCall, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import type { Member } from '../classes/members';
import { enclosing } from '../code/control';
import { declaredClassOf, isSelf, receiverOf } from '../code/receivers';
import { routineOf } from '../code/routine';
import { methodLabel } from '../labels';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';

export const ACCESS_KINDS = ['methodCall', 'staticCall', 'property', 'staticProperty', 'classConstant'] as const;

export type Access = NodeOf<(typeof ACCESS_KINDS)[number]>;

export interface AccessFault {
  /** A sentence without its end. */
  problem: string;
  advice: string;
  /** A subclass that is not at hand may allow it. */
  uncertain?: boolean;
}

type AnyMember = Member<{ name: string; visibility?: Visibility; static?: true }>;

export function accessFaultOf(access: Access, model: Model): AccessFault | undefined {
  if (!access.name || access.name === 'class' || !hasFixedScope(access, model)) return undefined;
  const scope = model.types.ownerOf(access);
  if (isParentCall(access)) return abstractCall(access, scope, model);
  const declared = declaredClassOf(access.target, model);
  const member = declared && find(declared, access, model);
  if (!declared || !member || member.owner.uncertain || declared.declaration.conditional) return undefined;
  return (
    hiddenMember(access, member, scope, model) ??
    wronglyStatic(access, member, scope, model) ??
    readonlyWrite(access, scope, model)
  );
}

export function creationFaultOf(creation: NodeOf<'new'>, model: Model): AccessFault | undefined {
  const info = creation.target.kind === 'className' ? model.classes.get(creation.target.name) : undefined;
  if (!info || info.uncertain || info.declaration.conditional || !hasFixedScope(creation, model)) return undefined;
  const { kind, abstract } = info.declaration;
  const name = `\`${shortName(info.name)}\``;
  if (kind !== 'class' || abstract) {
    const what = abstract ? 'abstract' : kind === 'trait' ? 'a trait' : `an ${kind}`;
    return { problem: `${name} is ${what} and cannot be instantiated`, advice: 'Use a concrete class or a factory.' };
  }
  const isThrown = creation.parent?.kind === 'construct' && creation.parent.name === 'throw';
  if (isThrown && model.classes.isSubtype(info, 'Throwable') === 'no')
    return { problem: `${name} is no \`Throwable\` and cannot be thrown`, advice: 'Make it extend an exception.' };
  const constructor = model.members.constructorOf(info);
  return constructor && isOutOfReach(constructor, info, model.types.ownerOf(creation), model)
    ? {
        problem: `The constructor of ${name} is ${constructor.declaration.visibility}`,
        advice: 'Use the method that makes its instances.',
      }
    : undefined;
}

/** A closure may be bound to another class, and a trait or an included script runs in that of its user. */
function hasFixedScope(node: Node, model: Model): boolean {
  const { owner, method, file } = routineOf(node);
  if (enclosing(node, 'closure') || owner?.kind === 'trait') return false;
  if (!owner) return method !== undefined || file.kind === 'phtml';
  const scope = model.types.ownerOf(node);
  return scope !== undefined && model.classes.ancestry(scope).lineageKnown;
}

function find(info: ClassInfo, access: Access, { members }: Model): AnyMember | undefined {
  if ('args' in access) return members.method(info, access.name);
  return access.kind === 'classConstant' ? members.constant(info, access.name) : members.property(info, access.name);
}

function labelOf(access: Access, { owner, declaration: { name } }: AnyMember): string {
  if ('args' in access) return methodLabel(owner.name, name);
  return `\`${shortName(owner.name)}::${access.kind === 'classConstant' ? '' : '$'}${name}\``;
}

function hiddenMember(
  access: Access,
  member: AnyMember,
  scope: ClassInfo | undefined,
  model: Model,
): AccessFault | undefined {
  const { visibility } = member.declaration;
  // magento.code.undefined-member reports a parent's private method or property.
  if (!visibility || (isSelf(access.target) && access.kind !== 'classConstant')) return undefined;
  const receiver = receiverOf(access.target, model);
  const isHidden = (info: ClassInfo): boolean => {
    const found = find(info, access, model);
    return found !== undefined && isOutOfReach(found, info, scope, model) && !answersByMagic(info, access, model);
  };
  if (!receiver || ![receiver.declared, ...receiver.others].every(isHidden)) return undefined;
  if (!receiver.complete && receiver.declared.declaration.abstract) return undefined;
  return {
    problem: `${labelOf(access, member)} is ${visibility}, and out of reach here`,
    advice: isOwnCode(member.owner) ? 'Make it public.' : 'Use a public member.',
    uncertain: !receiver.complete,
  };
}

function isOutOfReach(member: AnyMember, on: ClassInfo, scope: ClassInfo | undefined, model: Model): boolean {
  const { classes, members } = model;
  const { name, visibility } = member.declaration;
  const { lineage, lineageKnown } = classes.ancestry(on);
  // `as` may give a trait's method another visibility.
  if (!visibility || !lineageKnown || lineage.some(({ declaration }) => declaration.traitRules)) return false;
  if (!scope) return true;
  const { owner } = member;
  if (owner === scope || (owner.declaration.kind === 'trait' && classes.ancestry(scope).lineage.includes(owner)))
    return false;
  // A class sees its own member on an object of a subclass, and a protected one of any class of its family.
  const hasOwn = (members.method(scope, name) ?? members.property(scope, name) ?? members.constant(scope, name))?.owner;
  if (visibility === 'private') return !(hasOwn === scope && lineage.includes(scope));
  return !hasOwn && !lineage.includes(scope);
}

function answersByMagic(info: ClassInfo, access: Access, { members }: Model): boolean {
  if (access.kind === 'property') return ['__get', '__set'].some((name) => members.method(info, name));
  if (access.kind === 'staticCall') return members.method(info, '__callStatic') !== undefined;
  const owner = access.kind === 'methodCall' ? members.method(info, '__call')?.owner : undefined;
  return owner !== undefined && (owner.name !== CORE.dataObject || /^(get|set|uns|has)/.test(access.name));
}

function wronglyStatic(
  access: Access,
  member: AnyMember,
  scope: ClassInfo | undefined,
  model: Model,
): AccessFault | undefined {
  const { classes } = model;
  const { target, kind } = access;
  if (member.declaration.static || kind === 'classConstant') return undefined;
  if (target.kind !== 'className')
    return kind === 'staticCall' ? staticCallOnObject(access, member, scope, model) : undefined;
  const hasObject = scope !== undefined && !routineOf(access).method?.static;
  if (kind === 'staticCall' && hasObject && (isSelf(target) || classes.is(scope, target.name))) return undefined;
  return { problem: `${labelOf(access, member)} is not static`, advice: 'Use it on an object, or make it static.' };
}

/** `$object::method()` keeps only the object's class, and no subclass can make the method static. */
function staticCallOnObject(
  access: Access,
  member: AnyMember,
  scope: ClassInfo | undefined,
  model: Model,
): AccessFault | undefined {
  // Within the class's own family, PHP calls the method on `$this`.
  if (isSelf(access.target) || (scope && model.classes.isSubtype(scope, member.owner.name) !== 'no')) return undefined;
  return {
    problem: `${labelOf(access, member)} is not static`,
    advice: 'Call it with `->`.',
    uncertain: !receiverOf(access.target, model)?.complete,
  };
}

function abstractCall(
  { name }: NodeOf<'staticCall'>,
  scope: ClassInfo | undefined,
  { classes, members }: Model,
): AccessFault | undefined {
  const parent = scope && classes.parentOf(scope);
  const found = parent ? members.declarationsOf(parent, name) : [];
  const [first] = found;
  const isAbstract =
    first?.declaration.abstract && (first.owner === parent || first.owner.declaration.kind !== 'trait');
  const mayComeFromTrait = found.some(
    ({ owner, declaration }) => owner.declaration.kind === 'trait' && !declaration.abstract,
  );
  return isAbstract && !mayComeFromTrait && !first.owner.uncertain
    ? { problem: `${methodLabel(first.owner.name, name)} is abstract`, advice: 'Remove the call.' }
    : undefined;
}

/** A promoted property has its value before any method runs. */
function readonlyWrite(access: Access, scope: ClassInfo | undefined, { classes }: Model): AccessFault | undefined {
  const name = ownPropertyName(access);
  const property = name ? scope?.facts?.properties.find((it) => it.name === name) : undefined;
  if (!scope || !property || !(property.readonly ?? scope.declaration.readonly)) return undefined;
  const { method } = routineOf(access);
  const isSet = scope.facts?.methods.some(({ parameters }) => parameters.some(({ storedIn }) => storedIn === name));
  if (!property.promoted && (!isSet || method?.name === '__construct')) return undefined;
  if (/^__(clone|unserialize|wakeup)$/.test(method?.name ?? '') || classes.is(scope, 'Serializable')) return undefined;
  let written: Node = access;
  // An element of an object is not a part of the property.
  while (property.type === 'array' && written.parent?.kind === 'index' && written.parent.target === written)
    written = written.parent;
  const { parent } = written;
  const isWrite =
    parent?.kind === 'assign'
      ? parent.target === written && parent.operator !== '??='
      : parent?.kind === 'unary' && /^(\+\+|--)$/.test(parent.operator);
  return isWrite
    ? { problem: `\`$${name}\` is readonly, and has its value already`, advice: 'Remove `readonly`, or this write.' }
    : undefined;
}

/** The first `$this` of each static method that uses it. */
export function objectUsesInStatic(file: ProjectFile, model: Model): Node[] {
  return model.code(file).routines.flatMap((routine) => {
    const all = routine.method?.static ? routine.variables('this') : [];
    // `isset($this)` was how old code told the two ways of calling apart.
    return all.some(({ parent }) => parent?.kind === 'construct' && parent.name === 'isset')
      ? []
      : (all.find((use) => !enclosing(use, 'closure')) ?? []);
  });
}
