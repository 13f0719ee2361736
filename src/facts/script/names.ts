import type { Definition, Reference, Scope, Variable } from 'eslint-scope';
import type { Node } from 'estree';
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../core/collections';
import { entriesTo } from './entries';
import type { FreeName, ScriptFacts, Written } from './script-facts';
import { functionAround, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';
import { isDereferenced, isOptional } from './uses';

const GLOBAL_OBJECT = /^(window|globalThis|global|win)$/;

/** What a script adds to the global scope, and what it needs from it. */
export function readNames(syntax: Syntax): Pick<ScriptFacts, 'globals' | 'free' | 'early'> {
  const { scopes, globalScope } = syntax.scopes;
  const through = globalScope?.through ?? [];
  const unresolved = new Set<unknown>(through.map(({ identifier }) => identifier));
  const globals = new Set([
    ...(globalScope?.variables ?? []).map(({ name }) => name),
    ...through.filter((use) => createsGlobal(use) || isHandedIn(use, syntax)).map(({ identifier }) => identifier.name),
    ...[...syntax.parents.keys()].flatMap(
      (node) => globalNamedBy(node, unresolved) ?? setOnSloppyThis(node, syntax) ?? [],
    ),
    ...syntax.comments.flatMap(({ text }) => /^\/[/*]\s*globals?\s([^]*)/.exec(text)?.[1]?.match(/[\w$]+/g) ?? []),
  ]);
  const locals = new Set(scopes.flatMap(({ variables }) => variables.map(({ name }) => name)));
  const hoisted = hoistedFunctionsIn(scopes);
  const unbound = through.filter(
    (use) =>
      !globals.has(use.identifier.name) &&
      !isInWith(use.from) &&
      !hoisted.get(use.identifier.name)?.some(({ scope }) => isAround(scope.variableScope, use.from)),
  );
  // `eval()` can declare anything.
  const isOpen = through.some(({ identifier }) => identifier.name === 'eval');
  const uses = groupBy(isOpen ? [] : unbound, ({ identifier }) => identifier.name);
  return {
    globals: [...globals],
    free: [...uses].flatMap(([name, references]) => {
      const isLive = ({ identifier }: Reference): boolean => !isIdle(identifier as Node, syntax);
      if (name === 'self') return usesOfSelf(references.filter(isLive), syntax);
      const use = references.find((each) => methodCalledOn(each, syntax) && isLive(each)) ?? references.find(isLive);
      const places = references.filter(isLive).map(({ identifier }) => identifier as Node);
      return use
        ? {
            ...describe(use, syntax),
            entries: entriesTo(places, syntax),
            ...(locals.has(name) && { isLocalElsewhere: true as const }),
          }
        : [];
    }),
    early: scopes.flatMap((scope) => earlyReads(scope, syntax)),
  };
}

/** Calls come first, and then the other uses that throw. */
function usesOfSelf(references: readonly Reference[], syntax: Syntax): FreeName[] {
  const uses = references.map((reference) => {
    const use = describe(reference, syntax);
    const access = use.use === 'object' ? syntax.parents.get(reference.identifier as Node) : undefined;
    const member = access && !isOptional(access, syntax) ? keyOf(access)?.name : undefined;
    return { ...use, member, isNeeded: access && isDereferenced(access, syntax) };
  });
  const ordered = [...uses.filter(({ method }) => method), ...uses.filter(({ isNeeded }) => isNeeded), ...uses];
  return [...groupBy(ordered, ({ member }) => member).values()].flatMap((same) => same.slice(0, 1));
}

/** Strict mode lets a script assign only to a global that exists, as `self` does. */
function createsGlobal(use: Reference): boolean {
  return use.isWriteOnly() && (!use.from.isStrict || use.identifier.name === 'self');
}

/** `(function (sdk) { … })(sdk)` takes a global that is known to be there. */
function isHandedIn({ identifier }: Reference, { parents }: Syntax): boolean {
  const call = parents.get(identifier as Node);
  if (call?.type !== 'CallExpression' || !('params' in call.callee)) return false;
  const parameter = call.callee.params[call.arguments.findIndex((argument) => argument === identifier)];
  return parameter?.type === 'Identifier' && parameter.name === identifier.name;
}

/** `window.x`, `typeof x` and a shim's `exports: 'x'`. */
function globalNamedBy(node: Node, unresolved: ReadonlySet<unknown>): string | undefined {
  if (node.type === 'MemberExpression' && isNamed(node.object, GLOBAL_OBJECT)) return keyOf(node)?.name;
  if (node.type === 'Property' && keyOf(node)?.name === 'exports') return stringOf(node.value)?.name;
  if (node.type === 'BinaryExpression' && node.operator === 'in' && isNamed(node.right, GLOBAL_OBJECT))
    return stringOf(node.left)?.name;
  const isTest = node.type === 'UnaryExpression' && node.operator === 'typeof' && unresolved.has(node.argument);
  return isTest && node.argument.type === 'Identifier' ? node.argument.name : undefined;
}

/** Outside strict mode, `this` is the window in a function that is not called as a method. */
function setOnSloppyThis(node: Node, syntax: Syntax): string | undefined {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined;
  if (node.left.object.type !== 'ThisExpression') return undefined;
  const owner = functionAround(node, syntax) ?? syntax.program;
  const isPlain = syntax.scopes.acquire(owner, true)?.isStrict === false && !hasReceiver(owner, syntax);
  return isPlain ? keyOf(node.left)?.name : undefined;
}

/** A method of an object or a prototype, or a constructor by its capital. */
function hasReceiver(owner: Node, { parents }: Syntax): boolean {
  const parent = parents.get(owner);
  if (owner.type === 'FunctionDeclaration') return isNamed(owner.id, /^[A-Z]/);
  if (parent?.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression')
    return keyOf(parent.left.object)?.name === 'prototype';
  return parent?.type === 'Property';
}

/** Outside strict mode, a function that is declared in a block is known in the whole function around that. */
function hoistedFunctionsIn(scopes: readonly Scope[]): ReadonlyMap<string, Variable[]> {
  const inBlocks = scopes.flatMap(({ type, isStrict, variables }) => (type === 'block' && !isStrict ? variables : []));
  return groupBy(
    inBlocks.filter(({ defs }) => defs[0]?.type === 'FunctionName'),
    ({ name }) => name,
  );
}

function isAround(outer: Scope, inner: Scope | null): boolean {
  return inner !== null && (inner === outer || isAround(outer, inner.upper));
}

/** After a `return`, or in the branch of a library for pages without RequireJS. */
function isIdle(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parents.get(node);
  if (!parent) return false;
  if (parent.type === 'IfStatement' && parent.alternate === node && asksForLoader(parent.test)) return true;
  const isAfterReturn =
    parent.type === 'BlockStatement' &&
    node.type !== 'FunctionDeclaration' &&
    parent.body.some((other) => other.type === 'ReturnStatement' && spanOf(other).end <= spanOf(node).start);
  return isAfterReturn || isIdle(parent, syntax);
}

function asksForLoader(test: Node): boolean {
  if (test.type === 'LogicalExpression') return asksForLoader(test.left) || asksForLoader(test.right);
  return test.type === 'MemberExpression' && isNamed(test.object, /^define$/);
}

function isInWith(scope: Scope | null): boolean {
  return scope !== null && (scope.type === 'with' || isInWith(scope.upper));
}

function methodCalledOn({ identifier }: Reference, { parents }: Syntax): string | undefined {
  const member = parents.get(identifier as Node);
  if (member?.type !== 'MemberExpression' || member.object !== identifier) return undefined;
  const call = parents.get(member);
  return call?.type === 'CallExpression' && call.callee === member ? keyOf(member)?.name : undefined;
}

function describe(reference: Reference, syntax: Syntax): FreeName {
  const node = reference.identifier as Node;
  const { name } = reference.identifier;
  const parent = syntax.parents.get(node);
  const isHead = parent !== undefined && spanOf(parent).start === spanOf(node).start;
  const written = { name, ...spanOf(node), near: nearName(node, name, reference.from) };
  if (reference.isWriteOnly()) return { ...written, use: 'write' };
  if (parent?.type === 'CallExpression' && isHead) return { ...written, use: 'call' };
  if (parent?.type === 'MemberExpression' && isHead)
    return { ...written, use: 'object', method: methodCalledOn(reference, syntax) };
  return { ...written, use: parent?.type === 'NewExpression' && parent.callee === node ? 'object' : 'value' };
}

function nearName(use: Node, name: string, scope: Scope | null): string | undefined {
  if (!scope || name.length < 4) return undefined;
  const isNear = (other: string): boolean =>
    other.length > 3 &&
    other[0] === name[0] &&
    distance(name, other) <= (Math.max(name.length, other.length) < 6 ? 1 : 2);
  // `var player = new Player()` is no slip.
  const isDeclaredBefore = ({ type, node }: Definition): boolean =>
    type !== 'Variable' || spanOf(node).end <= spanOf(use).start;
  const near = scope.variables.find((variable) => variable.defs.some(isDeclaredBefore) && isNear(variable.name));
  return near?.name ?? nearName(use, name, scope.upper);
}

function earlyReads(scope: Scope, { parents }: Syntax): Written[] {
  return scope.variables.flatMap(({ name, defs: [definition] }) => {
    const isLexical =
      definition?.type === 'ClassName' || (definition?.type === 'Variable' && definition.parent.kind !== 'var');
    if (!definition || !isLexical) return [];
    const value = definition.type === 'Variable' && definition.node.init ? spanOf(definition.node.init) : undefined;
    // The cases of a switch share one scope, and a jump to a later one passes over the declaration.
    const ownCase = scope.type === 'switch' ? parents.get(definition.parent ?? definition.node) : undefined;
    const isSkipped = (start: number): boolean => ownCase?.type === 'SwitchCase' && start >= spanOf(ownCase).end;
    const early = scope.set.get(name)?.references.find(({ identifier, from }) => {
      const { start } = spanOf(identifier as Node);
      const isBefore = start < spanOf(definition.name).start || (value && value.start <= start && start < value.end);
      const isExport = parents.get(identifier as Node)?.type === 'ExportSpecifier';
      return (isBefore || isSkipped(start)) && from.variableScope === scope.variableScope && !isExport;
    });
    return early ? { name, ...spanOf(early.identifier as Node) } : [];
  });
}
