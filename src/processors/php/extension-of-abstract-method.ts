import type { Processor } from '../../model/processor';

const ABSTRACT_METHOD = 'Magento\\Payment\\Model\\Method\\AbstractMethod';

const processor: Processor = {
  identifier: 'extensionOfAbstractMethod',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Payment method built on AbstractMethod',
  level: 'note',
  message: 'A payment method descends from the deprecated AbstractMethod.',
  longDescription:
    '`Magento\\Payment\\Model\\Method\\AbstractMethod` is deprecated. It puts configuration, validation and every gateway call in one stateful model, which other modules can change only by replacing it.',
  howToFix:
    'Build the method on the payment provider gateway: a virtual type of `Magento\\Payment\\Model\\Method\\Adapter` with a command for each operation.',
  concepts: ['virtual_type'],
  example: 'Model/Invoice.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const { name, parent, start, end } of file.facts.php?.classes ?? []) {
        if (!parent || !model.classes.is(parent, ABSTRACT_METHOD)) continue;
        const at = file.facts.php?.references.find(
          (reference) => reference.use === 'extends' && reference.start >= start,
        ) ?? { start, end };
        const through = parent === ABSTRACT_METHOD ? '' : `, through \`${parent}\`,`;
        yield {
          file,
          at,
          message: `\`${name}\` descends${through} from the deprecated \`AbstractMethod\`. Build it on the payment gateway's \`Adapter\`.`,
          metadata: { class: name },
        };
      }
    }
  },
};

export default processor;
