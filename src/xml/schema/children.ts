import type { XmlElement } from '../document';
import type { State } from './automaton';
import type { Fault } from './fault';
import type { Schema, Slot } from './schema';

/** Of one element's children. */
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

/** Fits an element's children to its content model, and works out what is wrong with those that do not fit. */
export function placeChildren(schema: Schema, parent: XmlElement, content: State<Slot>): Placement {
  const slots: (Slot | undefined)[] = [];
  const faults = new Map<string, Fault>();
  const accepted: Accepted[] = [];
  let state = content;
  for (const element of parent.children) {
    // No declaration names an element of a namespace, but a wildcard takes it.
    const name = element.namespace ? ':' : element.name;
    const step = schema.automaton.step(state, name);
    if (step) {
      slots.push(step.leaves.find((slot) => 'name' in slot) ?? step.leaves[0]);
      accepted.push({ element, before: state });
      state = step.next;
      continue;
    }
    const rule = schema.elementsIn(content).get(name);
    slots.push(rule);
    // After one fault, the place of a known child says little.
    if (rule ? faults.size > 0 : faults.size >= MOST_FAULTS || faults.has(name)) continue;
    faults.set(
      name,
      rule
        ? (misplaced(schema, accepted, element, parent) ?? unexpected(schema, state, element, parent, accepted))
        : unknown(schema, content, element, parent),
    );
  }
  // A child that did not fit is most likely the one that seems to be missing.
  return {
    slots,
    faults: state.canEnd || faults.size > 0 ? [...faults.values()] : [missingAtEnd(schema, state, parent)],
  };
}

function unknown(schema: Schema, content: State<Slot>, element: XmlElement, parent: XmlElement): Fault {
  if (element.namespace) return { kind: 'namespace', element };
  const declared = schema.elementsIn(content);
  const homes = [...declared.values()].filter((rule) => {
    const inner = schema.typeOf(rule).content;
    return inner && schema.elementsIn(inner).has(element.name);
  });
  const [allowed, fitsIn] = [[...declared.keys()], homes.map(({ name }) => name)];
  return { kind: 'unknown-element', element, parent, allowed, fitsIn };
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

/** Either other elements must come before the child, or it has no place at all. */
function unexpected(
  schema: Schema,
  state: State<Slot>,
  element: XmlElement,
  parent: XmlElement,
  accepted: Accepted[],
): Fault {
  const names = shortestPath(schema, state, (later) => schema.automaton.step(later, element.name) !== undefined);
  if (names) {
    const late = parent.children.slice(parent.children.indexOf(element)).find(({ name }) => names.includes(name));
    return late
      ? { kind: 'order', element: late, parent, other: element }
      : { kind: 'missing-element', element: parent, names, isChoice: false };
  }
  const twin = accepted.find((sibling) => sibling.element.name === element.name)?.element;
  return twin
    ? { kind: 'too-many', element, parent, other: twin }
    : { kind: 'conflict', element, parent, other: accepted.at(-1)?.element };
}

function missingAtEnd(schema: Schema, state: State<Slot>, element: XmlElement): Fault {
  const all = [...schema.elementsIn(state).keys()];
  const enough = all.filter((name) => schema.automaton.step(state, name)?.next.canEnd);
  const path = enough.length > 0 ? undefined : shortestPath(schema, state, ({ canEnd }) => canEnd);
  return {
    kind: 'missing-element',
    element,
    names: path ?? (enough.length > 0 ? enough : all),
    isChoice: !path,
  };
}

function shortestPath(
  schema: Schema,
  start: State<Slot>,
  isGoal: (state: State<Slot>) => boolean,
): string[] | undefined {
  const paths = new Map<State<Slot>, string[]>([[start, []]]);
  for (const [state, names] of paths) {
    if (isGoal(state)) return names;
    for (const name of paths.size < SEARCH_SIZE ? schema.elementsIn(state).keys() : []) {
      const next = schema.automaton.step(state, name)?.next;
      if (next && !paths.has(next)) paths.set(next, [...names, name]);
    }
  }
  return undefined;
}
