import { CONFIGURATION } from '../../model/search/summaries';
import { wordsIn } from '../../model/search/words';
import type { CheckoutFile } from '../files/checkout-file';
import { type InputName, nodesReading, type Page, takeOut, type Verdict } from './page';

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

interface FileState {
  role: string;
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

export function standingOf(ledger: Ledger | undefined, files: readonly CheckoutFile[]): Standing {
  if (ledger?.files.size !== files.length) return NOTHING_STANDS;
  const changedFiles = new Set<string>();
  const inputs = new Set<InputName>();
  for (const file of files) {
    const before = ledger.files.get(file.path);
    if (before?.role !== file.role) return NOTHING_STANDS;
    if (before.digest === undefined || before.digest === file.digest) continue;
    const { outline, members } = file.partDigests();
    if (!file.inputs || outline !== before.outline) return NOTHING_STANDS;
    changedFiles.add(file.path);
    inputs.add(file.inputs.content.name);
    if (members !== before.members) inputs.add(file.inputs.members.name);
    if (file.kind === 'xml') inputs.add(CONFIGURATION.name);
    for (const word of wordsIn(file)) inputs.add(word);
  }
  if (without([ledger.linking], inputs).outdated.length > 0) return NOTHING_STANDS;

  const checks = new Set(ledger.checks);
  return { checks, changedFiles, ...without(withChecks(ledger.pages, checks), inputs, changedFiles) };
}

/** Takes out the verdicts that rest on some inputs, or are about some files. */
export function without(
  all: readonly Page[],
  inputs: ReadonlySet<InputName>,
  files: ReadonlySet<string | undefined> = new Set(),
): Pick<Standing, 'pages' | 'outdated'> {
  const parts = all.map((page) => {
    const reached = nodesReading(page, inputs);
    return takeOut(page, (_, file, reads) => reached.has(reads) || files.has(file));
  });
  return { pages: parts.map(({ rest }) => rest), outdated: parts.flatMap(({ taken }) => taken) };
}

/** Only the verdicts of some checks, on the pages that have any. */
export function withChecks(pages: readonly Page[], ids: ReadonlySet<string>): Page[] {
  return pages
    .map((page) => takeOut(page, (check) => !ids.has(check)).rest)
    .filter(({ verdicts, silent }) => verdicts.length + silent.length > 0);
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
