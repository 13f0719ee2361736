import { isNull, type Node, type NodeOf } from '../../../php/node';
import type { Test } from './state';

/** What one outcome of a condition says about one value. */
export interface Lesson {
  subject: Node;
  test: Test;
  holds: boolean;
}

const TRUTHY: Test = { is: 'truthy' };
const SET: Test = { is: 'set' };
const FALSE: Test = { is: 'false' };
const KEY: Test = { is: 'key' };
export const USED: Test = { is: 'used' };
export const EXAMINED: Test = { is: 'examined' };

const TYPE_TESTS = new Map(
  Object.entries({
    is_string: ['string'],
    is_array: ['array'],
    is_int: ['int'],
    is_integer: ['int'],
    is_float: ['float'],
    is_bool: ['bool'],
    is_object: ['object'],
    is_numeric: ['int', 'float', 'string'],
    is_scalar: ['int', 'float', 'string', 'bool'],
  }).map(([name, names]): [string, Test] => [name, { is: 'type', names }]),
);
const EQUALITY = /^(===?|!==?)$/;
const COMPARISON = /^(===?|!==?|[<>]=?|instanceof)$/;
/** A "no" from such a method does not rule out null, as one from `isEmpty()` does. */
const ASKS_FOR_PRESENCE = /^_?(is|has)(?!\w*(Empty|Null|Blank|Missing|Not|No[A-Z]|Invalid))[A-Z]/;

/** Whether an expression gives a verdict on other values. */
export function isTest(node: Node): boolean {
  if (node.kind === 'binary') return node.operator === '&&' || node.operator === '||' || COMPARISON.test(node.operator);
  if (node.kind === 'unary') return node.operator === '!' || node.operator === '(bool)';
  if (node.kind === 'functionCall') return node.name.startsWith('is_');
  return node.kind === 'construct' && (node.name === 'isset' || node.name === 'empty');
}

/** What follows when a condition without `&&` and `||` is true, or false. */
export function lessonsOf(condition: Node, holds: boolean): Lesson[] {
  switch (condition.kind) {
    case 'unary':
      if (condition.operator === '!') return lessonsOf(condition.value, !holds);
      return /^(@|\(bool\))$/.test(condition.operator) ? lessonsOf(condition.value, holds) : examined(condition);
    case 'construct':
      if (condition.name === 'empty') return condition.args.flatMap((value) => about(value, TRUTHY, !holds, true));
      if (condition.name !== 'isset' || (!holds && condition.args.length > 1)) return [];
      return condition.args.flatMap((value) => about(value, SET, holds, true));
    case 'binary':
      if (condition.operator === 'instanceof')
        return about(condition.left, { is: 'instance', of: condition.right }, holds);
      if (EQUALITY.test(condition.operator)) return ofEquality(condition, condition.operator.startsWith('=') === holds);
      return condition.operator === '??' ? about(condition, TRUTHY, holds) : examined(condition);
    case 'functionCall': {
      const [value] = condition.args;
      const test = TYPE_TESTS.get(condition.name);
      if (value && condition.name === 'is_null') return about(value, SET, !holds);
      return value && test ? about(value, test, holds) : examined(condition);
    }
    case 'methodCall':
    case 'staticCall': {
      const isJudged = holds || !ASKS_FOR_PRESENCE.test(condition.name);
      return [...about(condition, TRUTHY, holds), ...(isJudged ? condition.args.flatMap(examined) : [])];
    }
    case 'invoke':
      return condition.args.flatMap(examined);
    default:
      return about(condition, TRUTHY, holds);
  }
}

/** What `$value ?? …` learns. */
export function lessonsOfFallback(value: Node, isSet: boolean): Lesson[] {
  return about(value, SET, isSet, true).filter(({ test }) => test !== KEY);
}

/** What entering a `case` says about the subject of its `switch`. */
export function lessonsOfCase(subject: Node, to: Node, strict: boolean): Lesson[] {
  return about(subject, { is: 'equal', to, strict }, true);
}

function ofEquality({ left, right, operator }: NodeOf<'binary'>, isEqual: boolean): Lesson[] {
  const strict = operator.length === 3;
  const side = (value: Node, other: Node): Lesson[] => {
    const word = other.kind === 'constant' ? other.name : '';
    if ((word === 'true' || word === 'false') && (!strict || isTest(value)))
      return lessonsOf(value, isEqual === (word === 'true'));
    if (isNull(other)) return about(value, strict ? SET : TRUTHY, !isEqual);
    if (!strict && other.kind === 'string' && other.value === '') return about(value, TRUTHY, !isEqual);
    if (!strict && other.kind === 'number' && other.value === '0' && !isEqual) return about(value, TRUTHY, true);
    const inner = value.kind === 'methodCall' || value.kind === 'staticCall' ? value.args.flatMap(examined) : [];
    return [...about(value, word === 'false' ? FALSE : { is: 'equal', to: other, strict }, isEqual), ...inner];
  };
  return [...side(left, right), ...side(right, left)];
}

/** `isQuiet` is for `isset()` and the like, which may be given a path from something that is not there. */
function about(value: Node, test: Test, holds: boolean, isQuiet = false): Lesson[] {
  switch (value.kind) {
    case 'assign':
      return [...about(value.target, test, holds), ...(value.operator === '=' ? about(value.value, test, holds) : [])];
    case 'binary':
      return value.operator === '??' && holds ? about(value.left, test, holds, true) : examined(value);
    case 'variable':
    case 'staticProperty':
      return [{ subject: value, test, holds }];
    case 'index':
    case 'property':
    case 'methodCall': {
      const lessons = [{ subject: value as Node, test, holds }];
      if (value.kind === 'index' && value.key && holds) lessons.push(...about(value.key, KEY, true));
      const needsTarget = isQuiet || value.kind === 'index' || value.nullsafe;
      return holds && needsTarget ? [...about(value.target, TRUTHY, true, isQuiet), ...lessons] : lessons;
    }
    default:
      return examined(value);
  }
}

function examined(value: Node): Lesson[] {
  switch (value.kind) {
    case 'functionCall':
    case 'staticCall':
      return value.args.flatMap(examined);
    case 'binary':
      return [...examined(value.left), ...examined(value.right)];
    case 'unary':
    case 'namedArgument':
      return examined(value.value);
    case 'assign':
    case 'variable':
    case 'index':
    case 'property':
    case 'methodCall':
      return about(value, EXAMINED, true);
    default:
      return [];
  }
}
