import type { ProjectFile } from '../../facts/project-file';
import { isNull, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { splitType } from '../../php/type-names';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { alwaysExits, guardsOf } from '../code/control';
import { haveSameWrites, originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { evidentTypesOf, onlyTargetOf } from './evident-types';
import { isCondition, isLogical, isTestedTwice, quoted, shapeOf, type Slip, testedFor, textOf } from './expressions';

type Binary = NodeOf<'binary'>;

/** These fail on ordinary input. */
const FAILS_WITH_FALSE =
  /^(strtotime|(mb_)?strr?i?pos|stri?str|array_search|file_get_contents|fopen|curl_exec|simplexml_load_\w+|date_create\w*|getenv|realpath)$/;

/** The conditions of a file whose outcome is fixed by what a call or a constant gives. */
export function fixedOutcomesIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code.nodes('binary').map((node) => wrongFailure(node) ?? negativeCount(node) ?? flagAsText(node, model)),
    ...code.nodes('if').map((node) => barePath(node, model) ?? resultOfNothing(node, model) ?? copiedGuard(node)),
    ...code.nodes('case').flatMap(({ tests }) => tests.map(joinedCases)),
  ].flatMap((slip) => slip ?? []);
}

/** `strtotime() === null`, and `json_decode() === false`. */
function wrongFailure(at: Binary): Slip | undefined {
  const { operator, left, right } = at;
  if (operator !== '===' && operator !== '!==' && operator !== '??') return undefined;
  const [value, fixed] = left.kind === 'constant' ? [right, left] : [left, right];
  const expectsNull = operator === '??' || isNull(fixed);
  if (!expectsNull && (fixed.kind !== 'constant' || fixed.name !== 'false')) return undefined;
  const [call, other] = originsOf(value);
  if (call?.kind !== 'functionCall' || other) return undefined;
  const isWrong = expectsNull
    ? FAILS_WITH_FALSE.test(call.name) && !splitType(PHP_FUNCTIONS.get(call.name)?.returns).includes('null')
    : call.name === 'json_decode';
  const tests = value.kind === 'variable' ? routineOf(at).variables(value.name).filter(isInTest) : [];
  if (
    !isWrong ||
    tests.length > 1 ||
    (isLogical(at.parent) && isTestedTwice(value, at)) ||
    (operator === '??' && /^(''|""|null|false|0)$/.test(textOf(right)))
  )
    return undefined;
  const [gives, expected] = expectsNull ? ['false', 'null'] : ['null', 'false'];
  const advice = operator === '??' ? 'Write `?:`.' : `Compare with \`${gives}\`.`;
  return {
    at,
    message: `\`${call.name}()\` fails with ${gives}, never ${expected}, so this does not notice a failure. ${advice}`,
  };
}

function isInTest(use: Node): boolean {
  return isCondition(use) || (use.parent !== undefined && isCondition(use.parent));
}

function negativeCount(at: Binary): Slip | undefined {
  const { operator, left, right } = at;
  const isCount = left.kind === 'functionCall' && /^(count|sizeof|(mb_)?strlen)$/.test(left.name);
  if (!isCount || operator !== '<' || right.kind !== 'number' || right.value !== '0') return undefined;
  return { at, message: `${quoted(left)} is never negative, so this is always false. Write \`=== 0\`.` };
}

/** `isSetFlag() === '1'`, and `isset($a) == 'yes'`. Native types show the rest of `===`. */
function flagAsText(at: Binary, model: Model): Slip | undefined {
  const { operator, left, right } = at;
  if (!/^[=!]==?$/.test(operator) || (right.kind !== 'string' && right.kind !== 'number')) return undefined;
  const isStrict = operator.length === 3;
  if (isStrict ? !model.nativeTypes.of(left).includes('mixed') : /^(\d*|true|yes|on)$/i.test(right.value))
    return undefined;
  const types = left.kind === 'unary' ? [] : (evidentTypesOf(left, model) ?? []);
  if (types.length === 0 || !types.every((type) => type === 'bool' || type === 'true')) return undefined;
  if (isTestedTwice(left, at) && isStrict) return undefined;
  const effect = isStrict ? `is always ${operator === '!=='}` : `takes any true value for ${quoted(right)}`;
  return {
    at,
    message: `${quoted(left)} is a boolean, so this ${effect}. Compare the value that was meant, or test the boolean alone.`,
  };
}

/** `if (self::XML_PATH_ENABLED)`. */
function barePath({ condition }: NodeOf<'if'>, model: Model): Slip | undefined {
  const at = testedFor(condition);
  const isPath = at.kind === 'classConstant' && /^\w+(\/\w+){2,}$/.test(constantTextOf(at, model) ?? '');
  return isPath
    ? { at, message: `${quoted(at)} is the path of a setting, so it is always true. Read the setting.` }
    : undefined;
}

function resultOfNothing({ condition }: NodeOf<'if'>, model: Model): Slip | undefined {
  const [call, other] = originsOf(testedFor(condition));
  const routine = call?.kind === 'methodCall' && !other ? onlyTargetOf(call, model) : undefined;
  if (!routine?.method || routine.body.statements.length === 0 || alwaysExits(routine.body.statements.at(-1), true))
    return undefined;
  const gives =
    routine.nodes('return').some(({ value }) => value) ||
    routine.nodes('construct').some(({ name }) => name === 'yield');
  const message = `\`${routine.method.name}()\` returns nothing, so this test always sees null. Return its result, or remove the test.`;
  // It reports a failure by throwing.
  const isHarmless = routine.nodes('construct').some(({ name }) => name === 'throw');
  return gives || (routine.method.returns ?? 'void') !== 'void' ? undefined : { at: condition, message, isHarmless };
}

/** `$b = …; if (!$a)`, where a test of `$a` has already left. */
function copiedGuard(node: NodeOf<'if'>): Slip | undefined {
  const { condition, parent } = node;
  const value = testedFor(condition);
  if (value.kind !== 'variable' || parent?.kind !== 'block' || !alwaysExits(node.then)) return undefined;
  const before = parent.statements[parent.statements.indexOf(node) - 1];
  const fresh = before?.kind === 'assign' && before.target.kind === 'variable' ? before.target.name : value.name;
  if (fresh === value.name || subtree(node.then).some((each) => isVariable(each, fresh))) return undefined;
  const isRepeat = guardsOf(node).some(({ condition: earlier, holds }) => {
    const whole = earlier.parent?.kind === 'unary' ? earlier.parent : earlier;
    const isSame = whole.parent?.kind === 'if' && shapeOf(whole) === shapeOf(condition);
    return isSame && holds === (whole !== earlier) && haveSameWrites(testedFor(whole), value);
  });
  const message = `An earlier branch already takes ${quoted(condition)}, so this one never runs. Did you mean \`$${fresh}\`?`;
  return isRepeat ? { at: condition, message } : undefined;
}

function joinedCases(at: Node): Slip | undefined {
  const isValue = ({ kind }: Node): boolean => kind === 'string' || kind === 'number' || kind === 'classConstant';
  const message = `${quoted(at)} is just \`true\`, so this case takes nearly every value. Write one \`case\` for each.`;
  return isLogical(at) && at.operator === '||' && isValue(at.right) ? { at, message } : undefined;
}
