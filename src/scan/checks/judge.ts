import { compareText, groupBy, unique } from '../../core/collections';
import { readsOf, record, valueOf } from '../../core/reads';
import type { Notice } from '../../core/report';
import { linkModels } from '../../model/link';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { Checkout } from '../checkout';
import type { CheckoutFile } from '../files/checkout-file';
import { foldBlindSpots } from '../findings/blind-spots';
import { foldCauses } from '../findings/fold-causes';
import type { BaseRevision, ScanOptions } from '../options';
import { type Change, changeSince } from './change';
import { type Check, checksOf, isCustomCheck, isPortable } from './checks';
import { doJobs, jobsOf, type Work } from './jobs';
import {
  type Ledger,
  NOTHING_STANDS,
  type Standing,
  standingAfter,
  statesOf,
  withChecks,
  withoutRenewed,
} from './ledger';
import { LedgerCache } from './ledger-cache';
import { type Page, writePage } from './page';
import { Prober } from './prober';
import { RuleThreads } from './rule-threads';
import type { Run } from './run-processor';
import { newSummaries, summaryTasksOf, withSummariesChecked } from './summary-tasks';

type Base = Pick<BaseRevision, 'renames'> & { models: readonly Model[] };

/** To check this share of the files again in the next scan costs less than to write the ledger. */
const CHEAP_TO_REPEAT = 0.02;

export interface Judgement {
  /** One for each Magento version. */
  runs: (Run & { model: Model })[];
  notices: Notice[];
}

/** Runs the processors on one state of a checkout after another, and each time only where a change can matter. */
export class Judge {
  private readonly cache: LedgerCache;
  private ledger: Ledger | undefined;
  private isWorthSaving = false;

  constructor(
    private readonly checkout: Checkout,
    private readonly options: ScanOptions,
  ) {
    this.cache = new LedgerCache(checkout, options);
  }

  async run(files: readonly CheckoutFile[], processors: readonly Processor[], base?: Base): Promise<Judgement> {
    const earlier = this.ledger ?? this.cache.read();
    const change = changeSince(earlier, files);
    const threads = change ? undefined : RuleThreads.start(files, processors, this.options);
    try {
      const linking = record(() => this.link(files, processors, base), undefined);
      const linked = valueOf(linking);
      const checks = linked.flatMap((each) => each.checks);
      const { kept, pages, standing } = await verdictsOf(checks, files, change, threads);
      if (this.checkout.recordsReads) {
        this.isWorthSaving ||=
          [...kept].some((id) => !standing.checks.has(id) && !isCustomCheck(id)) ||
          filesDue(standing) > files.length * CHEAP_TO_REPEAT;
        const verdict = { check: '', findings: [], reads: readsOf(linking) };
        this.ledger = { files: statesOf(files, earlier), checks: [...kept], pages, linking: writePage([verdict]) };
      }
      const runOf = runsFrom(pages, kept);
      const runs = linked.map(({ model, checks: ofModel }) => {
        const all = ofModel.map(runOf);
        return {
          model,
          findings: foldBlindSpots(foldCauses(all.flatMap((run) => run.findings))),
          failures: all.flatMap((run) => run.failures),
        };
      });
      const notices = threads?.notices ?? [];
      this.checkout.hadRuleTrouble ||= notices.length > 0;
      return { runs, notices };
    } finally {
      await threads?.stop();
    }
  }

  /** Leaves the last verdicts in the cache, if there is one. */
  save(): void {
    if (this.ledger && this.isWorthSaving) this.cache.write(this.ledger);
  }

  private link(
    files: readonly CheckoutFile[],
    processors: readonly Processor[],
    base: Base | undefined,
  ): { model: Model; checks: Check[] }[] {
    const ofOneVersion = processors.filter(({ needsUpgrade }) => !needsUpgrade);
    return linkModels(files, this.options).map((model, position) => {
      const earlier = base?.models[position];
      const context = {
        model,
        mode: this.options.mode,
        ...(earlier && { base: { model: earlier, renames: base.renames } }),
      };
      return { model, checks: checksOf(ofOneVersion, context) };
    });
  }
}

function filesDue({ changedFiles, outdated }: Standing): number {
  return new Set([...changedFiles, ...outdated.map(({ file }) => file)]).size;
}

/** Does what is due. `kept` has the ids of the checks for which the pages then hold all verdicts. */
async function verdictsOf(
  checks: readonly Check[],
  files: readonly CheckoutFile[],
  change: Change | undefined,
  threads: RuleThreads | undefined,
): Promise<{ kept: Set<string>; pages: Page[]; standing: Standing }> {
  const models = unique(checks.map(({ model }) => model));
  const summaries = models.flatMap(summaryTasksOf);
  const prober = new Prober(models);
  const isFollowed = change?.came.every((file) => models.every(({ classes }) => !classes.isDisplacing(file)));
  const standing =
    change && isFollowed
      ? withSummariesChecked(standingAfter(change, prober), summaries, files, prober)
      : NOTHING_STANDS;
  const portable = checks.filter(({ processor }) => isPortable(processor));
  const custom = checks.filter(({ processor }) => !isPortable(processor) && processor.perFile && !processor.needsBase);
  const here = (some: readonly Check[]): Work => doJobs(jobsOf(some, standing), some, files);
  const work = [...(threads ? await threads.share(portable) : [here(portable)]), here(custom)];

  const pages = [
    ...withoutRenewed(standing.pages, prober.asked),
    ...work.map(({ page }) => page),
    writePage([], prober.renewed()),
  ];
  const noted = newSummaries(pages, standing, summaries, files);
  const ids = [...portable, ...custom].map(({ id }) => id);
  const kept = new Set([...ids.filter((id) => !work.some(({ failed }) => failed.has(id))), ...noted.ids]);
  return { kept, pages: withChecks([...pages, ...noted.pages], kept), standing };
}

/** A check that has failed runs again in one go, which tells of its faults alike on any number of threads. */
function runsFrom(pages: readonly Page[], kept: ReadonlySet<string>): (check: Check) => Run {
  const found = pages
    .flatMap(({ verdicts }) => verdicts.filter(({ findings }) => findings.length > 0))
    .sort((a, b) => compareText(a.file ?? '', b.file ?? ''));
  const byCheck = groupBy(found, ({ check }) => check);
  return (check) =>
    kept.has(check.id)
      ? { findings: (byCheck.get(check.id) ?? []).flatMap(({ findings }) => findings), failures: [] }
      : check.run();
}
