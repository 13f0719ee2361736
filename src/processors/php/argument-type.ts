import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { isUnreachable } from '../../model/code/control';
import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { FindingInput, Premise, Processor } from '../../model/processor';
import { evidentlyRejectedTypeOf, isWordForNumber, rejectedTypeOf } from '../../model/values/acceptance';
import { mayBeRejectedError } from '../../model/values/caught';
import { rejectedFallbackOf } from '../../model/values/fallbacks';
import { premiseOfTypeError } from '../../model/values/php-7';
import { callsIn, isStrict, receiverOfArgument } from '../../model/values/sinks';
import { whyNotScalar } from '../../model/values/stored-text';
import { misfitOf } from '../../model/values/untyped-parameters';
import type { Call, Node } from '../../php/node';
import { quoted } from '../security/flow-findings';
import { because, conversionAdvice } from './value-findings';

const processor: Processor = {
  identifier: 'magento.code.argument-type',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Argument of the wrong type',
  level: 'error',
  message: 'An argument has a type that its parameter never accepts.',
  longDescription:
    'PHP throws a `TypeError` when the call runs, which `catch (\\Exception $e)` does not catch. With `declare(strict_types=1)` it converts nothing: an `int` is not a `string`, and neither is the `Phrase` that `__()` returns.\n\n' +
    'The type of the argument comes from native declarations and from the code, never from docblocks. The finding is a warning when the type is that of a factory, a builder, a repository or an untyped own method, when only a docblock tells which method is called, when the parameter has no type but the method uses it as an object or a list, for a caught `Throwable` where only an `Exception` is taken, for a fallback after `??` or in a branch that the parameter does not take, and for a setting, a request parameter, a part from `explode()` or an id from the database, which are text however they are documented.',
  howToFix: 'Convert the value, pass the one that was meant, or widen the parameter.',
  example: 'Model/Label.php',

  *process(files, { model }) {
    for (const file of files) {
      const strict = isStrict(file);
      for (const call of model.code(file).routines.flatMap(callsIn)) {
        for (const argument of call.args) {
          const value = argument.kind === 'namedArgument' ? argument.value : argument;
          const receiver = receiverOfArgument(call, argument, model);
          if (!receiver) {
            yield* untyped(call, argument, model);
            yield* badFallback(call, argument, model);
            continue;
          }
          const check = { declared: receiver.types, isStrict: strict };
          const rejected = rejectedTypeOf(value, check, model);
          const text = !rejected && strict ? whyNotScalar(value, receiver.types, model) : undefined;
          const type = rejected ?? (text ? 'string' : evidentlyRejectedTypeOf(value, check, model));
          if (!type && mayBeRejectedError(value, check, model.classes) && !isUnreachable(call))
            yield {
              file,
              at: value,
              level: 'warning',
              message: `${quoted(value)} is any \`Throwable\`, but ${receiver.callee} takes \`${receiver.parameter.type}\` as \`$${receiver.parameter.name}\`, so a caught \`Error\` ends in a \`TypeError\` here. Pass it only if it is an \`Exception\`, or wrap it in one.`,
              metadata: { parameter: receiver.parameter.name, expected: receiver.parameter.type, actual: 'Throwable' },
              premise: { release: signatureOf(call, model) },
            };
          if (!type) yield* badFallback(call, argument, model);
          if (!type || isUnreachable(call) || isBehindAvailabilityCheck(call, model)) continue;
          const { callee, parameter, types, isBuiltIn } = receiver;
          // A factory is often documented as the generated one that a hand-written one has replaced.
          if (
            model.nativeTypes.methodsCalledBy(call).length === 0 &&
            model.types.methodsCalledBy(call).some(({ owner }) => owner.generated)
          )
            continue;
          const isCertain = rejected !== undefined && (isBuiltIn || model.nativeTypes.methodsCalledBy(call).length > 0);
          yield {
            file,
            at: value,
            level: isCertain ? 'error' : 'warning',
            message: `${quoted(value)} is \`${type}\`${because(text ?? '')}, but ${callee} takes \`${parameter.type}\` as \`$${parameter.name}\`, so the call throws a \`TypeError\`. ${isWordForNumber(value, check) ? 'Pass a number.' : conversionAdvice(type, types)}`,
            metadata: { parameter: parameter.name, expected: parameter.type, actual: type },
            premise: { ...premiseOfTypeError(call, argument), release: signatureOf(call, model) },
          };
        }
      }
    }
  },
};

export default processor;

/** Releases may declare a method of core with other types. */
function signatureOf(call: Call, model: Model): Premise['release'] {
  const [method] = call.kind === 'methodCall' || call.kind === 'staticCall' ? model.types.methodsCalledBy(call) : [];
  return method && !method.owner.file && { class: method.owner.name, member: method.declaration.name };
}

function* badFallback(call: Call, argument: Node, model: Model): Iterable<FindingInput> {
  const rejected = rejectedFallbackOf(call, argument, model);
  if (!rejected || isUnreachable(call)) return;
  const { callee, parameter, isUntyped } = rejected.receiver;
  const wanted = isUntyped ? 'serialized text' : `\`${parameter.type}\``;
  yield {
    file: routineOf(call).file,
    at: rejected.fallback,
    level: 'warning',
    message: `This can be ${quoted(rejected.fallback)}, but ${callee} takes ${wanted} as \`$${parameter.name}\`, so the call throws in that case. Give a value that it takes, or skip the call.`,
    metadata: { parameter: parameter.name, expected: parameter.type },
    premise: premiseOfTypeError(call, argument),
  };
}

function* untyped(call: Call, argument: Node, model: Model): Iterable<FindingInput> {
  const misfit = misfitOf(call, argument, model);
  if (!misfit || isUnreachable(call)) return;
  const { type, parameter, use, action } = misfit;
  const { file, method } = routineOf(use);
  yield {
    file: routineOf(call).file,
    at: argument,
    level: 'warning',
    message: `${quoted(argument)} is \`${type}\`, but \`${method?.name}()\` ${action} \`$${parameter}\`, which then fails. Pass the value that was meant.`,
    related: [{ file, at: use, message: 'It fails here.' }],
    metadata: { parameter, actual: type },
  };
}
