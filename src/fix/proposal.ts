import type { Finding } from '../core/finding';
import type { Notice } from '../core/report';
import type { Edit } from './edits';

/** A fix that has not been checked yet. It applies whole or not at all. */
export interface Proposal {
  findings: Finding[];
  description: string;
  edits: Edit[];
  /** Edits to comments that go with it, made once however many fixes of the file bring them. A suggestion leaves them out. */
  docEdits?: Edit[];
  /** Why it is not proven to keep behaviour. */
  risk?: string;
  /** Two proposals that share a claim depend on each other's result, so they go in different passes. */
  claims?: string[];
  /** It stands for all findings of a file, and is worth keeping if it removes any of them. */
  isPartial?: boolean;
}

export function editsOf(proposals: readonly Proposal[]): Edit[] {
  const docEdits = proposals.flatMap((proposal) => proposal.docEdits ?? []);
  const distinct = new Map(docEdits.map((edit) => [`${edit.start} ${edit.file} ${edit.text}`, edit]));
  return [...proposals.flatMap(({ edits }) => edits), ...distinct.values()];
}

/** What a backend answers to a list of findings. */
export interface Offer {
  proposals: Proposal[];
  /** Findings whose fix is not proven to keep behaviour, and was not asked for. */
  withheld: { finding: Finding; risk: string }[];
  notices: Notice[];
}
