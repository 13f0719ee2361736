import type { XmlElement } from '../document';
import type { State } from './automaton';
import type { Fault } from './fault';
import type { Schema, Slot } from './schema';

/** Of one element's children. Each costs a search, and after so many the rest says little. */
const MOST_FAULTS = 10;
/** How many states a search for missing elements visits. */
const SEARCH_SIZE = 200;

export interface Placement {
  /** For each child, what says how to check it. */
  slots: (Slot | undefined)[];
  faults: Fault[];
}

interface Accepted {
  element: XmlElement;
  before: State<Slot>;
}

/** Fits an element's children to its content model, and works out what is wrong with each that does not fit. */
export function placeChildren(schema: Schema, parent: XmlElement, content: State<Slot>): Placement {
  const { automaton } = schema;
  const slots: (Slot | undefined)[] = [];
  const faults: Fault[] = [];
  const accepted: Accepted[] = [];
  let state = content;
  for (const element of parent.children) {
    // No declaration names an element of a namespace, but a wildcard takes it.
    const step = automaton.step(state, element.namespace ? ':' : element.name);
    if (step) {
      slots.push(step.leaves.find((slot) => 'name' in slot) ?? step.leaves[0]);
      accepted.push({ element, before: state });
      state = step.next;
      continue;
    }
    const declared = schema.elementsIn(content);
    const rule = element.namespace ? undefined : declared.get(element.name);
    slots.push(rule);
    if (faults.length >= MOST_FAULTS) continue;
    if (element.namespace) faults.push({ kind: 'namespace', element });
    else if (!rule) faults.push({ kind: 'unknown-element', element, parent, allowed: [...declared.keys()] });
    else {
      const gap = misplaced(schema, accepted, element, parent) ?? gapBefore(schema, state, element, parent, accepted);
      if ('kind' in gap) faults.push(gap);
      else {
        if (faults.length === 0) faults.push(gap.fault);
        state = gap.next;
      }
    }
  }
  // A child that did not fit is most likely the one that seems to be missing.
  if (!state.canEnd && faults.length === 0) faults.push(missingAtEnd(schema, state, parent));
  return { slots, faults };
}

/** A child that would fit before one of its earlier siblings. */
function misplaced(schema: Schema, accepted: Accepted[], element: XmlElement, parent: XmlElement): Fault | undefined {
  const { automaton } = schema;
  const position = accepted.findLastIndex(({ element: sibling, before }) => {
    const next = automaton.step(before, element.name)?.next;
    return next && automaton.step(next, sibling.name);
  });
  const { element: other, before } = accepted[position] ?? {};
  if (!other || !before) return undefined;
  const names = [element.name, ...accepted.slice(position).map((sibling) => sibling.element.name)];
  const fits = names.reduce<State<Slot> | undefined>((at, name) => at && automaton.step(at, name)?.next, before);
  return fits && { kind: 'order', element, parent, other };
}

/** Either elements are missing before the child, and matching goes on after it, or it has no place at all. */
function gapBefore(
  schema: Schema,
  state: State<Slot>,
  element: XmlElement,
  parent: XmlElement,
  accepted: Accepted[],
): Fault | { fault: Fault; next: State<Slot> } {
  const twin = accepted.find((sibling) => sibling.element.name === element.name)?.element;
  const path = shortestPath(schema, state, (later) => schema.automaton.step(later, element.name) !== undefined);
  const next = path && schema.automaton.step(path.state, element.name)?.next;
  if (!path || !next)
    return twin
      ? { kind: 'too-many', element, parent, other: twin }
      : { kind: 'conflict', element, parent, other: accepted.at(-1)?.element };
  const late = parent.children.slice(parent.children.indexOf(element)).find(({ name }) => path.names.includes(name));
  if (!late) return { fault: { kind: 'missing-element', element: parent, names: path.names, isChoice: false }, next };
  return { fault: { kind: 'order', element: late, parent, other: element }, next };
}

function missingAtEnd(schema: Schema, state: State<Slot>, element: XmlElement): Fault {
  const all = [...schema.elementsIn(state).keys()];
  const enough = all.filter((name) => schema.automaton.step(state, name)?.next.canEnd);
  const path = enough.length > 0 ? undefined : shortestPath(schema, state, ({ canEnd }) => canEnd);
  return {
    kind: 'missing-element',
    element,
    names: path?.names ?? (enough.length > 0 ? enough : all),
    isChoice: !path,
  };
}

function shortestPath(
  schema: Schema,
  start: State<Slot>,
  isGoal: (state: State<Slot>) => boolean,
): { names: string[]; state: State<Slot> } | undefined {
  const paths = new Map<State<Slot>, string[]>([[start, []]]);
  for (const [state, names] of paths) {
    if (isGoal(state)) return { names, state };
    for (const name of paths.size < SEARCH_SIZE ? schema.elementsIn(state).keys() : []) {
      const next = schema.automaton.step(state, name)?.next;
      if (next && !paths.has(next)) paths.set(next, [...names, name]);
    }
  }
  return undefined;
}
