import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, UserError } from '../core/errors';
import { ConsoleWriter } from './console-writer';

export const STANDARD_OUTPUT = '-';

export function writeOutput(destination: string, content: string | Uint8Array): void {
  if (destination === STANDARD_OUTPUT) {
    process.stdout.write(content);
    return;
  }
  try {
    mkdirSync(dirname(destination), { recursive: true });
    writeFileSync(destination, content);
  } catch (error) {
    throw new UserError(`Cannot write ${destination}: ${messageOf(error)}`);
  }
}

/** Moves to standard error when the result takes standard output. */
export function consoleBeside(destination: string): ConsoleWriter {
  return new ConsoleWriter(destination === STANDARD_OUTPUT ? process.stderr : process.stdout);
}
