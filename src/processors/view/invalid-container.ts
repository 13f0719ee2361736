import type { Processor } from '../../model/processor';
import { declaredNames } from '../../model/references/declared';
import { LAYOUT_ELEMENT } from '../../model/references/rows/layout';
import { attribute, attributeSpan } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.layout.invalid-container',
  subject: 'view',
  perFile: true,
  fileType: 'xml',
  name: 'Container with a class or id but no tag',
  level: 'error',
  message: 'A container has `htmlClass` or `htmlId` and no `htmlTag`.',
  longDescription:
    'Without a tag a container prints no element that could carry them. The schema allows it, but Magento throws when it builds the layout, in every mode, so each page with that handle fails.',
  howToFix: 'Add `htmlTag="div"`, or remove the class and the id.',
  concepts: ['layout_handle'],
  example: 'view/frontend/layout/default.xml',

  *process(files, { model }) {
    for (const file of files) {
      const { blocks = [], area = '' } = model.layout.of(file) ?? {};
      for (const block of blocks.filter(({ container, removed }) => container && !removed)) {
        const element = block.origin?.element;
        const given = ['htmlClass', 'htmlId'].find((name) => attribute(element, name));
        if (!element || !given || attribute(element, 'htmlTag')) continue;
        const namesakes = block.name ? model.layout.blocksNamed(block.name, area) : [];
        // The index does not keep a container's attributes, and an absent package may declare it.
        const mayHaveTag = namesakes.some(
          ({ origin, removed }) => !origin || removed || attribute(origin.element, 'htmlTag'),
        );
        const owners = declaredNames(model, LAYOUT_ELEMENT).ownersOf({ name: block.name ?? '' });
        const isShared = owners.some((owner) => owner !== model.moduleOf(file));
        if (mayHaveTag || isShared || (block.reference && namesakes.every(({ reference }) => reference))) continue;
        yield {
          file,
          at: attributeSpan(element, given),
          message: `The container${block.name ? ` \`${block.name}\`` : ''} has \`${given}\` but no \`htmlTag\`, so Magento throws on every page with this handle. Add \`htmlTag="div"\`.`,
        };
      }
    }
  },
};

export default processor;
