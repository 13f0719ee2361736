import { compareText, unique } from '../../core/collections';
import type { DiArea, Plugin } from '../di/area';
import { type DiArgument, GLOBAL } from '../di/declarations';
import type { Declared, Stage } from '../di/stage';
import type { Model } from '../model';
import type { Origin } from '../packages/component';
import { type ChainLink, type HookKind, hookOf, isInterceptable } from '../plugins/interception';
import { configPath, declaredIn, pathIn } from './declared-in';

export interface InspectedType {
  kind: 'type';
  name: string;
  /** The preferences and virtual types that lead from the name to the class. */
  steps: { by: 'preference' | 'virtualType'; from: string; to: string; file: string }[];
  builds: string;
  /** Absent when the class is not known. */
  file?: string;
  shared: boolean;
  arguments: InspectedArgument[];
  methods: { name: string; calls: PluginCall[] }[];
}

export interface InspectedArgument {
  name: string;
  /** The `xsi:type`; `injected` or `default` for a parameter that no di.xml configures. */
  type: string;
  /** The index keeps only values that are class names. */
  value?: string;
  /** For an object, the class that is built. */
  builds?: string;
  items?: InspectedArgument[];
  file?: string;
}

/** One step of a call, in running order. `depth` counts the around plugins that enclose it. */
export type PluginCall = { depth: number } & (
  | { hook: 'original'; class: string; file?: string }
  | { hook: HookKind; class: string; plugin: string; sortOrder: number; file: string }
);

/** The stages of an area are app/etc, the global files and its own. */
const AREA_STAGE = 2;

export function inspectType(name: string, area: DiArea, model: Model): InspectedType {
  const requested = area.preferred(name);
  const builds = area.instanceClass(name);
  const files = argumentFiles(area);
  const describe = (argument: DiArgument): InspectedArgument => ({
    name: argument.name,
    type: argument.type,
    value: argument.items ? undefined : (argument.value ?? argument.origin?.element.text.trim()),
    builds: argument.type === 'object' && argument.value ? area.instanceClass(argument.value) : undefined,
    items: argument.items?.map(describe),
    file: files.get(argument),
  });
  const constructorFile = fileOfClass(model.members.constructorOf(builds)?.owner.name, model);
  return {
    kind: 'type',
    name,
    steps: stepsFrom(name, area),
    builds,
    file: fileOfClass(builds, model),
    shared: area.isShared(name) && area.isShared(requested),
    arguments: area.injections(requested).map(({ parameter, argument, requested: [wanted] }) =>
      argument
        ? describe(argument)
        : {
            name: parameter.name,
            type: wanted ? 'injected' : 'default',
            value: wanted,
            builds: wanted && area.instanceClass(wanted),
            file: constructorFile,
          },
    ),
    methods: interceptedMethods(builds, area, model),
  };
}

function diFile(entry: Declared<{ origin?: Origin }>, stage: Stage, area: DiArea): string {
  return declaredIn(
    entry,
    configPath(entry.component, area.stages.indexOf(stage) === AREA_STAGE ? area.name : GLOBAL, 'di.xml'),
  );
}

function stepsFrom(name: string, area: DiArea): InspectedType['steps'] {
  const steps: InspectedType['steps'] = [];
  const lastOf = (
    pick: (stage: Stage) => Declared<{ to?: string; origin?: Origin }>[],
  ): { to: string; file: string } | undefined =>
    area.stages
      .flatMap((stage) =>
        pick(stage).flatMap((entry) => (entry.to ? { to: entry.to, file: diFile(entry, stage, area) } : [])),
      )
      .at(-1);
  const finders = {
    preference: (from: string) =>
      lastOf((stage) => (stage.preferences.get(from) ?? []).map((entry) => ({ ...entry, to: entry.type }))),
    virtualType: (from: string) =>
      lastOf((stage) =>
        (stage.types.get(from) ?? []).map(({ declaration, component }) => ({
          component,
          origin: declaration.origin,
          to: declaration.base,
        })),
      ),
  };
  let from = name;
  for (const by of ['preference', 'virtualType'] as const) {
    const seen = new Set([from]);
    for (let next = finders[by](from); next && !seen.has(next.to); next = finders[by](from)) {
      steps.push({ by, from, ...next });
      seen.add((from = next.to));
    }
  }
  return steps;
}

/** Merging copies arrays, whose items then name their own files. */
function argumentFiles(area: DiArea): Map<DiArgument, string> {
  const files = new Map<DiArgument, string>();
  for (const stage of area.stages) {
    for (const { declaration, component } of [...stage.types.values()].flat()) {
      const pending = [...(declaration.arguments ?? [])];
      for (const argument of pending) {
        files.set(argument, diFile({ component, origin: argument.origin }, stage, area));
        pending.push(...(argument.items ?? []));
      }
    }
  }
  return files;
}

function interceptedMethods(className: string, area: DiArea, model: Model): InspectedType['methods'] {
  const hooked = area
    .plugins(className)
    .flatMap(({ type }) => model.members.methods(area.instanceClass(type)))
    .flatMap(({ declaration }) => hookOf(declaration.name)?.target ?? []);
  return unique(hooked)
    .sort(compareText)
    .flatMap((name) => {
      const method = model.members.method(className, name);
      const isHooked = method && isInterceptable(method) && method.declaration.name.slice(1) === name.slice(1);
      const chain = isHooked ? model.pluginChain(className, name, area.name) : [];
      if (!method || chain.length === 0) return [];
      const original = {
        hook: 'original',
        class: method.owner.name,
        file: fileOfClass(method.owner.name, model),
      } as const;
      return { name, calls: callsOf(chain, original, area, 0) };
    });
}

/** A segment ends with an around plugin, which encloses the rest. Its after plugins run when that returns. */
function callsOf(
  chain: readonly ChainLink[],
  original: { hook: 'original'; class: string; file?: string },
  area: DiArea,
  depth: number,
): PluginCall[] {
  const end = chain.findIndex(({ hooks }) => hooks.around);
  const segment = end < 0 ? chain : chain.slice(0, end + 1);
  const calls = (hook: HookKind): PluginCall[] =>
    segment
      .filter(({ hooks }) => hooks[hook])
      .map(({ plugin }) => ({
        depth,
        hook,
        class: plugin.type,
        plugin: plugin.name,
        sortOrder: plugin.sortOrder,
        file: pluginFile(plugin, area),
      }));
  const inner = end < 0 ? [{ depth, ...original }] : callsOf(chain.slice(end + 1), original, area, depth + 1);
  return [...calls('before'), ...calls('around'), ...inner, ...calls('after')];
}

function pluginFile(plugin: Plugin, area: DiArea): string {
  const names = (stage: Stage): boolean =>
    stage.type(plugin.target)?.plugins.some(({ name, type }) => name === plugin.name && type) ?? false;
  const stage = area.stages.findLast(names);
  return stage ? diFile(plugin, stage, area) : declaredIn(plugin, 'etc/di.xml');
}

function fileOfClass(name: string | undefined, { classes }: Model): string | undefined {
  const info = classes.get(name);
  if (!info?.component || info.file) return info?.file?.path;
  const prefix =
    info.component.namespaces.find((namespace) => info.name.startsWith(namespace)) ??
    /^Magento\\Framework\\/.exec(info.name)?.[0];
  return pathIn(info.component, prefix ? `${info.name.slice(prefix.length).replaceAll('\\', '/')}.php` : '');
}
