import { shortestPath } from '../../core/shortest-path';
import type { Processor } from '../../model/processor';
import { scannedConfigs } from '../../model/references/scanned';
import { attribute, attributeSpan, child, children } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.module.sequence-cycle',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Circular module sequence',
  level: 'error',
  message: 'Modules ask to load after each other in a cycle.',
  longDescription:
    'Magento sorts all registered modules by their `sequence`, the disabled ones too. A cycle has no order, so `setup:upgrade` and `module:enable` throw "Circular sequence reference".',
  howToFix:
    'Remove one entry of the cycle. A module needs an entry only to have its configuration or patches come later.',
  example: 'app/code/Acme/Blog/etc/module.xml',

  *process(_, { model }) {
    const sequenceOf = (name: string): string[] => model.modules.get(name)?.sequence ?? [];
    const reported = new Set<string>();
    for (const { component, file, root } of scannedConfigs(model, 'etc/module.xml')) {
      for (const entry of children(child(child(root, 'module'), 'sequence'), 'module')) {
        const cycle = shortestPath(attribute(entry, 'name') ?? '', component.name, sequenceOf);
        const key = cycle?.toSorted().join(' ');
        if (!cycle || !key || reported.has(key)) continue;
        reported.add(key);
        const names = [component.name, ...cycle].map((name) => `\`${name}\``).join(' → ');
        yield {
          file,
          at: attributeSpan(entry, 'name'),
          message: `\`${component.name}\` must load after itself: ${names}. \`setup:upgrade\` throws. Remove one of these entries.`,
          metadata: { cycle },
          key,
        };
      }
    }
  },
};

export default processor;
