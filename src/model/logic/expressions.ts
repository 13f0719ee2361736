import { forEachChild, isNull, type Node, type NodeOf, subtree } from '../../php/node';
import { routineOf } from '../code/routine';
import type { Premise } from '../processor';

/** Code that cannot mean what it says. */
export interface Slip {
  at: Node;
  message: string;
  /** The code does the right thing all the same. */
  isHarmless?: boolean;
  premise?: Premise;
}

const LONGEST_QUOTE = 60;
const READER = /^(get|is|has|have|can)(?!Next|Unique|Random|Line|Char)([A-Z]|$)/;
const READING_FUNCTION = /^(is_\w+|count|strlen|trim|strto(lower|upper)|in_array|array_key_exists|\w+val)$/;

export function textOf(node: Node): string {
  return routineOf(node).file.source.slice(node);
}

/** The node's code, for a message. */
export function quoted(node: Node): string {
  const text = textOf(node).replace(/\s+/g, ' ').replaceAll('`', "'");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** Equal for expressions that differ only in layout, quotes and redundant parentheses. */
export function shapeOf(node: Node): string {
  if (node.kind === 'string' || node.kind === 'number') return node.kind + JSON.stringify(node.value);
  if (node.kind === 'other' || node.kind === 'closure') return textOf(node);
  const parts: string[] = [];
  forEachChild(node, (child) => parts.push(shapeOf(child)));
  return `${node.kind} ${'name' in node ? node.name : ''}${'operator' in node ? node.operator : ''}(${parts.join()})`;
}

/** Whether evaluating it twice in a row gives the same value and changes nothing. */
export function isRepeatable(root: Node): boolean {
  return subtree(root).every((node) => {
    switch (node.kind) {
      case 'methodCall':
      case 'staticCall':
        return READER.test(node.name);
      case 'functionCall':
        return READING_FUNCTION.test(node.name);
      case 'construct':
        return node.name === 'isset' || node.name === 'empty';
      case 'unary':
        return node.operator !== '++' && node.operator !== '--';
      default:
        return !['assign', 'invoke', 'new', 'other', 'closure'].includes(node.kind);
    }
  });
}

export function isLogical(node: Node | undefined): node is NodeOf<'binary'> & { operator: '&&' | '||' } {
  return node?.kind === 'binary' && (node.operator === '&&' || node.operator === '||');
}

export function isComparison(node: Node | undefined): boolean {
  return node?.kind === 'binary' && /^([=!]==?|[<>]=?)$/.test(node.operator);
}

/** The `a`, `b` and `c` of `a || b || c`. */
export function operandsOf(node: Node, operator: string): Node[] {
  return node.kind === 'binary' && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

/** Whether the node, alone or under `!`, `&&` and `||`, decides a branch. */
export function isCondition(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'if' || parent?.kind === 'loop') return parent.condition === node;
  if (parent?.kind === 'ternary') return parent.condition === node && parent.then !== undefined;
  const isPart = isLogical(parent) || (parent?.kind === 'unary' && parent.operator === '!');
  return parent !== undefined && isPart && isCondition(parent);
}

export function wholeCondition(node: Node): Node {
  return isLogical(node.parent) ? wholeCondition(node.parent) : node;
}

/** Whether the condition around a comparison tests the same value once more. */
export function isTestedTwice(value: Node, comparison: Node): boolean {
  return textOf(wholeCondition(comparison)).split(textOf(value)).length > 2;
}

/** The `$x` in `!$x`, `empty($x)`, `is_null($x)` and `$x === null`. */
export function testedFor(condition: Node): Node {
  if (condition.kind === 'unary' && condition.operator === '!') return testedFor(condition.value);
  if (condition.kind === 'assign') return condition.value;
  if (condition.kind === 'binary' && /^[=!]==?$/.test(condition.operator))
    return isNull(condition.left) ? condition.right : isNull(condition.right) ? condition.left : condition;
  const isTest = 'name' in condition && /^(isset|empty|is_null)$/.test(condition.name) && !('target' in condition);
  return (isTest && 'args' in condition && condition.args[0]) || condition;
}
