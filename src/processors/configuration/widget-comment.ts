import type { Processor } from '../../model/processor';
import { scannedConfigs } from '../../model/references/scanned';
import { descendants } from '../../xml/document';

/** The converter takes every node in these for an element. */
const INTOLERANT = new Set(['options', 'option', 'depends', 'block']);

const processor: Processor = {
  identifier: 'magento.config.widget-comment',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Comment that breaks widget.xml',
  level: 'error',
  message: 'widget.xml has a comment in a place where Magento cannot skip it.',
  longDescription:
    'The converter of `widget.xml` skips comments between widgets and parameters, but not directly inside `<options>`, `<option>`, `<depends>` or `<block>`. There it throws, and no widget of any module can be listed or rendered.',
  howToFix: 'Move the comment above its `<parameter>`, or remove it.',
  example: 'etc/widget.xml',

  *process(_, { model }) {
    for (const { file, root } of scannedConfigs(model, 'etc/widget.xml')) {
      const elements = descendants(root);
      for (const at of file.facts.xml?.comments ?? []) {
        const holder = elements.findLast(({ start, end }) => start < at.start && at.end < end);
        if (!holder || !INTOLERANT.has(holder.name)) continue;
        yield {
          file,
          at,
          level: 'error',
          message: `Magento cannot skip a comment inside \`<${holder.name}>\`, so reading the widgets throws. Move it above the \`<parameter>\`.`,
        };
      }
    }
  },
};

export default processor;
