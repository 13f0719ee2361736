import type { ParameterFacts } from '../../../php/facts';
import { isNull, isPositional, type Node } from '../../../php/node';
import type { Answer } from '../../answer';
import { argumentNamed, type CallGraph, type MemberCall } from '../call-graph';
import { enclosing, type Guard, guardsOf } from '../control';
import { definitionsOf } from '../definitions';
import { type Routine, routineOf } from '../routine';

const MOST_GUARDS = 20;

/**
 * Where a method reads a source only in place of a missing argument, as in `find($type = null, $id = null)`: what the
 * callers that choose the sink's branch give instead. Undefined if it is no such source, or one of them gives nothing.
 */
export function argumentsInPlaceOf(source: Node, sink: Node, calls: CallGraph): Node[] | undefined {
  const routine = routineOf(sink);
  const [missing] = routineOf(source) === routine ? guardsOf(source).flatMap((guard) => missingUnder(guard) ?? []) : [];
  const callers = missing ? calls.allCallersOf(routine) : [];
  if (!missing || callers.length === 0) return undefined;
  const mode = modeAround(sink);
  const given = callers
    .filter((call) => !mode || chooses(call, routine, mode) !== 'no')
    .map((call) => argumentNamed(call, routine, missing.name));
  return given.every((argument): argument is Node => argument !== undefined && !isNull(argument)) ? given : undefined;
}

/** A branch that runs only where a parameter is one of some constants. */
export interface Mode {
  parameter: ParameterFacts;
  constants: Constant[];
}

interface Constant {
  kind: string;
  name: string;
}

/** The innermost such branch around a node: a `case`, or a comparison. */
export function modeAround(node: Node): Mode | undefined {
  const { tests = [], parent } = enclosing(node, 'case') ?? {};
  const compared = guardsOf(node, MOST_GUARDS).flatMap(({ condition, holds }) => {
    const isEqual = condition.kind === 'binary' && condition.operator.startsWith(holds ? '==' : '!=');
    return isEqual ? [modeOf(condition.left, [condition.right]), modeOf(condition.right, [condition.left])] : [];
  });
  return [parent?.kind === 'switch' ? modeOf(parent.subject, tests) : undefined, ...compared].find(Boolean);
}

function modeOf(subject: Node, tests: readonly Node[]): Mode | undefined {
  const constants = tests.flatMap((test) => (test.kind === 'constant' ? [] : (constantOf(test) ?? [])));
  const parameter = constants.length > 0 && constants.length === tests.length ? parameterAt(subject) : undefined;
  return parameter && { parameter, constants };
}

/** Whether a call of a routine gives the parameter one of the constants. */
export function chooses(call: MemberCall, routine: Routine, { parameter, constants }: Mode): Answer {
  const given = constantOf(argumentNamed(call, routine, parameter.name) ?? parameter.default);
  if (!given || !isPositional(call)) return 'unknown';
  if (constants.some(({ kind, name }) => kind === given.kind && name === given.name)) return 'yes';
  return given.kind === 'constant' || constants.every(({ kind }) => kind === given.kind) ? 'no' : 'unknown';
}

function constantOf(node: Node | undefined): Constant | undefined {
  if (node?.kind === 'assign' && node.operator === '=') return constantOf(node.value);
  if (node?.kind === 'string') return node.value ? { kind: node.kind, name: node.value } : undefined;
  return node?.kind === 'classConstant' || (node?.kind === 'constant' && /^(null|false)$/.test(node.name))
    ? node
    : undefined;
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
