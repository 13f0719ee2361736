import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { type Node, ownPropertyName } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { ownFilesOf } from '../packages/ownership';
import type { DiArgument } from './declarations';
import { GLOBAL } from './declarations';
import type { Dependency } from '../classes/members';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isInScannedComponent } from '../references/scanned';
import { acrossFiles } from '../search/summaries';

/** A constructor parameter of a project class whose type is one class. */
export interface Injected extends Dependency {
  file: ProjectFile;
  owner: ClassInfo;
  className: string;
  /** The class or virtual type that the object manager builds for it. Undefined when it keeps its default. */
  requested: string | undefined;
  /** What the global configuration passes for it. */
  argument: DiArgument | undefined;
}

export const injectedOf = acrossFiles(
  'injections',
  (file, model) => (file.kind === 'php' && isInScannedComponent(file, model) ? injectedInFile(model)(file) : []),
  ({ owner, parameter: { name, type, optional }, property, passedToParent, requested }) =>
    JSON.stringify([owner.name, name, type, optional, property, passedToParent, requested]),
);

export function injectedIn(files: readonly ProjectFile[], model: Model): Injected[] {
  return files.flatMap(injectedInFile(model));
}

const injectedInFile = perModel((model) =>
  memoize((file: ProjectFile): Injected[] =>
    model.classes.in(file).flatMap((owner) => {
      const dependencies = owner.name ? model.members.dependenciesOf(owner) : [];
      const injections = dependencies.length > 0 ? model.di.global.injections(owner.name) : [];
      return dependencies.flatMap((dependency, position) => {
        const { className, parameter, property, passedToParent } = dependency;
        const { argument, requested: [requested] = [] } = injections[position] ?? {};
        return className ? { parameter, property, passedToParent, className, file, owner, requested, argument } : [];
      });
    }),
  ),
);

/** The arguments that any area passes for a parameter, to its class or to a subclass. */
export function configuredArgumentsOf({ owner, parameter }: Injected, model: Model): DiArgument[] {
  const family = [owner, ...model.classes.descendantsOf(owner)];
  return model.di
    .areasUnder(GLOBAL)
    .flatMap((area) => family.flatMap(({ name }) => area.arguments(name)))
    .filter(({ name }) => name === parameter.name);
}

/** Whether the object manager hands this parameter the instance that every other class gets. */
export function isSharedInstance({ requested, argument }: Injected, model: Model): boolean {
  const { global } = model.di;
  if (!requested) return false;
  return argument?.shared ?? (global.isShared(requested) && global.isShared(global.preferred(requested)));
}

/** The result of an injected factory for which some area passes another, which may make anything. */
export function isFromReplacedFactory(origin: Node, model: Model): boolean {
  const property = origin.kind === 'methodCall' && origin.name === 'create' && ownPropertyName(origin.target);
  const owner = property ? model.types.ownerOf(origin) : undefined;
  const files = owner ? ownFilesOf(model.classes.ancestry(owner).lineage) : [];
  return injectedIn(files, model).some(
    (injected) => injected.property === property && configuredArgumentsOf(injected, model).length > 0,
  );
}
