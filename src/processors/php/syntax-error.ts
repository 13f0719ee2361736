import { compileFaultsOf } from '../../model/compile/compile-faults';
import { faultAt } from '../../model/compile/fault';
import { newestPhpFor } from '../../model/packages/target-php';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.syntax-error',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'PHP syntax error',
  level: 'error',
  message: 'PHP cannot compile the file.',
  longDescription:
    'Loading the file is a fatal error, in a request and in `setup:di:compile`. The rule covers files that no PHP from 7.4 to 8.5 can parse, and those that parse but do not compile, such as a class with two methods of one name, a default that does not fit its type, or a byte-order mark before `namespace`.\n\nOther rules cannot check a file that does not parse.',
  howToFix: 'Correct the code. `php -l FILE` shows the same fault.',
  example: 'Model/Total.php',

  *process(files, { model }) {
    for (const file of files) {
      const { syntaxError } = file.facts;
      const faults = syntaxError ? [faultAt(syntaxError, syntaxError.message)] : compileFaultsOf(file);
      for (const { at, message, since, tolerated } of faults) {
        if (tolerated || (since && since > newestPhpFor(file, model))) continue;
        yield { file, at, message: `PHP cannot compile this file: ${message}.` };
      }
    }
  },
};

export default processor;
