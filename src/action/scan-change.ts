import { withProjectSettings } from '../config/settings';
import type { Settings } from '../config/settings-types';
import { messageOf, UserError } from '../core/errors';
import type { HiddenFinding, Report } from '../core/report';
import { withFixPreviews } from '../fix/preview';
import type { Job } from '../github/job';
import type { Hiding } from '../github/publish/hiding';
import { loadBase } from '../github/revisions/base';
import { tellOfSparseCheckout } from '../github/revisions/sparse';
import { Scanner } from '../scan/analysis';
import type { ScanOptions } from '../scan/options';
import { type BaseSettings, loadBaseSettings } from './base-settings';

export interface ScanRequest {
  /** From the step's inputs. */
  given: ScanOptions;
  /** From its `config` file. */
  configured: Settings | undefined;
  settingsFrom: 'head' | 'base';
}

export interface ScannedChange {
  scanner: Scanner;
  report: Report;
  hiding: Hiding;
}

/** Scans the job's commit against its base, and finds out what the change keeps out of the report. */
export async function scanChange(job: Job, { given, configured, settingsFrom }: ScanRequest): Promise<ScannedChange> {
  // On the default branch the settings have been reviewed, and the previous commit's would undo that.
  const baseDecides = settingsFrom === 'base' && job.target.isProposal === true;
  const own = baseDecides ? undefined : withProjectSettings(given, configured);
  await job.loadTarget();
  const tree = await job.committedFiles();
  if (tree) tellOfSparseCheckout(job, tree);
  const { commit, base } = await loadBase(job);
  const task = { what: "read the base's settings", permission: 'contents: read' };
  const ofBase = commit
    ? await job.failures.attempt(task, () => loadBaseSettings(job, commit, given, configured))
    : undefined;

  const open = (options: ScanOptions): Promise<Scanner> =>
    Scanner.open({ ...options, overlay: job.overlay, base, trackedFiles: tree && [...tree.keys()] });
  const scanner = await open(own ?? required(ofBase));
  const report = await withFixPreviews(await scanner.report(), scanner);
  const edited = ofBase?.edited ?? [];
  const bySettings = own && edited.length > 0 ? await hiddenByEdits(job, scanner, () => open(required(ofBase))) : [];
  const hidden = [...(report.comparison?.hidden ?? []), ...bySettings];
  // Where the checkout is the base, so are the settings on disk.
  return {
    scanner,
    report,
    hiding: { edited, hidden, baseDecides: baseDecides || job.target.commit !== job.checkout.commit },
  };
}

function required(ofBase: BaseSettings | undefined): ScanOptions {
  if (!ofBase) throw new UserError("`settings-from` is `base`, but the base's settings could not be read.");
  if (ofBase.options instanceof UserError) throw ofBase.options;
  return ofBase.options;
}

/** The change may be the one that mends the base's settings, so a fault in them fails nothing. */
async function hiddenByEdits(job: Job, scanner: Scanner, openAsBase: () => Promise<Scanner>): Promise<HiddenFinding[]> {
  try {
    return await scanner.hidesOf((await (await openAsBase()).report()).findings);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    job.runner.tell('warning', `Could not tell which findings the edited settings hide. ${messageOf(error)}`);
    return [];
  }
}
