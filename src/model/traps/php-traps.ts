import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { alwaysPrecedes } from '../code/control';
import { haveSameWrites, originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { quoted, shapeOf, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { changedInPhp8 } from './since-php-8';

type FunctionCall = NodeOf<'functionCall'>;
type MethodCall = NodeOf<'methodCall'>;

const MONEY = /(amount|total|price)\w*$/i;
const COUNTED = /((?<!dis)count|pages|percent\w*|qty|items|rows|records|cents)$/i;
/** A run of the alphabet, the vowels, or the units of a size. */
const SET_OF_LETTERS = /abc|xyz|aeiou|kmg|gmk/i;
/** Names that come from a fixed list. */
const LISTED = /country|region|currency/i;
const FREE_TEXT = /^get(\w*(Name|name|Comment|Description|Title|Note)|Company|City|StreetLine)$/;

/** The calls of PHP's library in a file that give something else than the code expects. */
export function phpTrapsIn(file: ProjectFile, model: Model): Slip[] {
  const code = model.code(file);
  return [
    ...code
      .nodes('functionCall')
      .map(
        (call) =>
          trimmedWord(call) ??
          swappedExplode(call) ??
          groupedNumber(call) ??
          dateOfText(call, model) ??
          textOfTimestamp(call) ??
          changedInPhp8(call, model),
      ),
    ...[...code.nodes('unary'), ...code.nodes('functionCall')].map(truncatedCents),
    ...code.nodes('methodCall').map((call) => secondRead(call) ?? unescapedChild(call, model)),
  ].flatMap((slip) => slip ?? []);
}

function trimmedWord(call: FunctionCall): Slip | undefined {
  const {
    name,
    args: [, at],
  } = call;
  if (
    !/^[lr]?trim$/.test(name) ||
    at?.kind !== 'string' ||
    !/^[^a-z]*[a-z]{3}/.test(at.value) ||
    SET_OF_LETTERS.test(at.value)
  )
    return undefined;
  const message = `\`${name}()\` removes any of these characters, not the word, so it can also eat letters of the text. Use \`preg_replace()\` or \`substr()\`.`;
  // Whether it eats any depends on the text.
  return isDecoded(call) ? undefined : { at, message, isHarmless: true };
}

/** JSON begins and ends with a bracket, where trimming stops. */
function isDecoded(value: Node): boolean {
  const routine = routineOf(value);
  return [...routine.nodes('functionCall'), ...routine.nodes('methodCall')].some(
    ({ name, args: [text] }) => /^(json_decode|unserialize)$/.test(name) && text && originsOf(text).includes(value),
  );
}

function swappedExplode(at: FunctionCall): Slip | undefined {
  const [separator, text] = at.name === 'explode' ? at.args : [];
  const isSwapped = separator?.kind !== 'string' && text?.kind === 'string' && /^\W{1,2}$/.test(text.value);
  return isSwapped
    ? {
        at,
        message: `\`explode()\` takes the separator first, so this splits ${quoted(text)} itself. Swap the arguments.`,
      }
    : undefined;
}

/** `(float) number_format($total, 2)` is 1 for 1,234.00. */
function groupedNumber(at: FunctionCall): Slip | undefined {
  if (at.name !== 'number_format' || at.args.length > 2 || !isMoney(at.args[0] ?? at)) return undefined;
  const { parent } = at;
  const holder = parent?.kind === 'assign' && parent.target.kind === 'variable' ? parent.target.name : '';
  const isNumber =
    isReadAsNumber(at) ||
    routineOf(at)
      .variables(holder)
      .some((use) => isReadAsNumber(use) && originsOf(use).includes(at));
  const message =
    '`number_format()` puts a comma after the thousands, where reading it as a number stops, so 1,234.00 becomes 1. Use `round()`.';
  return isNumber ? { at, message } : undefined;
}

function isReadAsNumber({ parent }: Node): boolean {
  return (
    (parent?.kind === 'unary' && /^\((float|int)\)$/.test(parent.operator)) ||
    (parent?.kind === 'binary' && /^[-+*/]$/.test(parent.operator)) ||
    /^(floatval|doubleval|intval|round)$/.test(calledName(parent))
  );
}

/** By its name. A share of a total, or a number of things, is none. */
function isMoney(value: Node): boolean {
  const name = textOf(value).replace(/[\s()'"\]]+$/, '');
  const isShare = value.kind === 'binary' && value.operator === '/';
  return !isShare && MONEY.test(name) && !COUNTED.test(name);
}

function textOfTimestamp({ name, args: [at] }: FunctionCall): Slip | undefined {
  if (name !== 'strtotime' || at?.kind !== 'functionCall' || !/^(time|strtotime|mktime)$/.test(at.name))
    return undefined;
  const message = `${quoted(at)} is a timestamp already, which \`strtotime()\` cannot read as a date. Use it as it is.`;
  return { at, message };
}

function dateOfText({ name, args: [, at] }: FunctionCall, model: Model): Slip | undefined {
  if (!/^(gm)?date$/.test(name) || at?.kind !== 'methodCall' || !/^get(Created|Updated)At$/.test(at.name))
    return undefined;
  const message = `${quoted(at)} is a date as text, but \`${name}()\` takes a timestamp and throws. Pass it through \`strtotime()\`.`;
  return model.types.classesOf(at.target).some((type) => /^Magento\\(Sales|Quote|Catalog)\\/.test(type))
    ? { at, message }
    : undefined;
}

function truncatedCents(at: NodeOf<'unary' | 'functionCall'>): Slip | undefined {
  const value = at.kind === 'unary' ? at.operator === '(int)' && at.value : at.name === 'intval' && at.args[0];
  if (!value) return undefined;
  const isCents = (node: Node | undefined): node is NodeOf<'binary'> =>
    node?.kind === 'binary' && node.operator === '*' && textOf(node.right) === '100';
  if (isCents(value) && isMoney(value.left))
    return {
      at,
      message:
        'A float is not exact, so cutting it to an integer loses a cent: 19.99 × 100 becomes 1998. Call `round()` first.',
    };
  const message = `${quoted(at)} drops the cents before it is multiplied. Write \`(int) round(${textOf(value)} * 100)\`.`;
  return isCents(at.parent) && isMoney(value) ? { at, message } : undefined;
}

function secondRead(at: MethodCall): Slip | undefined {
  const body = at.target;
  if (
    at.name !== 'getContents' ||
    body.kind !== 'methodCall' ||
    body.name !== 'getBody' ||
    body.target.kind !== 'variable'
  )
    return undefined;
  const calls = routineOf(at).nodes('methodCall');
  const isRead = calls.some(
    (other) =>
      other.end < at.start &&
      shapeOf(other) === shapeOf(at) &&
      alwaysPrecedes(other, at) &&
      other.target.kind === 'methodCall' &&
      haveSameWrites(other.target.target, body.target),
  );
  const message =
    'The body has been read already, so this `getContents()` gives an empty string. Keep the first result in a variable.';
  return isRead && !calls.some(({ name }) => name === 'rewind' || name === 'seek') ? { at, message } : undefined;
}

function unescapedChild({ name, target, args: [, at] }: MethodCall, { types }: Model): Slip | undefined {
  const isFree = (origin: Node): boolean => FREE_TEXT.test(calledName(origin)) && !LISTED.test(textOf(origin));
  if (name !== 'addChild' || !at || !originsOf(at).every(isFree)) return undefined;
  const receivers = types.classesOf(target);
  // Blocks, menus and trees have an `addChild()` too.
  const isXml =
    receivers.length > 0
      ? receivers.every((type) => /^simplexmlelement$/i.test(type))
      : /simplexml|(\$|->)\w*xml/i.test(routineOf(at).file.source.text);
  if (!isXml || types.of(at).some((type) => type.includes('\\'))) return undefined;
  return {
    at,
    message: `\`addChild()\` does not escape \`&\`, so it raises a warning and loses the text when ${quoted(at)} has one. Assign the text as a property, or use \`htmlspecialchars()\`.`,
  };
}
