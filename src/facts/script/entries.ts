import type { Variable } from 'eslint-scope';
import type { Node } from 'estree';
import type { Entry } from './script-facts';
import { calleeNameOf, isNamed, keyOf, type Syntax } from './syntax';
import { readsOf, variableOf } from './uses';

/** The ways by which one of some places comes to run. None if they are only in functions that the script never uses. */
export function entriesTo(places: readonly Node[], syntax: Syntax): Entry[] {
  const reached = new Set(places);
  const entries = new Map<string | undefined, Entry>();
  for (const node of reached) {
    const parent = syntax.parents.get(node);
    const variable = 'params' in node ? variableHolding(node, syntax) : undefined;
    const method = 'params' in node ? methodHolding(node, syntax) : undefined;
    if (!parent) entries.set(undefined, { kind: 'script' });
    else if (method) entries.set(method, { kind: 'method', name: method });
    else if (variable?.scope.type === 'global') entries.set(variable.name, { kind: 'global', name: variable.name });
    else if (variable && !mayBeUsedUnseen(variable)) for (const read of readsOf(variable)) reached.add(read);
    else if (!isSwitchedOff(node, parent, syntax)) reached.add(parent);
  }
  return [...entries.values()];
}

function variableHolding(routine: Node, syntax: Syntax): Variable | undefined {
  const parent = syntax.parents.get(routine);
  if (routine.type === 'FunctionDeclaration')
    return syntax.scopes.getDeclaredVariables(routine).find(({ defs }) => defs[0]?.type === 'FunctionName');
  return parent?.type === 'VariableDeclarator' ? variableOf(parent.id, syntax) : undefined;
}

/** It is exported, or hoisted out of its block. */
function mayBeUsedUnseen({ scope }: Variable): boolean {
  return scope.type === 'module' || (scope.type === 'block' && !scope.isStrict);
}

/** Of a component, a widget or a class of Prototype. The functions of any other object are handed on with it. */
function methodHolding(routine: Node, { parents }: Syntax): string | undefined {
  const property = parents.get(routine);
  const object = property?.type === 'Property' ? parents.get(property) : undefined;
  const call = object && parents.get(object);
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const owner = call.callee.object;
  const name = calleeNameOf(call);
  const isClass =
    name === 'widget' ||
    (name === 'extend' && !isNamed(owner, /^(\$|_|jQuery|utils|Object)$/)) ||
    (name === 'create' && isNamed(owner, /^Class$/));
  return isClass ? keyOf(property)?.name : undefined;
}

function isSwitchedOff(node: Node, parent: Node, syntax: Syntax): boolean {
  if (parent.type === 'IfStatement') return parent.consequent === node && isNeverMet(parent.test, syntax);
  return (
    parent.type === 'LogicalExpression' &&
    parent.operator === '&&' &&
    parent.right === node &&
    isNeverMet(parent.left, syntax)
  );
}

/** `debug` or `debug == 1`, where the script gives that variable only an empty value. */
function isNeverMet(test: Node, syntax: Syntax): boolean {
  if (test.type === 'LogicalExpression')
    return test.operator === '&&' && (isNeverMet(test.left, syntax) || isNeverMet(test.right, syntax));
  if (test.type === 'BinaryExpression')
    return (
      /^===?$/.test(test.operator) &&
      test.right.type === 'Literal' &&
      Number(test.right.value) !== 0 &&
      isNeverMet(test.left, syntax)
    );
  const variable = variableOf(test, syntax);
  if (variable?.defs[0]?.type !== 'Variable') return false;
  // The uses of a global `var` are not linked to it.
  const uses = variable.references.concat(variable.scope.type === 'global' ? variable.scope.through : []);
  const writes = uses.filter((use) => use.identifier.name === variable.name && use.isWrite());
  return writes.length > 0 && writes.every(({ writeExpr }) => writeExpr?.type === 'Literal' && !writeExpr.value);
}
