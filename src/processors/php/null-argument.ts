import { routineOf } from '../../model/code/routine';
import type { FindingInput, Processor } from '../../model/processor';
import { type NullFault, nullUsesIn, originOfNull } from '../../model/values/null-faults';
import { convertsNothing, type Receiver, type Sink } from '../../model/values/sinks';
import { isNull } from '../../php/node';
import { quoted } from '../security/flow-findings';
import { adviceOn, because, isPassedAsLiteral, levelOf, pathOf } from './value-findings';
import { highestPhpOf } from '../../model/packages/php-support';
import { premiseOfTypeError } from '../../model/values/php-7';

const processor: Processor = {
  identifier: 'magento.code.null-argument',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Null passed where it is not accepted',
  level: 'warning',
  message: 'A value that can be null is passed to a parameter that does not accept it.',
  longDescription:
    "A typed parameter throws a `TypeError` on null. Since PHP 8.1, PHP's own functions raise a deprecation for it, as in `trim(null)`, and Magento turns that into an exception.\n\n" +
    'The rule reports only where it can name the cause: a `null` in the code, a default, a setting without a default, a nullable column, a request parameter, a search that finds nothing, JSON from another party, or a method that returns null or false. The related locations show the way from there. A value that can be nothing else is an error. It is a warning where a working shop has that null, as for a virtual order, a failed request or a module that is switched off, and some caller gets there without a test for it. Where only an odd request or state gives it, it is a note, as for a row that is fetched by its key, an answer that is not JSON, or, in a whole store, a nullable column, a virtual order or a credential that is not set.',
  howToFix: "Give the value a default where it comes from, cast it, or add a fallback such as `?? ''`.",
  example: 'Model/Recipients.php',

  *process(files, { model }) {
    const rejectsNull = highestPhpOf(model) >= '8.1';
    for (const file of files) {
      for (const fault of nullUsesIn(file, model)) {
        if (fault.receiver && !rejectsNull && isOnlyDeprecated(fault.receiver, fault.sink)) continue;
        if (isPassedAsLiteral(fault, model)) yield atCaller(fault);
        else if (fault.receiver) yield atArgument(fault, fault.receiver);
      }
    }
  },
};

export default processor;

function isOnlyDeprecated({ types, isBuiltIn }: Receiver, sink: Sink): boolean {
  return isBuiltIn && !convertsNothing(sink) && types.some((type) => /^(string|int|float|bool)$/.test(type));
}

function premiseOf({ receiver, sink }: NullFault): FindingInput['premise'] {
  if (!receiver || sink.kind !== 'argument') return undefined;
  return isOnlyDeprecated(receiver, sink) ? { php: '8.1' } : premiseOfTypeError(sink.call, sink.argument);
}

function atArgument(fault: NullFault, receiver: Receiver): FindingInput {
  const { callee, parameter } = receiver;
  const { sink, cause, isCertain } = fault;
  const { file } = routineOf(sink.value);
  const failure = isOnlyDeprecated(receiver, sink)
    ? 'Since PHP 8.1 that raises a deprecation, which Magento throws'
    : `That throws ${receiver.isUntyped ? 'an `InvalidArgumentException`' : 'a `TypeError`'}`;
  const what = isNull(sink.value)
    ? 'This passes null'
    : `${quoted(sink.value)} ${isCertain ? `is ${cause.value} here` : `can be ${cause.value}${because(cause.kind === 'declared' && cause.parameter ? 'its method accepts that' : cause.reason)}`}`;
  return {
    file,
    at: sink.value,
    level: levelOf(fault),
    message: `${what}, but ${callee} takes \`${parameter.type}\` as \`$${parameter.name}\`. ${failure}. ${isCertain ? 'Pass a value of that type.' : adviceOn(fault)}`,
    related: pathOf(fault),
    cause: originOfNull(fault),
    premise: premiseOf(fault),
    metadata: { cause: cause.kind, value: cause.value, parameter: parameter.name },
  };
}

function atCaller(fault: NullFault): FindingInput {
  const { sink, cause } = fault;
  const at = cause.source ?? sink.value;
  const { file, method } = routineOf(sink.value);
  return {
    file: routineOf(at).file,
    at,
    message: `This passes null as \`$${cause.parameter?.name}\`, which \`${method?.name}()\` uses without a check, so the call fails there. Pass a value, or handle null in the method.`,
    premise: premiseOf(fault),
    related: [{ file, at: sink.value, message: 'It fails here.' }],
    metadata: { cause: cause.kind, value: cause.value, parameter: cause.parameter?.name },
  };
}
