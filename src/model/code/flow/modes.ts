import type { ParameterFacts } from '../../../php/facts';
import { isNull, type Node } from '../../../php/node';
import type { CallGraph, MemberCall } from '../call-graph';
import { argumentNamed } from '../call-graph';
import { enclosing, type Guard, guardsOf } from '../control';
import { definitionsOf } from '../definitions';
import { routineOf } from '../routine';

/**
 * Where a method reads a source only in place of a missing argument, as in `find($type = null, $id = null)`: what the
 * callers that choose the sink's branch give instead. Undefined if it is no such source, or one of them gives nothing.
 */
export function argumentsInPlaceOf(source: Node, sink: Node, calls: CallGraph): Node[] | undefined {
  const routine = routineOf(sink);
  const [missing] = routineOf(source) === routine ? guardsOf(source).flatMap((guard) => missingUnder(guard) ?? []) : [];
  const callers = missing ? calls.allCallersOf(routine) : [];
  if (!missing || callers.length === 0) return undefined;
  const given = callers
    .filter((call) => mayChoose(call, sink))
    .map((call) => argumentNamed(call, routine, missing.name));
  return given.every((argument): argument is Node => argument !== undefined && !isNull(argument)) ? given : undefined;
}

/** False where the sink is in a `case` of a parameter, for which the call gives another constant. */
function mayChoose(call: MemberCall, sink: Node): boolean {
  const { tests = [], parent } = enclosing(sink, 'case') ?? {};
  const mode = parent?.kind === 'switch' && tests.length > 0 ? parameterAt(parent.subject) : undefined;
  const chosen = mode && constantOf(argumentNamed(call, routineOf(sink), mode.name) ?? mode.default);
  const isOther = (test: Node): boolean =>
    chosen?.kind === 'constant' || (test.kind === chosen?.kind && constantOf(test)?.name !== chosen.name);
  return !chosen || !tests.every(isOther);
}

function constantOf(node: Node | undefined): { kind: string; name: string } | undefined {
  if (node?.kind === 'string') return { kind: node.kind, name: node.value };
  return node?.kind === 'classConstant' || (node?.kind === 'constant' && isNull(node)) ? node : undefined;
}

function missingUnder({ condition, holds }: Guard): ParameterFacts | undefined {
  if (condition.kind === 'binary' && /^==/.test(condition.operator) && holds)
    return isNull(condition.right)
      ? parameterAt(condition.left)
      : isNull(condition.left)
        ? parameterAt(condition.right)
        : undefined;
  if ('args' in condition && 'name' in condition && /^(is_null|empty)$/.test(condition.name))
    return holds ? parameterAt(condition.args[0]) : undefined;
  return holds ? undefined : parameterAt(condition);
}

function parameterAt(node: Node | undefined): ParameterFacts | undefined {
  const [definition, other] = node?.kind === 'variable' ? definitionsOf(node) : [];
  return definition?.kind === 'parameter' && !other ? definition.parameter : undefined;
}
