import { misreadArraysIn } from '../../model/logic/array-tests';
import { constantConditionsIn } from '../../model/logic/constant-conditions';
import { impossibleValuesIn } from '../../model/logic/core-values';
import { fixedOutcomesIn } from '../../model/logic/fixed-outcomes';
import { lostTestsIn } from '../../model/logic/lost-tests';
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
    'One branch never runs, and PHP says nothing. The usual causes are `||` between two `!=`, `===` between types that differ, `=` for `==`, a repeated operand, `!` before a comparison, a constant that is compared with nothing, `||` for a fallback, the result of `strpos()` or `version_compare()` taken for a boolean, and `??` or `?` after an operator that binds more tightly. Others are a test for null where PHP fails with false, an array compared with a number, a value sought among the keys of a list, a test of a method that returns nothing, a flag that is overwritten before its test, and `isset()` before `?:`.\n\nMagento reads settings and ids as text, which never equals a number by `===`. Where they find nothing, `load()` and `getFirstItem()` give an empty object, a collection is still true, and a repository throws. An order has no state `pending` or `cancelled`.\n\nTypes never come from a docblock of the project. A slip that does not change the result is a note.',
  howToFix: 'Correct the operator or the operand, or add parentheses.',
  example: 'Model/Shipping.php',

  *process(files, { model }) {
    for (const file of files)
      yield* [
        ...constantConditionsIn(file, model),
        ...magentoConditionsIn(file, model),
        ...misreadPositionsIn(file),
        ...misreadArraysIn(file, model),
        ...fixedOutcomesIn(file, model),
        ...lostTestsIn(file, model),
        ...impossibleValuesIn(file, model),
      ].map(slipFinding);
  },
};

export default processor;
