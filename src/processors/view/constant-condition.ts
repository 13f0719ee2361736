import { scriptsIn } from '../../model/frontend/scripts';
import type { Processor } from '../../model/processor';

/** A minifier writes such conditions on purpose. */
const MINIFIED_LINE = 1000;

const processor: Processor = {
  identifier: 'magento.js.constant-condition',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml'],
  name: 'JavaScript condition with a fixed outcome',
  level: 'warning',
  message: 'A condition in a script is always true or always false.',
  longDescription:
    'One branch never runs, and the browser says nothing. The causes are `||` between two `!==`, a range that no number or every number meets, `=` for `===`, `typeof` compared with what it never gives, a comparison with `NaN` or `[]`, a test for null that is the wrong way round, `indexOf()` taken for a boolean, the `length` of a `match()` that is null when it fails, and an observable of the component or of the checkout, such as `customer.isLoggedIn`, that is tested or read without being called.\n\nThe findings on `indexOf()` and `match()` are notes, since their outcome depends on the text.',
  howToFix: 'Correct the operator or the operand, or call the observable.',
  example: 'view/frontend/web/js/shipping.js',

  *process(files, { model }) {
    for (const file of files.filter((each) => model.moduleOf(each))) {
      for (const at of scriptsIn(file).flatMap(({ facts }) => facts?.slips ?? []))
        if (!isInMinifiedLine(file.source.text, at.start)) yield { file, at, message: at.message, level: at.level };
    }
  },
};

export default processor;

function isInMinifiedLine(text: string, offset: number): boolean {
  const end = text.indexOf('\n', offset);
  return (end < 0 ? text.length : end) - text.lastIndexOf('\n', offset) > MINIFIED_LINE;
}
