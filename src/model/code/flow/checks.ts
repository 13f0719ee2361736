import { anyGuard, guardsOf } from '../control';
import { append } from '../../../core/collections';
import { isVariable, type Node, type NodeOf, subtree } from '../../../php/node';
import { Solver } from '../engine/solver';
import { inputsOf, type State, type StateOf } from '../engine/state';
import { perCode, type Routine, routineOf } from '../routine';
import { isComputedWith, isKeyOfFoundRecord } from './lookups';
import type { FlowPolicy } from './trail';

const CHECKING_FUNCTIONS =
  /^(is_(numeric|int|float|bool)|ctype_\w+|in_array|array_(key_exists|search|walk\w*|diff|intersect)|preg_match|filter_var|(mb_)?str(i?pos|str|_contains|_starts_with|totime)|realpath|basename|hash_equals|settype)$/;
const NORMALISING = /^((mb_)?strto(lower|upper)|[lr]?trim|strval)$/;
const CHECKING_METHODS =
  /valid|verify|assert|RealPathSafety|allowed|sanit|^_?(check|ensure)|^is(?!Exist|File|Directory|Readable|Writable)[A-Z]/i;

/**
 * Whether the code has tested a variable before this read: against a list or a pattern, with a validator or by a look-up.
 * It does not judge the test, since a wrong guess would be a false alarm.
 */
export function isChecked(read: NodeOf<'variable'>): boolean {
  const ends = checksIn(routineOf(read));
  const key = elementKey(read);
  const ids = key === undefined ? [`${read.name} any`] : [`${read.name} whole`, `${read.name} [${key}`];
  return (
    ids.some((id) => (ends.get(id)?.[0] ?? Infinity) <= read.start) || isKeyOfFoundRecord(read) || isComputedWith(read)
  );
}

export function isTestedAsText(read: NodeOf<'variable'>): boolean {
  return (
    hasTextTest(read) &&
    guardsOf(read).some(
      ({ condition, holds }) => holds && isTextTest(condition) && isVariable(condition.args[0], read.name),
    )
  );
}

const isTextTest = (node: Node): node is NodeOf<'functionCall'> =>
  node.kind === 'functionCall' && node.name === 'is_string';
const hasTextTest = anyGuard((condition) => subtree(condition).some(isTextTest));

/** Tells whether a value gets from its last write to a state on some way that does not make it harmless. */
export function survivalUnder({ ignoresChecks }: FlowPolicy): (state: State) => boolean {
  const solver: Solver<State, boolean> = new Solver({
    compute(state) {
      if (!state.origin) return true;
      if (state.kind === 'tested' && !ignoresChecks && pins(state)) return false;
      // `foreach ($ids as &$id)` is how a list is cleaned in place.
      if (state.kind === 'passed' && state.by.kind === 'foreach') return false;
      return inputsOf(state).some((input) => solver.get(input));
    },
    nothing: false,
    isSame: (a, b) => a === b,
  });
  return (state) => !state.origin || solver.get(state);
}

/** The test leaves one value, one of a list's keys, or nothing but an empty value. */
function pins({ test, holds }: StateOf<'tested'>): boolean {
  return holds ? test.is === 'equal' || test.is === 'key' : test.is === 'truthy' || test.is === 'set';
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

/** Where the test ends that a value is the subject of, if it is one. */
export function endOfCheck(value: Node): number | undefined {
  if (value.parent && normalises(value.parent, value)) return endOfCheck(value.parent);
  const use = value.parent?.kind === 'concat' && isResolved(value.parent) ? value.parent.parent : value.parent;
  if (use?.kind === 'functionCall')
    return CHECKING_FUNCTIONS.test(use.name) && !isHaystack(value, use) ? use.end : undefined;
  const isCall = use?.kind === 'methodCall' || use?.kind === 'staticCall';
  return isCall && use.target !== value && CHECKING_METHODS.test(use.name) ? use.end : undefined;
}

/** A test of a value in lower case, or trimmed, is as good as one of the value. */
function normalises(node: Node, value: Node): boolean {
  return node.kind === 'functionCall'
    ? NORMALISING.test(node.name) && node.args[0] === value
    : node.kind === 'unary' && node.operator === '(string)';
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
