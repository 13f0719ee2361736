import { forEachChild, type Node } from '../../php/node';
import { splitType } from '../../php/type-names';
import { type CompileFault, faultAt } from './fault';

const ACCEPTED_BY: Record<string, string[]> = {
  int: ['float'],
  true: ['bool'],
  false: ['bool'],
  array: ['iterable'],
};

/** The fault in the value of a constant or in a default, which PHP works out without running code. */
export function initialValueFault(
  value: Node,
  subject: string,
  { type, allowsNew }: { type: string | undefined; allowsNew?: boolean },
): CompileFault | undefined {
  const culprit = firstComputed(value, allowsNew ?? false);
  if (culprit) return faultAt(culprit, `${subject} is not a constant expression. Compute it in a method instead`);
  const actual = literalType(value);
  if (!type || !actual) return undefined;
  const fits = splitType(type).some((name) => [actual, 'mixed', ...(ACCEPTED_BY[actual] ?? [])].includes(name));
  return fits ? undefined : faultAt(value, `${subject} is \`${actual}\`, which does not fit the type \`${type}\``);
}

function firstComputed(node: Node, allowsNew: boolean): Node | undefined {
  if (isComputed(node, allowsNew)) return node;
  let found: Node | undefined;
  // PHP may drop a branch that a constant condition rules out, and since 8.5 takes closures.
  if (node.kind !== 'closure' && node.kind !== 'ternary')
    forEachChild(node, (child) => (found ??= firstComputed(child, allowsNew)));
  return found;
}

function isComputed(node: Node, allowsNew: boolean): boolean {
  switch (node.kind) {
    case 'functionCall':
    case 'staticCall':
      return !node.args.some((argument) => argument.kind === 'spread' && !argument.value);
    case 'new':
      return !allowsNew;
    case 'className':
      return node.name === 'static';
    default:
      return ['variable', 'methodCall', 'invoke', 'staticProperty', 'assign', 'construct'].includes(node.kind);
  }
}

function literalType(value: Node): string | undefined {
  switch (value.kind) {
    case 'string':
    case 'array':
      return value.kind;
    case 'number':
      return /^(0x|[\do_b]+$)/i.test(value.value) ? 'int' : 'float';
    case 'unary':
      return value.operator === '-' && value.value.kind === 'number' ? literalType(value.value) : undefined;
    case 'constant':
      return /^(true|false|null)$/.test(value.name) ? value.name : undefined;
    default:
      return undefined;
  }
}
