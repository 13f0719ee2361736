import { forEachChild, type Node, type NodeOf } from '../../../php/node';
import type { Point } from './journal';
import { originOf, type Place, type State, type StateOf } from './state';
import { EXAMINED, lessonsOfCase } from './tests';
import type { Guards, JumpTarget, Walk } from './walk';
import { writeAt } from './writes';

/** A whole `elseif` chain is one join. */
export function walkIf(walk: Walk, statement: NodeOf<'if'>): void {
  const ends: Point[] = [];
  let common: { point: Point; guards: Guards | undefined } | undefined;
  let guardsAtEnd = walk.guards;
  const branch = (block: NodeOf<'block'> | undefined, start: Point, guards: Guards | undefined): void => {
    if (block) walk.block(block);
    if (!walk.isLive) return;
    ends.push(walk.journal.here);
    common ??= { point: start, guards };
    guardsAtEnd = ends.length === 1 ? walk.guards : common.guards;
  };
  const base = walk.journal.here;
  const links: NodeOf<'if'>[] = [];
  for (let link: NodeOf<'if'> | undefined = statement; link;) {
    const { condition }: NodeOf<'if'> = link;
    links.push(link);
    const start = walk.journal.here;
    const outer = walk.guards;
    if (outer) walk.graph.guards.set(link, outer);
    const { yes, no } = walk.condition(condition);
    walk.resume(start, yes, condition);
    walk.guards = { condition, holds: true, outer };
    branch(link.then, start, outer);
    walk.resume(start, no, condition);
    walk.guards = { condition, holds: false, outer };
    const next: Node | undefined = link.else?.statements.length === 1 ? link.else.statements[0] : undefined;
    if (next?.kind !== 'if') branch(link.else, start, outer);
    link = next?.kind === 'if' ? next : undefined;
  }
  noteExitsOfChain(walk, links);
  walk.guards = guardsAtEnd;
  walk.resume(common?.point ?? base, ends, statement);
}

/** Each `elseif` is also a statement and a block of its own. */
function noteExitsOfChain({ graph: { exits } }: Walk, links: readonly NodeOf<'if'>[]): void {
  for (const link of links.slice(1).reverse()) {
    const [first, second] = [exits.get(link.then), link.else && exits.get(link.else)];
    if (!first || !second || !link.parent) return;
    for (const node of [link, link.parent]) exits.set(node, first === 'jump' ? first : second);
  }
}

export function walkSwitch(walk: Walk, statement: NodeOf<'switch'>): void {
  const { subject, cases, match } = statement;
  const { journal, guards } = walk;
  walk.node(subject);
  const base = journal.here;
  const testsConditions = subject.kind === 'constant' && subject.name === 'true';
  let unmatched = walk.reached();
  const entries = cases.map(({ tests }) =>
    tests.flatMap((test) => {
      walk.resume(base, unmatched, test);
      if (testsConditions) {
        const { yes, no } = walk.condition(test);
        unmatched = no;
        return yes;
      }
      walk.node(test);
      return walk.fork(lessonsOfCase(subject, test, match === true), []).yes;
    }),
  );
  // A case may have taken null, so what is left is not judged.
  walk.resume(base, unmatched, statement);
  if (cases.some(({ tests }) => tests.some(({ kind }) => kind === 'constant')))
    walk.learn([{ subject, test: EXAMINED, holds: true }]);
  unmatched = walk.reached();

  const ends: Point[] = [];
  // In a switch, `continue` does what `break` does.
  if (!match) walk.targets.push({ breaks: ends, continues: ends });
  let fallen: Point[] = [];
  cases.forEach((branch, position) => {
    walk.resume(base, [...fallen, ...(branch.tests.length > 0 ? (entries[position] ?? []) : unmatched)], statement);
    walk.node(branch.body);
    walk.guards = guards;
    if (match) ends.push(...walk.reached());
    else fallen = walk.reached();
  });
  if (!match) walk.targets.pop();
  const isTotal = match ?? cases.some(({ tests }) => tests.length === 0);
  walk.resume(base, [...ends, ...fallen, ...(isTotal ? [] : unmatched)], statement);
}

export function walkLoop(walk: Walk, loop: NodeOf<'loop'>): void {
  const { condition, form, body } = loop;
  for (const node of loop.setup) walk.node(node);
  const heads = openLoop(walk, loop);
  const base = walk.journal.here;
  let finished: Point[] = [];
  const test = (): void => {
    if (!condition) return;
    const start = walk.journal.here;
    const { yes, no } = walk.condition(condition);
    finished = no;
    walk.resume(start, yes, condition);
  };
  if (form !== 'do') test();
  const { guards } = walk;
  if (condition && form !== 'do') walk.guards = { condition, holds: true, outer: guards };
  const breaks = walkRound(walk, body, base);
  walk.guards = guards;
  for (const node of loop.step) walk.node(node);
  if (form === 'do') test();
  closeLoop(walk, heads);
  walk.resume(base, [...finished, ...breaks], loop);
}

export function walkForeach(walk: Walk, loop: NodeOf<'foreach'>): void {
  const { source, key, value, body } = loop;
  const { guards } = walk;
  walk.node(source);
  const base = walk.journal.here;
  const neverEmpty = source.kind === 'array' && source.items.some(({ kind }) => kind !== 'spread');
  const skipped = neverEmpty ? [] : walk.reached();
  const heads = openLoop(walk, loop);
  if (key) walk.assign(key);
  walk.assign(value.kind === 'unary' ? value.value : value);
  const breaks = walkRound(walk, body, walk.journal.here);
  walk.guards = guards;
  closeLoop(walk, heads);
  walk.resume(base, [...skipped, ...walk.reached(), ...breaks], loop);
  if (value.kind === 'unary') walk.pass(source, loop);
}

/** Leaves the walk where the next round starts, and gives the points that break out. */
function walkRound(walk: Walk, body: NodeOf<'block'>, base: Point): Point[] {
  const target: JumpTarget = { breaks: [], continues: [] };
  walk.targets.push(target);
  walk.block(body);
  walk.targets.pop();
  walk.resume(base, [...target.continues, ...walk.reached()], body);
  return target.breaks;
}

/** Gives each place that a loop may change a join, whose second input is known only after the body. */
function openLoop(walk: Walk, loop: NodeOf<'loop' | 'foreach'>): Map<Place, StateOf<'join'>> {
  const heads = new Map<Place, StateOf<'join'>>();
  const open = (place: Place | undefined, keepsValue: boolean): void => {
    if (!place) return;
    const before = place.current;
    const head = heads.get(place) ?? {
      kind: 'join',
      origin: originOf(before),
      at: loop,
      inputs: [before],
      before,
      isLoopHead: true,
    };
    if (!keepsValue) head.origin = undefined;
    heads.set(place, head);
    walk.journal.set(place, head);
  };
  const properties: Node[] = [];
  const scan = (node: Node, parent: Node): void => {
    if (parent === loop && (loop.kind === 'loop' ? loop.setup.includes(node) : node === loop.source)) return;
    if (node.kind === 'property' || node.kind === 'staticProperty') {
      if (writeAt(node)) properties.push(node);
    } else if (node.kind === 'variable' && node.name !== 'this') {
      if (writeAt(node) || (parent.kind === 'construct' && parent.name === 'unset')) open(walk.places.of(node), false);
      else if (mayChange(parent, node)) open(walk.places.of(node), true);
    } else if (node.kind === 'methodCall' || node.kind === 'staticCall') walk.disturb(walk.places.holderOf(node), node);
    forEachChild(node, scan);
  };
  forEachChild(loop, scan);
  for (const property of properties) open(walk.places.of(property, true), false);
  return heads;
}

function mayChange(parent: Node, variable: Node): boolean {
  if (parent.kind === 'unary') return parent.operator === '++' || parent.operator === '--';
  if (parent.kind === 'foreach') return parent.value.kind === 'unary';
  return parent.kind === 'namedArgument' || ('args' in parent && !('target' in parent && parent.target === variable));
}

function closeLoop(walk: Walk, heads: ReadonlyMap<Place, StateOf<'join'>>): void {
  if (!walk.isLive) return;
  for (const [{ current }, head] of heads) if (current !== head) head.inputs.push(current);
}

export function walkTry(walk: Walk, statement: NodeOf<'try'>): void {
  const { journal, guards, throws: outer } = walk;
  const base = journal.here;
  const thrown: Point[] = [];
  walk.throws = thrown;
  walk.block(statement.body);
  const ends = walk.reached();
  const guardsAfterBody = walk.guards;

  walk.resume(base, thrown.length > 0 ? thrown : [base], statement.body);
  const caught = journal.here;
  const escaping = [caught];
  walk.throws = escaping;
  let isRecovered = false;
  for (const clause of statement.catches) {
    walk.resume(base, [caught], clause);
    walk.guards = guards;
    if (clause.variable) walk.assign(clause.variable);
    walk.block(clause.body);
    isRecovered ||= walk.isLive;
    ends.push(...walk.reached());
  }
  walk.throws = outer;
  for (const point of escaping) outer?.push(point);
  walk.guards = guards;
  if (statement.finally) walkFinally(walk, statement.finally, base, { ends, escaping });
  else walk.resume(base, ends, statement);
  walk.guards = isRecovered ? guards : guardsAfterBody;
}

/** The block sees every way out, but only the ordinary ones go on after it. */
function walkFinally(
  walk: Walk,
  block: NodeOf<'block'>,
  base: Point,
  { ends, escaping }: Record<'ends' | 'escaping', Point[]>,
): void {
  const statement = block.parent ?? block;
  walk.resume(base, [...escaping, ...ends], block);
  const start = walk.journal.here;
  walk.block(block);
  const completes = walk.isLive;
  const changed = new Map<Place, State>();
  walk.journal.moveTo(start, changed);
  const written = [...changed].filter(([place, state]) => originOf(state) !== originOf(place.current));
  walk.resume(base, completes ? ends : [], statement);
  for (const [place, state] of written) walk.journal.set(place, state);
}
