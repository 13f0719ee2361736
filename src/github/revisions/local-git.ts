import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runGit, type GitOptions } from '../../scan/comparison/git';

/** Git's answer, or none where it fails or `root` is no repository: the API then has to answer. */
export async function askGit(root: string, ...args: string[]): Promise<string | undefined> {
  if (!existsSync(join(root, '.git'))) return undefined;
  const output = await runGit(root, args, trusting(root)).catch(() => undefined);
  return output?.toString().replace(/\n$/, '');
}

/** In a container job the checkout belongs to another user, which git refuses by default. */
export function trusting(root: string): GitOptions {
  return { config: { 'safe.directory': root } };
}
