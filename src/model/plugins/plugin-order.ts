import { groupBy, memoize, memoizeWeakly, unique } from '../../core/collections';
import type { DiArea } from '../di/area';
import type { ChainLink } from './interception';
import type { Model } from '../model';
import { isInstalledByOthers } from '../packages/lowest-versions';
import { perModel } from '../per-model';
import { chainOn, type Hook, subjectsOf } from './hooks';
import { areaPhrase } from '../labels';

export type Rewrite = 'before' | 'before, with other arguments' | 'after';

/** The subtypes of a class, core's included, that have plugins of their own. */
export function pluginTargetsUnder(className: string, model: Model): string[] {
  return targetsUnder(model)(className);
}

const targetsUnder = perModel(({ di, classes }) =>
  memoize((className: string) => di.pluginTargets().filter((target) => classes.is(target, className))),
);

const unknownPluginOn = perModel(({ classes }) =>
  memoize((area: DiArea) =>
    memoize((subject: string) =>
      area.plugins(subject).find(({ type }) => !classes.ancestry(area.instanceClass(type)).lineageKnown),
    ),
  ),
);

/** The positions of each around method in a chain. */
const aroundsIn = memoizeWeakly((links: readonly ChainLink[]) =>
  groupBy(links.keys(), (position) => links[position]?.hooks.around?.declaration),
);

/** Every class whose method a hook may run on. */
export function classesReachedBy({ registrations }: Hook, model: Model): string[] {
  return unique(
    registrations.flatMap((entry) => [...subjectsOf(entry, model), ...pluginTargetsUnder(entry.target, model)]),
  );
}

/**
 * An around ends a segment of the chain, whose afters run only once the later segments are done. Without it two
 * segments fuse, which can change the order of other plugins' afters, or the arguments that they see. A package
 * cannot know which plugins sort later, so there the worst is assumed of them.
 */
export function orderRisk(hook: Hook, rewrite: Rewrite, model: Model): string | undefined {
  const areas = unique(hook.registrations.flatMap(({ area }) => model.di.areasUnder(area)));
  for (const subject of classesReachedBy(hook, model)) {
    for (const area of areas) {
      const risk = riskIn(area, subject, hook, rewrite, model);
      if (risk) return risk + areaPhrase(area.name);
    }
  }
  return undefined;
}

/** The plugins whose after methods now see an around's result, and would run before it if it were an after itself. */
export function aftersAwaiting(hook: Hook, model: Model): ChainLink['plugin'][] {
  const areas = unique(hook.registrations.flatMap(({ area }) => model.di.areasUnder(area)));
  return classesReachedBy(hook, model).flatMap((subject) =>
    areas.flatMap((area) => {
      const { links, positions } = chainOn(subject, hook.target, area.name, model);
      return aftersOfLastSegment(links.slice(0, positions.get(hook.method) ?? 0)).map(({ plugin }) => plugin);
    }),
  );
}

function hasAround({ hooks }: ChainLink): boolean {
  return hooks.around !== undefined;
}

function aftersOfLastSegment(links: readonly ChainLink[]): ChainLink[] {
  return links.slice(links.findLastIndex(hasAround) + 1).filter(({ hooks }) => hooks.after);
}

function riskIn(area: DiArea, subject: string, hook: Hook, rewrite: Rewrite, model: Model): string | undefined {
  const chain = chainOn(subject, hook.target, area.name, model).links;
  const positions = aroundsIn(chain).get(hook.method) ?? [];
  const [position] = positions;
  if (position === undefined) return undefined;
  if (positions.length > 1) return 'the plugin runs more than once';
  const unknown = unknownPluginOn(model)(area)(subject);
  if (unknown) return `the methods of the plugin \`${unknown.name}\` are not known`;

  const [earlier, later] = [chain.slice(0, position), chain.slice(position + 1)];
  const [upstream] = aftersOfLastSegment(earlier);
  const downstream = later
    .slice(0, later.findIndex(hasAround) + 1 || later.length)
    .find(({ hooks }) => hooks.before ?? hooks.after);
  const affected = {
    before: downstream && upstream,
    'before, with other arguments': upstream,
    after: upstream ?? downstream,
  }[rewrite];
  if (affected) return `the order or the arguments would change between it and the plugin \`${affected.plugin.name}\``;
  if (isInstalledByOthers(hook.file, model) === 'no') return undefined;
  if (rewrite === 'after') return 'it would change order with a later plugin of a store that installs the package';
  return (
    upstream &&
    `the plugin \`${upstream.plugin.name}\` would change order with a later plugin of a store that installs the package`
  );
}
