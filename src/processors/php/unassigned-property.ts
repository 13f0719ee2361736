import { type UnassignedProperty, unassignedPropertiesOf } from '../../model/contracts/unassigned-properties';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.unassigned-property',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Property read before it has a value',
  level: 'error',
  message: 'A property is used, but nothing has assigned it by then.',
  longDescription:
    'A constructor that takes a dependency and forgets to store it compiles, and throws when the dependency is first used. A typed property has no value until it is assigned, not even `null`, so comparing it with `null` throws too.\n\nThe constructors of blocks, models, collections and commands run `_construct()`, `_initSelect()` or `configure()`. What a subclass stores after `parent::__construct()` is not there yet in those methods.',
  howToFix: 'Assign the property in the constructor, before the call of its parent, or give it a default.',
  concepts: ['dependency_injection'],
  example: 'Model/Notifier.php',

  *process(files, { model }) {
    for (const file of files)
      for (const info of model.classes.in(file))
        for (const found of unassignedPropertiesOf(info, model))
          yield {
            file,
            at: found.read,
            key: `${info.name} ${found.property.name}`,
            message: describe(found),
            related: [{ message: 'The property', at: found.property }],
            metadata: { class: info.name, property: found.property.name },
          };
  },
};

export default processor;

function describe({ why, property: { name } }: UnassignedProperty): string {
  switch (why) {
    case 'never':
      return `Nothing assigns \`$${name}\`, so PHP throws an \`Error\` when this runs. Assign it in the constructor.`;
    case 'lazy':
      return `\`$${name}\` has a type and no default, so reading it before it is assigned throws an \`Error\`. Give it a default, or test it with \`isset()\`.`;
    case 'late':
      return `\`parent::__construct()\` runs this before \`$${name}\` is assigned, so building the class throws. Assign it before that call.`;
  }
}
