import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { parameterFor } from '../code/call-arguments';
import { definitionsOf } from '../code/definitions';
import { codeOf, routineOf } from '../code/routine';
import { isStrict } from '../values/sinks';
import { isComparison, isCondition, isLogical, quoted, type Slip } from './expressions';

/** Their parameter takes anything, but the answer for a boolean is known beforehand. */
const TYPE_TEST = /^is_(null|array|string|object|numeric|int|float)$/;
/** They make `'1'` of true and `''` of false, so a condition comes out the same. */
const KEEPS_TRUTH = /^([lr]?trim|(mb_)?strto(lower|upper))$/;

/** The places where a test has slipped inside a call or an assignment that it should be applied to. */
export function misplacedParenthesesIn(file: ProjectFile): Slip[] {
  const code = codeOf(file);
  return [
    ...code.nodes('construct').map(testInEmpty),
    ...code.nodes('functionCall').map(testAsArgument),
    ...code.nodes('assign').map(assignedTest),
    ...code.nodes('ternary').map(castCondition),
  ].flatMap((slip) => slip ?? []);
}

function isTest(node: Node | undefined): node is NodeOf<'binary'> {
  return isComparison(node) || isLogical(node);
}

function inside(at: Node, name: string, test: NodeOf<'binary'>): Slip {
  return {
    at,
    message: `\`${name}()\` gets the boolean result of \`${test.operator}\`, not ${quoted(test.left)}. Close its parenthesis before the operator.`,
  };
}

function testInEmpty(node: NodeOf<'construct'>): Slip | undefined {
  const [test] = node.args;
  if (node.name !== 'empty' || !isTest(test)) return undefined;
  // `!empty($a == 1)` is the test itself, which loses only the guard against a missing key.
  const isNegated = node.parent?.kind === 'unary' && node.parent.operator === '!';
  const isHarmless = isNegated && /^(&&|===?)$/.test(test.operator) && test.left.kind !== 'index';
  return { ...inside(node, 'empty', test), isHarmless };
}

function testAsArgument(call: NodeOf<'functionCall'>): Slip | undefined {
  const test = call.args.at(-1);
  if (!isTest(test)) return undefined;
  const types = splitType(parameterFor(call, test, PHP_FUNCTIONS.get(call.name)?.parameters ?? [])?.type);
  const takesNoBoolean = types.length > 0 && !types.some((type) => /^(bool|true|false|mixed|int)$/.test(type));
  const isHarmless =
    KEEPS_TRUTH.test(call.name) && isLogical(test) && isCondition(call) && !isStrict(routineOf(call).file);
  return takesNoBoolean || TYPE_TEST.test(call.name) ? { ...inside(call, call.name, test), isHarmless } : undefined;
}

/** `(int) isset($a) ? $a : 0`. */
function castCondition({ condition: at, then }: NodeOf<'ternary'>): Slip | undefined {
  if (!then || at.kind !== 'unary' || !/^\((int|float|string)\)$/.test(at.operator)) return undefined;
  const { value } = at;
  const isBoolean =
    (value.kind === 'unary' && value.operator === '!') ||
    (value.kind === 'construct' && /^(isset|empty)$/.test(value.name));
  const message = `\`${at.operator}\` casts only the condition, so the value keeps its type. Put the ternary in parentheses.`;
  // Only a declared type makes PHP object to the value.
  const isHarmless = at.parent?.parent?.kind !== 'return' || !routineOf(at).method?.returns;
  return isBoolean ? { at, message, isHarmless } : undefined;
}

/** `if ($a = f() && $b)`, where `$a` is then used as an object or an array. */
function assignedTest(node: NodeOf<'assign'>): Slip | undefined {
  const { operator, target, value } = node;
  if (operator !== '=' || target.kind !== 'variable' || !isTest(value) || !isCondition(node)) return undefined;
  const isTakenApart = (read: NodeOf<'variable'>): boolean => {
    const { parent } = read;
    if (parent?.kind === 'foreach') return parent.source === read;
    return (
      (parent?.kind === 'methodCall' || parent?.kind === 'property' || parent?.kind === 'index') &&
      parent.target === read
    );
  };
  const isMisused = routineOf(node)
    .variables(target.name)
    .some(
      (read) =>
        isTakenApart(read) && definitionsOf(read).some((write) => write.kind === 'assigned' && write.value === value),
    );
  const message = `\`$${target.name}\` gets the boolean result of \`${value.operator}\`, not ${quoted(value.left)}. Put the assignment in parentheses.`;
  return isMisused ? { at: node, message } : undefined;
}
