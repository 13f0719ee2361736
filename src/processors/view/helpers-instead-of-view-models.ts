import type { Processor } from '../../model/processor';
import { sameName } from '../../php/names';
import { namedClass } from '../../php/node';
import { isBlockTemplate, isEngine } from '../../model/view/template-code';

const processor: Processor = {
  identifier: 'helpersInsteadOfViewModels',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: 'Helper fetched in a template',
  level: 'note',
  message: 'A template fetches a helper with `$this->helper()` instead of using a view model.',
  longDescription:
    '`$this->helper()` asks the object manager for a class by name. Nothing outside the template shows that dependency, ' +
    'layout cannot replace it for one block, and every theme that copies the template is tied to the same helper.',
  howToFix: 'Give the block a view model as a layout argument, and let that provide what the template needs.',
  concepts: ['view_model', 'helper'],
  example: 'view/frontend/templates/price.phtml',
  *process(files, { model }) {
    for (const file of files.filter(isBlockTemplate)) {
      for (const call of model.code(file).nodes('methodCall')) {
        if (!sameName(call.name, 'helper') || !isEngine(call.target)) continue;
        const helper = namedClass(call.args[0]);
        yield {
          file,
          at: call,
          message: `The template fetches ${helper ? `\`${helper}\`` : 'a helper'} with \`$this->helper()\`. Pass a view model through layout instead.`,
          metadata: { helper },
        };
      }
    }
  },
};

export default processor;
