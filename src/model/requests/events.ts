import { append, groupBy, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Node, NodeOf } from '../../php/node';
import { originsOf } from '../code/definitions';
import { codeOf, type Routine, routineOf } from '../code/routine';
import { HOLE, patternOf } from '../code/strings';
import { OBSERVERS } from '../config/observers';
import type { Model } from '../model';
import { filesWithBodies, indexedBodyFacts } from '../packages/body-facts';
import { type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import { acrossFiles } from '../search/summaries';

/** An event's name, with `*` for each computed part, and its data's keys where they are written out. */
type Dispatch = [name: string, keys?: string[]];

export const DISPATCHED_EVENTS: Topic<Dispatch[]> = {
  table: 'events',
  extract: (component) =>
    unlessEmpty(
      filesWithBodies(component)
        .filter(({ kind }) => kind === 'php' || kind === 'phtml')
        .flatMap(dispatchesIn),
    ),
};

const ownDispatches = acrossFiles('events', dispatchesIn, (dispatch) => JSON.stringify(dispatch));

function dispatchesIn(file: ProjectFile): Dispatch[] {
  return codeOf(file)
    .nodes('methodCall')
    .filter(({ name }) => name === 'dispatch')
    .flatMap(dispatchesAt);
}

function dispatchesAt(call: NodeOf<'methodCall'>): Dispatch[] {
  const [event, data] = call.args;
  const keys = data ? keysOf(data) : [];
  const ownConstant = (node: Node): string | undefined =>
    node.kind === 'classConstant'
      ? routineOf(call).owner?.constants.find(({ name }) => name === node.name)?.text
      : undefined;
  return (event ? originsOf(event) : [])
    .map((origin) => (ownConstant(origin) ?? patternOf(origin).text.replaceAll(HOLE, '*')).toLowerCase())
    .filter((name) => /^[\w*]+$/.test(name) && /\w\w/.test(name))
    .map((name) => (keys ? [name, keys] : [name]));
}

/** A variable may gain keys in many ways, so only an array that is written in the call counts. */
function keysOf(data: Node): string[] | undefined {
  if (data.kind !== 'array') return undefined;
  const keys = data.items.flatMap((item) => (item.kind === 'pair' && item.key.kind === 'string' ? item.key.value : []));
  return keys.length === data.items.length ? keys : undefined;
}

const dispatchesOf = perModel((model) => {
  const all = [...ownDispatches(model), ...indexedBodyFacts(DISPATCHED_EVENTS, model).flat()];
  return {
    byName: groupBy(all, ([name]) => name),
    computed: all
      .filter(([name]) => name.includes('*'))
      .map((dispatch) => ({ dispatch, pattern: new RegExp(`^${dispatch[0].replace(/\*+/g, '.+')}$`) })),
  };
});

/** Whether the project or core dispatches an event, or puts a name together that may be its. */
export function mayBeDispatched(event: string, model: Model): boolean {
  const { byName, computed } = dispatchesOf(model);
  return byName.has(event) || computed.some(({ pattern }) => pattern.test(event));
}

/** The keys of an event's data. Undefined unless some code names the event in full, and all that may send it lists them. */
export function keysOfEvent(event: string, model: Model): string[] | undefined {
  const { byName, computed } = dispatchesOf(model);
  const named = byName.get(event) ?? [];
  const all = [...named, ...computed.filter(({ pattern }) => pattern.test(event)).map(({ dispatch }) => dispatch)];
  return named.length > 0 && all.every(([, keys]) => keys) ? unique(all.flatMap(([, keys = []]) => keys)) : undefined;
}

/** The keys of a dispatch that lacks a key which other dispatches of the event have. */
export function dispatchWithout(key: string, { event, area }: Subscription, model: Model): string[] | undefined {
  const lists = (dispatchesOf(model).byName.get(event) ?? []).map(([, keys]) => keys);
  // The area of a dispatch is not known. Core's only one without the order is that of the storefront's multishipping.
  const multishipping = event === 'checkout_submit_all_after' && model.modules.get('Magento_Multishipping');
  const isHeard = multishipping
    ? model.modules.isEnabled(multishipping) && /^(global|frontend)$/.test(area)
    : area === 'global' && multishipping === false;
  return isHeard && lists.some((keys) => keys?.includes(key))
    ? lists.find((keys) => keys?.includes(key) === false)
    : undefined;
}

export interface Subscription {
  /** In lower case, as Magento compares it. */
  event: string;
  area: string;
}

/** The `execute()` of each of the user's observers, with the events that it runs on. */
export const observersOf = perModel((model): ReadonlyMap<Routine, readonly Subscription[]> => {
  const observers = new Map<Routine, Subscription[]>();
  const entries = model.modules.components.flatMap(
    (module) => (/^(project|context)$/.test(module.role) && module.read(OBSERVERS)) || [],
  );
  for (const { area, event, instance, disabled } of entries) {
    const execute =
      instance && !disabled ? model.members.method(model.di.area(area).instanceClass(instance), 'execute') : undefined;
    const routine = execute?.owner.file?.role === 'project' && model.members.routineOf(execute);
    if (routine) append(observers, routine, { event, area });
  }
  return observers;
});
