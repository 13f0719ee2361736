import { memoize } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { trimBackslash } from '../../php/names';
import { namedClass } from '../../php/node';
import { descendants } from '../../xml/document';
import { codeOf, perCode } from '../code/routine';
import { perModel, probePerModel } from '../per-model';

/** Whether an attribute or text of the user's XML files is this class name. */
export const isNamedInXml = probePerModel('named in XML', (className, model) => isNamedIn('xml', className, model));

/** Whether the user's PHP code names this class, other than to import it. */
export const isNamedInCode = probePerModel('named in code', (className, model) => isNamedIn('php', className, model));

function isNamedIn(facts: 'xml' | 'php', className: string, { words }: Model): boolean {
  const key = className.toLowerCase();
  const isXml = facts === 'xml';
  return words.some(key, (file) => (file.kind === 'xml') === isXml && mentionsIn(file).has(key));
}

export interface Mention {
  file: ProjectFile;
  at: Span;
}

/** Where the user's XML and PHP files name a class: the first place in each. */
export function filesNaming(className: string, model: Model): readonly Mention[] {
  return mentionsOf(model)(className.toLowerCase());
}

/** A di.xml that does not parse may declare anything. */
export const hasUnreadableDi = perModel((model) =>
  model.filesLike(/di\.xml$/).some((file) => file.role !== 'vendor' && !file.facts.xml),
);

const mentionsOf = perModel(({ words }) =>
  memoize((key: string) => words.filesWith(key).flatMap((file) => mentionsIn(file).get(key) ?? [])),
);

const mentionsIn = perCode((file: ProjectFile) => {
  const byName = new Map<string, Mention>();
  const add = (name: string | undefined, { start, end }: Span): void => {
    const key = name?.toLowerCase();
    if (key && !byName.has(key)) byName.set(key, { file, at: { start, end } });
  };
  for (const element of descendants(file.facts.xml?.root)) {
    for (const value of [element.text, ...Object.values(element.attributes).map((attribute) => attribute.value)])
      if (value.includes('\\')) add(trimBackslash(value.trim()), element);
  }
  const code = codeOf(file);
  for (const written of code.classNames()) add(written.name, written);
  for (const node of code.nodes('string')) if (node.value.includes('\\')) add(namedClass(node), node);
  return byName;
});
