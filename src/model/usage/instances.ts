// Classes that are named, but of which no object is made.
import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import type { Routine } from '../code/routine';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { isOwnCode } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import { perModel } from '../per-model';
import { heirsOf } from './callers';
import { filesNamingClass, isFoundUnnamed, readsOnlyConstants, resourceAbove } from './class-users';
import { isUnused } from './unused-files';

/** Whether no object has this method: its class is never built, and the subclasses that are do without it. */
export function lacksObject(routine: Routine, model: Model): boolean {
  const { file, method, owner } = routine;
  if (!method || method.static || owner?.kind !== 'class' || !owner.name || !isEstablished(file, model)) return false;
  const info = model.classes.declaredBy(file, owner);
  if (!isNeverBuilt(model)(info)) return false;
  const descendants = model.classes.descendantsOf(info);
  // No subclass overrides a private method.
  if (method.visibility === 'private') return descendants.length === 0;
  const callsParent = ({ file: other }: ClassInfo): boolean =>
    !other ||
    model
      .code(other)
      .nodes('staticCall')
      .some(({ name }) => sameName(name, method.name));
  return heirsOf(routine, model).every(isNeverBuilt(model)) && !descendants.some(callsParent);
}

const isNeverBuilt = perModel((model) =>
  memoize((info: ClassInfo): boolean => {
    const { name, file, component } = info;
    if (!file || !component || !isOwnCode(info)) return false;
    if (isDisplaced(info, model))
      return ![file, ...filesNamingClass(info, model)].some((user) => mayMake(user, name, model));
    const isClosed = isInWholeStore(file, model) || !file.source.text.includes('@api');
    if (!isClosed || info.declaration.constants.length === 0 || isFoundUnnamed(info, component, model)) return false;
    if (resourceAbove(name, model)) return false;
    const users = filesNamingClass(info, model);
    const others = users.filter((user) => !readsOnlyConstants(user, name, model));
    return others.length < users.length && others.every((user) => isUnused(user, model)) && !mayMake(file, name, model);
  }),
);

/** In every area, a preference or a virtual type of its name gives another class to those who ask for it. */
function isDisplaced({ name }: ClassInfo, { di }: Model): boolean {
  return di.areas().every((area) => di.area(area).instanceClass(name) !== name) && di.virtualTypesOf(name).length === 0;
}

function mayMake(file: ProjectFile, name: string, model: Model): boolean {
  return model
    .code(file)
    .nodes('new')
    .some(
      ({ target }) => target.kind !== 'className' || [name, 'self', 'static'].some((it) => sameName(it, target.name)),
    );
}
