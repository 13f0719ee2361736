import type { BinaryExpression, LogicalExpression, Node } from 'estree';
import { fieldOfObservable, fieldOfSection, uncalledFunction } from './observables';
import type { ScriptSlip } from './script-facts';
import { calleeNameOf, isCondition, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';

const TYPE_NAME = /^(undefined|object|boolean|number|bigint|string|symbol|function|unknown)$/;
/** A call may move on to the next item. */
const MAY_CHANGE = /\+\+|--|=|next|shift|pop|read|random/i;

interface Compared {
  value: unknown;
  isStrict: boolean;
}

/** The conditions whose outcome is fixed by their own logic. */
export function readSlips(syntax: Syntax, text: string): ScriptSlip[] {
  const slips: ScriptSlip[] = [];
  for (const node of syntax.parents.keys()) {
    const message = faultOf(node, syntax, text);
    if (message) slips.push({ ...spanOf(node), message });
    // What these two do depends on the text that is searched.
    const doubt = positionAsBoolean(node, syntax) ?? lengthOfMatch(node, syntax);
    if (doubt) slips.push({ ...spanOf(node), message: doubt, level: 'note' });
  }
  return slips;
}

function faultOf(node: Node, syntax: Syntax, text: string): string | undefined {
  switch (node.type) {
    case 'LogicalExpression': {
      const parent = syntax.parents.get(node);
      const isWhole = parent?.type !== 'LogicalExpression' || parent.operator !== node.operator;
      return isWhole && node.operator !== '??'
        ? (contradiction(node, text) ??
            emptyRange(node, text) ??
            bareAlternative(node, syntax) ??
            reversedGuard(node, text))
        : undefined;
    }
    case 'BinaryExpression':
      return impossibleType(node) ?? negatedOperand(node) ?? neverEqual(node);
    case 'AssignmentExpression':
      return node.operator === '=' &&
        ((node.right.type === 'Literal' && isCondition(node, syntax)) || isVerdict(node, syntax))
        ? 'This condition assigns a value instead of comparing with it. Write `===`.'
        : undefined;
    case 'MemberExpression':
      return uncalledFunction(node, syntax) ?? fieldOfObservable(node, syntax) ?? fieldOfSection(node, syntax);
    default:
      return undefined;
  }
}

/** What the callback of `find()` or the like answers for an item. */
function isVerdict(node: Node, syntax: Syntax): boolean {
  const { parents } = syntax;
  let answerer = parents.get(node);
  if (answerer?.type === 'ReturnStatement')
    while (answerer && !('params' in answerer)) answerer = parents.get(answerer);
  const call = answerer && 'params' in answerer ? parents.get(answerer) : undefined;
  return call?.type === 'CallExpression' && /^(find|findIndex|filter|some|reject)$/.test(calleeNameOf(call));
}

function operandsOf(node: Node, operator: string): Node[] {
  return node.type === 'LogicalExpression' && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

function contradiction(chain: LogicalExpression, text: string): string | undefined {
  const isAny = chain.operator === '||';
  const seen = new Map<string, Compared>();
  for (const operand of operandsOf(chain, chain.operator)) {
    if (operand.type !== 'BinaryExpression' || !operand.operator.startsWith(isAny ? '!=' : '==')) {
      seen.clear();
      continue;
    }
    const value = fixedValueOf(operand);
    const subject = text.slice(...(operand.left.range ?? [0, 0]));
    if (value === undefined || MAY_CHANGE.test(subject)) continue;
    if (areApart(seen.get(subject) ?? value, value))
      return `One value cannot equal two different ones, so this is always ${isAny}. Join the comparisons with \`${isAny ? '&&' : '||'}\`.`;
    seen.set(subject, value);
  }
  return undefined;
}

/** `a > 19 && a < 13` and `a >= 1 || a <= 12`. */
function emptyRange(chain: LogicalExpression, text: string): string | undefined {
  const isAny = chain.operator === '||';
  const bounds = operandsOf(chain, chain.operator).map((operand) => boundOf(operand, text));
  const isFixed = bounds.some((first, position) => {
    const second = bounds[position + 1];
    if (!first || first.subject !== second?.subject || first.isLower === second.isLower) return false;
    const width = first.isLower ? second.limit - first.limit : first.limit - second.limit;
    return isAny ? width > 0 : width < 0;
  });
  return isFixed
    ? `${isAny ? 'Every number meets one' : 'No number meets both'} of these limits. Join the comparisons with \`${isAny ? '&&' : '||'}\`, or correct a limit.`
    : undefined;
}

function boundOf(node: Node, text: string): { subject: string; limit: number; isLower: boolean } | undefined {
  if (node.type !== 'BinaryExpression' || !/^[<>]=?$/.test(node.operator)) return undefined;
  const isMirrored = node.left.type === 'Literal';
  const [value, limit] = isMirrored ? [node.right, node.left] : [node.left, node.right];
  const subject = text.slice(...(value.range ?? [0, 0]));
  return limit.type === 'Literal' && typeof limit.value === 'number' && !MAY_CHANGE.test(subject)
    ? { subject, limit: limit.value, isLower: node.operator.startsWith('>') !== isMirrored }
    : undefined;
}

function fixedValueOf({ operator, right }: BinaryExpression): Compared | undefined {
  const isStrict = operator.length === 3;
  if (isNamed(right, /^undefined$/)) return { value: undefined, isStrict };
  return right.type === 'Literal' && !('regex' in right) ? { value: right.value, isStrict } : undefined;
}

/** `==` takes null for undefined, and `'1.0'`, `1` and `true` for the same number. */
function areApart(a: Compared, b: Compared): boolean {
  if (a.value === b.value || (a.isStrict && b.isStrict)) return a.value !== b.value;
  const [left, right] = [a, b].map(({ value }) => (value === null || value === undefined ? null : Number(value)));
  return left !== right;
}

/** `!a && a.b` and `a !== null || a.b`. */
function reversedGuard({ operator, left, right }: LogicalExpression, text: string): string | undefined {
  const isAny = operator === '||';
  const isNullTest =
    left.type === 'BinaryExpression' &&
    left.operator.startsWith(isAny ? '!=' : '==') &&
    /^(null|undefined)$/.test(text.slice(...(left.right.range ?? [0, 0])));
  const negated = !isAny && left.type === 'UnaryExpression' && left.operator === '!' ? left.argument : undefined;
  const subject = isNullTest ? left.left : negated;
  const name = subject?.type === 'Identifier' || subject?.type === 'MemberExpression' ? spanOf(subject) : undefined;
  const tested = name && text.slice(name.start, name.end);
  return tested &&
    text
      .slice(...(right.range ?? [0, 0]))
      .replace(/^!+/, '')
      .startsWith(`${tested}.`)
    ? `The second test runs only when \`${tested}\` is missing, and then it throws. Join the tests with \`${isAny ? '&&' : '||'}\`, or turn the first round.`
    : undefined;
}

function neverEqual({ operator, right }: BinaryExpression): string | undefined {
  if (!/^[=!]=/.test(operator)) return undefined;
  const outcome = `so this is always ${operator.startsWith('!')}`;
  if (isNamed(right, /^NaN$/)) return `Nothing equals \`NaN\`, ${outcome}. Use \`isNaN()\`.`;
  return operator.length === 3 && (right.type === 'ArrayExpression' || right.type === 'ObjectExpression')
    ? `Nothing is identical to a new array or object, ${outcome}. Test its length or its keys.`
    : undefined;
}

function impossibleType({ operator, left, right }: BinaryExpression): string | undefined {
  if (!/^[=!]=/.test(operator) || left.type !== 'UnaryExpression' || left.operator !== 'typeof') return undefined;
  const isImpossible =
    isNamed(right, /^undefined$/) || (right.type === 'Literal' && !TYPE_NAME.test(String(right.value)));
  return isImpossible
    ? `\`typeof\` never gives this value, so the comparison is always ${operator.startsWith('!')}. Compare with the name of a type in quotes, such as \`'undefined'\`.`
    : undefined;
}

/** `a == 'x' || 'y'`. */
function bareAlternative(chain: LogicalExpression, syntax: Syntax): string | undefined {
  const { operator, left, right } = chain;
  const isBare =
    operator === '||' && left.type === 'BinaryExpression' && /^[=!]=/.test(left.operator) && stringOf(right)?.name;
  return isBare && isCondition(chain, syntax)
    ? 'The last text is compared with nothing, so this is always true. Repeat the comparison.'
    : undefined;
}

function negatedOperand({ operator, left, right }: BinaryExpression): string | undefined {
  if (left.type !== 'UnaryExpression' || left.operator !== '!') return undefined;
  if (operator === 'in' || operator === 'instanceof')
    return `\`!\` binds more tightly than \`${operator}\`, so this tests a boolean and is always false. Put the test in parentheses.`;
  return /^[=!]=/.test(operator) && /[a-z]/i.test(stringOf(right)?.name ?? '')
    ? `\`!\` binds more tightly than \`${operator}\`, so a boolean is compared with text and this is always ${operator.startsWith('!')}. Negate the comparison instead.`
    : undefined;
}

function positionAsBoolean(call: Node, syntax: Syntax): string | undefined {
  if (call.type !== 'CallExpression') return undefined;
  // `!a.indexOf(b)` is a way to ask whether it starts with it.
  const isBare = keyOf(call.callee)?.name === 'indexOf' && syntax.parents.get(call)?.type !== 'UnaryExpression';
  return isBare && isCondition(call, syntax)
    ? '`indexOf()` gives -1, which is true, when it finds nothing. Compare it with -1, or use `includes()`.'
    : undefined;
}

/** A test of the length of a match is there for the case in which it throws. */
function lengthOfMatch(node: Node, syntax: Syntax): string | undefined {
  if (node.type !== 'MemberExpression' || keyOf(node)?.name !== 'length' || node.optional) return undefined;
  const parent = syntax.parents.get(node);
  const isCompared = parent?.type === 'BinaryExpression' && parent.right.type === 'Literal';
  if (!isCondition(isCompared ? parent : node, syntax)) return undefined;
  const call = node.object.type === 'Identifier' ? justAssignedTo(node.object, syntax) : node.object;
  const isMatch = call?.type === 'CallExpression' && keyOf(call.callee)?.name === 'match';
  const [pattern] = isMatch ? call.arguments : [];
  // An earlier operand may have tried the same match.
  const outer = syntax.parents.get(isCompared ? parent : node);
  if (!pattern || !('regex' in pattern) || (outer?.type === 'LogicalExpression' && call === node.object))
    return undefined;
  return '`match()` gives null, not an empty list, when nothing matches, so this test throws just then. Test the result itself first.';
}

/** The value of a variable whose first use after its declaration this is. */
function justAssignedTo(identifier: Node & { name: string }, { parents, scopes }: Syntax): Node | undefined {
  for (let outer = parents.get(identifier); outer; outer = parents.get(outer)) {
    const [write, read] = scopes.acquire(outer, true)?.set.get(identifier.name)?.references ?? [];
    if (write) return read?.identifier === identifier ? (write.writeExpr ?? undefined) : undefined;
  }
  return undefined;
}
