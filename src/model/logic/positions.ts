import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { codeOf } from '../code/routine';
import { isCondition, type Slip, textOf } from './expressions';

const FINDS_POSITION = /^(mb_)?strr?i?pos$|^array_search$/;
/** Unlike an address or a sentence, such a text often begins with the word that is sought. */
const IDENTIFIER = /(method|code|type|sku|status)\W*$/i;

/** The places that take the position of a match for the answer to whether there is one. */
export function misreadPositionsIn(file: ProjectFile): Slip[] {
  return codeOf(file)
    .nodes('functionCall')
    .flatMap((call) => (FINDS_POSITION.test(call.name) && (asNumber(call) ?? asBoolean(call))) || []);
}

/** `strpos(…) >= 0` holds for false too. */
function asNumber(call: NodeOf<'functionCall'>): Slip | undefined {
  const { parent: at } = call;
  if (at?.kind !== 'binary' || at.left !== call) return undefined;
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
  const [text, sought] = at.args;
  const isWord = (node: Node | undefined): boolean => node?.kind === 'string' && /^[a-z]{3}\w*$/i.test(node.value);
  const { parent } = at;
  const isLoose =
    parent?.kind === 'binary' && /^[=!]= (true|false)$/i.test(`${parent.operator} ${textOf(parent.right)}`);
  if (!text || !(isLoose || isCondition(at))) return undefined;
  const mayBeFirst =
    at.name === 'array_search' ||
    (sought?.kind === 'string' && sought.value.startsWith('http')) ||
    (isWord(sought) && IDENTIFIER.test(textOf(text)));
  if (!mayBeFirst) return undefined;
  const message = `\`${at.name}()\` gives 0 for a match at the start, which this takes for no match. Compare with \`false\` by \`!==\` or \`===\`.`;
  return { at, message };
}
