import { CORE } from '../../model/classes/kinds';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, descendants } from '../../xml/document';
import { configFiles } from '../../model/config/config-files';

const processor: Processor = {
  identifier: 'magento.observer.invalid',
  subject: 'configuration',
  perFile: true,
  fileType: 'xml',
  name: 'Observer without ObserverInterface',
  level: 'error',
  message: 'An observer class does not implement ObserverInterface.',
  longDescription:
    'Magento calls only observers that implement `Magento\\Framework\\Event\\ObserverInterface`. Any other class throws in developer mode. In production it is skipped with a line in the log, even when it has an `execute()` method.',
  howToFix: 'Implement `ObserverInterface`, and do the work in `execute(Observer $observer)`.',
  concepts: ['observer'],
  example: 'etc/events.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, /(^|\/)etc\/(\w+\/)?events\.xml$/)) {
      const area = model.di.area(/etc\/(\w+)\/events\.xml$/.exec(file.path)?.[1] ?? 'global');
      for (const observer of descendants(root, 'observer')) {
        const instance = attribute(observer, 'instance')?.trim();
        if (!instance || attribute(observer, 'disabled') === 'true') continue;
        const className = area.instanceClass(instance);
        if (
          model.classes.get(className)?.declaration.kind !== 'class' ||
          model.classes.isSubtype(className, CORE.observer) !== 'no'
        )
          continue;
        yield {
          file,
          at: attributeSpan(observer, 'instance'),
          message: `\`${className}\` does not implement \`ObserverInterface\`, so Magento never calls it. Implement the interface.`,
          metadata: { class: className, observer: attribute(observer, 'name') },
        };
      }
    }
  },
};

export default processor;
