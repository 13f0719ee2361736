import type { DiArea, Injection } from './area';
import type { Model } from '../model';

/** One object that is built in order to call a constructor. */
export interface Edge {
  /** A class or virtual type. */
  from: string;
  injection: Injection;
  requested: string;
  /** `requested`, after preferences. */
  to: string;
}

/** What building a class or virtual type builds first. Generated factories and proxies build nothing yet. */
export function edgesFrom(from: string, area: DiArea, model: Model): Edge[] {
  const info = model.classes.get(area.realClass(from));
  if (!info || info.generated || info.declaration.kind !== 'class' || info.declaration.abstract) return [];
  return area
    .injections(from)
    .flatMap((injection) =>
      injection.requested.map((requested) => ({ from, injection, requested, to: area.preferred(requested) })),
    );
}

/** The objects that asking for a name builds, itself first, then nearest first. Skipped names are not entered. */
export function* objectsBuiltFor(
  name: string,
  model: Model,
  isSkipped: (name: string) => boolean = () => false,
): Generator<string> {
  const { global } = model.di;
  const built = new Set(isSkipped(name) ? [] : [global.preferred(name)]);
  for (const current of built) {
    yield current;
    for (const { requested, to } of edgesFrom(current, global, model)) if (!isSkipped(requested)) built.add(to);
  }
}
