import { groupBy, memoize } from '../../core/collections';
import { filesNaming } from '../../model/classes/class-mentions';
import { guardsOf } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { snakeCase } from '../../model/code/flow/field-names';
import { argumentsInPlaceOf } from '../../model/code/flow/modes';
import type { FlowPolicy, Source } from '../../model/code/flow/trail';
import { perCode, type Routine, routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { methodAt, reachOf } from '../../model/usage/reach';
import { type Node, subtree } from '../../php/node';

const LONGEST_QUOTE = 60;

const ORIGINS: Record<Source['kind'], string> = {
  request: 'request data',
  setting: 'a setting that an admin can edit',
  stored: 'stored text',
  parameter: 'whatever a caller passes',
};

/** An expression as written, on one line and in backticks. */
export function quoted(node: Node): string {
  const text = routineOf(node).file.source.slice(node).replace(/\s+/g, ' ').replaceAll('`', "'");
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** A finding on a value that reaches a sink. `consequence` completes the sentence "It holds request data and …". */
export function flowFinding(value: Node, source: Source, consequence: string): FindingInput {
  const field = source.field ? ` (\`${spellingOf(source)}\`)` : '';
  const level = levelOf(source);
  return {
    file: routineOf(value).file,
    at: value,
    level: level === 'error' && !isClose(value, source.node) ? 'warning' : level,
    message: `${quoted(value)} can hold ${ORIGINS[source.kind]}${field} and ${consequence}`,
    related: sourcePlace(value, source),
    metadata: { source: source.kind, field: source.field },
  };
}

/** A finding with what it has in common with those that the same edit mends. */
export interface Repeatable {
  finding: FindingInput;
  source: Source;
  edit: string;
  /** The kind of sink, where one check of a request value would serve all sinks of that kind. */
  sink?: string;
}

/** One finding for each edit, with the other places as related. The scan may lower by source, so those stay apart. */
export function oncePerEdit(all: readonly Repeatable[]): FindingInput[] {
  const groups = groupBy(all, ({ finding, source, edit }) => {
    const { file, body } = routineOf(source.node);
    return `${finding.level} ${file.path} ${body.start} ${edit}`;
  });
  const causes = groupBy([...groups.values()], (group) => sharedCauseOf(group) ?? group);
  return [...causes.values()].flatMap((edits) => {
    const [first, ...others] = edits
      .flat()
      .map(({ finding }) => finding)
      .sort((a, b) => a.at.start - b.at.start);
    const related = others.map(({ file, at }) => ({ message: 'This needs the same care.', file, at }));
    if (!first || related.length === 0) return first ?? [];
    const more = related.length === 1 ? 'one more place' : `${related.length} more places`;
    return {
      ...first,
      message: `${first.message} The same holds for ${more} ${edits.length > 1 ? 'in this file' : 'close by'}.`,
      related: [...(first.related ?? []), ...related],
    };
  });
}

/** A finding is lowered if one of its places is in code that is not called, so such sinks are a kind of their own. */
export function kindOfSink(danger: string, value: Node, model: Model): string {
  const method = methodAt(routineOf(value).file, value.start, model);
  return `${danger} ${method ? reachOf(method, model) : 'shown'}`;
}

/** Undefined unless one request value is behind all places of an edit. */
function sharedCauseOf(group: readonly Repeatable[]): string | undefined {
  const [cause, ...others] = group.map(({ finding, source: { kind, node, field }, sink }) =>
    sink && kind === 'request'
      ? `${finding.level} ${sink} ${routineOf(node).file.path} ${node.start} ${field}`
      : undefined,
  );
  return others.every((other) => other === cause) ? cause : undefined;
}

/** The same for all uses of a variable or expression in one routine that one source reaches. */
export function causeOf(value: Node, { node, field }: Source): string {
  const { file, body } = routineOf(value);
  return `${file.path} ${body.start} ${file.source.slice(value)} ${routineOf(node).file.path} ${node.start} ${field}`;
}

/** A note where the source only stands in for an argument that every caller gives, and gives from elsewhere. */
export function asShownByCallers(
  finding: FindingInput,
  value: Node,
  source: Source,
  policy: FlowPolicy,
  { calls, flow }: Model,
): FindingInput {
  const given = argumentsInPlaceOf(source.node, value, calls);
  if (!given) return finding;
  if (given.some((argument) => flow.sourceOf(argument, policy)?.kind === source.kind))
    return { ...finding, level: 'warning' };
  return {
    ...finding,
    level: 'note',
    message: `${finding.message} That takes a call without the argument, and none is known.`,
  };
}

/** The configuration form throws for an unknown `store`, or without one an unknown `website`, before it asks its models. */
export function isScopeOfSettings({ kind, field, node }: Source, model: Model): boolean {
  const { file, owner } = routineOf(node);
  if (kind !== 'request' || !owner?.name || !(field === 'store' || (field === 'website' && isWithoutStore(node))))
    return false;
  const users = filesNaming(owner.name, model).filter((user) => user.file !== file);
  return users.length > 0 && users.every((user) => /(^|\/)etc\/adminhtml\/system(\/.+)?\.xml$/.test(user.file.path));
}

function isWithoutStore(read: Node): boolean {
  const readsStore = (origin: Node): boolean =>
    origin.kind === 'methodCall' && origin.args[0]?.kind === 'string' && origin.args[0].value === 'store';
  return guardsOf(read).some(({ condition, holds }) => !holds && originsOf(condition).some(readsStore));
}

/** A request parameter as the code writes it. */
export function spellingOf({ kind, node, field }: Source): string {
  return kind === 'request' ? spellingsNear(node)(field) : field;
}

const spellingsNear = perCode((node: Node) =>
  memoize((field: string): string => {
    let read = node;
    while (read.parent?.kind === 'index') read = read.parent;
    const near = [...subtree(read), ...routineOf(node).nodes('string')];
    const texts = near.flatMap((part) => (part.kind === 'string' ? part.value : []));
    return texts.find((text) => snakeCase(text) === field) ?? field;
  }),
);

/** In one routine, or one call apart. On a longer way, a test or a dead branch is too easily overlooked. */
function isClose(value: Node, source: Node): boolean {
  const [here, there] = [routineOf(value), routineOf(source)];
  const calls = (caller: Routine, { method }: Routine): boolean => namesCalledIn(caller).has(method?.name ?? '');
  return here === there || calls(here, there) || calls(there, here);
}

const namesCalledIn = perCode(
  (routine: Routine) =>
    new Set([...routine.nodes('methodCall'), ...routine.nodes('staticCall')].map(({ name }) => name)),
);

function levelOf({ kind, doubt }: Source): FindingInput['level'] {
  if (kind === 'request') return doubt ? 'warning' : 'error';
  return kind === 'parameter' && doubt ? 'note' : 'warning';
}

export function sourcePlace(value: Node, { node }: Source): FindingInput['related'] {
  return node === value ? [] : [{ message: 'The value comes from here.', file: routineOf(node).file, at: node }];
}
