import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../classes/class-info';
import type { MemberCall } from '../code/call-graph';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { isInWholeStore } from '../packages/store-files';
import { perModel } from '../per-model';
import { hooksIn, subjectsOf } from '../plugins/hooks';
import { nodesNamed } from '../search/nodes';
import { filesNamingClass } from './class-users';
import { isUnused } from './unused-files';

/** Magento calls these by convention. */
const CALLED_BY_MAGENTO =
  /^(__(?!before|after|around)|(before|after|around)[A-Z_]|(execute|toOptionArray|getIdentities)$)/i;
/** As in `$this->$name()` or `[$this, 'get' . $name]`. */
const CALL_BY_VALUE = /\$this->(\{|\$\w+\s*\()|\$this,\s*(\$\w+|'\w+'\s*\.[^\])]*)\s*\]/;

/** The method around a place, if it overrides nothing and is called only by code that does not run either. */
export function uncalledMethodAt(file: ProjectFile, offset: number, model: Model): string | undefined {
  const routine = model
    .code(file)
    .routines.find(({ method }) => method && method.start <= offset && offset < method.end);
  const reached = new Set(routine ? [routine] : []);
  for (const each of reached) {
    const callers = possibleCallersOf(model)(each);
    if (!callers) return undefined;
    for (const caller of callers) if (!isUnused(caller.file, model)) reached.add(caller);
  }
  return routine?.method?.name;
}

/** Undefined when something other than a call in the checkout may run it. */
const possibleCallersOf = perModel((model) =>
  memoize((routine: Routine): Routine[] | undefined => {
    const { method, owner, file } = routine;
    const { classes, members, types } = model;
    if (!method || !owner?.name || owner.kind !== 'class') return undefined;
    const isStray = isHookWithoutTarget(routine, model);
    if (!isStray && CALLED_BY_MAGENTO.test(method.name)) return undefined;
    const info = classes.declaredBy(file, owner);
    if (!isStray && method.visibility !== 'private' && !isInWholeStore(file, model) && isForOthers(info, model))
      return undefined;
    const ancestries = [info, ...classes.descendantsOf(info)].map((each) => classes.ancestry(each));
    const family = new Set(ancestries.flatMap(({ lineage, interfaces }) => [...lineage, ...interfaces]));
    const mayRunIt = (other: ClassInfo): boolean => {
      const found = members.method(other, method.name);
      return (
        (found !== undefined && found.declaration !== method && !classes.is(found.owner, info.name)) ||
        (other.file?.role === 'project' && CALL_BY_VALUE.test(other.file.source.text))
      );
    };
    if (ancestries.some(({ names }) => [...names].some((name) => !classes.get(name))) || [...family].some(mayRunIt))
      return undefined;
    const mayReach = (call: MemberCall): boolean => {
      const targets = types.methodsCalledBy(call);
      return targets.length === 0
        ? mayKnow(routineOf(call).file, file, model)
        : targets.some((target) => family.has(target.owner));
    };
    if (model.words.some(method.name, (each) => mayKnow(each, file, model) && namesAsText(each, method.name, model)))
      return undefined;
    return nodesNamed(method.name, model.words, 'methodCall', 'staticCall').filter(mayReach).map(routineOf);
  }),
);

/** A plugin method whose name matches no method of the concrete classes that it is declared on. */
function isHookWithoutTarget({ file, method }: Routine, model: Model): boolean {
  const { classes, members } = model;
  const hook = hooksIn([file], model).find((each) => each.method === method);
  if (!hook) return false;
  const lacksIt = (subject: string): boolean => {
    // The nearest index will do for a release that has none.
    const isInSight = classes
      .ancestry(subject)
      .lineage.every(({ declaration: { parent } }) => !parent || classes.get(parent));
    const { kind, abstract } = classes.get(subject)?.declaration ?? {};
    return kind === 'class' && !abstract && isInSight && !members.method(subject, hook.target);
  };
  return hook.registrations.flatMap((entry) => subjectsOf(entry, model)).every(lacksIt);
}

/** A package's class that is marked as API, or that none of the package's own code has a use for. */
function isForOthers(info: ClassInfo, model: Model): boolean {
  return (
    info.file?.source.text.includes('@api') !== false ||
    !filesNamingClass(info, model).some(({ kind }) => kind === 'php')
  );
}

/** Another vendor's module that never names this vendor has no such object in hand. */
function mayKnow(user: ProjectFile, file: ProjectFile, model: Model): boolean {
  const [module, vendor] = [model.moduleOf(user), model.moduleOf(file)?.name.split('_')[0] ?? ''];
  return module?.kind !== 'module' || module.name.startsWith(`${vendor}_`) || user.source.text.includes(vendor);
}

/** Configuration, an email or a callback. */
function namesAsText(file: ProjectFile, name: string, model: Model): boolean {
  const strings = file.facts.php && model.code(file).nodes('string');
  return !strings || strings.some(({ value }) => value.toLowerCase().endsWith(name.toLowerCase()));
}
