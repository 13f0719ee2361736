import type { Processor } from '../../model/processor';
import { attributeSpan, child } from '../../xml/document';
import { configFiles } from '../../model/config/config-files';

const processor: Processor = {
  identifier: 'unusedModules',
  subject: 'configuration',
  perFile: true,
  fileType: 'xml',
  name: 'Disabled module',
  level: 'note',
  message: 'A module is in the code base but disabled in app/etc/config.php.',
  longDescription:
    'A disabled module still registers itself on every request, and `setup:di:compile` still loads its classes. It has to be kept working through upgrades although the store gets nothing from it.',
  howToFix: 'Delete the module, or enable it.',
  concepts: ['di_compile'],
  example: 'app/etc/config.php',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, /(^|\/)etc\/module\.xml$/)) {
      const name = model.moduleOf(file)?.name ?? '';
      const setting = model.modules.switches().get(name);
      if (!setting || setting.enabled) continue;
      yield {
        file,
        at: attributeSpan(child(root, 'module') ?? root, 'name'),
        message: `\`${name}\` is disabled in app/etc/config.php. Delete it if the store no longer needs it.`,
        related: [{ message: 'Disabled here', file: setting.file, at: setting }],
        metadata: { module: name },
      };
    }
  },
};

export default processor;
