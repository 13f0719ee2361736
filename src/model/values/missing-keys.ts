import { append, unique } from '../../core/collections';
import { contains, type Node, type NodeOf, subtree } from '../../php/node';
import { enclosing, guardsOf, isConditional, isUnreachable, runsWithParent } from '../code/control';
import { definitionsOf, writeAt } from '../code/definitions';
import { type Routine, routineOf } from '../code/routine';
import { shapeOf } from '../logic/expressions';
import type { Model } from '../model';
import { ignoredTestOf, isSame, keysAskedBy, type Subject } from './ignored-tests';
import { isQuiet, isReferenced } from './sinks';

type Element = NodeOf<'index'>;

/** A read of an element that its own routine shows can be missing. */
export interface MissingKey {
  read: Element;
  why: 'excluded' | 'reported' | 'untested' | 'unlisted' | 'unfilled' | 'header';
  /** The test or the array that shows it. */
  evidence?: Node;
}

/** A test further on than this many statements is about something else. */
const NEAR = 3;
/** A client need send no header but the host. */
const OPTIONAL_HEADER = /^(HTTP_(?!HOST$)\w+|HTTPS|PHP_AUTH_\w+)$/;

/** The first such read of each element. */
export function missingKeysIn(routine: Routine, model: Model): MissingKey[] {
  const found = new Map<string, MissingKey>();
  const testsByShape = new Map<string, Node[]>();
  for (const test of [...routine.nodes('construct'), ...routine.nodes('functionCall')])
    for (const shape of unique(keysAskedBy(test).map(shapeOfSubject))) append(testsByShape, shape, test);
  for (const read of routine.nodes('index')) {
    if (!read.key || isQuiet(read) || writeAt(read) || isReferenced(read)) continue;
    const tests = testsByShape.size > 0 && testsByShape.get(shapeOfSubject({ value: read.target, key: read.key }));
    const fault = optionalHeader(read) ?? unlisted(read) ?? (tests ? doubted(read, tests, model) : undefined);
    if (fault && !isUnreachable(read) && !found.has(shapeOf(read))) found.set(shapeOf(read), fault);
  }
  return [...found.values()];
}

function shapeOfSubject({ value, key }: Subject): string {
  return `${shapeOf(value)} ${key && shapeOf(key)}`;
}

function doubted(read: Element, tests: readonly Node[], model: Model): MissingKey | undefined {
  const subject = { value: read.target, key: read.key };
  const [first, ...others] = tests.filter((test) => keysAskedBy(test).some((asked) => isSame(asked, subject)));
  if (!first) return undefined;
  const ignored = ignoredTestOf(read, model);
  if (ignored) return { read, why: ignored.isCertain ? 'excluded' : 'reported', evidence: ignored.test };
  const isPending = first.start > read.start || (others.length === 0 && isUnreadFlag(first, read));
  return isPending && runsBeside(read, first) ? { read, why: 'untested', evidence: first } : undefined;
}

/** `$has = isset(…)`, where nothing has looked at `$has` before the read's statement ends. */
function isUnreadFlag({ parent }: Node, read: Node): boolean {
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return false;
  const [, next] = routineOf(read).variables(parent.target.name);
  return next !== undefined && next.start > read.end;
}

/** The read runs whenever the test does, and at about the same place. */
function runsBeside(read: Node, test: Node): boolean {
  let inner = read;
  while (inner.parent && !contains(inner.parent, test) && runsWithParent(inner)) inner = inner.parent;
  const { parent } = inner;
  if (!parent || !contains(parent, test)) return false;
  if (parent.kind !== 'block') return runsWithParent(inner);
  const position = parent.statements.findIndex((statement) => contains(statement, test));
  return Math.abs(position - parent.statements.indexOf(inner)) <= NEAR;
}

function optionalHeader(read: Element): MissingKey | undefined {
  const { target, key } = read;
  if (target.kind !== 'variable' || target.name !== '_SERVER' || key?.kind !== 'string') return undefined;
  const isAsked = routineOf(read)
    .nodes('string')
    .some(
      ({ value, parent }) => value === key.value && (parent?.kind !== 'index' || isQuiet(parent) || writeAt(parent)),
    );
  return OPTIONAL_HEADER.test(key.value) && !isAsked ? { read, why: 'header' } : undefined;
}

/** The routine writes the array out in full, and never with this key. */
function unlisted(read: Element): MissingKey | undefined {
  const { target, key } = read;
  if (target.kind !== 'variable' || key?.kind !== 'string' || enclosing(read, 'closure')) return undefined;
  const definitions = definitionsOf(target);
  const keys = definitions.flatMap((definition) => {
    if (definition.kind === 'extended' && definition.at.parent?.kind === 'index') return definition.at.parent.key;
    if (definition.kind !== 'assigned' || definition.value.kind !== 'array') return undefined;
    return definition.value.items.map((item) => (item.kind === 'pair' ? item.key : undefined));
  });
  const same = keys.filter((each) => each?.kind === 'string' && each.value === key.value);
  const isAppendedInLoop = (each: Node | undefined): boolean => {
    const append = each?.parent?.parent;
    const loop = each && enclosing(each, 'foreach');
    return (
      append?.kind === 'index' && !append.key && loop !== undefined && loop.end < read.start && !isConditional(read)
    );
  };
  if (!keys.every((each) => each?.kind === 'string') || !same.every(isAppendedInLoop)) return undefined;
  const origin = definitions.find((definition) => definition.kind === 'assigned');
  const mayBeFilled = routineOf(read)
    .variables(target.name)
    .some(({ parent }) => parent && ('args' in parent || parent.kind === 'unary'));
  const isGuarded = guardsOf(read).some(({ condition }) =>
    subtree(condition).some((node) => node.kind === 'variable' && node.name === target.name),
  );
  return origin && !mayBeFilled && !isGuarded
    ? { read, why: same.length > 0 ? 'unfilled' : 'unlisted', evidence: origin.at }
    : undefined;
}
