import { compareText, unique } from '../core/collections';
import { messageOf } from '../core/errors';
import type { Finding } from '../core/finding';
import type { Notice } from '../core/report';
import type { Overlay } from '../facts/project-file';
import type { Scanner } from '../scan/analysis';
import { TakenRanges } from './edits';
import { type ExternalFixer, requestFixes } from './external';
import { proposeLocally } from './local/propose';
import { TestCode } from './local/test-code';
import type { Proposal } from './proposal';
import { verify } from './verify';
import { Workspace } from './workspace';

/** Far more than overlapping fixes need. It ends a pair of fixes that undo each other. */
const MOST_PASSES = 12;

export interface FixOptions {
  /** Which findings to fix. All of them when absent. */
  select?: (finding: Finding) => boolean;
  /** Also applies the fixes that are not proven to keep behaviour. */
  unsafe?: boolean;
  /** The contents to start from, laid over the scanner's own. */
  overlay?: Overlay;
  /** Takes the place of the local fixes. */
  external?: ExternalFixer;
}

export interface Fix extends Proposal {
  /** From 1. Only the edits and findings of pass 1 are placed in the original text. */
  pass: number;
}

export interface FileChange {
  /** `null` for a new file. */
  before: Uint8Array | null;
  after: Uint8Array;
}

export interface FixPlan {
  fixes: Fix[];
  /** By path from the root. */
  files: Map<string, FileChange>;
  /** Findings that stay, and whose fix `unsafe` would apply. */
  withheld: { finding: Finding; risk: string }[];
  notices: Notice[];
}

export function emptyPlan(): FixPlan {
  return { fixes: [], files: new Map(), withheld: [], notices: [] };
}

/** Works out fixes and checks them by scanning their result. Writes nothing. */
export async function planFixes(scanner: Scanner, options: FixOptions = {}): Promise<FixPlan> {
  const { select = () => true, unsafe = false, external } = options;
  const original = await Workspace.open(scanner, options.overlay);
  const tests = new TestCode(scanner.checkout.root);
  const plan = emptyPlan();
  const failed = new Set<string>();
  const drop = ({ findings }: Proposal, reason: string): void => {
    for (const finding of findings) failed.add(identityOf(finding));
    const rules = unique(findings.map(({ ruleId }) => ruleId)).join(', ');
    const message = `The fix for ${rules} was dropped, because ${reason}.`;
    plan.notices.push({ level: 'warning', file: findings[0]?.file, message });
  };

  let workspace = original;
  // An external fixer may charge, so it is asked once.
  for (let pass = 1; pass <= (external ? 1 : MOST_PASSES); pass++) {
    const findings = workspace.analysis.findings.filter((each) => select(each) && !failed.has(identityOf(each)));
    const offer = external
      ? await requestFixes(external, workspace, findings)
      : proposeLocally({ analysis: workspace.analysis, tests }, findings, unsafe);
    plan.withheld = offer.withheld;
    plan.notices.push(
      ...offer.notices.filter(({ message }) => !plan.notices.some((known) => known.message === message)),
    );
    if (offer.proposals.length === 0) break;

    const chosen = independent(offer.proposals);
    // Asking for each one rewrites its whole file.
    const hasObstacle = obstacleTo(chosen, workspace) !== undefined;
    const writable = chosen.filter((proposal) => {
      const obstacle = hasObstacle && obstacleTo([proposal], workspace);
      if (obstacle) drop(proposal, obstacle);
      return !obstacle;
    });
    const verified = await verify(workspace, writable);
    for (const { proposal, reason } of verified.dropped) drop(proposal, reason);
    plan.fixes.push(...verified.kept.map((proposal) => ({ ...proposal, pass })));
    workspace = verified.workspace;
    if (pass === MOST_PASSES) plan.notices.push({ level: 'note', message: 'More fixes may be possible: run again.' });
  }

  for (const path of unique(plan.fixes.flatMap(({ edits }) => edits.map(({ file }) => file))).sort(compareText)) {
    const after = workspace.overlay.get(path);
    if (after) plan.files.set(path, { before: original.file(path)?.bytes() ?? null, after });
  }
  return plan;
}

/** Stays the same from one pass, or one scan, to the next. */
export function identityOf({ file, fingerprint }: Pick<Finding, 'file' | 'fingerprint'>): string {
  return `${fingerprint} ${file}`;
}

/** Those that touch nothing of an earlier one. The rest are proposed anew in the next pass. */
function independent(proposals: readonly Proposal[]): Proposal[] {
  const claimed = new Set<string>();
  const taken = new TakenRanges();
  return proposals.filter(({ edits, claims = [] }) => {
    if (claims.some((claim) => claimed.has(claim)) || edits.some((edit) => taken.overlaps(edit))) return false;
    for (const claim of claims) claimed.add(claim);
    for (const edit of edits) taken.add(edit);
    return true;
  });
}

function obstacleTo(proposals: readonly Proposal[], workspace: Workspace): string | undefined {
  try {
    workspace.contentsAfter(proposals.flatMap(({ edits }) => edits));
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/\.$/, '');
  }
}
