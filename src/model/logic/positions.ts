import type { ProjectFile } from '../../facts/project-file';
import { type Node, type NodeOf, subtree } from '../../php/node';
import { guardsOf } from '../code/control';
import { originsOf } from '../code/definitions';
import { codeOf } from '../code/routine';
import { isCondition, quoted, shapeOf, type Slip, textOf, wholeCondition } from './expressions';

const FINDS_POSITION = /^(mb_)?strr?i?pos$|^array_search$/;
/** Unlike an address or a sentence, such a text often begins with the word that is sought. */
const IDENTIFIER = /(method|code|type|sku|status)\W*$/i;

/** The places that take the position of a match, or the order of two versions, for a yes or no. */
export function misreadPositionsIn(file: ProjectFile): Slip[] {
  return codeOf(file)
    .nodes('functionCall')
    .flatMap(
      (call) => (FINDS_POSITION.test(call.name) && (asNumber(call) ?? asBoolean(call))) || (orderAsBoolean(call) ?? []),
    );
}

/** `strpos(…) >= 0` holds for false too. */
function asNumber(call: NodeOf<'functionCall'>): Slip | undefined {
  const { parent: at } = call;
  if (at?.kind !== 'binary' || at.left !== call) return undefined;
  if (isSettledBefore(call, at)) return undefined;
  const test = `${at.operator} ${textOf(at.right)}`;
  if (test === '== 0' && call.name !== 'array_search')
    return {
      at,
      message: `\`${call.name}()\` gives false when it finds nothing, which \`==\` takes for 0. Write \`===\`.`,
    };
  const isTrue = /^(>= 0|!==? -1)$/.test(test);
  const message = `\`${call.name}()\` gives false when it finds nothing, so this is always ${isTrue}. Compare with \`${isTrue ? '!==' : '==='} false\`.`;
  return isTrue || /^(< 0|===? -1)$/.test(test) ? { at, message } : undefined;
}

/** A match at the start has the position 0, which is false. */
function asBoolean(at: NodeOf<'functionCall'>): Slip | undefined {
  const [text, sought, offset] = at.args;
  const isWord = (node: Node | undefined): boolean => node?.kind === 'string' && /^[a-z]{3}\w*$/i.test(node.value);
  const { parent } = at;
  const isLoose =
    parent?.kind === 'binary' && /^[=!]= (true|false)$/i.test(`${parent.operator} ${textOf(parent.right)}`);
  if (!text || !(isLoose || isCondition(at))) return undefined;
  const mayBeFirst =
    at.name === 'array_search'
      ? sought && !originsOf(sought).some(isMap)
      : (!offset || textOf(offset) === '0') &&
        ((sought?.kind === 'string' && sought.value.startsWith('http')) ||
          (isWord(sought) && IDENTIFIER.test(textOf(text))));
  if (!mayBeFirst || isSettledBefore(at, isLoose ? parent : at)) return undefined;
  const message = `\`${at.name}()\` gives 0 for a match at the start, which this takes for no match. Compare with \`false\` by \`!==\` or \`===\`.`;
  return { at, message };
}

/** Between two versions that are not written out, or under `!`, it may well ask whether they differ. */
function orderAsBoolean(at: NodeOf<'functionCall'>): Slip | undefined {
  if (at.name !== 'version_compare' || at.args.length !== 2 || at.parent?.kind === 'unary') return undefined;
  const version = at.args.find(({ kind }) => kind === 'string');
  if (!version || !isCondition(at)) return undefined;
  const message = `Without an operator, \`version_compare()\` gives -1, 0 or 1, so this holds for versions both below and above ${quoted(version)}. Pass the operator that was meant, such as \`'<'\`.`;
  return { at, message };
}

function isMap(list: Node): boolean {
  const [first] = list.kind === 'array' ? list.items : [];
  return first?.kind === 'pair' && textOf(first.key) !== '0';
}

/** The same condition, or one on the way to it, compares the same search strictly. */
function isSettledBefore(call: Node, test: Node): boolean {
  return [wholeCondition(test), ...guardsOf(test).map(({ condition }) => condition)]
    .flatMap(subtree)
    .some(
      (node) =>
        node !== test &&
        node.kind === 'binary' &&
        /^[=!]== (false|0)$/i.test(`${node.operator} ${textOf(node.right)}`) &&
        shapeOf(node.left) === shapeOf(call),
    );
}
