import { contains, type Node, type NodeOf, subtree } from '../../../php/node';
import { guardsOf } from '../control';
import { routineOf } from '../routine';

const CHECKING_FUNCTIONS =
  /^(is_(numeric|int|float|bool)|ctype_\w+|in_array|array_(key_exists|search|walk\w*|diff|intersect)|preg_match|filter_var|str(i?pos|str|_contains|_starts_with|totime)|realpath|basename|hash_equals|settype)$/;
const CHECKING_METHODS =
  /valid|verify|assert|RealPathSafety|allowed|sanit|^_?(check|ensure)|^is(?!Exist|File|Directory|Readable|Writable)[A-Z]/i;

/**
 * Whether the code has tested a variable before this read: against a list, a pattern or a literal, or with a validator.
 * It does not judge the test, since a wrong guess would be a false alarm.
 */
export function isChecked(read: NodeOf<'variable'>): boolean {
  return routineOf(read)
    .variables(read.name)
    .some((earlier) => {
      if (earlier.end > read.start || !readsSameElement(earlier, read)) return false;
      const value = withElements(earlier);
      const use = value.parent?.kind === 'concat' && isResolved(value.parent) ? value.parent.parent : value.parent;
      if (!use || contains(use, read)) return use?.kind === 'switch' && use.subject === value;
      if (use.kind === 'functionCall') return CHECKING_FUNCTIONS.test(use.name) && !isHaystack(value, use);
      if (use.kind === 'methodCall' || use.kind === 'staticCall')
        return use.target !== value && CHECKING_METHODS.test(use.name);
      return guardsOf(read).some(({ condition, holds }) => narrows(condition, holds, value));
    });
}

function isResolved({ parent }: Node): boolean {
  return (parent?.kind === 'methodCall' || parent?.kind === 'functionCall') && /realpath/i.test(parent.name);
}

function narrows(condition: Node, holds: boolean, value: Node): boolean {
  if (!contains(condition, value)) return false;
  const use = value.parent;
  // As in `isset($allowed[$value])`.
  if (use?.kind === 'index') return use.key === value;
  if (use?.kind !== 'binary' || !(holds ? /^===?$/ : /^!==?$/).test(use.operator)) return false;
  return subtree(condition).every((node) => node.kind !== 'binary' || node.operator !== '&&' || !holds);
}

/** `array_key_exists('name', $data)` says nothing about what `$data` holds. */
function isHaystack(value: Node, call: NodeOf<'functionCall'>): boolean {
  return /^(in_array|array_(key_exists|search))$/.test(call.name) && call.args[1] === value;
}

function withElements(node: Node): Node {
  return node.parent?.kind === 'index' && node.parent.target === node ? withElements(node.parent) : node;
}

function readsSameElement(a: Node, b: Node): boolean {
  const [first, second] = [a, b].map(({ parent }, position) =>
    parent?.kind === 'index' && parent.target === [a, b][position] && parent.key?.kind === 'string'
      ? parent.key.value
      : undefined,
  );
  return first === undefined || second === undefined || first === second;
}
