import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../core/collections';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import type { FindingInput } from '../processor';
import { acrossFiles } from '../search/summaries';
import { declaredNames, keyOf } from './declared';
import { filesAt, referencesInFile } from './mentions';
import { mayBeDeclaredOutOfSight } from './out-of-sight';
import type { Kind, NamingRow, Reference } from './row';
import { scannedComponents } from './scanned';
import { NAMING_ROWS } from './table';

export { scannedComponents };

export const UNDECLARED_NAME = 'magento.config.undeclared-name';

/** A finding for each name, in the rows of one rule, that stands for nothing. */
export function* danglingReferences(model: Model, rule: string): Iterable<FindingInput> {
  const rows = NAMING_ROWS.filter((row) => (row.rule ?? UNDECLARED_NAME) === rule);
  const inCode = groupBy(namedInCode(model), ({ reference }) => reference.component);
  for (const component of scannedComponents(model)) {
    for (const row of rows) {
      const references = [
        ...filesAt(component, row.file).flatMap(({ file, scope }) =>
          isCode(file) ? [] : referencesInFile(file, scope, component, row),
        ),
        ...(inCode.get(component) ?? []).flatMap((named) => (named.row === row ? named.reference : [])),
      ].filter((reference) => reference.file.role === 'project' && row.applies?.(reference, model) !== false);
      for (const same of groupBy(references, (reference) => `${reference.file.path} ${keyOf(reference)}`).values()) {
        // A file that is included twice gives each of its names twice.
        const [first, ...others] = new Map(same.map((reference) => [reference.at.start, reference])).values();
        const finding = first && findingFor(model, row, first);
        if (finding)
          yield { rule, ...finding, related: others.map(({ file, at }) => ({ message: 'Also named here', file, at })) };
      }
    }
  }
}

const namedInCode = acrossFiles(
  'names in code',
  (file, { modules }) => {
    const component = file.role === 'project' ? modules.componentOf(file) : undefined;
    if (!component) return [];
    const path = file.path.slice(component.folder.length);
    return NAMING_ROWS.flatMap((row) => {
      const match = typeof row.file === 'string' ? undefined : row.file.exec(path);
      const references = match || row.file === path ? referencesInFile(file, match?.groups?.scope, component, row) : [];
      return references.map((reference) => ({ row, reference }));
    });
  },
  ({ row, reference }) => `${NAMING_ROWS.indexOf(row)} ${keyOf(reference)} ${reference.name}`,
);

function isCode({ kind }: ProjectFile): boolean {
  return kind === 'php' || kind === 'phtml';
}

export function isDeclared(model: Model, kind: Kind, reference: Reference): Answer {
  if (kind.builtIn?.includes(reference.name)) return 'yes';
  if (kind.lookUp) return kind.lookUp.exists(reference, model);
  const declared = declaredNames(model, kind);
  if (declared.ownersOf(reference).length > 0) return 'yes';
  const isOpen =
    declared.unreadable.length > 0 ||
    kind.mayExist?.(reference, model, declared) ||
    mayBeDeclaredOutOfSight(model, reference.component, reference.name, () => candidatesFor(model, kind, reference));
  return isOpen ? 'unknown' : 'no';
}

function findingFor(model: Model, row: NamingRow, reference: Reference): FindingInput | undefined {
  const kind = row.names;
  const { name, file, at } = reference;
  const answer = isDeclared(model, kind, reference);
  const off = answer === 'yes' && row.level === 'error' ? disabledOwner(model, kind, reference) : undefined;
  if (answer !== 'no' && !off) return undefined;
  return {
    file,
    at,
    level: row.level,
    message: off
      ? `Only the disabled module \`${off.name}\` declares \`${name}\`, so ${row.effect}. Enable that module, or remove the entry.`
      : `${kind.absent(reference)}, so ${row.effect}. ${kind.advice}${suggestionFor(name, candidatesFor(model, kind, reference))}`,
    metadata: { kind: kind.id, name },
    key: `${kind.id} ${keyOf(reference)}`,
  };
}

/** The module that declares a name, if it and all others that do are switched off while the name's user is not. */
function disabledOwner(model: Model, kind: Kind, reference: Reference): Component | undefined {
  const { modules } = model;
  if (kind.lookUp || reference.component.kind !== 'module' || !modules.isEnabled(reference.component)) return undefined;
  const owners = declaredNames(model, kind).ownersOf(reference);
  return owners.some((owner) => modules.isEnabled(owner)) ? undefined : owners[0];
}

function candidatesFor(model: Model, kind: Kind, reference: Reference): Iterable<string> {
  const names = kind.lookUp
    ? (kind.lookUp.candidates?.(reference, model) ?? [])
    : declaredNames(model, kind).namesIn(reference.scope);
  return [...(kind.builtIn ?? []), ...names].filter((name) => name !== reference.from);
}

/** A long path is not near another just because they begin alike. */
function suggestionFor(name: string, candidates: Iterable<string>): string {
  const last = name.replace(/.*[/:]/, '');
  const isNear = (other: string): boolean =>
    other.replace(/.*[/:]/, '') === last ||
    distance(name.toLowerCase(), other.toLowerCase()) <= Math.max(2, last.length / 3);
  return didYouMean(name, last === name ? candidates : [...candidates].filter(isNear));
}
