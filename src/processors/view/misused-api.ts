import { scriptsIn } from '../../model/frontend/scripts';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.js.misused-api',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml'],
  name: 'JavaScript that does not do what it seems to',
  level: 'warning',
  message: 'A script uses a module, `this`, a member or a statement in a way that cannot work.',
  longDescription:
    "The parameters of `define()` are out of step with its dependencies, a function uses the component's members on another `this`, customer data is given a name for a list or a message list plain text, a well-known member is misspelt, jQuery's result is taken for an element, a pattern in a string loses its backslash, or an object has two methods of one name.\n\nIt also covers a `case` that falls into the next or repeats one, an assignment to a constant, a `var` that is used before it has a value, a result or a bound function that is dropped, a promise that is used without `await`, `$.cookie` at the start of a script that does not ask for the plugin, a stray `;` after `if`, and `debugger`.",
  howToFix: 'Follow the advice of the finding.',
  example: 'view/frontend/web/js/cards.js',

  *process(files, { model }) {
    for (const file of files.filter((each) => model.moduleOf(each))) {
      for (const at of scriptsIn(file).flatMap(({ facts }) => facts?.misuses ?? []))
        yield { file, at, message: at.message, level: at.level };
    }
  },
};

export default processor;
