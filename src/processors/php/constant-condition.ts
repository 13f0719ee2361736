import { constantConditionsIn } from '../../model/logic/constant-conditions';
import { magentoConditionsIn } from '../../model/logic/magento-conditions';
import { misreadPositionsIn } from '../../model/logic/positions';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.constant-condition',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Condition with a fixed outcome',
  level: 'warning',
  message: 'A condition is always true or always false by its own logic or types.',
  longDescription:
    'One branch never runs, and PHP says nothing. The usual causes are `||` between two `!=`, `===` between types that differ, `=` for `==`, a repeated operand, `!` before a comparison, a position from `strpos()` taken for a boolean, and `??` or `?` after an operator that binds more tightly. Magento adds two: it reads settings and ids as text, which never equals a number by `===`, and `load()` or `getFirstItem()` give an empty object where they find nothing.\n\nTypes count only where PHP guarantees them, never from a docblock. A slip that does not change the result is a note.',
  howToFix: 'Correct the operator or the operand, or add parentheses.',
  example: 'Model/Shipping.php',

  *process(files, { model }) {
    for (const file of files)
      yield* [
        ...constantConditionsIn(file, model),
        ...magentoConditionsIn(file, model),
        ...misreadPositionsIn(file),
      ].map(slipFinding);
  },
};

export default processor;
