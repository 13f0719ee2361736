import type { Node } from '../../php/node';
import type { Model } from '../model';
import { originsOf } from './definitions';
import { codeOf } from './routine';
import { HOLE, patternOf } from './strings';

/** The text of a string expression, through constants and variables with one value. `HOLE` marks what is computed. */
export function fixedTextOf(node: Node, model: Model, within: ReadonlySet<Node> = new Set()): string {
  if (within.has(node)) return HOLE;
  const { text, values } = patternOf(node);
  const inner = new Set(within).add(node);
  const parts = values.map(({ node: value }) => valueText(value, model, inner));
  let next = 0;
  return text.replaceAll(HOLE, () => parts[next++] ?? HOLE);
}

/** The same, when all of it is known. */
export function constantTextOf(node: Node | undefined, model: Model): string | undefined {
  const text = node && fixedTextOf(node, model);
  return text?.includes(HOLE) ? undefined : text;
}

function valueText(node: Node, model: Model, within: ReadonlySet<Node>): string {
  if (node.kind === 'classConstant') {
    const { owner, declaration } = model.members.constant(model.types.classesOf(node.target)[0], node.name) ?? {};
    const value = owner?.facts?.constants.find((constant) => constant === declaration)?.value;
    if (declaration?.text !== undefined || !value || !owner?.file) return declaration?.text ?? HOLE;
    codeOf(owner.file);
    return fixedTextOf(value, model, within);
  }
  const [origin, ...others] = node.kind === 'variable' ? originsOf(node) : [];
  return origin && others.length === 0 && origin.kind !== 'variable' ? fixedTextOf(origin, model, within) : HOLE;
}
