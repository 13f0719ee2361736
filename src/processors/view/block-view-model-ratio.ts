import type { Processor } from '../../model/processor';
import { attributeSpan, child } from '../../xml/document';
import { configFiles } from '../../model/config/config-files';

/** Below this, a ratio says nothing. */
const FEWEST_CLASSES = 6;

const processor: Processor = {
  identifier: 'blockViewModelRatio',
  subject: 'view',
  perFile: true,
  fileType: 'xml',
  name: 'Module made mostly of blocks',
  level: 'note',
  optIn: true,
  message: "Blocks are more than half of a module's classes.",
  longDescription:
    'A block class inherits a large constructor and is tied to one place in the layout. A view model is a plain class with only the dependencies that it needs, and any template can use it.',
  howToFix:
    'Move the logic of storefront blocks into view models, and render their templates with the standard `Template` block.',
  concepts: ['view_model', 'block'],
  example: 'view/frontend/layout/default.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, /(^|\/)etc\/module\.xml$/)) {
      const module = model.moduleOf(file);
      const classes = [...(module?.files.values() ?? [])]
        .flatMap((source) => (source.kind === 'php' ? model.classes.in(source) : []))
        .filter(({ name, declaration }) => name && declaration.kind === 'class');
      const blocks = classes.filter((info) => model.kinds.isBlock(info)).length;
      if (classes.length < FEWEST_CLASSES || blocks * 2 <= classes.length) continue;
      yield {
        file,
        at: attributeSpan(child(root, 'module') ?? root, 'name'),
        message: `${blocks} of the ${classes.length} classes of \`${module?.name}\` are blocks. Move their logic into view models.`,
        metadata: { module: module?.name, blocks, classes: classes.length },
      };
    }
  },
};

export default processor;
