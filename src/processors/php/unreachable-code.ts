import { earlyExitsIn, shadowedCatchesIn } from '../../model/logic/unreachable-code';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.unreachable-code',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Code that never runs',
  level: 'warning',
  message:
    'Statements come after a `return`, `throw`, `break` or `continue`, or in a `catch` that an earlier one covers.',
  longDescription:
    'PHP passes over them without a word, so a log entry, a rollback or the rest of a method is lost.\n\nAn exit that opens its method, a `return` that opens a longer branch, or one that has a comment above it is taken to switch the code off on purpose, and is a note, unless it returns made-up numbers.',
  howToFix:
    'Move the statements before the exit, put the exit behind a test, or remove them. Put the narrower `catch` first.',
  example: 'Model/Export.php',

  *process(files, { model }) {
    for (const file of files)
      yield* model
        .code(file)
        .routines.filter(({ method }) => method)
        .flatMap((routine) => [...earlyExitsIn(routine), ...shadowedCatchesIn(routine, model)])
        .map(slipFinding);
  },
};

export default processor;
