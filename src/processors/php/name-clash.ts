import type { Processor } from '../../model/processor';
import { namespaceOf, sameName, shortName } from '../../php/names';

const processor: Processor = {
  identifier: 'magento.code.name-clash',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Class named like an import',
  level: 'error',
  message: 'A class has the same name as a class that its file imports.',
  longDescription:
    'PHP refuses to compile the file: "Cannot declare class, because the name is already in use". It happens most often to a plugin that is named after the class it intercepts. Every request that needs the class fails, and so does `setup:di:compile`.',
  howToFix: 'Rename the class, or import the other one under an alias.',
  concepts: ['autoloading', 'plugin'],
  example: 'Plugin/Cart.php',

  *process(files) {
    for (const file of files) {
      const { classes = [], imports = [], namespace } = file.facts.php ?? {};
      // Imports end with their namespace, and the facts know only the first one.
      for (const { name, nameAt } of classes.filter((owner) => namespaceOf(owner.name) === (namespace?.name ?? ''))) {
        const clash = imports.find(
          (imported) =>
            imported.end < nameAt.start && sameName(imported.alias, shortName(name)) && !sameName(imported.name, name),
        );
        if (!clash) continue;
        yield {
          file,
          at: nameAt,
          message: `The class \`${shortName(name)}\` has the name under which its file imports \`${clash.name}\`, so PHP cannot compile it. Rename the class or give the import an alias.`,
          related: [{ message: 'Imported here', file, at: clash }],
          metadata: { class: name, import: clash.name },
        };
      }
    }
  },
};

export default processor;
