import type { Span } from '../../core/source-text';
import { alwaysExits, enclosing, guardsOf, returnsOf } from '../../model/code/control';
import { definitionsOf } from '../../model/code/definitions';
import { type Routine, routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { isNull, isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { splitType } from '../../php/type-names';

const ALLOWS_NULL = ['null', 'mixed', 'void', 'never'];

const processor: Processor = {
  identifier: 'magento.code.return-type',
  subject: 'php',
  fileType: 'php',
  name: 'Null where the return type forbids it',
  level: 'warning',
  message: 'A method can return null although its return type does not allow it.',
  longDescription:
    'PHP never converts null to the declared type: it throws a `TypeError`, which `catch (\\Exception $e)` does not catch. Null tends to come from the rare path, such as a failed request or a missing record, so the error first appears in production.',
  howToFix: 'Handle the null before returning, or make the return type nullable.',
  example: 'Model/OptOut.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const routine of model.code(file).routines) {
        const { method } = routine;
        if (!method?.returns || splitType(method.returns).some((type) => ALLOWS_NULL.includes(type))) continue;
        for (const { at, cause } of nullResultsOf(routine, model)) {
          yield {
            file,
            at,
            message: `\`${method.name}()\` must return \`${method.returns}\`, but ${cause}, which throws a \`TypeError\`. Return a value in that case, or make the type nullable.`,
            metadata: { method: method.name, returns: method.returns },
          };
        }
      }
    }
  },
};

export default processor;

function nullResultsOf(routine: Routine, model: Model): { at: Span; cause: string }[] {
  const results = returnsOf(routine.body, routine.nodes('return')).flatMap(({ value }) => {
    const cause = value && nullCause(value, model, new Set());
    return value && cause ? { at: value as Span, cause } : [];
  });
  if (routine.method && fallsThrough(routine.body, model))
    results.push({ at: routine.method.nameAt, cause: 'it can reach its end without a `return`' });
  return results.length > 0 && isGenerator(routine) ? [] : results;
}

function isGenerator(routine: Routine): boolean {
  return routine.nodes('construct').some((node) => node.name === 'yield' && !enclosing(node, 'closure'));
}

/** Rests on native types alone: docblocks promise null far more often than it comes. */
function nullCause(value: Node, model: Model, seen: Set<Node>): string | undefined {
  if (seen.has(value)) return undefined;
  seen.add(value);
  const first = (...nodes: (Node | undefined)[]): string | undefined =>
    nodes.map((node) => node && nullCause(node, model, seen)).find(Boolean);
  switch (value.kind) {
    case 'constant':
      return isNull(value) ? 'this can be null' : undefined;
    case 'ternary':
      return first(value.then, value.else);
    case 'binary':
      return value.operator === '??' ? first(value.right) : undefined;
    case 'switch':
      return first(...value.cases.map(({ body }) => body));
    case 'variable':
      return variableCause(value, first);
    case 'methodCall':
    case 'staticCall':
      return callCause(value, model);
    default:
      return undefined;
  }
}

function variableCause(variable: NodeOf<'variable'>, causeOf: (node: Node) => string | undefined): string | undefined {
  const uses = routineOf(variable).variables(variable.name);
  if (variable.name === 'this' || uses.some((use) => use.start < variable.start && isExamined(use))) return undefined;
  return definitionsOf(variable)
    .map((definition, _, all) => {
      // Appending to null makes an array or a string of it.
      if (all.some(({ kind }) => kind === 'extended' || kind === 'unknown')) return undefined;
      if (definition.kind === 'assigned')
        return isExamined(definition.at.parent) ? undefined : causeOf(definition.value);
      // The callers of a private method are all in sight, and may never pass null.
      if (definition.kind !== 'parameter' || routineOf(variable).method?.visibility === 'private') return undefined;
      const { type, default: fallback } = definition.parameter;
      return isNull(fallback) || splitType(type).includes('null') ? `\`$${variable.name}\` can be null` : undefined;
    })
    .find(Boolean);
}

/** Tested, dereferenced, or handed to something that may reject null. */
function isExamined(node: Node | undefined): boolean {
  const parent = node?.parent;
  switch (parent?.kind) {
    case 'if':
    case 'ternary':
    case 'loop':
      return parent.condition === node;
    case 'index':
      return parent.target === node && isExamined(parent);
    case 'unary':
    case 'binary':
    case 'switch':
      return true;
    case 'construct':
      return parent.name === 'isset' || parent.name === 'empty';
    case 'property':
      return !parent.nullsafe;
    case 'functionCall':
      return /^(is_|assert|preg_match|count|in_array)/.test(parent.name);
    case 'methodCall':
    case 'staticCall':
      return (
        parent.target === node ||
        /assert|valid|check|ensure|verify|^(is|has|can)/i.test(parent.name) ||
        isClassNamed(parent.target, /Assert/)
      );
    default:
      return false;
  }
}

function isClassNamed(node: Node, pattern: RegExp): boolean {
  return node.kind === 'className' && pattern.test(node.name);
}

function callCause(call: NodeOf<'methodCall' | 'staticCall'>, model: Model): string | undefined {
  const methods = model.types.methodsCalledBy(call);
  const isNullable =
    methods.length > 0 && methods.every(({ declaration }) => splitType(declaration.returns).includes('null'));
  const isNullsafe = call.kind === 'methodCall' && call.nullsafe;
  if ((!isNullable && !isNullsafe) || isAskedBefore(call)) return undefined;
  return isNullable ? `\`${call.name}()\` can return null` : '`?->` can give null';
}

/** A condition on the way has looked at the same call, or asked the same object something else, such as `has()`. */
function isAskedBefore(call: NodeOf<'methodCall' | 'staticCall'>): boolean {
  const { source } = routineOf(call).file;
  const isRepeat = routineOf(call)
    .nodes(call.kind)
    .some(
      (other) =>
        other.end <= call.start && other.parent?.kind !== 'return' && source.slice(other) === source.slice(call),
    );
  if (isRepeat) return true;
  const text = source.slice(isVariable(call.target, 'this') ? call : call.target);
  const conditions = [
    ...guardsOf(call).map(({ condition }) => condition),
    ...routineOf(call)
      .nodes('if')
      .flatMap(({ condition }) => (condition.end <= call.start ? condition : [])),
  ];
  return conditions
    .flatMap(subtree)
    .some(
      (node) =>
        source.slice(node) === text || (node.kind === 'methodCall' && node.name === call.name.replace(/^get/, 'has')),
    );
}

/** Only where that is plain: a `switch` may cover every case, and a loop or a call may never end. */
function fallsThrough(node: Node | undefined, model: Model): boolean {
  switch (node?.kind) {
    case 'block':
      return !alwaysExits(node) && !endsInTestsOfType(node) && fallsThrough(node.statements.at(-1), model);
    case 'if':
      return fallsThrough(node.then, model) || fallsThrough(node.else, model);
    case 'try':
      return [node.body, ...node.catches.map(({ body }) => body)].some((body) => fallsThrough(body, model));
    case 'methodCall':
    case 'staticCall':
      return !mayThrow(node, model);
    case 'switch':
    case 'loop':
    case 'invoke':
    case 'functionCall':
    case 'construct':
      return false;
    default:
      return true;
  }
}

/** Tests with `instanceof` may cover every class that can arrive. */
function endsInTestsOfType({ statements }: NodeOf<'block'>): boolean {
  const last = statements.at(-1);
  return (
    last?.kind === 'if' &&
    last.condition.kind === 'binary' &&
    last.condition.operator === 'instanceof' &&
    (last.else !== undefined || statements.at(-2)?.kind === 'if')
  );
}

function mayThrow(call: NodeOf<'methodCall' | 'staticCall'>, model: Model): boolean {
  return (
    /throw|raise|fail|abort|exception/i.test(call.name) ||
    model.types.methodsCalledBy(call).some(
      (method) =>
        method.declaration.returns === 'never' ||
        model.members
          .routineOf(method)
          ?.nodes('construct')
          .some(({ name }) => name === 'throw' || name === 'exit'),
    )
  );
}
