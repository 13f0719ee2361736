import { memoize, unique } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../classes/class-info';
import type { Routine } from '../code/routine';
import { GLOBAL } from '../di/declarations';
import type { PluginEntry } from '../di/di';
import { type ChainLink, type HookKind, hookOf } from './interception';
import type { Method } from '../classes/members';
import type { Model } from '../model';
import type { MethodDeclaration } from '../../php/declarations';
import type { MethodFacts } from '../../php/facts';
import { openingTag } from '../../xml/document';
import { perModel } from '../per-model';
import { isInScannedComponent } from '../references/scanned';

/** A `before`, `around` or `after` method of the project that some enabled `<plugin>` brings into play. */
export interface Hook {
  file: ProjectFile;
  owner: ClassInfo;
  method: MethodFacts;
  routine: Routine;
  kind: HookKind;
  /** The name of the method that it intercepts. */
  target: string;
  /** Those of its class, and of subclasses that inherit it. */
  registrations: PluginEntry[];
}

/** The plugins on one method of one class in one area. */
export interface Chain {
  area: string;
  subject: string;
  links: ChainLink[];
  /** Where each plugin, by its name, and each hook first stands among the links. */
  positions: ReadonlyMap<string | MethodDeclaration, number>;
}

/** An enabled `<plugin>` element of the project. */
export interface PluginElement extends PluginEntry {
  type: string;
  file: ProjectFile;
  at: Span;
}

export const hooksOf = perModel((model): Hook[] => hooksIn(model.filesOfType('php'), model));

export function hooksIn(files: readonly ProjectFile[], model: Model): Hook[] {
  return files.flatMap(hooksInFile(model));
}

const hooksInFile = perModel((model) =>
  memoize((file: ProjectFile): Hook[] =>
    (file.facts.php?.classes ?? []).flatMap((facts) =>
      facts.methods.flatMap((method) => {
        const name = facts.name && !method.visibility ? hookOf(method.name) : undefined;
        const routine = name && model.code(file).routineFor(method);
        if (!name || !routine) return [];
        const owner = model.classes.declaredBy(file, facts);
        const registrations = [owner, ...model.classes.descendantsOf(owner)]
          .filter((heir) => model.members.method(heir, method.name)?.declaration === method)
          .flatMap((heir) => registrationsServedBy(heir, method, model))
          .filter((entry) => isEnabled(entry, model));
        return registrations.length > 0 ? { file, owner, method, routine, ...name, registrations } : [];
      }),
    ),
  ),
);

export const pluginElementsOf = perModel((model): PluginElement[] =>
  model.di.ownPlugins().flatMap((entry) => {
    const { origin, type } = entry;
    return origin && isInScannedComponent(origin.file, model) && type && isEnabled(entry, model)
      ? { ...entry, type, file: origin.file, at: openingTag(origin.element) }
      : [];
  }),
);

/** The classes whose methods a plugin may reach: its target, what replaces that, and the project's subtypes of it. */
export function subjectsOf({ target, area }: PluginEntry, model: Model): string[] {
  const real = model.di.realClass(target);
  return unique([
    real,
    ...model.di.areasUnder(area).map((config) => config.instanceClass(target)),
    ...model.classes.descendantsOf(real).map(({ name }) => name),
  ]);
}

/** The methods that a hook's name matches: the declared target's, or failing that its subtypes'. */
export function targetMethodsOf(hook: Hook, model: Model): Method[] {
  return hook.registrations.flatMap((entry) => {
    const declared = matchingMethod(hook, model.di.realClass(entry.target), model);
    return declared ?? subjectsOf(entry, model).flatMap((subject) => matchingMethod(hook, subject, model) ?? []);
  });
}

/** PHP ignores the case of a method's name; Magento ignores only that of the first letter. */
export function matchingMethod({ target }: Hook, subject: string, model: Model): Method | undefined {
  const method = model.members.method(subject, target);
  return method?.declaration.name.slice(1) === target.slice(1) ? method : undefined;
}

/** All the hooks of a chain share it. */
export function chainOn(subject: string, method: string, area: string, model: Model): Chain {
  return chains(model)(subject)(method)(area);
}

const chains = perModel((model) =>
  memoize((subject: string) =>
    memoize((method: string) =>
      memoize((area: string): Chain => {
        const links = model.pluginChain(subject, method, area);
        const places = links.flatMap(({ plugin, hooks }, position) =>
          [plugin.name, ...Object.values(hooks).map(({ declaration }) => declaration)].map(
            (key) => [key, position] as const,
          ),
        );
        return { area, subject, links, positions: new Map(places.reverse()) };
      }),
    ),
  ),
);

/** Every chain that a hook runs in, the longest first. */
export function chainsOf(hook: Hook, model: Model): Chain[] {
  return hook.registrations
    .flatMap(({ target, area: declaredIn }) =>
      model.di
        .areasUnder(declaredIn)
        .flatMap((area) =>
          unique([target, area.instanceClass(target)]).map((subject) =>
            chainOn(subject, hook.target, area.name, model),
          ),
        ),
    )
    .filter(({ positions }) => positions.has(hook.method))
    .sort((a, b) => b.links.length - a.links.length);
}

export function runsHook(link: ChainLink, hook: Hook): boolean {
  return link.hooks[hook.kind]?.declaration === hook.method;
}

/** A class also serves as a plugin where a preference puts it in the place of one that has the same hook. */
function registrationsServedBy(heir: ClassInfo, method: MethodFacts, model: Model): PluginEntry[] {
  const replaced = model.classes
    .ancestry(heir)
    .lineage.filter((parent) => parent !== heir && model.members.method(parent, method.name))
    .flatMap(({ name }) => model.di.registrationsOf(name))
    .filter(({ type = '', area }) => model.di.areasUnder(area).some((each) => each.instanceClass(type) === heir.name));
  return [...model.di.registrationsOf(heir.name), ...replaced];
}

/** A plugin that is declared as disabled may be switched on again by another entry of its name. */
function isEnabled(entry: PluginEntry, model: Model): boolean {
  if (!model.modules.isEnabled(entry.component)) return false;
  if (model.di.isVirtualType(entry.target)) return !entry.disabled;
  const isRunningIn = (area: string): boolean =>
    entry.type !== undefined && model.di.area(area).plugin(entry.target, entry.name)?.type === entry.type;
  return (entry.area === GLOBAL ? model.di.areas() : [entry.area]).some(isRunningIn);
}
