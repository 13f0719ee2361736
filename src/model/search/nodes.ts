import { unique } from '../../core/collections';
import { sameName } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { codeOf } from '../code/routine';
import type { WordIndex } from './word-index';

type NamedKind = 'methodCall' | 'staticCall' | 'functionCall' | 'property' | 'staticProperty' | 'constant';

/** The nodes of the user's code that have a name, in any letter case. File by file, and in each kind by kind. */
export function nodesNamed<K extends NamedKind>(name: string, words: WordIndex, ...kinds: K[]): NodeOf<K>[] {
  const isNamed = (node: NodeOf<NamedKind>): boolean => node.name.length === name.length && sameName(node.name, name);
  return words
    .filesWith(name)
    .flatMap((file) => (file.facts.php ? kinds.flatMap((kind) => codeOf(file).nodes(kind).filter(isNamed)) : []));
}

/** Every `include` and `require` of the user's code. */
export function includesIn(words: WordIndex): NodeOf<'construct'>[] {
  const files = unique(
    ['include', 'include_once', 'require', 'require_once'].flatMap((keyword) => words.filesWith(keyword)),
  );
  return files.flatMap((file) => codeOf(file).nodes('construct')).filter(({ name }) => name === 'include');
}
