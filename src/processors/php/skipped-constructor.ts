import { skippedConstructorOf } from '../../model/classes/skipped-constructor';
import { isEstablished } from '../../model/packages/established';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.skipped-constructor',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Parent constructor is never called',
  level: 'error',
  message: "A constructor does not call its parent's, although what that sets is used.",
  longDescription:
    "PHP does not call a parent's constructor by itself, and `setup:di:compile` does not mind its absence. The parent's properties stay empty, and the first call on one throws. A block in a layout, a controller, a command and a collection cannot work at all without them.\n\nA class that never needs them, such as a helper that uses none of its parent's members, is not reported.",
  howToFix: "Inject what the parent's constructor declares, and pass it to `parent::__construct()`.",
  concepts: ['dependency_injection'],
  example: 'Helper/Data.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const info of model.classes.in(file)) {
        const skipped = skippedConstructorOf(info, model);
        if (!skipped) continue;
        const { constructor, effect, use } = skipped;
        const { parent = '' } = info.declaration;
        yield {
          file,
          at: constructor.nameAt,
          level: 'error',
          message: `This constructor never calls that of \`${parent}\`, so ${effect}. Call \`parent::__construct()\` with what it declares.`,
          related: use && [{ message: 'Fails here', file, at: use }],
          metadata: { parent },
          premise: { running: isEstablished(file, model) },
        };
      }
    }
  },
};

export default processor;
