import type { NodeOf } from '../../../php/node';
import { joined } from './journal';
import { Places } from './places';
import type { Place, State } from './state';
import type { Walk } from './walk';

export function walkConstruct(walk: Walk, node: NodeOf<'construct'>): void {
  const { name, args } = node;
  if (name === 'global' || name === 'static')
    return args.forEach((item) => (item.kind === 'assign' ? walk.node(item) : walk.assign(item)));
  for (const argument of args) walk.node(argument);
  if (name === 'goto') walk.graph.hasGoto = true;
  else if (name === 'unset') {
    for (const at of args) {
      const place = at.kind === 'variable' ? walk.places.of(at) : undefined;
      if (place) walk.journal.set(place, { kind: 'unset', at });
    }
  } else if (name === 'break' || name === 'continue') {
    const position = walk.targets.length - (args[0]?.kind === 'number' ? Number(args[0].value) : 1);
    walk.targets[position]?.[name === 'break' ? 'breaks' : 'continues'].push(...walk.reached());
    if (position >= 0) walk.farthestJump = Math.min(walk.farthestJump, position);
    walk.isLive = false;
  } else if (name === 'throw' || name === 'exit' || name === 'include') {
    walk.mayThrow();
    walk.isLive &&= name === 'include';
  }
}

/** The body is walked where it is written. It may run at any later time, or never. */
export function walkClosure(walk: Walk, closure: NodeOf<'closure'>): void {
  const { places, targets, throws, guards, farthestJump, isLive, journal } = walk;
  for (const use of closure.uses) walk.node(use);
  const inner = new Places(closure.parameters, closure.arrow && places);
  inner.capture('this', places);
  for (const use of closure.uses) {
    const variable = use.kind === 'unary' ? use.value : use;
    if (variable.kind === 'variable') inner.capture(variable.name, places);
  }
  walk.disturb(places.variable('this'), closure);
  const start = journal.here;
  Object.assign(walk, { places: inner, targets: [], throws: undefined, isLive: true });
  walk.block(closure.body);
  Object.assign(walk, { places, targets, throws, guards, farthestJump, isLive });
  const changed = new Map<Place, State>();
  journal.moveTo(start, changed);
  for (const [place, state] of changed)
    if (place.shared) journal.set(place, joined([state, place.current], place.current, closure));
}
