import { memoize } from '../../core/collections';
import { Input, noteRead, unrecorded } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import { ownCodeOf } from '../classes/own-code';
import type { Model } from '../model';
import { perModel } from '../per-model';

/** Something that is gathered from all of the user's code. */
export interface Summary {
  input: Input;
  /** What one file adds to it. */
  partOf: (file: ProjectFile, model: Model) => string;
}

/** Any XML file, and which files there are. Items may hold classes and configuration, which their descriptions leave out. */
export const CONFIGURATION = new Input('\0');

const summaries: Summary[] = [];

export const SUMMARIES: readonly Summary[] = summaries;

/**
 * Gathers items from all of the user's PHP and templates. An answer that uses them stands for as long as each file
 * gives the same items, so `describe` must tell all that matters of one, apart from its place in its file.
 */
export function acrossFiles<T>(
  name: string,
  itemsIn: (file: ProjectFile, model: Model) => readonly T[],
  describe: (item: T) => string = String,
): (model: Model) => readonly T[] {
  const input = new Input(`\0${name}`);
  const known = perModel((model) => memoize((file: ProjectFile) => itemsIn(file, model)));
  summaries.push({ input, partOf: (file, model) => known(model)(file).map(describe).join('\n') });
  return perModel((model) => {
    const files = unrecorded(() => ownCodeOf(model));
    if (files.some(({ inputs }) => inputs)) [input, CONFIGURATION].forEach(noteRead);
    return unrecorded(() => files.flatMap(known(model)));
  });
}
