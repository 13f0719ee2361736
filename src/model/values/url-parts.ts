import type { NodeOf } from '../../php/node';
import { type Absence, causeOn, possibly, PRESENT } from './cause';
import { mentions } from './likelihood/conditions';

/** Any URL may lack a query, and one from a visitor may lack anything. */
export function ofUrlPart(call: NodeOf<'functionCall'>): Absence {
  const [url, component] = call.args;
  const part = component?.kind === 'constant' ? /PHP_URL_(\w+)$/.exec(component.name)?.[1]?.toLowerCase() : undefined;
  if (!url || !part) return PRESENT;
  const mayLack = part === 'query' || part === 'fragment' || mentions(url, /^(getRequestUri|getParam|HTTP_REFERER)$/);
  return mayLack ? possibly([causeOn('ordinary', call, 'library', `a URL need not have a ${part}`)]) : PRESENT;
}
