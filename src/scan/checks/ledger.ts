import type { FileRole } from '../../facts/project-file';
import type { CheckoutFile } from '../files/checkout-file';
import type { Change } from './change';
import { type InputName, nodesReading, type Page, takeOut, type Verdict } from './page';
import type { Prober } from './prober';

/** What an analysis found and what each verdict rests on, from which the next analysis keeps what still stands. */
export interface Ledger {
  /** By path: every file, in the state that was judged. */
  files: Map<string, FileState>;
  /** The checks that it answers for. Where one has no verdict on a file, it found nothing and read no other file. */
  checks: string[];
  pages: Page[];
  /** What the linking read. */
  linking: Page;
}

export interface FileState {
  role: FileRole;
  /** Absent for an installed file that was not read, and so cannot have mattered. */
  digest?: string;
  outline?: string;
  members?: string;
}

/** What a change leaves of a ledger. */
export interface Standing {
  checks: ReadonlySet<string>;
  pages: Page[];
  changedFiles: ReadonlySet<string>;
  outdated: Verdict[];
}

export const NOTHING_STANDS: Standing = { checks: new Set(), pages: [], changedFiles: new Set(), outdated: [] };

export function standingAfter({ ledger, files, inputs }: Change, prober: Prober): Standing {
  const checks = new Set(ledger.checks);
  return { checks, changedFiles: files, ...without(withChecks(ledger.pages, checks), inputs, prober, files) };
}

/** Takes out the verdicts that rest on some inputs, or are about some files. */
export function without(
  all: readonly Page[],
  inputs: ReadonlySet<InputName>,
  prober: Prober,
  files: ReadonlySet<string | undefined> = new Set(),
): Pick<Standing, 'pages' | 'outdated'> {
  let reached: Set<number>[] = [];
  // Only the latest page of a probe knows what it rests on, so one that any page asks again is compared on all.
  for (let asked = -1; asked < prober.asked.size;) {
    asked = all.length > 1 ? prober.asked.size : Infinity;
    reached = all.map((page) => nodesReading(page, [...inputs, ...prober.asked], prober.holds));
  }
  const parts = all.map((page, at) =>
    takeOut(page, (_, file, reads) => (reached[at]?.has(reads) ?? true) || files.has(file)),
  );
  return { pages: parts.map(({ rest }) => rest), outdated: parts.flatMap(({ taken }) => taken) };
}

/** Only the verdicts of some checks, on the pages that have any. */
export function withChecks(pages: readonly Page[], ids: ReadonlySet<string>): Page[] {
  return pages
    .map((page) => takeOut(page, (check) => !ids.has(check)).rest)
    .filter(({ verdicts, silent, renews }) => renews || verdicts.length + silent.length > 0);
}

/** Drops the pages that only tell what some probes rested on, once all of those have been asked again. */
export function withoutRenewed(pages: readonly Page[], asked: ReadonlySet<string>): Page[] {
  return pages.filter(({ renews, probes }) => !renews || ![...probes.values()].every(([name]) => asked.has(name)));
}

export function statesOf(files: readonly CheckoutFile[], earlier: Ledger | undefined): Ledger['files'] {
  const stateOf = (file: CheckoutFile): FileState => {
    const { role } = file;
    if (role === 'vendor' && !file.isRead) return { role };
    const before = earlier?.files.get(file.path);
    const { digest } = file;
    return before?.digest === digest && before.role === role ? before : { role, digest, ...file.partDigests() };
  };
  return new Map(files.map((file) => [file.path, stateOf(file)]));
}
