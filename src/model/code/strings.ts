import { type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { originsOf } from './definitions';
import { routineOf } from './routine';

/** Stands for a computed part of a text. It is a private-use character, which code does not contain. */
export const HOLE = '\uE000';

/** A string expression as its fixed text, with one `HOLE` for each value that is spliced in. */
export interface Pattern {
  text: string;
  values: { node: Node; offset: number }[];
}

const PRINTF_FIELD = /%%|%(?:(\d+)\$)?(?:[-+ 0]|'.)*\d*(?:\.\d+)?([a-zA-Z])/g;
const PHRASE_FIELD = /%(\d+)/g;

/** Reads literals, concatenations, heredocs, `sprintf()` and `__()`. Anything else is a single value. */
export function patternOf(root: Node): Pattern {
  const pattern: Pattern = { text: '', values: [] };
  const add = (node: Node): void => {
    const format = formatOf(node);
    if (node.kind === 'string' || node.kind === 'number') pattern.text += node.value;
    else if (node.kind === 'concat') node.parts.forEach(add);
    else if (format && node.kind === 'functionCall') addFormatted(node, format);
    else {
      pattern.values.push({ node, offset: pattern.text.length });
      pattern.text += HOLE;
    }
  };
  const addFormatted = ({ name, args }: NodeOf<'functionCall'>, parts: readonly Node[]): void => {
    let next = 1;
    for (const part of parts) {
      if (part.kind !== 'string') {
        add(part);
        continue;
      }
      let done = 0;
      for (const field of part.value.matchAll(name === '__' ? PHRASE_FIELD : PRINTF_FIELD)) {
        const [written, position, conversion = 's'] = field;
        pattern.text += part.value.slice(done, field.index);
        done = field.index + written.length;
        const argument = written === '%%' ? undefined : args[position ? Number(position) : next++];
        if (argument && conversion === 's') add(argument);
        else pattern.text += argument ? '0' : '%';
      }
      pattern.text += part.value.slice(done);
    }
  };
  add(root);
  return pattern;
}

function formatOf(node: Node): readonly Node[] | undefined {
  if (node.kind !== 'functionCall' || !isFormatCall(node) || !node.args[0]) return undefined;
  const [format, ...others] = originsOf(node.args[0]);
  if (others.length > 0 || node.args.some(({ kind }) => kind === 'spread' || kind === 'array')) return undefined;
  return format?.kind === 'string'
    ? [format]
    : format?.kind === 'concat' && format === node.args[0]
      ? format.parts
      : undefined;
}

export function isFormatCall(node: Node | undefined): boolean {
  return node?.kind === 'functionCall' && (node.name === 'sprintf' || node.name === '__');
}

/** The outermost concatenation or format call that a node is a part of; the node itself if there is none. */
export function wholeString(node: Node): Node {
  const { parent } = node;
  return parent && (parent.kind === 'concat' || isFormatCall(parent)) ? wholeString(parent) : node;
}

/** The pieces of a string that is built with `=` and `.=`, in source order, for any one of them. */
export function piecesBuiltWith(piece: Node): Node[] {
  const write = piece.parent;
  const name = write?.kind === 'assign' && write.value === piece ? placeName(write.target) : undefined;
  if (!name) return [piece];
  const writes = routineOf(piece)
    .nodes('assign')
    .filter(({ target }) => placeName(target) === name);
  const own = writes.findIndex((other) => other === write);
  const first = writes.findLastIndex(({ operator }, position) => position <= own && operator !== '.=');
  const next = writes.findIndex(({ operator }, position) => position > own && operator !== '.=');
  return writes.slice(Math.max(first, 0), next < 0 ? undefined : next).map(({ value }) => value);
}

function placeName(target: Node): string | undefined {
  return target.kind === 'variable' ? `$${target.name}` : ownPropertyName(target);
}
