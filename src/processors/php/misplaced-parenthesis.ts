import { misplacedParenthesesIn } from '../../model/logic/parentheses';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.misplaced-parenthesis',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Misplaced parenthesis',
  level: 'warning',
  message: 'A function or a variable gets the result of a test instead of the value that is tested.',
  longDescription:
    'In `count($items > 0)` or `empty($a && $b)` the function sees only true or false. It then throws a `TypeError`, or answers another question than the one that was meant.',
  howToFix: 'Close the parenthesis before the operator.',
  example: 'Model/Shipping.php',

  *process(files) {
    for (const file of files) yield* misplacedParenthesesIn(file).map(slipFinding);
  },
};

export default processor;
