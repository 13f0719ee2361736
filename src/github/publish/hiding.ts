import { worstFirst } from '../../core/level';
import type { HiddenFinding } from '../../core/report';

/** What a change does to the findings that a reviewer gets to see. */
export interface Hiding {
  /** Settings and baselines, from the root. */
  edited: readonly string[];
  hidden: readonly HiddenFinding[];
  /** The edits had no effect on this scan. */
  baseDecides: boolean;
}

export function hidesAnything({ edited, hidden }: Hiding): boolean {
  return edited.length > 0 || hidden.length > 0;
}

/** A finding that comes with the change is the one that nobody has seen yet. */
export function newestFirst(hidden: readonly HiddenFinding[]): HiddenFinding[] {
  const isOld = ({ finding }: HiddenFinding): number => Number(finding.isNew === false);
  return hidden.toSorted((a, b) => isOld(a) - isOld(b) || worstFirst(a.finding, b.finding));
}

export function describeCause({ by, reason, level }: HiddenFinding): string {
  return {
    comment: reason ? `Ignored by a comment, with the reason: ${reason}` : 'Ignored by a comment that gives no reason.',
    baseline: 'Added to the baseline.',
    rule: 'The rule is switched off.',
    exclude: 'The file is excluded.',
    level: `Lowered to ${level}.`,
    settings: 'Gone with the edited settings.',
  }[by];
}
