import { groupBy, memoize, unique } from '../../core/collections';
import type { Model } from '../model';
import { type Component, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import { filesAt, referencesIn } from './mentions';
import type { Declaration, DeclaredNames, DeclaringRow, Kind, Mention, Reference } from './row';
import { DECLARING_ROWS } from './table';

const declaringRowsOf = memoize((kind: Kind): DeclaringRow[] => DECLARING_ROWS.filter((row) => row.declares === kind));

const topicOf = memoize((kind: Kind): Topic<string[]> => ({
  table: `names/${kind.id}`,
  extract: (component) => unlessEmpty(unique(declarationsIn(component, kind).map(keyOf))),
}));

/** One table of the index for each kind that rows declare. */
export const DECLARED_NAMES: readonly Topic<string[]>[] = unique(DECLARING_ROWS.map((row) => row.declares)).map(
  topicOf,
);

/** The places where a component declares names of one kind. */
export function declarationsIn(component: Component, kind: Kind): Reference[] {
  return declaringRowsOf(kind).flatMap((row) => referencesIn(component, row));
}

export function keyOf({ name, scope }: Pick<Mention, 'name' | 'scope'>): string {
  return scope === undefined ? name : `${scope}\t${name}`;
}

/** What all modules and themes declare of one kind. */
export function declaredNames(model: Model, kind: Kind): DeclaredNames {
  return namesByKind(model)(kind);
}

const namesByKind = perModel(({ modules }) =>
  memoize((kind: Kind): DeclaredNames => {
    const all = modules.components.flatMap((owner) =>
      (owner.read(topicOf(kind)) ?? []).map((key): Declaration => {
        const tab = key.indexOf('\t');
        return { owner, name: key.slice(tab + 1), scope: tab < 0 ? undefined : key.slice(0, tab) };
      }),
    );
    const byKey = groupBy(all, keyOf);
    const isUnreadable = (component: Component): boolean =>
      declaringRowsOf(kind).some((row) =>
        filesAt(component, row.file).some(({ file }) => file.facts.syntaxError ?? file.facts.skipped),
      );
    return {
      all,
      ownersOf: (mention) => (byKey.get(keyOf(mention)) ?? []).map(({ owner }) => owner),
      namesIn: memoize((wanted) => unique(all.filter(({ scope }) => scope === wanted).map(({ name }) => name))),
      unreadable: modules.components.filter(isUnreadable),
    };
  }),
);
