import { type Node, type NodeOf, subtree } from '../../../php/node';
import { shapeOf } from '../../logic/expressions';
import { type Absence, causeOn, possibly, PRESENT } from '../cause';
import { mentions } from '../likelihood/conditions';
import { conditionsAt } from '../plausibility';

/** The functions of PHP that give null for ordinary input. */
export function ofFunction(call: NodeOf<'functionCall'>, absenceAt: (node: Node) => Absence): Absence {
  const [input] = call.args;
  if (!input || (call.name !== 'parse_url' && call.name !== 'json_decode')) return PRESENT;
  const reason = call.name === 'parse_url' ? whyNoUrlPart(call) : whyNoJson(input, absenceAt);
  return reason && !isAskedAbout(input) ? possibly([causeOn('ordinary', call, 'library', reason)]) : PRESENT;
}

/** Any URL may lack a query, and one from a visitor may lack anything. */
function whyNoUrlPart({ args: [url, component] }: NodeOf<'functionCall'>): string | undefined {
  const part = component?.kind === 'constant' ? /PHP_URL_(\w+)$/.exec(component.name)?.[1]?.toLowerCase() : undefined;
  if (!url || !part) return undefined;
  const mayLack = part === 'query' || part === 'fragment' || mentions(url, /^(getRequestUri|getParam|HTTP_REFERER)$/);
  return mayLack ? `a URL need not have a ${part}` : undefined;
}

/** A cast or a `?? ''` only moves the failure on an empty setting from the argument to the result. */
function whyNoJson(text: Node, absenceAt: (node: Node) => Absence): string | undefined {
  const isCast = text.kind === 'unary' && text.operator === '(string)';
  const isBlanked = text.kind === 'binary' && text.operator === '??' && shapeOf(text.right) === 'string""';
  const inner = isCast ? text.value : isBlanked ? text.left : undefined;
  const cause = inner && absenceAt(inner).causes.find(({ field }) => field !== undefined);
  return cause && `${cause.reason} and an empty text decodes to null`;
}

function isAskedAbout(input: Node): boolean {
  const shape = shapeOf(input);
  const isSame = (node: Node): boolean => node.kind === input.kind && shapeOf(node) === shape;
  return conditionsAt(input)?.some((condition) => subtree(condition).some(isSame)) ?? true;
}
