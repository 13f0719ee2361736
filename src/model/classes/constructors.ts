import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from './class-info';
import type { Model } from '../model';
import { readsScope } from './method-shape';
import type { MethodFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { perModel } from '../per-model';

export function ownConstructorOf({ facts }: ClassInfo): MethodFacts | undefined {
  return facts?.methods.find(({ name }) => sameName(name, '__construct'));
}

/** Whether the constructor cannot change: code calls it by position, or an interface or its own body counts on its shape. */
export function hasFixedSignature(owner: ClassInfo, model: Model): boolean {
  const heirs = model.classes.descendantsOf(owner);
  const routine = model.members.routineOf(model.members.constructorOf(owner));
  return (
    heirs.some(ownConstructorOf) ||
    [owner, ...heirs].some(({ name }) => model.words.some(name, (file) => builtWithNew(model)(file).has(name))) ||
    model.members.declarationsOf(owner, '__construct').some(({ declaration }) => declaration.abstract) ||
    (routine !== undefined && readsScope(routine))
  );
}

/** `wanted`, or that with a number, so that it names no property, parameter or di.xml argument of the class's family. */
export function freeName(wanted: string, owner: ClassInfo, model: Model, taken: readonly string[] = []): string {
  const family = [owner, ...model.classes.descendantsOf(owner)];
  const isUsed = (name: string): boolean =>
    taken.includes(name) ||
    !isFreeParameter(name, owner, model) ||
    family.some(
      (info) =>
        model.members.property(info, name) !== undefined ||
        (info.file !== undefined &&
          model
            .code(info.file)
            .nodes('property')
            .some((node) => node.name === name)),
    );
  let name = wanted;
  for (let suffix = 2; isUsed(name); suffix++) name = `${wanted}${suffix}`;
  return name;
}

/** Whether a name is that of no parameter or variable of the constructor, and of no di.xml argument of the class's family. */
export function isFreeParameter(name: string, owner: ClassInfo, { classes, members, di }: Model): boolean {
  const constructor = members.constructorOf(owner);
  const types = [owner, ...classes.descendantsOf(owner)].flatMap((info) => [
    info.name,
    ...di.virtualTypesOf(info.name),
  ]);
  const configured = di.areas().flatMap((area) => types.flatMap((type) => di.area(area).arguments(type)));
  const variables = constructor?.owner === owner ? members.routineOf(constructor)?.variables(name) : [];
  return ![...(constructor?.declaration.parameters ?? []), ...configured, ...(variables ?? [])].some(
    (each) => each.name === name,
  );
}

const builtWithNew = perModel((model) =>
  memoize((file: ProjectFile) => {
    const code = model.code(file);
    const targets = code.nodes('new').map(({ target }) => target);
    // `new $class` may build any class that its file names.
    const isComputed = targets.some(({ kind }) => kind !== 'className' && kind !== 'other');
    const named = isComputed ? code.classNames().map(({ name }) => name) : [];
    const anonymous = file.facts.php?.classes.flatMap(({ name, parent }) => (name ? [] : (parent ?? []))) ?? [];
    return new Set([...anonymous, ...targets.flatMap((target) => model.types.classesOf(target)), ...named]);
  }),
);
