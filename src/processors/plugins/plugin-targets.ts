import { unique } from '../../core/collections';
import type { Level } from '../../core/level';
import type { PluginEntry } from '../../model/di/di';
import { isOwnCode } from '../../model/packages/ownership';
import { hookOf, isInterceptable } from '../../model/plugins/interception';
import type { Method } from '../../model/classes/members';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { closedAs, inheritedPluginOf, NOT_INTERCEPTED } from '../../model/plugins/closed-classes';
import { isVariable } from '../../php/node';
import { namespaceOf, sameName, shortName } from '../../php/names';
import {
  type Hook,
  hooksOf,
  matchingMethod,
  type PluginElement,
  pluginElementsOf,
  subjectsOf,
} from '../../model/plugins/hooks';
import { methodLabel } from '../../model/labels';
import { elementMetadata, hookLabel, hookMetadata } from './hook-findings';

const NO_TARGET = 'magento.plugin.no-target';
const NOT_INTERCEPTABLE = 'magento.plugin.not-interceptable';

const processor: Processor = {
  identifier: 'pluginTargets',
  subject: 'plugins',
  fileType: ['php', 'di'],
  rules: [
    {
      identifier: NO_TARGET,
      name: 'Plugin method without a target',
      level: 'warning',
      message: 'A plugin method matches no method of the classes that it is declared on.',
      longDescription:
        'Magento pairs a plugin method with its target by name alone, and says nothing when there is none. After a typo, or a rename in an upgrade, the plugin just stops running. Letter case counts, and magic getters and setters cannot be intercepted by their own names.',
      howToFix:
        'Name the method after one that the target declares, move the plugin to the class that has it, or delete it.',
      concepts: ['plugin', 'interceptor'],
      example: 'Plugin/ProductLabel.php',
    },
    {
      identifier: NOT_INTERCEPTABLE,
      name: 'Plugin on something that cannot be intercepted',
      level: 'error',
      message: 'A plugin targets a class or method that Magento cannot intercept.',
      longDescription:
        'An interceptor is a generated subclass that overrides public methods. It cannot extend a final or readonly class, which is a fatal error even where the class only inherits the plugin, as every controller does. It leaves out final, static, protected and private methods and constructors, so a plugin on any of those never runs.\n\nVirtual types get no interceptor. A plugin on one never runs, and a `<type>` of its name in the same scope erases it, so that building it throws.',
      howToFix:
        'Plug a public method that calls the target, or the real class behind the virtual type. Failing that, replace the class with a preference.',
      concepts: ['plugin', 'interceptor', 'virtual_type'],
      example: 'Plugin/PageMarkup.php',
    },
  ],

  *process(_files, { model }) {
    for (const plugin of pluginElementsOf(model)) {
      const problem = classProblem(plugin, model);
      if (!problem) continue;
      yield {
        rule: NOT_INTERCEPTABLE,
        file: plugin.file,
        at: plugin.at,
        key: `${plugin.target} ${plugin.name}`,
        message: `The plugin \`${plugin.name}\` is declared on \`${plugin.target}\`, ${problem.text}.`,
        level: problem.level,
        metadata: elementMetadata(plugin, model),
      };
    }
    yield* closedHeirs(model);
    yield* hiddenHooks(model);
    for (const hook of hooksOf(model)) {
      const problem = methodProblem(hook, model);
      if (problem) yield { ...problem, file: hook.file, at: hook.method.nameAt, metadata: hookMetadata(hook, model) };
    }
  },
};

export default processor;

function classProblem(
  { target, type, area, component }: PluginElement,
  model: Model,
): { text: string; level?: Level } | undefined {
  const info = model.classes.get(target);
  if (model.di.isVirtualType(target) && !info?.file && (!info || info.generated)) {
    const real = model.di.realClass(target);
    if (model.di.area(area).isVirtualTypeErased(target))
      return {
        text: `a virtual type, whose declaration this \`<type>\` replaces, so building it throws. Declare the plugin on \`${real}\``,
      };
    const inherited = model.di.area(area).plugins(real);
    if (inherited.some((plugin) => plugin.type === type)) return undefined;
    const twin = inherited.find((plugin) => plugin.component === component && sharesHook(plugin.type, type, model));
    return twin
      ? {
          text: `a virtual type, so it never runs. \`${twin.name}\` hooks the same method already, so remove it`,
          level: 'note',
        }
      : { text: `a virtual type, so it never runs. Declare it on \`${real}\``, level: 'warning' };
  }
  if (!info || info.uncertain) return undefined;
  if (model.classes.is(info, NOT_INTERCEPTED))
    return { text: 'which opts out of interception, so it never runs. Plug one of its callers', level: 'warning' };
  const closed = closedAs(info, model);
  return closed ? { text: `${closed}, for which no interceptor can be generated. Plug one of its callers` } : undefined;
}

function sharesHook(plugin: string, other: string, { classes, members }: Model): boolean {
  return (
    classes.get(plugin)?.declaration.methods.some(({ name }) => hookOf(name) && members.method(other, name)) ?? false
  );
}

function* closedHeirs(model: Model): Iterable<FindingInput> {
  for (const file of model.filesOfType('php')) {
    for (const info of model.moduleOf(file)?.kind === 'module' ? model.classes.in(file) : []) {
      const { name, facts, declaration } = info;
      const closed = name && declaration.kind === 'class' && !declaration.abstract && closedAs(info, model);
      const plugin = closed && inheritedPluginOf(info, model);
      if (!plugin || !facts) continue;
      yield {
        rule: NOT_INTERCEPTABLE,
        file,
        at: facts.nameAt,
        key: name,
        message: `\`${shortName(name)}\` is ${closed}, but inherits the plugin \`${plugin.name}\` of \`${plugin.target}\`. Its interceptor cannot extend it, so \`setup:di:compile\` ends in a fatal error. Remove that modifier.`,
        metadata: { class: name, plugin: plugin.name, target: plugin.target },
      };
    }
  }
}

/** Magento lists only the public methods of a plugin. */
function* hiddenHooks(model: Model): Iterable<FindingInput> {
  for (const { type, target } of pluginElementsOf(model)) {
    const { file, facts } = model.classes.get(type) ?? {};
    for (const { name, nameAt, visibility } of file?.role === 'project' ? (facts?.methods ?? []) : []) {
      const hook = visibility && hookOf(name);
      if (!file || !hook || !model.members.method(target, hook.target)) continue;
      if (file.source.text.split(name).length > 2 || model.classes.descendantsOf(type).length > 0) continue;
      const message = `${methodLabel(type, name)} is ${visibility}, so it never runs. Make it public.`;
      yield { rule: NOT_INTERCEPTABLE, file, at: nameAt, level: 'warning', message };
    }
  }
}

function methodProblem(hook: Hook, model: Model): Pick<FindingInput, 'rule' | 'message' | 'level'> | undefined {
  const works = (subject: string): boolean => {
    const method = matchingMethod(hook, subject, model);
    return method !== undefined && isInterceptable(method);
  };
  if (hook.registrations.some(({ target }) => works(target)) || isOrdinaryMethod(hook, model)) return undefined;
  const subjects = unique(hook.registrations.flatMap((entry) => subjectsOf(entry, model)));
  if (subjects.some(works) || subjects.some((subject) => !model.classes.ancestry(subject).lineageKnown))
    return undefined;

  const [blocked] = subjects.flatMap((subject) => matchingMethod(hook, subject, model) ?? []);
  if (blocked) {
    const target = methodLabel(blocked.owner.name, blocked.declaration.name);
    const message = `${hookLabel(hook)} never runs, because ${target} is ${obstacle(blocked)}. Plug a public method that calls it.`;
    return { rule: NOT_INTERCEPTABLE, message };
  }
  if (hook.registrations.some((entry) => hasUnknownSubtypes(entry, model))) return undefined;
  if (librarySubclassesFor(hook, model).some(works)) return undefined;
  const targets = unique(hook.registrations.map(({ target }) => `\`${target}\``)).join(' or ');
  const [miscased] = subjects.flatMap((subject) => model.members.method(subject, hook.target) ?? []);
  const advice = miscased ? `Match the letter case of \`${miscased.declaration.name}()\`` : 'Rename or remove it';
  return {
    rule: NO_TARGET,
    level: isAlias(hook) ? 'note' : undefined,
    message: `${hookLabel(hook)} never runs: no method \`${hook.target}()\` is declared by ${targets}. ${advice}.`,
  };
}

/** Subclasses inherit a plugin. Those of a library are not listed, but lie beside their parent or are named by the hook. */
function librarySubclassesFor({ file, registrations }: Hook, model: Model): string[] {
  const named = model
    .code(file)
    .classNames()
    .map(({ name }) => name);
  return registrations.flatMap(({ target }) =>
    [...named, ...model.classes.namesIn(namespaceOf(target))].filter((name) => model.classes.is(name, target)),
  );
}

/** It hands on to another method of the plugin, and so serves a release in which the target has this name. */
function isAlias({ routine, kind }: Hook): boolean {
  return routine
    .nodes('methodCall')
    .some(({ name, target }) => isVariable(target, 'this') && hookOf(name)?.kind === kind);
}

function obstacle({ declaration }: Method): string {
  if (declaration.visibility) return declaration.visibility;
  if (declaration.static) return 'static';
  return declaration.final ? 'final' : 'never intercepted';
}

/** A class that serves as a plugin may have other methods with such a name, such as a model's `beforeSave()`. */
function isOrdinaryMethod({ file, owner, method }: Hook, model: Model): boolean {
  return (
    (method.parameters.length === 0 && model.members.declarationsOf(owner, method.name).length > 1) ||
    !/^(before|around|after)[A-Z_]/.test(method.name) ||
    model
      .code(file)
      .nodes('methodCall')
      .some(({ name, target }) => sameName(name, method.name) && model.types.is(target, owner.name))
  );
}

/** A plugin on a base type also reaches methods that only its subtypes declare, and only the project's can be listed. */
function hasUnknownSubtypes({ target, area }: PluginEntry, model: Model): boolean {
  const info = model.classes.get(model.di.area(area).instanceClass(target));
  if (!info || !model.classes.ancestry(info).known) return !info || info.declaration.kind !== 'class';
  const isBase = info.declaration.abstract ?? info.declaration.kind === 'interface';
  return isBase && (!isOwnCode(info) || model.classes.descendantsOf(info).length === 0);
}
