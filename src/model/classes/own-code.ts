import type { ProjectFile } from '../../facts/project-file';
import type { NodeKind, NodeOf } from '../../php/node';
import type { Model } from '../model';
import { perModel } from '../per-model';

/** The user's PHP and templates, also those that are excluded from the scan or lie outside its path. */
export const ownCodeOf = perModel((model): ProjectFile[] =>
  model.files.filter(({ role, kind }) => role !== 'vendor' && (kind === 'php' || kind === 'phtml')),
);

export function ownNodes<K extends NodeKind>(kind: K, model: Model): NodeOf<K>[] {
  return ownCodeOf(model).flatMap((file) => model.code(file).nodes(kind));
}

/** Whether a word stands in a file that does not parse, of which the model knows nothing else. */
export function isInUnreadCode(word: string, model: Model): boolean {
  return unreadWords(model).has(word.toLowerCase());
}

const unreadWords = perModel(
  (model) =>
    new Set(
      ownCodeOf(model).flatMap((file) => (file.facts.php ? [] : (file.source.text.toLowerCase().match(/\w+/g) ?? []))),
    ),
);
