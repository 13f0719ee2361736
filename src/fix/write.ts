import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from '../core/errors';
import type { FileChange } from './plan';

/** Writes all files or none. They are written in place, which keeps their mode, owner and links. */
export function writeChanges(root: string, files: ReadonlyMap<string, FileChange>): void {
  for (const [path, { before }] of files) {
    if (!holds(join(root, path), before)) throw new UserError(`${path} changed during the run, so nothing was fixed.`);
  }
  const touched: [file: string, before: Uint8Array | null][] = [];
  for (const [path, { before, after }] of files) {
    const file = join(root, path);
    try {
      touched.push([file, before]);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, after);
    } catch (error) {
      touched.forEach(restore);
      throw new UserError(`Cannot write ${path}, so nothing was fixed: ${messageOf(error)}`);
    }
  }
}

function restore([file, before]: [string, Uint8Array | null]): void {
  if (holds(file, before)) return;
  if (before) writeFileSync(file, before);
  else rmSync(file);
}

function holds(file: string, bytes: Uint8Array | null): boolean {
  return existsSync(file) ? bytes !== null && readFileSync(file).equals(bytes) : bytes === null;
}
