import { append } from '../../../core/collections';
import type { Node, NodeOf } from '../../../php/node';
import type { State, StateOf } from '../engine/state';
import { perCode, type Routine, routineOf } from '../routine';

const CHECKING_FUNCTIONS =
  /^(is_(numeric|int|float|bool)|ctype_\w+|in_array|array_(key_exists|search|walk\w*|diff|intersect)|preg_match|filter_var|str(i?pos|str|_contains|_starts_with|totime)|realpath|basename|hash_equals|settype)$/;
const CHECKING_METHODS =
  /valid|verify|assert|RealPathSafety|allowed|sanit|^_?(check|ensure)|^is(?!Exist|File|Directory|Readable|Writable)[A-Z]/i;

/**
 * Whether the code has tested a variable before this read: against a list or a pattern, or with a validator.
 * It does not judge the test, since a wrong guess would be a false alarm.
 */
export function isChecked(read: NodeOf<'variable'>): boolean {
  const ends = checksIn(routineOf(read));
  const key = elementKey(read);
  const ids = key === undefined ? [`${read.name} any`] : [`${read.name} whole`, `${read.name} [${key}`];
  return ids.some((id) => (ends.get(id)?.[0] ?? Infinity) <= read.start);
}

/** The test leaves one value, one of a list's keys, or nothing but an empty value. */
export function pins({ test, holds }: StateOf<'tested'>): boolean {
  return holds ? test.is === 'equal' || test.is === 'key' : test.is === 'truthy' || test.is === 'set';
}

/** Whether every way to a state passes such a test after the last write. */
export function isPinned(state: State | undefined): boolean {
  const pending = new Set(state ? [state] : []);
  for (const next of pending) {
    if (next.kind === 'join') for (const input of next.inputs) pending.add(input);
    else if (next.kind !== 'tested' && next.kind !== 'passed') return false;
    else if (next.kind === 'passed' || !pins(next)) pending.add(next.previous);
  }
  return pending.size > 0;
}

/** Where the checks of each variable, and of each of its elements, end. */
const checksIn = perCode((routine: Routine) => {
  const ends = new Map<string, number[]>();
  for (const variable of routine.nodes('variable')) {
    const end = endOfCheck(withElements(variable));
    if (end === undefined) continue;
    const key = elementKey(variable);
    append(ends, `${variable.name} any`, end);
    append(ends, key === undefined ? `${variable.name} whole` : `${variable.name} [${key}`, end);
  }
  return ends;
});

function endOfCheck(value: Node): number | undefined {
  const use = value.parent?.kind === 'concat' && isResolved(value.parent) ? value.parent.parent : value.parent;
  if (use?.kind === 'functionCall')
    return CHECKING_FUNCTIONS.test(use.name) && !isHaystack(value, use) ? use.end : undefined;
  const isCall = use?.kind === 'methodCall' || use?.kind === 'staticCall';
  return isCall && use.target !== value && CHECKING_METHODS.test(use.name) ? use.end : undefined;
}

function isResolved({ parent }: Node): boolean {
  return (parent?.kind === 'methodCall' || parent?.kind === 'functionCall') && /realpath/i.test(parent.name);
}

/** `array_key_exists('name', $data)` says nothing about what `$data` holds. */
function isHaystack(value: Node, call: NodeOf<'functionCall'>): boolean {
  return /^(in_array|array_(key_exists|search))$/.test(call.name) && call.args[1] === value;
}

function withElements(node: Node): Node {
  return node.parent?.kind === 'index' && node.parent.target === node ? withElements(node.parent) : node;
}

function elementKey(variable: Node): string | undefined {
  const { parent } = variable;
  return parent?.kind === 'index' && parent.target === variable && parent.key?.kind === 'string'
    ? parent.key.value
    : undefined;
}
