import { unique } from '../../core/collections';
import { Input, noteRead, unrecorded } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { codeOf } from '../code/routine';
import type { WordIndex } from './word-index';

const NAMED_KINDS = ['methodCall', 'staticCall', 'functionCall', 'property', 'staticProperty', 'constant'] as const;

type NamedKind = (typeof NAMED_KINDS)[number];

/** The nodes of the user's code that have a name, in any letter case. File by file, and in each kind by kind. */
export function nodesNamed<K extends NamedKind>(name: string, words: WordIndex, ...kinds: K[]): NodeOf<K>[] {
  const isNamed = (node: NodeOf<NamedKind>): boolean => node.name.length === name.length && sameName(node.name, name);
  if (words.isRecorded()) for (const kind of kinds) noteRead(namedNodeInput(kind, name));
  // Most files that have the word have no such node, and matter only once they get one.
  return unrecorded(() => words.filesWith(name)).flatMap((file) => {
    const found = unrecorded(() =>
      file.facts.php ? kinds.flatMap((kind) => codeOf(file).nodes(kind).filter(isNamed)) : [],
    );
    if (found.length > 0) noteRead(file.inputs?.content);
    return found;
  });
}

/** The searches that a file would answer. */
export function namedNodeInputsOf(file: ProjectFile): Input[] {
  return NAMED_KINDS.flatMap((kind) =>
    codeOf(file)
      .nodes(kind)
      .map(({ name }) => namedNodeInput(kind, name)),
  );
}

function namedNodeInput(kind: NamedKind, name: string): Input {
  return new Input(`\0${kind} ${name.toLowerCase()}`);
}

/** Every `include` and `require` of the user's code. */
export function includesIn(words: WordIndex): NodeOf<'construct'>[] {
  const files = unique(
    ['include', 'include_once', 'require', 'require_once'].flatMap((keyword) => words.filesWith(keyword)),
  );
  return files.flatMap((file) => codeOf(file).nodes('construct')).filter(({ name }) => name === 'include');
}
