import { fstatSync, lstatSync, writeFileSync } from 'node:fs';
import { messageOf, UserError } from '../core/errors';
import { StagedFile } from '../core/staged-file';
import { ConsoleWriter } from './console-writer';

export const STANDARD_OUTPUT = '-';

/** How a file that may be written refuses to be replaced: its folder is protected, or it is a mount of its own. */
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];

export function writeOutput(destination: string, content: string | Uint8Array): void {
  try {
    if (destination === STANDARD_OUTPUT) print(content);
    else save(destination, content);
  } catch (error) {
    throw new UserError(
      destination === STANDARD_OUTPUT ? cannotPrint(error) : `Cannot write ${destination}: ${messageOf(error)}`,
    );
  }
}

export function cannotPrint(error: unknown): string {
  return `Cannot write to standard output: ${messageOf(error)}`;
}

/** Moves to standard error when the result takes standard output. */
export function consoleBeside(destination: string): ConsoleWriter {
  return new ConsoleWriter(destination === STANDARD_OUTPUT ? process.stderr : process.stdout);
}

function print(content: string | Uint8Array): void {
  // Node's stream does not notice when a file takes only part of a write.
  if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, content);
  else process.stdout.write(content);
}

/** A baseline or report that cannot be written whole leaves the old one. A link, device or pipe is written through. */
function save(path: string, content: string | Uint8Array): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, content);
  let staged: StagedFile | undefined;
  try {
    (staged = new StagedFile(path, content)).commit();
  } catch (error) {
    staged?.discard();
    if (!NOT_REPLACEABLE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    writeFileSync(path, content);
  }
}
