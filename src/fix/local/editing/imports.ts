import type { Span } from '../../../core/source-text';
import type { ProjectFile } from '../../../facts/project-file';
import type { Import } from '../../../php/facts';
import { namespaceOf, sameName, shortName } from '../../../php/names';
import { contains } from '../../../php/node';
import { parsePhp } from '../../../php/parse';
import { applyEdits, type Edit } from '../../edits';
import { afterComment, indentAt, insert, matchAt, removeStatement, replace, spansIn } from './text';

/** Writes class names for one fix of a file, and keeps the file's imports in step. */
export class Speller {
  private readonly added: string[] = [];
  private readonly aliases: string[] = [];

  constructor(private readonly file: ProjectFile) {}

  /** By its short name where the file imports classes and that name is free, or else in full. */
  spell(name: string): string {
    const { imports = [], namespace } = this.file.facts.php ?? {};
    const known = imports.find((imported) => sameName(imported.name, name));
    const alias = known?.alias ?? shortName(name);
    const isNeighbour = namespaceOf(name) === namespace?.name;
    const isTaken = this.aliases.includes(alias) || imports.some((imported) => sameName(imported.alias, alias));
    // An import would change what the short name means where it stands already.
    const isImportable = imports.length > 0 && mentionsOf(this.file, alias).length === 0;
    if (!known && (isTaken || !hasOneNamespace(this.file) || !(isNeighbour || isImportable))) return `\\${name}`;
    if (!known && !isNeighbour) this.added.push(name);
    this.aliases.push(alias);
    return alias;
  }

  /** Adds the imports of what was spelt, and removes those that only the replaced ranges used. */
  finish(replaced: readonly Span[]): { edits: Edit[]; claims: string[] } {
    const { file } = this;
    const spent = (file.facts.php?.imports ?? []).filter(
      (imported) => !this.aliases.includes(imported.alias) && servesOnly(file, imported, replaced),
    );
    const additions = new Map(this.added.toSorted().map((name) => [name, addImport(file, name)]));
    // Two removals from one list would both take the comma between them.
    const removals = spent
      .filter(({ statement }) => !/[{,]/.test(file.source.slice(statement)))
      .map((imported) => {
        const removal = removeImport(file, imported);
        const [heir] = [...additions].find(([, addition]) => contains(removal, addition)) ?? [];
        return heir && additions.delete(heir) ? replace(file, imported, heir) : removal;
      });
    const aliases = [...this.aliases, ...spent.map(({ alias }) => alias)];
    // Two fixes that give a name a meaning, or take it away, go in different passes.
    return {
      edits: [...removals, ...additions.values()],
      claims: aliases.map((alias) => `${file.path} ${alias.toLowerCase()}`),
    };
  }
}

export function removeImport(file: ProjectFile, imported: Import): Edit {
  const { statement, start, end } = imported;
  const commaAfter = matchAt(file, end, /\s*,\s*(?=[\w\\])/y)[0];
  const commaBefore = /,\s*$/.exec(file.source.slice({ start: statement.start, end: start }))?.[0];
  if (commaAfter) return replace(file, { start, end: end + commaAfter.length }, '');
  return commaBefore ? replace(file, { start: start - commaBefore.length, end }, '') : removeStatement(file, statement);
}

/** Whether all that uses an import lies in these ranges. The same word in a string or in prose is no use. */
function servesOnly(file: ProjectFile, imported: Import, ranges: readonly Span[]): boolean {
  const mentions = mentionsOf(file, imported.alias).filter((mention) => !contains(imported, mention));
  const inside = mentions.filter((mention) => ranges.some((range) => contains(range, mention)));
  const outside = mentions.filter((mention) => !inside.includes(mention));
  if (inside.length === 0 || outside.some(({ end }) => matchAt(file, end, /\\|::/y).length > 0)) return false;
  if (outside.length === 0) return true;
  const renamed = inside.map(({ start }) => ({ start, end: start, text: '_' }));
  const { php } = parsePhp(applyEdits(file.source.asEdited.text, renamed));
  return php?.imports.some(({ alias, usedIn }) => alias === imported.alias && !usedIn) ?? false;
}

/** In alphabetical order, as far as the others are. */
function addImport(file: ProjectFile, name: string): Edit {
  const imports = file.facts.php?.imports ?? [];
  const previous = imports.findLast((imported) => imported.name.toLowerCase() < name.toLowerCase());
  const { start = 0, end = 0 } = (previous ?? imports[0])?.statement ?? {};
  const indent = indentAt(file, start);
  return previous
    ? insert(file, afterComment(file, end), `\n${indent}use ${name};`)
    : insert(file, start, `use ${name};\n${indent}`);
}

/** Where a word may stand for a class, or open the name of one. Comments count. */
function mentionsOf(file: ProjectFile, alias: string): Span[] {
  const whole = { start: 0, end: file.source.text.length };
  return spansIn(file, whole, new RegExp(String.raw`(?<![\w\\$]|->)(${alias})(?!\w)`, 'dgi'));
}

function hasOneNamespace({ source }: ProjectFile): boolean {
  return (source.text.match(/^\s*namespace\s/gm) ?? []).length < 2;
}
