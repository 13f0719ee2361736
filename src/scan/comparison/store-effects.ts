import type { StoreEffect } from '../../core/report';
import { hasUnreadableFile } from '../../model/changes/anchors';
import { type Wire, wiringOf } from '../../model/changes/wiring';
import type { Model } from '../../model/model';

const KINDS: readonly StoreEffect['kind'][] = [
  'module',
  'uncached',
  'table',
  'route',
  'preference',
  'plugin',
  'observer',
  'cron',
];

/** What a change does to the running store, by kind. */
export function storeEffects(base: Model, head: Model): StoreEffect[] {
  const byId = (model: Model): Map<string, Wire> =>
    new Map(wiringOf(model).map((wire) => [`${wire.kind} ${wire.id}`, wire]));
  const [before, after] = [byId(base), byId(head)];
  const present = [...after]
    .filter(([id, { text }]) => before.get(id)?.text !== text)
    .map(([id, { kind, text, detail }]): StoreEffect => ({
      kind,
      change: before.has(id) ? 'changed' : 'added',
      text: `${text}.${detail?.() ?? ''}`,
    }));
  // What a file that does not parse held is not known to be gone.
  const absent = hasUnreadableFile(/\.xml$/, head) ? [] : [...before].filter(([id]) => !after.has(id));
  const removed = absent.map(([, { kind, text }]): StoreEffect => ({ kind, change: 'removed', text: `${text}.` }));
  return [...present, ...removed].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}
