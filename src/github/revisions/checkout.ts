import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { UserError } from '../../core/errors';
import type { WorkflowEvent } from '../event';
import { askGit } from './local-git';

/** The repository on disk that holds the scanned path. */
export interface Checkout {
  root: string;
  /** The absolute path to scan. */
  path: string;
  commit: string;
  parents: string[];
  /** The full name of the branch that is checked out. */
  ref?: string;
  /** A repository other than the workflow's, about which its API knows nothing. */
  isForeign: boolean;
}

export async function openCheckout(workspace: string, input: string, event: WorkflowEvent): Promise<Checkout> {
  const named = resolve(workspace, input);
  if (!existsSync(named)) {
    throw new UserError(`The path "${input}" is not in the workspace. Does actions/checkout run before this step?`);
  }
  const root = realpathSync(rootOf(named, resolve(workspace)));
  const path = realpathSync(named);
  if (!join(path, sep).startsWith(join(root, sep)))
    throw new UserError(`The path "${input}" leads out of the checkout.`);

  // Without git, actions/checkout unpacks an archive of the event's commit.
  const commit = (await askGit(root, 'rev-parse', '--verify', 'HEAD')) ?? event.sha;
  // A shallow clone hides the parents from `git log`, but not from the commit's own header.
  const [header = ''] = ((await askGit(root, 'cat-file', 'commit', commit)) ?? '').split('\n\n');
  const parents = header.match(/(?<=^parent )\w+/gm) ?? [];

  const remote = (await askGit(root, 'config', 'remote.origin.url'))?.replace(/(\.git)?\/?$/, '');
  const isOurs =
    root === realpathSync(workspace) ||
    [commit, ...parents].some((sha) => sha === event.sha || sha === event.pull?.head) ||
    remote?.toLowerCase() === event.repositoryUrl.toLowerCase();
  return { root, path, commit, parents, ref: await askGit(root, 'symbolic-ref', '-q', 'HEAD'), isForeign: !isOurs };
}

/** Links are not followed: a pull request could aim one at a more trusted checkout. */
function rootOf(path: string, workspace: string): string {
  for (let folder = path; folder !== workspace; folder = dirname(folder)) {
    if (folder === dirname(folder)) return path;
    const isLinked = realpathSync(folder) !== join(realpathSync(workspace), folder.slice(workspace.length));
    if (existsSync(join(folder, '.git')) && !(isLinked && folder.startsWith(workspace + sep))) return folder;
  }
  return workspace;
}
