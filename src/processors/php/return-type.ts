import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { alwaysExits, enclosing, isUnreachable } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { type Routine, routineOf } from '../../model/code/routine';
import { evidentTypesOf, onlyTargetOf } from '../../model/logic/evident-types';
import { quoted } from '../../model/logic/expressions';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isNeverAsked } from '../../model/usage/entries';
import { type Check, evidentlyRejectedTypeOf, isRejected, rejectedTypeOf } from '../../model/values/acceptance';
import { rejectedChoiceOf, rejectedLastWriteOf } from '../../model/values/fallbacks';
import { type NullFault, nullFaultsOf, returnTypeAt } from '../../model/values/null-faults';
import { isGenerator } from '../../model/values/results';
import { isStrict } from '../../model/values/sinks';
import { whyNotScalar } from '../../model/values/stored-text';
import { valuesOf } from '../../model/values/values';
import { isVariable, type Node } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import { conversionAdvice, levelOf, pathOf } from './value-findings';

const RESULT = 'Magento\\Framework\\Controller\\ResultInterface';
const RETURN_A_VALUE = 'Return a value in that case, or widen the type.';

const processor: Processor = {
  identifier: 'magento.code.return-type',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Result that the return type forbids',
  level: 'warning',
  message: 'A method can return null, nothing or another type although its return type does not allow it.',
  longDescription:
    'PHP never converts null to the declared type: it throws a `TypeError`, which `catch (\\Exception $e)` does not catch. Null tends to come from the rare path, such as a failed request or a missing record, so the error first appears in production.\n\nA value of a type that is never accepted is an error. With `declare(strict_types=1)` that includes an `int`, or the `Phrase` of `__()`, for a `string`.',
  howToFix: 'Handle the null before returning, convert the value, or widen the return type.',
  example: 'Model/OptOut.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const routine of model.code(file).routines) {
        if (!routine.method?.returns && routine.nodes('closure').length === 0) continue;
        const nulls = nullFaultsOf(model)(routine).filter(({ sink }) => sink.kind === 'return');
        const findings = [...nulls.map(nullResult), ...wrongResults(routine, model), ...missingResult(routine, model)];
        for (const finding of findings) yield isNeverAsked(routine, model) ? { ...finding, level: 'note' } : finding;
      }
    }
  },
};

export default processor;

function nullResult(fault: NullFault): FindingInput {
  const { sink, cause } = fault;
  return {
    ...atValue(sink.value, cause.reason || `this can be ${cause.value}`, RETURN_A_VALUE),
    level: fault.isCertain ? undefined : levelOf(fault),
    related: pathOf(fault),
  };
}

function* wrongResults(routine: Routine, model: Model): Iterable<FindingInput> {
  for (const { value } of routine.nodes('return')) {
    const declared = value ? returnTypeAt(value) : [];
    // A value in a `void` method does not compile.
    if (!value || declared.length === 0 || declared.includes('void')) continue;
    const type = rejectedTypeOf(value, { declared, isStrict: isStrict(routine.file) }, model);
    if (isUnreachable(value)) continue;
    const text = !type && isStrict(routine.file) ? whyNotScalar(value, declared, model) : undefined;
    // A branch for a module that is absent may never run.
    const level = type && !isBehindAvailabilityCheck(value, model) ? 'error' : undefined;
    if (type) yield { ...atValue(value, `this is \`${type}\``, conversionAdvice(type, declared)), level };
    else if (nullFaultsOf(model)(routine).some(({ sink }) => sink.value === value)) continue;
    else if (text)
      yield atValue(value, `${text} and this file has \`strict_types\``, conversionAdvice('string', declared));
    else yield* evidentlyWrongResult(value, declared, model);
  }
}

/** One branch gives or assigns another type, or the body of an untyped method shows what it gives. */
function* evidentlyWrongResult(value: Node, declared: readonly string[], model: Model): Iterable<FindingInput> {
  const check = { declared, isStrict: isStrict(routineOf(value).file) };
  const choice = rejectedChoiceOf(value, check, model);
  if (choice) yield atValue(choice, `this can be ${quoted(choice)}`, 'Correct the value or the type.');
  const write = rejectedLastWriteOf(value, check, model);
  if (write)
    yield {
      ...atValue(value, `${quoted(value)} can be \`${write.type}\``, conversionAdvice(write.type, declared)),
      related: [{ at: write.at, message: 'It gets that value here.' }],
    };
  const types = (value.kind === 'methodCall' && evidentTypesOf(value, model)) || [];
  // A class or a list may come from a docblock of core.
  const isWrong = (type: string): boolean =>
    /^(string|int|float|bool|true)$/.test(type) && isRejected(type, check, model.classes);
  if (types.length > 0 && types.every(isWrong))
    yield atValue(value, `this is \`${types.join('|')}\``, conversionAdvice(types.join('|'), declared));
  const built =
    choice || write ? undefined : (rejectedProductOf(value, check, model) ?? rejectedOwnResultOf(value, check, model));
  if (built) yield atValue(value, `this is \`${built}\``, 'Correct the value or the type.');
}

/** What a factory has built. An area may build its own subclass of an action's result, but that is a result too. */
function rejectedProductOf(value: Node, check: Check, model: Model): string | undefined {
  const { classes, types } = model;
  if (!originsOf(value).every((origin) => origin.kind === 'methodCall' && origin.name === 'create')) return undefined;
  const [type, other] = types.of(value);
  if (!type || other || !isClassType(type)) return undefined;
  if (!classes.is(type, RESULT)) return evidentlyRejectedTypeOf(value, check, model);
  const takesNoResult = check.declared.every((name) =>
    /^(array|null|bool|Magento\\.+\\(ResponseInterface|Response\\Http))$/.test(name),
  );
  return takesNoResult && isRejected(type, { ...check, isExact: true }, classes) ? type : undefined;
}

/** The object that the body of an untyped method of the project gives. */
function rejectedOwnResultOf(value: Node, check: Check, model: Model): string | undefined {
  if (!originsOf(value).every((origin) => origin.kind === 'methodCall' && onlyTargetOf(origin, model)))
    return undefined;
  const isPlainClass = (type: string): boolean => isClassType(type) && !model.classes.is(type, RESULT);
  return evidentTypesOf(value, model)?.every(isPlainClass) ? evidentlyRejectedTypeOf(value, check, model) : undefined;
}

function* missingResult(routine: Routine, model: Model): Iterable<FindingInput> {
  const { method, file } = routine;
  // Even a nullable type needs a `return`.
  if (!method?.returns || /^(void|never)$/.test(method.returns)) return;
  if (!valuesOf(model).absences.reachesItsEnd(routine) || isGenerator(routine) || endsInSureBranch(routine)) return;
  yield {
    file,
    at: method.nameAt,
    message: message(
      `\`${method.name}()\``,
      method.returns,
      'it can reach its end without a `return`',
      'Return a value on every path.',
    ),
    metadata: { method: method.name, returns: method.returns },
  };
}

/** `if ($request) { return …; }`, where the parameter always holds an object. */
function endsInSureBranch({ body, method }: Routine): boolean {
  const last = body.statements.at(-1);
  if (last?.kind !== 'if' || !alwaysExits(last.then)) return false;
  const parameter = method?.parameters.find(({ name }) => isVariable(last.condition, name));
  return parameter !== undefined && !parameter.optional && splitType(parameter.type ?? 'mixed').every(isClassType);
}

function atValue(value: Node, cause: string, advice: string): FindingInput {
  const { file, method } = routineOf(value);
  const returns = returnTypeAt(value).join('|');
  const name = enclosing(value, 'closure') ? 'This closure' : `\`${method?.name}()\``;
  return {
    file,
    at: value,
    message: message(name, returns, cause, advice),
    metadata: { method: method?.name, returns },
  };
}

function message(name: string, returns: string, cause: string, advice: string): string {
  return `${name} must return \`${returns}\`, but ${cause}, which throws a \`TypeError\`. ${advice}`;
}
