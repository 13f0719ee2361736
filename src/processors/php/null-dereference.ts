import type { Processor } from '../../model/processor';
import { nullUsesIn, originOfNull } from '../../model/values/null-faults';
import { quoted } from '../security/flow-findings';
import { adviceOn, because, isPassedAsLiteral, levelOf, pathOf } from './value-findings';

const FAILURES = {
  call: 'calling a method on it throws an `Error`',
  property: 'using a property of it raises a warning, which Magento throws',
  element: 'reading an element of it raises a warning, which Magento throws',
  loop: 'looping over it raises a warning, which Magento throws',
};

const processor: Processor = {
  identifier: 'magento.code.null-dereference',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Null used as an object or array',
  level: 'warning',
  message: 'A value that can be null or false is used as an object or an array.',
  longDescription:
    'A call on null throws an `Error`. Reading a property or an element of null, or looping over it, raises a warning, and Magento turns every warning into an exception.\n\n' +
    'The rule reports only where it can name the cause: a `null` in the code, a default, a setting without a default, a nullable column, a request parameter, a search that finds nothing, JSON from another party, or a method that returns null or false. The related locations show the way from there. A value that can be nothing else is an error. It is a warning where a working shop has that null, as for a virtual order, a failed request or a module that is switched off, and some caller gets there without a test for it. Where only an odd request or state gives it, it is a note, as for a row that is fetched by its key, an answer that is not JSON, or, in a whole store, a nullable column, a virtual order or a credential that is not set.',
  howToFix: 'Handle the missing value before using it, or give it a default where it comes from.',
  example: 'Model/Delivery.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const fault of nullUsesIn(file, model)) {
        const { sink, cause, isCertain } = fault;
        if (sink.kind === 'argument' || sink.kind === 'return' || isPassedAsLiteral(fault, model)) continue;
        const what = isCertain ? `is ${cause.value} here` : `can be ${cause.value}${because(cause.reason)}`;
        yield {
          file,
          at: sink.value,
          level: levelOf(fault),
          message: `${quoted(sink.value)} ${what}, and ${FAILURES[sink.kind]}. ${isCertain ? 'Give it a value first.' : adviceOn(fault)}`,
          premise: sink.kind === 'element' ? { php: '7.4' } : undefined,
          related: pathOf(fault),
          cause: originOfNull(fault),
          metadata: { cause: cause.kind, value: cause.value },
        };
      }
    }
  },
};

export default processor;
