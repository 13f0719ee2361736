import { wrongExistenceTestsIn } from '../../model/traps/existence-tests';
import { phpTrapsIn } from '../../model/traps/php-traps';
import { magentoTrapsIn } from '../../model/traps/magento-traps';
import type { Processor } from '../../model/processor';
import { runningSlipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.misused-api',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Call that does not do what it seems to',
  level: 'warning',
  message:
    'A function of PHP or Magento is used in a way that it accepts, but that gives another result than the code expects.',
  longDescription:
    "In PHP: `rtrim()` takes a set of characters and not a suffix, `number_format()` adds commas at which a cast stops, `(int)` cuts 19.99 × 100 to 1998, `addChild()` does not escape `&`, `class_exists()` is false for an interface, and a response body can be read only once. Since PHP 8.0 a sort's function must not return a boolean, and a cURL handle or an image is no resource.\n\nIn Magento: a loaded collection ignores further filters, a setting saved in the scope `store` is never read, the default scope ignores a store's id, a URL of the module's own route needs a controller, a registry key can be set only once and must be read as it was set, `escapeHtml()` shows tags as text, a total's title must be a phrase, and since 2.4 `${ }` in a form modifier's links needs `__disableTmpl`.",
  howToFix: 'Follow the advice of the finding.',
  example: 'Model/Export.php',

  *process(files, { model }) {
    for (const file of files)
      yield* [...phpTrapsIn(file, model), ...wrongExistenceTestsIn(file, model), ...magentoTrapsIn(file, model)].map(
        runningSlipFinding,
      );
  },
};

export default processor;
