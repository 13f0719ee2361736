import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../core/errors';
import { StagedFile } from '../core/staged-file';
import type { FileChange } from './plan';

/** Writes all files or none: each is written beside its place, and only then are they all renamed. */
export function writeChanges(root: string, files: ReadonlyMap<string, FileChange>): void {
  const staged = new Map<string, StagedFile>();
  const renamed: string[] = [];
  const attempt = (path: string, step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      for (const file of staged.values()) file.discard();
      const left = renamed.filter((done) => !restore(join(root, done), files.get(done)?.before));
      const outcome = left.length > 0 ? `These files were changed: ${left.join(', ')}.` : 'No file was changed.';
      throw new UserError(`Cannot write ${path}: ${messageOf(error)}. ${outcome}`);
    }
  };
  for (const [path, { after }] of files) attempt(path, () => staged.set(path, new StagedFile(join(root, path), after)));
  for (const [path, { before }] of files) attempt(path, () => requireUnchanged(join(root, path), before));
  for (const [path, file] of staged) {
    attempt(path, () => file.commit());
    renamed.push(path);
  }
}

function requireUnchanged(file: string, bytes: Uint8Array | null): void {
  const isSame = existsSync(file) ? bytes !== null && readFileSync(file).equals(bytes) : bytes === null;
  if (!isSame) throw new Error('it changed during the run');
}

function restore(file: string, before: Uint8Array | null | undefined): boolean {
  let staged: StagedFile | undefined;
  try {
    if (before) (staged = new StagedFile(file, before)).commit();
    else rmSync(file);
    return true;
  } catch {
    staged?.discard();
    return false;
  }
}
