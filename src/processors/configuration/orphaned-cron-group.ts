import type { Component } from '../../model/packages/component';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, child, children } from '../../xml/document';
import { configFiles, CRONTAB_XML } from '../../model/config/config-files';

const processor: Processor = {
  identifier: 'orphanedCronGroup',
  subject: 'configuration',
  perFile: true,
  fileType: 'xml',
  name: 'Cron group that is not declared',
  level: 'warning',
  message: 'Jobs are in a cron group that no cron_groups.xml declares.',
  longDescription:
    'A cron group has no default settings. Without a declaration, Magento looks zero minutes ahead when it fills the schedule, so the jobs of the group are never scheduled, and nothing says so. Values under `system/cron` in config.xml do not count.',
  howToFix: 'Declare the group in `etc/cron_groups.xml`, or move the jobs to the group `default`.',
  concepts: ['cron_group'],
  example: 'etc/crontab.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, CRONTAB_XML)) {
      const module = model.moduleOf(file);
      if (module && !model.modules.isEnabled(module)) continue;
      for (const group of children(root, 'group')) {
        const id = attribute(group, 'id');
        if (!id || !child(group, 'job') || model.config.cronGroups().has(id) || mayBeDeclaredOutOfSight(model, module))
          continue;
        yield {
          file,
          at: attributeSpan(group, 'id'),
          message: `No cron_groups.xml declares the group \`${id}\`, so its jobs never run. Declare it, or use the group \`default\`.`,
          metadata: { group: id },
        };
      }
    }
  },
};

export default processor;

function mayBeDeclaredOutOfSight({ modules }: Model, module: Component | undefined): boolean {
  if (!module) return true;
  const groups = module.files.get('etc/cron_groups.xml');
  const dependsOnAbsent =
    module.sequence.some((name) => !name.startsWith('Magento_') && !modules.get(name)) ||
    module.requires.some((name) => isAbsentSibling(name));
  return (groups !== undefined && !groups.facts.xml) || dependsOnAbsent;

  // A vendor's base module often declares the group that its other modules use.
  function isAbsentSibling(name: string): boolean {
    const isModule = /magento|module|m2|core|base/.test(name.split('/')[1] ?? '');
    return isModule && !name.startsWith('magento/') && modules.inPackage(name).length === 0;
  }
}
