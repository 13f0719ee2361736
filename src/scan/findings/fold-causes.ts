import { groupBy } from '../../core/collections';
import type { Finding, RelatedPlace } from '../../core/finding';
import { worstFirst } from '../../core/level';
import { inReportOrder } from './merge-versions';

/** A finding as a check gives it. */
export type CausedFinding = Finding & { cause?: string };

/** From this many places on, the fault lies in what they share. */
export const MANY_PLACES = 3;
export const MOST_RELATED = 10;

/** Many findings that have one cause become one, at the first of the worst. */
export function foldCauses(findings: readonly CausedFinding[]): Finding[] {
  return [...groupBy(findings, ({ cause }) => cause)].flatMap(([cause, group]) => {
    if (cause === undefined) return group;
    const all = group.map(withoutCause).sort((a, b) => worstFirst(a, b) || inReportOrder(a, b));
    const [first, ...others] = all;
    if (!first || all.length < MANY_PLACES) return all;
    return { ...first, related: [...first.related, ...others.slice(0, MOST_RELATED).map(asRelated)] };
  });
}

function withoutCause(finding: CausedFinding): Finding {
  const copy = { ...finding };
  delete copy.cause;
  return copy;
}

export function asRelated({ file, startLine, startColumn, endLine, endColumn }: Finding): RelatedPlace {
  return { message: 'It also fails here.', place: { file, startLine, startColumn, endLine, endColumn } };
}
