import type { Variable } from 'eslint-scope';
import type { MemberExpression, Node } from 'estree';
import type { MemberUse, ObjectUses } from './script-facts';
import { calleeNameOf, isCondition, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';

const MERGES = /extend|assign|merge|mixin|defaults|^define|^set|^create$|^widget$|^wrap|^fromJS$|^track$/i;
const PROBES = /^(isFunction|isUndefined|isObservable|isEmpty|isObject)$/;

/** What a script does with one object, given every expression that stands for it. */
export function usesOf(places: readonly Node[], syntax: Syntax): ObjectUses {
  const { parents } = syntax;
  const members = places.flatMap((place) => {
    const member = parents.get(place);
    return member?.type === 'MemberExpression' && member.object === place ? member : [];
  });
  const optional = new Set(members.filter((member) => isOptional(member, syntax)).map((each) => keyOf(each)?.name));
  const uses = members.flatMap((member): MemberUse | [] => {
    const key = keyOf(member);
    if (!key || optional.has(key.name) || key.name in Object.prototype) return [];
    return { ...key, isCall: isCallee(member, syntax), isLent: isLent(member, syntax), inner: innerOf(member, syntax) };
  });
  const call = places.find((place) => isCallee(place, syntax));
  const isWrittenBlindly = members.some((member) => !keyOf(member) && isWritten(member, syntax));
  return {
    members: uses,
    call: call && spanOf(call),
    isTested: places.some((place) => isOptional(place, syntax)),
    isShared: isWrittenBlindly || places.some((place) => mayBeMerged(place, syntax)),
  };
}

function innerOf(member: Node, syntax: Syntax): MemberUse['inner'] {
  const next = syntax.parents.get(member);
  const key = next?.type === 'MemberExpression' && next.object === member ? keyOf(next) : undefined;
  return next && key && { ...key, isCall: isCallee(next, syntax), isOptional: isOptional(next, syntax) };
}

export function isCallee(node: Node, { parents }: Syntax): boolean {
  const user = parents.get(node);
  return user !== undefined && 'callee' in user && user.callee === node;
}

/** It is called or read from, which throws if it is undefined. */
export function isDereferenced(node: Node, syntax: Syntax): boolean {
  const user = syntax.parents.get(node);
  if (!user || ('optional' in user && user.optional)) return false;
  return isCallee(node, syntax) || (user.type === 'MemberExpression' && user.object === node);
}

export function variableOf(node: Node | null | undefined, { parents, scopes }: Syntax): Variable | undefined {
  if (node?.type !== 'Identifier') return undefined;
  for (let outer = parents.get(node); outer; outer = parents.get(outer)) {
    const variable = scopes.acquire(outer, true)?.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The value of a variable that is given only one. */
export function onlyValueOf(variable: Variable | undefined): Node | undefined {
  const [write, other] = variable?.references.filter((use) => use.isWrite()) ?? [];
  const [definition] = variable?.defs ?? [];
  const isPlain = definition?.type === 'Variable' && definition.node.id.type === 'Identifier';
  return (isPlain && !other && write?.writeExpr) || undefined;
}

export function readsOf(variable: Variable | undefined): Node[] {
  return (variable?.references ?? []).filter((use) => use.isRead()).map(({ identifier }) => identifier as Node);
}

/** If it is a function, it may be run on another object. */
function isLent(member: MemberExpression, syntax: Syntax): boolean {
  const user = syntax.parents.get(member);
  const call = user && keyOf(user)?.name === 'bind' ? syntax.parents.get(user) : undefined;
  const given =
    call?.type === 'CallExpression' ? call.arguments[0] : user?.type === 'CallExpression' && user.arguments[1];
  return !isCallee(member, syntax) && !(given && isSelf(given) && isSelf(member.object));
}

export function isSelf(node: Node): boolean {
  return node.type === 'ThisExpression' || isNamed(node, /^(self|that|_this|me)$/);
}

export function isWritten(member: Node, { parents }: Syntax): boolean {
  const user = parents.get(member);
  return user?.type === 'AssignmentExpression' && user.left === member;
}

/** The script sets it, or reckons with its absence. */
export function isOptional(node: Node, syntax: Syntax): boolean {
  const user = syntax.parents.get(node);
  switch (user?.type) {
    case 'LogicalExpression':
      return user.left === node || isOptional(user, syntax);
    case 'UnaryExpression':
      return true;
    case 'BinaryExpression':
      return /^[=!]=/.test(user.operator) && !stringOf(user.right);
    case 'CallExpression':
      return user.callee === node ? user.optional : PROBES.test(keyOf(user.callee)?.name ?? '');
    case 'MemberExpression':
      return user.object === node && user.optional;
    default:
      return isWritten(node, syntax) || isCondition(node, syntax);
  }
}

/** It may gain members there, or lend its methods to another object. */
function mayBeMerged(place: Node, syntax: Syntax): boolean {
  const user = syntax.parents.get(place);
  if (!isSelf(place)) {
    const isOwner = user?.type === 'MemberExpression' && user.object === place;
    return !isOwner && !isCallee(place, syntax) && !isCondition(place, syntax);
  }
  if (user?.type !== 'CallExpression') return user?.type === 'SpreadElement';
  return MERGES.test(calleeNameOf(user));
}
