import { CORE } from '../../model/classes/kinds';
import type { Processor } from '../../model/processor';

const OBJECT_MANAGERS = [
  'Magento\\Framework\\App\\ObjectManager',
  'Magento\\Framework\\ObjectManager\\ObjectManager',
  CORE.objectManager,
];

const processor: Processor = {
  identifier: 'magento.code.useless-object-manager-import',
  subject: 'di',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Unused object manager import',
  level: 'note',
  message: 'A file imports the object manager and never uses it.',
  longDescription:
    'The import does nothing at run time. It makes the file turn up in every search for object manager use, and invites the next change to use it.',
  howToFix: 'Remove the `use` statement.',
  concepts: ['object_manager'],
  example: 'Model/Greeting.php',

  *process(files) {
    for (const file of files) {
      for (const imported of file.facts.php?.imports ?? []) {
        if (imported.usedIn || !OBJECT_MANAGERS.includes(imported.name)) continue;
        yield {
          file,
          at: imported,
          message: `\`${imported.name}\` is imported and never used. Remove the import.`,
          metadata: { class: imported.name },
        };
      }
    }
  },
};

export default processor;
