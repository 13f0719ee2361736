import { compileFaultsOf } from '../../model/compile/compile-faults';
import { faultAt } from '../../model/compile/fault';
import { newestPhpFor } from '../../model/packages/target-php';
import type { Processor } from '../../model/processor';

/** PHP 7 ends a keyword at a backslash. */
const GLUED_KEYWORD = /^(extends|implements|instanceof|new|use|return|throw)\\/i;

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
      const message = syntaxError && faultSincePhp8(file.source.text, syntaxError.start);
      if (syntaxError && message) {
        yield {
          file,
          at: syntaxError,
          message,
          level: newestPhpFor(file, model) < '8.0' ? 'note' : undefined,
          premise: { php: '8.0' },
        };
        continue;
      }
      const faults = syntaxError ? [faultAt(syntaxError, syntaxError.message)] : compileFaultsOf(file);
      for (const { at, message, since, tolerated } of faults) {
        if (tolerated || (since && since > newestPhpFor(file, model))) continue;
        yield { file, at, message: `PHP cannot compile this file: ${message}.`, premise: { php: since } };
      }
    }
  },
};

export default processor;

/** PHP 8 reads a qualified name as one token. */
function faultSincePhp8(text: string, offset: number): string | undefined {
  const after = text.slice(offset, offset + 20);
  const glued = GLUED_KEYWORD.exec(after)?.[1];
  if (glued)
    return `PHP 8 reads \`${glued}\` and the name after it as one word, and cannot compile this file. Put a space between them.`;
  return /^\\\s+[a-z_]/i.test(after)
    ? 'PHP 8 allows no space after the backslash of a name, and cannot compile this file. Remove the space.'
    : undefined;
}
