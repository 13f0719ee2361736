import { groupBy, memoize, unique } from '../../core/collections';
import type { Model } from '../model';
import { type Component, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import { filesAt, referencesIn } from './mentions';
import type { DeclaringRow, Kind, Mention } from './row';
import { DECLARING_ROWS } from './table';

const rowsOf = memoize((kind: Kind): DeclaringRow[] => DECLARING_ROWS.filter((row) => row.declares === kind));

const topicOf = memoize((kind: Kind): Topic<string[]> => ({
  table: `names/${kind.id}`,
  extract: (component) => unlessEmpty(unique(rowsOf(kind).flatMap((row) => referencesIn(component, row).map(keyOf)))),
}));

/** One table of the index for each kind that rows declare. */
export const DECLARED_NAMES: readonly Topic<string[]>[] = unique(DECLARING_ROWS.map((row) => row.declares)).map(
  topicOf,
);

export function keyOf({ name, scope }: Pick<Mention, 'name' | 'scope'>): string {
  return scope === undefined ? name : `${scope}\t${name}`;
}

export interface DeclaredNames {
  /** The components that declare a name, disabled modules included. */
  ownersOf(mention: Pick<Mention, 'name' | 'scope'>): readonly Component[];
  namesIn(scope: string | undefined): string[];
  /** The components with a file that would declare such names, but cannot be read. */
  unreadable: readonly Component[];
}

/** What all modules and themes declare of one kind. */
export function declaredNames(model: Model, kind: Kind): DeclaredNames {
  return namesByKind(model)(kind);
}

const namesByKind = perModel(({ modules }) =>
  memoize((kind: Kind): DeclaredNames => {
    const entries = groupBy(
      modules.components.flatMap((owner) => (owner.read(topicOf(kind)) ?? []).map((key) => ({ key, owner }))),
      ({ key }) => key,
    );
    const isUnreadable = (component: Component): boolean =>
      rowsOf(kind).some((row) =>
        filesAt(component, row.file).some(({ file }) => file.facts.syntaxError ?? file.facts.skipped),
      );
    return {
      ownersOf: (mention) => (entries.get(keyOf(mention)) ?? []).map(({ owner }) => owner),
      namesIn(scope) {
        const prefix = keyOf({ name: '', scope });
        return [...entries.keys()].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
      },
      unreadable: modules.components.filter(isUnreadable),
    };
  }),
);
