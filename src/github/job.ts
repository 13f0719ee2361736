import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../core/collections';
import { UserError } from '../core/errors';
import type { Overlay } from '../facts/project-file';
import type { Api } from './api';
import { Authorship } from './authorship';
import { compare, pullFiles, type ChangedFiles } from './revisions/changed-files';
import type { Checkout } from './revisions/checkout';
import type { WorkflowEvent } from './event';
import type { Failures } from './failures';
import { Revisions, type Tree } from './revisions/revisions';
import type { Runner } from './runner';
import { targetOf, type Target } from './target';

export interface JobSettings {
  api: Api;
  failures: Failures;
  /** Keeps the results of several steps in one repository apart. */
  category: string;
}

/** What every part of one run works with. */
export class Job {
  readonly api: Api;
  readonly target: Target;
  readonly revisions: Revisions;
  readonly failures: Failures;
  readonly authorship: Authorship;
  readonly category: string;
  /** Turns the checkout into the scanned commit. */
  overlay: Overlay = new Map();

  /** GitHub's own diff of the pull request, merge group or push. */
  readonly changedFiles = once((): Promise<ChangedFiles> => {
    const { pull, base, commit } = this.target;
    if (pull) return pullFiles(this.api, pull.number);
    const from = base && ('commit' in base ? base.commit : 'forkOf' in base ? base.forkOf : undefined);
    return compare(this.api, from ?? commit, commit);
  });

  constructor(
    readonly runner: Runner,
    readonly event: WorkflowEvent,
    readonly checkout: Checkout,
    { api, failures, category }: JobSettings,
  ) {
    this.api = api;
    this.target = targetOf(event, checkout);
    this.revisions = new Revisions(checkout.root, this.api);
    this.failures = failures;
    this.authorship = new Authorship(this.api);
    this.category = category;
  }

  /** Where the checkout is a pull request's base, reads the pull request's files as data, to lay over it. */
  async loadTarget(): Promise<void> {
    const { checkout, target, revisions } = this;
    const task = { what: "read the pull request's files", permission: 'contents: read' };
    const overlay = await this.failures.attempt(task, async () =>
      revisions.contents(target.commit, await revisions.differences(checkout.commit, target.commit)),
    );
    if (!overlay) throw new UserError('The checkout does not hold the pull request, so nothing was scanned.');
    this.overlay = overlay;
  }

  /** The files of the scanned commit. Where they cannot be listed, the scan makes do with the checkout. */
  committedFiles(): Promise<Tree | undefined> {
    return this.revisions.tree(this.target.commit).catch(() => undefined);
  }

  /** A file as it was scanned. */
  read(path: string): Uint8Array | null {
    if (this.overlay.has(path)) return this.overlay.get(path) ?? null;
    try {
      return readFileSync(join(this.checkout.root, path));
    } catch {
      return null;
    }
  }
}
