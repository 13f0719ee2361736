import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isNull, isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { splitType } from '../../php/type-names';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { enclosing, isUnreachable } from '../code/control';
import { definitionsOf, originsOf, writeAt } from '../code/definitions';
import { routineOf } from '../code/routine';
import { familyOf } from '../code/type-sets';
import type { Model } from '../model';
import { isRejected, rejectedTypeOf } from '../values/acceptance';
import { isQuiet, isStrict } from '../values/sinks';
import { doubledDollarsIn } from './doubled-dollars';
import { evidentTypesOf } from './evident-types';
import { described, misusedObjectsIn } from './object-operands';
import { quoted, shapeOf, type Slip } from './expressions';

const SCALAR = /^(string|int|float|bool)$/;
const NO_OBJECT = /^(string|int|float|bool|array)$/;
const SINCE_PHP_8 = { warnsBefore: '8.0' };
const THROWN = 'raises a warning, which Magento throws';

/** The operations of a file whose operand evidently has a type that they fail on. */
export function invalidOperandsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  const misuse = (value: Node, rejected: RegExp, failure: string, premise?: Slip['premise']): Slip | undefined => {
    const type = typeAmong(value, rejected, model);
    if (type && rejected === NO_OBJECT && mayBeGivenObject(value, file, model)) return undefined;
    return type ? { at: value, message: `${quoted(value)} is ${type}, so ${failure}`, premise } : undefined;
  };
  const printed = [
    ...code.nodes('concat').flatMap(({ parts }) => parts),
    ...code.nodes('construct').flatMap(({ name, args }) => (name === 'echo' ? args : [])),
    ...code.nodes('unary').flatMap(({ operator, value }) => (operator === '(string)' ? value : [])),
    ...code.nodes('assign').flatMap(({ operator, value }) => (operator === '.=' ? value : [])),
  ];
  const slips = [
    ...code
      .nodes('methodCall')
      .map(({ target }) =>
        misuse(target, NO_OBJECT, 'calling a method on it throws an `Error`. Call it on the object that was meant.'),
      ),
    ...code
      .nodes('property')
      .filter((node) => !isQuiet(node))
      .map(({ target }) =>
        misuse(target, NO_OBJECT, `using a property of it ${THROWN}. Use the object that was meant.`),
      ),
    ...code
      .nodes('foreach')
      .map(({ source }) => misuse(source, SCALAR, `looping over it ${THROWN}. Make it an array first.`)),
    ...printed.map((value) =>
      misuse(value, /^array$/, `using it as text ${THROWN}. Use \`implode()\` or \`json_encode()\`.`),
    ),
    ...code
      .nodes('index')
      .map(
        (node) =>
          elementOfPlaceholder(node) ??
          (node.key?.kind === 'string' && !/^-?\d+$/.test(node.key.value) && !isQuiet(node)
            ? misuse(
                node.target,
                /^string$/,
                'asking it for a key throws a `TypeError`. Decode it, or use the array that was meant.',
                SINCE_PHP_8,
              )
            : undefined),
      ),
    ...code.nodes('binary').map(addedText),
    ...code.nodes('assign').map((node) => storedInTyped(node, model)),
    ...code.nodes('functionCall').map(resultByReference),
    ...code.routines.flatMap(doubledDollarsIn),
    ...misusedObjectsIn(file, printed, model),
  ].flatMap((slip) => (slip && !isUnreachable(slip.at) ? slip : []));
  // One for each value of a routine.
  return [...groupBy(slips, ({ at }) => `${routineOf(at).body.start} ${shapeOf(at)}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );
}

/** Null and false are left to the rules on null. */
function typeAmong(value: Node, rejected: RegExp, model: Model): string | undefined {
  if (value.kind === 'string' || (value.kind === 'variable' && value.name === 'this')) return undefined;
  const type = evidentTypesOf(value, model) ?? [];
  return type.length > 0 && type.every((name) => rejected.test(familyOf(name))) ? described(type) : undefined;
}

/** It comes from an untyped property, to which its class also assigns what may be an object. */
function mayBeGivenObject(value: Node, file: ProjectFile, model: Model): boolean {
  const { owner } = routineOf(value);
  const names = originsOf(value)
    .flatMap((origin) => ownPropertyName(origin) ?? [])
    .filter((name) => !owner?.properties.some((each) => each.name === name && each.type));
  const givesObject = ({ target, value: given }: NodeOf<'assign'>): boolean =>
    names.includes(ownPropertyName(target) ?? '') &&
    routineOf(target).owner === owner &&
    /^(new|methodCall|staticCall|variable)$/.test(given.kind) &&
    !typeAmong(given, NO_OBJECT, model);
  return names.length > 0 && model.code(file).nodes('assign').some(givesObject);
}

/** `$rows = ''` or `false`, and then `$rows[] = …`. */
function elementOfPlaceholder({ target, key }: NodeOf<'index'>): Slip | undefined {
  if (target.kind !== 'variable' || writeAt(target)?.kind !== 'extended') return undefined;
  const [start, other] = definitionsOf(target).filter(({ kind }) => kind !== 'extended');
  const value = start?.kind === 'assigned' && !other ? start.value : undefined;
  const isFalse = value?.kind === 'constant' && value.name === 'false';
  if (!value || !(isFalse || (value.kind === 'string' && (!key || key.kind === 'string')))) return undefined;
  const isFirst = definitionsOf(target).every((each) => each.kind !== 'extended' || each.at.start > target.start);
  const failure = isFalse ? 'raises a deprecation since PHP 8.1, which Magento throws' : 'throws an `Error`';
  const message = `${quoted(target)} starts as ${quoted(value)}, so adding an element ${failure}. Start it as \`[]\`.`;
  return isFirst ? { at: target, message, premise: isFalse ? { php: '8.1' } : undefined } : undefined;
}

function storedInTyped({ operator, target, value }: NodeOf<'assign'>, model: Model): Slip | undefined {
  const { owner, file } = routineOf(target);
  const name = operator === '=' && !enclosing(target, 'closure') ? ownPropertyName(target) : undefined;
  const type = name && owner?.properties.find((property) => property.name === name)?.type;
  if (!type) return undefined;
  const check = { declared: splitType(type), isStrict: isStrict(file) };
  const actual =
    isNull(value) && isRejected('null', check, model.classes) ? 'null' : rejectedTypeOf(value, check, model);
  const message = `The property \`$${name}\` takes \`${type}\`, so assigning \`${actual}\` throws a \`TypeError\`. Convert the value, or change the type.`;
  return actual ? { at: value, message } : undefined;
}

/** `end(explode(…))`. */
function resultByReference({ name, args: [at] }: NodeOf<'functionCall'>): Slip | undefined {
  const [first] =
    at?.kind === 'functionCall' && PHP_FUNCTIONS.get(at.name) ? (PHP_FUNCTIONS.get(name)?.parameters ?? []) : [];
  if (!at || !first?.byReference || /^(array_multisort|extract)$/.test(name) || isQuiet(at.parent ?? at))
    return undefined;
  const message = `\`${name}()\` takes a variable by reference, so giving it a result raises a notice, which Magento throws. Store the result first.`;
  return { at, message };
}

function addedText(node: NodeOf<'binary'>): Slip | undefined {
  if (node.operator === '-' && isVariable(node.left.kind === 'unary' ? node.left.value : node.left, 'this'))
    return { at: node, message: 'This subtracts from `$this`. Write `->`, or remove the stray `$this-`.' };
  const isWord = (side: Node): boolean => side.kind === 'string' && !/^\s*[+-]?\.?\d/.test(side.value);
  const at = node.operator === '+' ? [node.left, node.right].find(isWord) : undefined;
  return (
    at && {
      at,
      message: `${quoted(at)} is no number, so \`+\` throws a \`TypeError\`. Join text with \`.\`.`,
      premise: SINCE_PHP_8,
    }
  );
}
