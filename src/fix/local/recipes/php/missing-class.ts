import type { ProjectFile } from '../../../../facts/project-file';
import { type ClassName, useOf } from '../../../../model/classes/class-uses';
import { type MeantClass, meantClass } from '../../../../model/classes/meant-class';
import { sameName, shortName } from '../../../../php/names';
import type { Edit } from '../../../edits';
import { insert, lineEndOf, matchAt } from '../../editing/text';
import { noIf, provenBy } from '../../proof';
import { metadataText, type Recipe, type Site } from '../../recipe';

interface Unimported extends Site {
  name: string;
  meant: MeantClass;
  uses: ClassName[];
}

export const missingImport: Recipe<Unimported> = {
  rules: ['magento.code.missing-class'],
  summary: 'Adds the import, or the leading backslash, that a name lacks',

  conditions: [
    {
      holds: 'No other known class has that name, or nearly that name',
      otherwise: 'another class may be meant',
      check: ({ meant }) => provenBy(meant.isOnlyChoice),
    },
    {
      holds: 'Each use of the name in the file fails today: none is in a `catch`, an `instanceof` or a `::class`',
      otherwise: 'the name matches nothing today, and would begin to',
      check: ({ uses, file }) => noIf(uses.some((use) => ['catches', 'names', 'tests'].includes(useOf(use, file)))),
    },
    {
      holds: 'No longer name in the file begins with it',
      otherwise: 'the import would change longer names that begin with it',
      check: ({ file, model, name }) =>
        noIf(namesIn({ file, model }).some((other) => other.name.startsWith(`${name}\\`))),
    },
  ],

  assess(site) {
    const { file, model } = site;
    const name = metadataText(site, 'class');
    const meant = name !== undefined && metadataText(site, 'meant') ? meantClass(name, file, model) : undefined;
    if (!name || !meant?.lacks || hasSeveralNamespaces(file)) return undefined;
    const uses = namesIn(site).filter((written) => written.name === name);
    // Whoever wrote the name in full did not forget an import.
    const expected = meant.lacks === 'import' ? shortName(name) : meant.name;
    if (!uses.every((use) => sameName(file.source.slice(use), expected))) return undefined;
    return { ...site, name, meant, uses, group: `${file.path} ${name}` };
  },

  write([{ file, name, meant, uses }]) {
    const imported = meant.lacks === 'import' ? importOf(meant.name, file) : undefined;
    const claims = [`${file.path} ${shortName(name).toLowerCase()}`];
    if (imported) return { description: `Import \`${meant.name}\`.`, edits: [imported], claims };
    const qualifier = meant.lacks === 'import' ? meant.name.slice(0, -shortName(meant.name).length) : '';
    return {
      description: `Write \`\\${meant.name}\` in full.`,
      edits: uses.map(({ start }) => insert(file, start, `\\${qualifier}`)),
    };
  },
};

function namesIn({ file, model }: Pick<Site, 'file' | 'model'>): readonly ClassName[] {
  return model.code(file).classNames();
}

function hasSeveralNamespaces({ source }: ProjectFile): boolean {
  return (source.text.match(/\bnamespace\s+[\w\\]*\s*[;{]/gi) ?? []).length > 1;
}

/** After the imports above the first class, else after `namespace X;`. Undefined where there is neither. */
function importOf(name: string, file: ProjectFile): Edit | undefined {
  const { namespace, imports = [], classes = [] } = file.facts.php ?? {};
  const lineEnd = lineEndOf(file);
  const rest = (offset: number, pattern: RegExp): number | undefined => matchAt(file, offset, pattern)[0]?.length;
  if (!namespace || classes.length === 0) return undefined;
  const last = imports.findLast(({ end }) => end < (classes[0]?.start ?? 0));
  const [from, length] = last
    ? [last.statement.end, rest(last.statement.end, /[ \t]*(?=\r?\n)/y)]
    : [namespace.end, rest(namespace.end, /;[ \t]*(?=\r?\n)/y)];
  return length === undefined ? undefined : insert(file, from + length, `${lineEnd.repeat(last ? 1 : 2)}use ${name};`);
}
