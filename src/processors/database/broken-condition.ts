import { brokenConditionsIn } from '../../model/database/conditions';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.schema.broken-condition',
  subject: 'database',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Query condition that means something else',
  level: 'warning',
  message:
    'A filter has a condition that Magento does not know, a placeholder without a value, or a value without a placeholder.',
  longDescription:
    "The adapter takes an unknown condition, such as `gte` for `gteq`, for a test of equality, so the query finds the wrong rows and nothing fails. Of two conditions in one array it uses only the first. In the conditions of `update()` and `delete()`, `['id = ?', $id]` binds nothing, and makes the value a condition of its own. A condition without `?` drops its value, and `= NULL` matches no row.",
  howToFix: "Use Magento's name for the condition. Write `['id = ?' => $id]`.",
  concepts: ['query_builder'],
  example: 'Model/RecentOrders.php',

  *process(files, { model }) {
    for (const file of files)
      for (const { at, message, isHarmless } of brokenConditionsIn(file, model))
        yield { file, at, message, level: isHarmless ? 'note' : undefined };
  },
};

export default processor;
