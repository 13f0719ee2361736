import { groupBy } from '../../core/collections';
import { shortestPath } from '../../core/shortest-path';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, child, children } from '../../xml/document';

const processor: Processor = {
  identifier: 'indexerCircular',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Circular indexer dependency',
  level: 'error',
  message: 'Indexers depend on each other in a cycle.',
  longDescription:
    'Magento sorts indexers by their dependencies when it reads `indexer.xml`. A cycle has no order, so reading throws, and with it every reindex and the Index Management page.',
  howToFix: 'Remove one dependency of the cycle.',
  concepts: ['indexer'],
  example: 'etc/indexer.xml',

  *process(_, { model }) {
    const own = model.filesOfType('xml').some(({ path }) => path.endsWith('etc/indexer.xml'))
      ? model.config.indexers()
      : [];
    const byId = groupBy(own, (indexer) => indexer.id);
    const dependenciesOf = (id: string): string[] => (byId.get(id) ?? []).flatMap((indexer) => indexer.dependencies);
    const reported = new Set<string>();
    for (const { id, origin } of own) {
      if (origin?.file.role !== 'project') continue;
      for (const dependency of children(child(origin.element, 'dependencies'), 'indexer')) {
        const cycle = shortestPath(attribute(dependency, 'id') ?? '', id, dependenciesOf);
        const key = cycle?.toSorted().join(' ');
        if (!cycle || !key || reported.has(key)) continue;
        reported.add(key);
        yield {
          file: origin.file,
          at: attributeSpan(dependency, 'id'),
          message: `Indexer \`${id}\` depends on itself: ${[id, ...cycle].map((name) => `\`${name}\``).join(' → ')}. Remove one of these dependencies.`,
          metadata: { cycle },
          key,
        };
      }
    }
  },
};

export default processor;
