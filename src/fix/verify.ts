import { groupBy } from '../core/collections';
import type { Finding } from '../core/finding';
import { editsOf, type Proposal } from './proposal';
import type { Workspace } from './workspace';

/** Finding one bad fix among many takes a scan for each halving. Beyond this, a group is dropped whole. */
const MOST_RESCANS = 40;

export interface Verified {
  kept: Proposal[];
  dropped: { proposal: Proposal; reason: string }[];
  /** With the kept fixes applied. */
  workspace: Workspace;
}

interface Fault {
  file: string;
  /** Completes "The fix was dropped, because". */
  reason: string;
}

/** Scans the result of fixes that do not overlap, and singles out those that fail to remove a finding or add an error. */
export async function verify(before: Workspace, proposals: readonly Proposal[]): Promise<Verified> {
  const result: Verified = { kept: [], dropped: [], workspace: before };
  const batches = proposals.length > 0 ? [proposals] : [];
  for (let scans = 0, batch = batches.shift(); batch; scans++, batch = batches.shift()) {
    const tried = [...result.kept, ...batch];
    const after = await before.after(editsOf(tried));
    const faults = [...unreadable(before, after, tried), ...newErrors(before, after), ...left(before, after, tried)];
    const [fault] = faults;
    if (!fault) Object.assign(result, { kept: tried, workspace: after });
    else if (batch.length > 1 && scans < MOST_RESCANS) batches.unshift(...split(batch, faults));
    else result.dropped.push(...batch.map((proposal) => ({ proposal, reason: fault.reason })));
  }
  result.kept = result.kept.map((fix) =>
    fix.isPartial ? { ...fix, findings: gone(fix, before, result.workspace) } : fix,
  );
  return result;
}

function split(batch: readonly Proposal[], faults: readonly Fault[]): Proposal[][] {
  const files = new Set(faults.map(({ file }) => file));
  const isSuspect = ({ edits, findings }: Proposal): boolean =>
    [...edits, ...findings].some(({ file }) => files.has(file));
  const [suspects, others] = [batch.filter(isSuspect), batch.filter((fix) => !isSuspect(fix))];
  const half = batch.length >> 1;
  return suspects.length > 0 && others.length > 0 ? [others, suspects] : [batch.slice(0, half), batch.slice(half)];
}

/** Asked apart from the findings, since the rules on syntax may be off. */
function unreadable(before: Workspace, after: Workspace, fixes: readonly Proposal[]): Fault[] {
  const faultIn = (workspace: Workspace, path: string): string | undefined => {
    const { syntaxError, skipped, php } = workspace.file(path)?.facts ?? {};
    return syntaxError?.message ?? php?.compileErrors?.[0]?.message ?? skipped;
  };
  return [...new Set(fixes.flatMap(({ edits }) => edits.map(({ file }) => file)))].flatMap((file) => {
    const fault = faultIn(after, file);
    return fault && !faultIn(before, file) ? { file, reason: `${file} would not parse: ${fault}` } : [];
  });
}

function newErrors(before: Workspace, after: Workspace): Fault[] {
  const errorsIn = ({ analysis }: Workspace): Map<string, Finding[]> =>
    byFileAndRule([...analysis.findings, ...analysis.suppressed].filter(({ level }) => level === 'error'));
  const known = errorsIn(before);
  return [...errorsIn(after)].flatMap(([key, errors]) => {
    const old = known.get(key) ?? [];
    const added = errors.find(({ message }) => !old.some((error) => error.message === message)) ?? errors.at(-1);
    return added && errors.length > old.length
      ? { file: added.file, reason: `it would add an error in ${added.file}: ${added.message.replace(/\.$/, '')}` }
      : [];
  });
}

function left(before: Workspace, after: Workspace, fixes: readonly Proposal[]): Fault[] {
  const [had, has] = [before, after].map(({ analysis }) =>
    byFileAndRule([...analysis.findings, ...analysis.suppressed]),
  );
  const whole = byFileAndRule(fixes.flatMap((fix) => (fix.isPartial ? [] : fix.findings)));
  const remaining = [
    ...[...whole].flatMap(([key, fixed]) =>
      (has?.get(key)?.length ?? 0) > (had?.get(key)?.length ?? 0) - fixed.length ? fixed : [],
    ),
    ...fixes.flatMap((fix) => (fix.isPartial && gone(fix, before, after).length === 0 ? fix.findings : [])),
  ];
  return remaining.map(({ file }) => ({ file, reason: 'the finding would remain' }));
}

/** As many of a fix's findings as its files have lost, those whose code is gone first. */
function gone({ findings }: Proposal, before: Workspace, after: Workspace): Finding[] {
  return [...byFileAndRule(findings)].flatMap(([key, own]) => {
    const [had = [], has = []] = [before, after].map(({ analysis }) =>
      [...analysis.findings, ...analysis.suppressed].filter((finding) => keyOf(finding) === key),
    );
    const stays = ({ fingerprint }: Finding): number => Number(has.some((other) => other.fingerprint === fingerprint));
    return own.toSorted((a, b) => stays(a) - stays(b)).slice(0, Math.max(0, had.length - has.length));
  });
}

function byFileAndRule(findings: readonly Finding[]): Map<string, Finding[]> {
  return groupBy(findings, keyOf);
}

function keyOf({ file, ruleId }: Finding): string {
  return `${ruleId} ${file}`;
}
