import { CORE } from '../../model/classes/kinds';
import { valueReturnsOf } from '../../model/classes/method-shape';
import { heldAbsentBy } from '../../model/classes/required-objects';
import { calledName, parameterFor } from '../../model/code/call-arguments';
import type { MemberCall } from '../../model/code/call-graph';
import { alwaysExits } from '../../model/code/control';
import { writeAt } from '../../model/code/definitions';
import { type Routine, routineOf } from '../../model/code/routine';
import { onlyTargetOf } from '../../model/logic/evident-types';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isAlwaysTrue } from '../../model/usage/sure-objects';
import { holdsRepositoryResultEmpty } from '../../model/usage/unlikely-branches';
import { isGenerator } from '../../model/values/results';
import { valuesOf } from '../../model/values/values';
import { isVariable, type Node, type NodeOf, subtree } from '../../php/node';
import { splitType } from '../../php/type-names';

const ANSWERS =
  /^(_redirect|_forward|getResponse|renderLayout|header|http_response_code|set(Body|Redirect)|representJson)$/;

/** Before Magento 2.4.7 it sends the file itself. */
const FILE_FACTORY = 'Magento\\Framework\\App\\Response\\Http\\FileFactory';

const READER = /^(get|is|has|can)[A-Z]/;

const processor: Processor = {
  identifier: 'magento.code.missing-return',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Path without a result',
  level: 'warning',
  message:
    'A method without a return type returns a value on some paths and nothing on another, or a getter returns nothing at all.',
  longDescription:
    'On that path the caller gets null, and PHP says nothing. It is a warning where a caller hands the result on without testing it, a caller relies on a getter that has no `return`, or an action leaves the browser without an answer, and a note where only the docblock promises a value.',
  howToFix: 'Return a value on every path. If null is meant, write `return null;` and document it.',
  example: 'Model/Checkout.php',

  *process(files, { model }) {
    for (const file of files) for (const routine of model.code(file).routines) yield* missingResult(routine, model);
  },
};

export default processor;

function* missingResult(routine: Routine, model: Model): Iterable<FindingInput> {
  const { method, file, body } = routine;
  const last = body.statements.at(-1);
  if (!method || method.returns || !last || last.kind === 'return') return;
  if (routine.nodes('return').length === 0) {
    yield* forgottenReturn(routine, last, model);
    return;
  }
  const documented = splitType(method.docReturns);
  // Null does for false, and nobody needs the result of a fluent method.
  const takesNull = documented.some((type) => /^(null|mixed|false|bool|static)$/.test(type));
  if (takesNull && method.name !== 'execute') return;
  if (valueReturnsOf(routine).every(({ value }) => value?.kind === 'constant') || isGenerator(routine)) return;
  if (!valuesOf(model).absences.reachesItsEnd(routine)) return;
  if (surelyExits(body, model)) return;
  const at = { start: body.end - 1, end: body.end };
  if (endsWithoutAnswer(routine, model)) {
    const message =
      '`execute()` returns a result on other paths, but can get here without one, and the browser gets an empty page. Return a result on every path.';
    yield { file, at, key: method.name, message, metadata: { method: method.name } };
    return;
  }
  if (takesNull) return;
  // What is left out for some arguments is left out on purpose.
  const isOptional =
    last.kind === 'if' &&
    method.parameters.some(({ name }) =>
      subtree(last.condition).some((node) => isVariable(node, name) && node.parent?.kind !== 'methodCall'),
    );
  const callers = isOptional || !endsInWork(last) ? [] : model.calls.allCallersOf(routine);
  // A caller that tests the result shows that null is one of its answers.
  const caller = callers.some(isTested) ? undefined : callers.find((call) => isHandedOn(call, model));
  if (!caller && (documented.length === 0 || documented.includes('void'))) return;
  const need = caller ? 'a caller hands its result on untested' : `it is documented to give \`${method.docReturns}\``;
  yield {
    file,
    at,
    key: method.name,
    level: caller ? undefined : 'note',
    message: `\`${method.name}()\` can get here without a \`return\` and give null, but ${need}. Return a value on every path.`,
    related: caller && [{ message: 'The caller.', file: routineOf(caller).file, at: caller }],
    metadata: { method: method.name },
  };
}

/** A method that asks for something and returns nothing at all, although a caller uses its result. */
function* forgottenReturn(routine: Routine, last: Node, model: Model): Iterable<FindingInput> {
  const { method, file } = routine;
  const endsInRead = last.kind === 'methodCall' && READER.test(last.name);
  if (!method || !(endsInRead || READER.test(method.name))) return;
  if (isGenerator(routine) || !valuesOf(model).absences.reachesItsEnd(routine)) return;
  const isUsed = (call: MemberCall): boolean =>
    isTested(call) ||
    (endsInRead && READER.test(method.name) && /^(assign|concat|pair)$/.test(call.parent?.kind ?? ''));
  const caller = model.calls
    .allCallersOf(routine)
    .find((call) => isUsed(call) && onlyTargetOf(call, model) === routine);
  if (!caller) return;
  yield {
    file,
    at: method.nameAt,
    key: method.name,
    message: `\`${method.name}()\` has no \`return\`, so it always gives null, but a caller relies on its result. Return the value.`,
    related: [{ message: 'The caller.', file: routineOf(caller).file, at: caller }],
    metadata: { method: method.name },
    premise: { running: true },
  };
}

function isTested(call: Node): boolean {
  const { parent } = call;
  if (parent?.kind === 'if' || parent?.kind === 'ternary') return parent.condition === call;
  if (parent?.kind === 'unary') return parent.operator === '!';
  // `$ready && $this->run();` is a statement.
  return parent?.kind === 'binary' && (parent.left === call || parent.parent?.kind !== 'block');
}

/** An action whose last `catch` or branch neither returns nor writes to the response. */
function endsWithoutAnswer(routine: Routine, model: Model): boolean {
  const { method, owner, body } = routine;
  if (method?.name !== 'execute' || !owner || !model.classes.is(owner.name, CORE.action)) return false;
  const mayAnswer = (node: Node): boolean =>
    (node.kind === 'construct' && node.name === 'echo') ||
    ANSWERS.test(calledName(node)) ||
    (node.kind === 'methodCall' && isVariable(node.target, 'this') && !/^get|log/i.test(node.name));
  const last = body.statements.at(-1);
  const ends =
    last?.kind === 'try'
      ? last.catches.map((each) => each.body)
      : last?.kind === 'if' && last.else
        ? // An empty branch is left open on purpose.
          [last.then, last.else].filter(({ statements }) => statements.length > 0)
        : [];
  const returnsResult = valueReturnsOf(routine).some(({ value }) => value && !subtree(value).some(mayAnswer));
  const isAnsweredFirst = body.statements
    .slice(0, -1)
    .some((each) => subtree(each).some((node) => ANSWERS.test(calledName(node))));
  const sendsFile = (node: Node): boolean => node.kind === 'methodCall' && model.types.is(node.target, FILE_FACTORY);
  // Whether a branch that returns somewhere can also be left otherwise depends on its tests.
  const isSilent = (end: NodeOf<'block'>): boolean =>
    !alwaysExits(end) && !subtree(end).some((node) => node.kind === 'return' || mayAnswer(node) || sendsFile(node));
  return returnsResult && !isAnsweredFirst && ends.some(isSilent);
}

/** It exits on every path, given that a test of what is always true passes, and that a counted list has a first round. */
function surelyExits(block: NodeOf<'block'>, model: Model): boolean {
  if (alwaysExits(block)) return true;
  const last = block.statements.at(-1);
  if (last?.kind === 'try') return [last, ...last.catches].every(({ body }) => surelyExits(body, model));
  if (last?.kind === 'foreach') return block.parent?.kind === 'if' && alwaysExits(last.body, true);
  if (last?.kind !== 'if' || !surelyExits(last.then, model)) return false;
  const failed = { condition: last.condition, holds: false };
  const tested = heldAbsentBy(failed);
  return (
    holdsRepositoryResultEmpty(failed, model) ||
    (tested !== undefined && isAlwaysTrue(tested, model)) ||
    (last.else !== undefined && surelyExits(last.else, model))
  );
}

/** The branch does more than choose a value, as when a misplaced brace has taken in the `return`. A search may find nothing. */
function endsInWork(last: Node): boolean {
  return last.kind === 'if' && last.then.statements.some(({ kind }) => kind === 'methodCall');
}

function isHandedOn(call: MemberCall, model: Model): boolean {
  const { parent } = call;
  if (parent?.kind !== 'assign' || parent.target.kind !== 'variable') return isPlainArgument(call, model);
  const reads = routineOf(call)
    .variables(parent.target.name)
    .filter((variable) => !writeAt(variable));
  return reads.length > 0 && reads.every((read) => isPlainArgument(read, model));
}

/** A data object takes null for any key, and a typed parameter is left to the rule on null arguments. */
function isPlainArgument(value: Node, { types }: Model): boolean {
  const call = value.parent;
  if (call?.kind !== 'methodCall' || !call.args.includes(value)) return false;
  if (types.classesOf(call.target).length === 0 || types.is(call.target, CORE.dataObject)) return false;
  return types.methodsCalledBy(call).every(({ declaration }) => {
    const parameter = parameterFor(call, value, declaration.parameters);
    return parameter && !parameter.type && !parameter.optional;
  });
}
