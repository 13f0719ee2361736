import { type Node, type NodeOf, subtree } from '../../../php/node';
import { calledName } from '../../code/call-arguments';
import { originsOf } from '../../code/definitions';
import { routineOf } from '../../code/routine';
import { shapeOf, textOf } from '../../logic/expressions';
import { type Absence, type Cause, causeOn, possibly, PRESENT } from '../cause';
import { mentions } from '../likelihood/conditions';
import { conditionsAt } from '../plausibility';
import { ofFirstFound } from './searches';

/** The functions of PHP that give null or false for ordinary input. */
export function ofFunction(call: NodeOf<'functionCall'>, absenceAt: (node: Node) => Absence): Absence {
  const [input] = call.args;
  if (!input || (call.name !== 'parse_url' && call.name !== 'json_decode')) return possibly(ofFirstFound(call));
  const reason = call.name === 'parse_url' ? whyNoUrlPart(call) : whyNoJson(input, absenceAt);
  const cause = reason ? causeOn('ordinary', call, 'library', reason) : ofBody(call, input);
  return cause && !isAskedAbout(input) ? possibly([cause]) : PRESENT;
}

/** `json_decode()` of what another party has sent. */
function ofBody(call: NodeOf<'functionCall'>, text: Node): Cause | undefined {
  const [body, other] = originsOf(text.kind === 'unary' ? text.value : text);
  if (call.name !== 'json_decode' || !body || other || textOf(call).includes('JSON_THROW')) return undefined;
  const isOfRequest =
    body.kind === 'methodCall'
      ? body.name === 'getContent' && /request/i.test(textOf(body.target))
      : textOf(body).includes('php://input');
  if (isOfRequest) {
    // A controller has a client of its own. An observer or a plugin also sees the shop's forms.
    const occasion = /(^|\/)(Observer|Plugin)\//.test(routineOf(call).file.path) ? 'otherRequest' : 'misuse';
    return causeOn(occasion, call, 'library', '`json_decode()` gives null for a request whose body is not JSON');
  }
  const response = body.kind === 'methodCall' && body.name === 'getContents' ? body.target : body;
  return /^(curl_exec|getBody)$/.test(calledName(response))
    ? causeOn('badResponse', call, 'library', '`json_decode()` gives null when the service does not answer with JSON')
    : undefined;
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
