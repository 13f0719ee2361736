import { faultyLoopsIn } from '../../model/logic/loops';
import type { Processor } from '../../model/processor';
import { runningSlipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.faulty-loop',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Loop that never ends or miscounts',
  level: 'warning',
  message: 'A loop or a recursion cannot end, or runs the wrong rounds.',
  longDescription:
    "A loop whose condition nothing changes, or a method that always calls itself, runs until PHP's limits stop it. An inner loop that shares its counter makes the outer one skip rounds, one that reuses a variable or a parameter overwrites it, `<= count()` reads past the end, a list that each round starts afresh keeps only the last, and a search whose `else` returns sees only the first item.",
  howToFix:
    'Advance or leave the loop on every path, and give each loop its own variables. Start a list before the loop, and give up a search after it.',
  example: 'Model/Retry.php',

  *process(files) {
    for (const file of files) yield* faultyLoopsIn(file).map(runningSlipFinding);
  },
};

export default processor;
