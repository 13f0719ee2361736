import type { ProjectFile } from '../../facts/project-file';
import { mayHoldScripts } from '../frontend/requirejs';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { WordIndex } from './word-index';

/** The files that may hold scripts, also of installed extensions, and have a text as whole words. */
export function scriptFilesWith(text: string, model: Model): ProjectFile[] {
  return scriptWordsOf(model)
    .filesWith(text)
    .filter(({ source }) => source.text.includes(text));
}

/** `model.words` leaves out scripts and installed packages. */
const scriptWordsOf = perModel(({ modules }) => new WordIndex(modules.components.flatMap(mayHoldScripts)));
