import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import { isParentCall } from '../../php/node';
import { openingTag } from '../../xml/document';
import { diTopic, GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { proceedUsesOf } from '../plugins/around-body';
import { hooksOf } from '../plugins/hooks';
import type { Originals } from './originals';
import type { Override } from './override';

/** The methods of a file's classes that stand in for one of core. A private one does so as a copy. */
export function methodOverridesIn(file: ProjectFile, model: Model, originals: Originals): Override[] {
  return (file.facts.php?.classes ?? []).flatMap(({ parent, methods }) =>
    methods.flatMap((method): Override[] => {
      const core = method.body && inheritedFrom(parent, method.name, model, originals);
      if (!core) return [];
      const calls = model.code(file).routineFor(method)?.nodes('staticCall') ?? [];
      return [
        {
          kind: 'method',
          file,
          at: method.nameAt,
          name: `${core}::${method.name}()`,
          original: originals.method(core, method.name),
          manner: calls.some((call) => isParentCall(call) && sameName(call.name, method.name)) ? 'wraps' : 'replaces',
        },
      ];
    }),
  );
}

export function aroundPlugins(model: Model, originals: Originals): Override[] {
  return hooksOf(model)
    .filter(({ kind }) => kind === 'around')
    .flatMap((hook) => {
      const subjects = hook.registrations.flatMap(({ target, area }) =>
        implementationsOf(model.di.realClass(target), area, model),
      );
      return unique(subjects.flatMap((subject) => inheritedFrom(subject, hook.target, model, originals) ?? [])).map(
        (core): Override => ({
          kind: 'plugin',
          file: hook.file,
          at: hook.method.nameAt,
          name: `${core}::${hook.target}()`,
          original: originals.method(core, hook.target),
          manner: proceedUsesOf(hook)?.length === 0 ? 'replaces' : 'wraps',
        }),
      );
    });
}

/** A preference for an interface replaces the class that core prefers, and must still fit the interface. */
export function preferencesIn(file: ProjectFile, model: Model, originals: Originals): Override[] {
  const area = model.di.areaOf(file);
  if (!area) return [];
  return model.di.declarationsIn(file).preferences.flatMap(({ for: replaced, type, origin }) =>
    implementationsOf(replaced, area, model).flatMap((name): Override[] => {
      const replacement = model.di.realClass(type);
      if (!origin || name === replacement) return [];
      return [
        {
          kind: 'preference',
          file,
          at: openingTag(origin.element),
          name,
          original: originals.class(name),
          manner: model.classes.isSubtype(replacement, name) === 'no' ? 'replaces' : 'wraps',
        },
      ];
    }),
  );
}

/** What core's own preferences build for a name, then the name itself. */
function implementationsOf(written: string, area: string, model: Model): string[] {
  const name = model.classes.get(written)?.name ?? written;
  const preferred = corePreferences(model);
  const areas = area === GLOBAL ? model.di.areas() : [area];
  return unique([...areas.flatMap((each) => preferred(each).get(name) ?? preferred(GLOBAL).get(name) ?? []), name]);
}

const corePreferences = perModel(({ coreIndex }) =>
  memoize((area: string) => {
    // app/etc comes first, so that the modules win.
    const components = coreIndex.components.toSorted(
      (a, b) => Number(b.kind === 'application') - Number(a.kind === 'application'),
    );
    const preferences = components.flatMap((component) => component.read(diTopic(area))?.preferences ?? []);
    return new Map(preferences.map((preference) => [preference.for, preference.type]));
  }),
);

/** The nearest class of core in a line of parents, unless a class before it declares the method. */
function inheritedFrom(
  start: string | undefined,
  method: string,
  model: Model,
  { history }: Originals,
): string | undefined {
  const names = new Set([start]);
  for (const written of names) {
    const info = model.classes.get(written);
    const name = info?.name ?? written;
    if (name && history.class(name)) return name;
    if (!info || info.declaration.methods.some((declared) => sameName(declared.name, method))) return undefined;
    names.add(info.declaration.parent);
  }
  return undefined;
}
