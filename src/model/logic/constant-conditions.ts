import type { ProjectFile } from '../../facts/project-file';
import { contains, isNull, type Node, type NodeOf } from '../../php/node';
import { enclosing } from '../code/control';
import { originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import { operatorType } from '../code/scalar-types';
import { familyOf } from '../code/type-sets';
import type { Model } from '../model';
import { bareOperandOf } from './bare-operands';
import {
  isComparison,
  isCondition,
  isLogical,
  isRepeatable,
  operandsOf,
  quoted,
  shapeOf,
  type Slip,
} from './expressions';

type Binary = NodeOf<'binary'>;

const EMPTY = /^`(''|""|null|false|\[\])`$/i;
const FIELD = /(^|_)(id|ip|code|name|email|sku|type|state|key|token|hash|url|method)$/i;
const CLASS_TEST = /^(class|interface|trait|enum)_exists$/;

/** The conditions of a file whose outcome is fixed by their own logic or types. */
export function constantConditionsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code.nodes('binary').map((node) => binarySlip(node, model)),
    ...code.nodes('assign').map(assignedLiteral),
    ...code.nodes('ternary').map(joinedCondition),
    ...repeatedBranches(code.nodes('if')),
    ...code.nodes('functionCall').map((call) => shortClassName(call, file)),
  ].flatMap((slip) => slip ?? []);
}

function binarySlip(node: Binary, model: Model): Slip | undefined {
  if (node.operator === '??') return idleFallback(node);
  if (node.operator === '<=>') return sameOperands(node);
  if (isComparison(node)) return sameOperands(node) ?? negatedOperand(node, model) ?? disjointTypes(node, model);
  const { operator, parent } = node;
  if (!isLogical(node) || (parent?.kind === 'binary' && parent.operator === operator)) return undefined;
  const operands = operandsOf(node, operator);
  return contradiction(node, operands, model) ?? bareOperandOf(node, operands, model) ?? repeatedOperand(operands);
}

/** `$a != 'x' || $a != 'y'`, and `$a == 'x' && $a == 'y'`. */
function contradiction(chain: Binary, operands: readonly Node[], model: Model): Slip | undefined {
  const isAny = chain.operator === '||';
  const isStrict = operands.every((operand) => operand.kind !== 'binary' || !/^[=!]=$/.test(operand.operator));
  const seen = new Map<string, string>();
  for (const operand of operands) {
    if (!isRepeatable(operand)) seen.clear();
    else if (operand.kind === 'binary' && operand.operator.startsWith(isAny ? '!=' : '==')) {
      // `==` takes one empty value for another.
      const valueOf = (side: Node): string | undefined =>
        isStrict && EMPTY.test(quoted(side))
          ? quoted(side).toLowerCase().replaceAll('"', "'")
          : fixedValueOf(side, model);
      const onRight = valueOf(operand.right);
      const [subject, value] = onRight ? [operand.left, onRight] : [operand.right, valueOf(operand.left)];
      if (!value) continue;
      const shape = shapeOf(subject);
      if ((seen.get(shape) ?? value) !== value) {
        const message = `${quoted(subject)} cannot equal two different values, so this is always ${isAny}. Join the comparisons with \`${isAny ? '&&' : '||'}\`.`;
        return { at: chain, message };
      }
      seen.set(shape, value);
    }
  }
  return undefined;
}

/** Numbers are written in one way, as `==` takes `'1.0'` for `1`. */
function fixedValueOf(node: Node, model: Model): string | undefined {
  const text =
    node.kind === 'string' || node.kind === 'number'
      ? node.value
      : node.kind === 'classConstant'
        ? constantTextOf(node, model)
        : undefined;
  return text && (Number.isNaN(Number(text)) ? text : String(Number(text)));
}

function repeatedOperand(operands: readonly Node[]): Slip | undefined {
  if (!operands.every(isRepeatable)) return undefined;
  const shapes = operands.map(shapeOf);
  const at = operands[shapes.findIndex((shape, position) => shapes.indexOf(shape) < position)];
  return at && { at, message: `${quoted(at)} is tested twice. Test the value that was meant, or remove the repeat.` };
}

function sameOperands(node: Binary): Slip | undefined {
  const { left, right } = node;
  const isLiteral = left.kind === 'number' || left.kind === 'constant' || left.kind === 'string';
  if (left.kind !== right.kind || isLiteral || shapeOf(left) !== shapeOf(right) || !isRepeatable(left))
    return undefined;
  // One way to write an endless loop.
  if (node.parent?.kind === 'loop' && node.operator.startsWith('==')) return undefined;
  return { at: node, message: `${quoted(left)} is compared with itself. Compare it with the value that was meant.` };
}

/** `!$a == 'x'` compares the negation. */
function negatedOperand(node: Binary, model: Model): Slip | undefined {
  const { left, right, operator } = node;
  if (left.kind !== 'unary' || left.operator !== '!') return undefined;
  const comparesFields = isField(left.value, model) && isField(right, model);
  if (operator.length === 3 && (isNull(right) || comparesFields)) {
    const message = `\`!\` binds more tightly than \`${operator}\`, so this compares a boolean with ${quoted(right)}. Remove the \`!\`${operator === '===' ? ' and write `!==`' : ''}.`;
    return { at: node, message };
  }
  const isValue =
    comparesFields ||
    right.kind === 'classConstant' ||
    ((right.kind === 'string' || right.kind === 'number') && !/^[01]?$/.test(right.value));
  if (operator !== '==' || !isValue) return undefined;
  const message = `\`!\` binds more tightly than \`==\`, so this only tests whether ${quoted(left.value)} is empty. Write \`!=\`.`;
  // A number is often one of two, of which the other or itself is 0, and then the outcome is the same.
  return { at: node, message, isHarmless: isNumber(right, model) };
}

/** By its name, it holds more than yes or no. */
function isField(node: Node, { types }: Model): boolean {
  const name = node.kind === 'index' && node.key?.kind === 'string' ? node.key.value : 'name' in node ? node.name : '';
  return FIELD.test(name.replace(/[a-z](?=[A-Z])/g, '$&_')) && !types.of(node).includes('bool');
}

function isNumber(node: Node, { members, types }: Model): boolean {
  if (node.kind !== 'classConstant') return node.kind === 'number';
  const { owner, declaration } = members.constant(types.classesOf(node.target)[0], node.name) ?? {};
  const value = owner?.facts?.constants.find((each) => each === declaration)?.value;
  return value?.kind === 'number' || (value?.kind === 'string' && value.value === '0');
}

function disjointTypes(node: Binary, model: Model): Slip | undefined {
  const { operator, left, right } = node;
  // A test for null or false that cannot fail is only caution, unless it was meant for the operand of another test.
  const isTest = [left, right].some((side) => side.kind === 'construct' && /^(isset|empty)$/.test(side.name));
  const isCaution = (side: Node): boolean =>
    isNull(side) ? !isTest : side.kind === 'constant' && side.name === 'false';
  if (operator.length < 3 || isCaution(left) || isCaution(right)) return undefined;
  const ofRight = certainTypesOf(right, model);
  const ofLeft = ofRight && certainTypesOf(left, model);
  if (
    !ofLeft ||
    ofLeft.some((a) => ofRight.some((b) => a === b || (a === 'bool' && b === 'true') || (a === 'true' && b === 'bool')))
  )
    return undefined;
  return {
    at: node,
    message: `\`${operator}\` compares \`${ofLeft.join('|')}\` with \`${ofRight.join('|')}\`, so it is always ${operator === '!=='}. Compare values of one type.`,
    // One of several spellings that the code allows for.
    isHarmless:
      isLogical(node.parent) && operandsOf(node.parent, node.parent.operator).some((other) => testsSame(other, node)),
  };
}

function testsSame(other: Node, node: Binary): boolean {
  return other !== node && other.kind === 'binary' && shapeOf(other.left) === shapeOf(node.left);
}

/** Only what PHP itself guarantees. A parameter or a variable that a call may fill is left out. */
export function certainTypesOf(node: Node, { nativeTypes }: Model): string[] | undefined {
  const type = nativeTypes.of(node);
  if (type.length === 0 || type.some((name) => /^(mixed|callable|iterable|void|resource)$/.test(name)))
    return undefined;
  const isGuaranteed = (origin: Node): boolean =>
    origin.kind === 'methodCall' || origin.kind === 'staticCall'
      ? nativeTypes.methodsCalledBy(origin).some(({ declaration }) => declaration.returns)
      : !operatorType(origin).includes('mixed') && origin.kind !== 'constant';
  if (node.kind !== 'constant' && !originsOf(node).every(isGuaranteed)) return undefined;
  return [...new Set(type.map((name) => (name === 'true' || name === 'false' ? name : familyOf(name))))];
}

/** `??` binds more loosely than a cast, `!`, `.` and comparisons, whose results are never null. */
function idleFallback(node: Binary): Slip | undefined {
  const { left, right } = node;
  const isOperation = ['unary', 'binary', 'concat', 'construct'].includes(left.kind);
  if (!isOperation || operatorType(left).some((name) => name === 'mixed' || name === 'null')) return undefined;
  const last =
    left.kind === 'unary'
      ? left.value
      : left.kind === 'binary'
        ? left.right
        : left.kind === 'concat'
          ? left.parts.at(-1)
          : undefined;
  const advice =
    last && last.kind !== 'functionCall' && !isComparison(left)
      ? 'Put parentheses around `??` and the value that can be null.'
      : 'Put the value that can be null before `??`, or remove the fallback.';
  const isEmpty = /^`(''|""|0|0\.0+|false|null|\[\])`$/.test(quoted(right));
  return {
    at: node,
    message: `${quoted(left)} is never null, so the fallback after \`??\` is never used. ${advice}`,
    // A missing key throws, but null becomes the empty value anyway.
    isHarmless: isEmpty && last !== undefined && last.kind !== 'index',
  };
}

function assignedLiteral(node: NodeOf<'assign'>): Slip | undefined {
  const { operator, value } = node;
  const isLiteral = ['string', 'number', 'constant', 'classConstant'].includes(value.kind);
  if (operator !== '=' || !isLiteral || !isCondition(node) || namesConstantForBody(node)) return undefined;
  // Who means to compare writes `!=`; `&& !($key = 0)` resets a variable in passing.
  if (node.parent?.kind === 'unary' && node.parent.parent?.kind === 'binary') return undefined;
  return { at: node, message: `This condition assigns ${quoted(value)} instead of comparing with it. Write \`===\`.` };
}

/** `if ($area = static::AREA) { use($area); }`: a new variable has nothing to be compared with. */
function namesConstantForBody(node: NodeOf<'assign'>): boolean {
  const { target, value } = node;
  if (target.kind !== 'variable' || !/^(constant|classConstant)$/.test(value.kind)) return false;
  const routine = routineOf(node);
  const uses = routine.nodes('variable').filter(({ name }) => name === target.name);
  const body = enclosing(node, 'if')?.then;
  return (
    routine.method?.parameters.every(({ name }) => name !== target.name) === true &&
    uses.every(({ start }) => start >= target.start) &&
    uses.some((use) => body !== undefined && use !== target && contains(body, use))
  );
}

/** `'a' . $b ? 'c' : 'd'` tests the joined text. */
function joinedCondition({ condition, then }: NodeOf<'ternary'>): Slip | undefined {
  const isFilled = (part: Node): boolean => part.kind === 'string' && part.value !== '' && part.value !== '0';
  if (condition.kind !== 'concat' || !condition.parts.some(isFilled)) return undefined;
  if (!then) {
    const message = 'The joined text is never empty, so the fallback after `?:` is never used. Test the value itself.';
    return { at: condition, message, isHarmless: true };
  }
  return {
    at: condition,
    message:
      '`.` binds more tightly than `?`, so the joined text is the condition, and it is always true. Put the ternary in parentheses.',
  };
}

function repeatedBranches(statements: readonly NodeOf<'if'>[]): (Slip | undefined)[] {
  // The shapes of the conditions that a chain has tried, up to its latest link.
  const tried = new Map<Node, Set<string>>();
  return statements.map((node) => {
    const { condition } = node;
    const earlier = branchBefore(node);
    if (!earlier || !isRepeatable(earlier.condition)) return undefined;
    const shapes = (tried.get(earlier) ?? new Set<string>()).add(shapeOf(earlier.condition));
    tried.set(node, shapes);
    if (!shapes.has(shapeOf(condition))) return undefined;
    return {
      at: condition,
      message: `An earlier branch already takes ${quoted(condition)}, so this one never runs. Correct the condition.`,
    };
  });
}

function branchBefore(node: NodeOf<'if'>): NodeOf<'if'> | undefined {
  const outer = node.parent?.parent;
  return outer?.kind === 'if' && outer.else?.statements[0] === node ? outer : undefined;
}

/** Imports do not apply to strings. */
function shortClassName({ name, args: [at] }: NodeOf<'functionCall'>, file: ProjectFile): Slip | undefined {
  if (at?.kind !== 'string' || !CLASS_TEST.test(name)) return undefined;
  const imported = file.facts.php?.imports.find((each) => each.alias === at.value && each.name.includes('\\'));
  const message = `An import does not apply to a string, so \`${name}()\` does not look for \`${imported?.name}\` and is false. Write \`${at.value}::class\`.`;
  return imported && { at, message };
}
