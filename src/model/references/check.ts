import type { Level } from '../../core/level';
import { didYouMean } from '../../core/suggest';
import type { Answer } from '../answer';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import type { FindingInput } from '../processor';
import { declaredNames, keyOf } from './declared';
import { referencesIn } from './mentions';
import { mayBeDeclaredOutOfSight } from './out-of-sight';
import type { Kind, Reference } from './row';
import { NAMING_ROWS } from './table';

export const UNDECLARED_NAME = 'magento.config.undeclared-name';

/** A finding for each name, in the rows of one rule, that stands for nothing. */
export function* danglingReferences(model: Model, rule: string): Iterable<FindingInput> {
  const rows = NAMING_ROWS.filter((row) => (row.rule ?? UNDECLARED_NAME) === rule);
  for (const component of scannedComponents(model)) {
    for (const row of rows) {
      const kind = row.names;
      for (const reference of referencesIn(component, row)) {
        if (reference.file.role !== 'project' || isDeclared(model, kind, reference) !== 'no') continue;
        if (row.applies && !row.applies(reference, model)) continue;
        const suggestion = didYouMean(reference.name, candidatesFor(model, kind, reference));
        yield {
          rule,
          file: reference.file,
          at: reference.at,
          level: levelIn(model, component, row.level),
          message: `${kind.absent(reference)}, so ${row.effect}. ${kind.advice}${suggestion}`,
          metadata: { kind: kind.id, name: reference.name },
          key: `${kind.id} ${keyOf(reference)}`,
        };
      }
    }
  }
}

export function isDeclared(model: Model, kind: Kind, reference: Reference): Answer {
  if (kind.builtIn?.includes(reference.name)) return 'yes';
  if (kind.lookUp) return kind.lookUp.exists(reference, model);
  const declared = declaredNames(model, kind);
  if (declared.ownersOf(reference).length > 0) return 'yes';
  const known = (): Iterable<string> => candidatesFor(model, kind, reference);
  return declared.unreadable.length > 0 || mayBeDeclaredOutOfSight(model, reference.component, reference.name, known)
    ? 'unknown'
    : 'no';
}

/** The modules and themes that hold a file that is reported on. */
export function scannedComponents({ modules }: Model): Component[] {
  return modules.components.filter(
    ({ kind, role, files }) =>
      (kind === 'module' || kind === 'theme') &&
      (role === 'project' || (role === 'context' && [...files.values()].some((file) => file.role === 'project'))),
  );
}

/** Magento does not read the configuration of a disabled module, so nothing in it is an error. */
export function levelIn({ modules }: Model, component: Component, level: Level): Level {
  return level === 'error' && !modules.isEnabled(component) ? 'warning' : level;
}

function candidatesFor(model: Model, kind: Kind, reference: Reference): Iterable<string> {
  const names = kind.lookUp
    ? (kind.lookUp.candidates?.(reference, model) ?? [])
    : declaredNames(model, kind).namesIn(reference.scope);
  return [...(kind.builtIn ?? []), ...names];
}
