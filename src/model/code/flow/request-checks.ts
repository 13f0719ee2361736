import { groupBy } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import type { Node } from '../../../php/node';
import type { CallGraph } from '../call-graph';
import { guardsOf } from '../control';
import { originsOf } from '../definitions';
import { codeOf, perCode, routineOf } from '../routine';
import { endOfCheck } from './checks';

const TESTS_FORM =
  /^(is_(numeric|int)|ctype_\w+|in_array|array_key_exists|preg_match|filter_var)$|valid(ate|[A-Z]|$)|allowed/i;

/**
 * A request parameter is the same wherever it is read, so a test of one read holds for the others.
 * `before`: this read runs only after such a test. `elsewhere`: another method of its file has one.
 */
export function checkOfRequestRead(read: Node, calls: CallGraph): 'before' | 'elsewhere' | undefined {
  const routine = routineOf(read);
  const id = idOf(read);
  if (id === undefined) return undefined;
  if (isGuarded(read, id)) return 'before';
  const isCalledHere = routine.file.source.text.includes(`$this->${routine.method?.name}(`);
  const callers = isCalledHere ? calls.allCallersOf(routine) : [];
  if (callers.length > 0 && callers.every((call) => isGuarded(call, id))) return 'before';
  const tests = testedReadsIn(routine.file).get(id) ?? [];
  return tests.some((test) => routineOf(test) !== routine) ? 'elsewhere' : undefined;
}

/** The same for all reads of one parameter. */
function idOf(node: Node): string | undefined {
  const key =
    node.kind === 'methodCall' && /^get(Param|Post|Query)(Value)?$/.test(node.name) ? node.args[0] : undefined;
  return key && routineOf(key).file.source.slice(key).replaceAll('"', "'");
}

function idBehind(value: Node): string | undefined {
  const ids = originsOf(value).map(idOf);
  return ids.every((id) => id === ids[0]) ? ids[0] : undefined;
}

/** A condition on the way holds the parameter to be a fixed text, or to have passed a test. */
function isGuarded(place: Node, id: string): boolean {
  const fixes = (value: Node, other: Node): boolean =>
    (other.kind === 'string' || other.kind === 'classConstant') && idBehind(value) === id;
  return guardsOf(place).some(({ condition, holds }) =>
    condition.kind === 'binary'
      ? (holds ? /^===?$/ : /^!==?$/).test(condition.operator) &&
        (fixes(condition.left, condition.right) || fixes(condition.right, condition.left))
      : holds && subjectsOf(condition).some((value) => idBehind(value) === id),
  );
}

function subjectsOf(test: Node): Node[] {
  const isCall = test.kind === 'functionCall' || test.kind === 'methodCall';
  return isCall && TESTS_FORM.test(test.name) ? test.args.filter((value) => endOfCheck(value) !== undefined) : [];
}

const testedReadsIn = perCode((file: ProjectFile) => {
  const code = codeOf(file);
  return groupBy([...code.nodes('functionCall'), ...code.nodes('methodCall')].flatMap(subjectsOf), idBehind);
});
