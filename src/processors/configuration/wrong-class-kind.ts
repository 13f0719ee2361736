import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import { demandOf, lacksMethod, misfitOf } from '../../model/objects/fit';
import { idleDataSourceOf } from '../../model/objects/idle-data-sources';
import { type PlacedClass, placedClassesOf } from '../../model/objects/placed-classes';
import type { Role } from '../../model/objects/role';
import { isOwnCode } from '../../model/packages/ownership';
import { levelAt } from '../../model/usage/di-users';
import type { Processor } from '../../model/processor';
import { contains } from '../../php/node';
import { children, descendants } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.config.wrong-class-kind',
  subject: 'configuration',
  fileType: ['xml', 'graphql', 'php', 'phtml'],
  name: 'Class of the wrong kind for its place',
  level: 'error',
  message: 'A class is not of the kind that Magento expects where it is named.',
  longDescription:
    'Magento builds the class that a layout, a UI component, system.xml, a GraphQL schema or a list in di.xml names, and only then checks that it is a block, a view model, a resolver, a command and so on. Compilation passes. The page, query or command fails when it is first used.\n\nWhere Magento checks no type and just calls methods, any class that has those methods is accepted. For an array in di.xml, what its items must be is read from the code of the class that takes it.',
  howToFix: 'Extend the class, or implement the interface, that the message names. Or name the class that was meant.',
  concepts: ['dependency_injection', 'view_model', 'block'],
  example: 'view/frontend/layout/default.xml',

  *process(_files, { model }) {
    const reported = new Set<string>();
    for (const placed of placedClassesOf(model)) {
      const { name, file, at, role, areas } = placed;
      const misfit = misfitOf(name, role, areas, model);
      // A place with two demands is one mistake.
      const place = misfit && `${file.path}:${at.start}`;
      if (!misfit || !place || reported.has(place)) continue;
      reported.add(place);
      const subject = misfit.name === name ? `\`${name}\`` : `\`${name}\` gives \`${misfit.name}\`, which`;
      const idle = idleDataSourceOf(placed, model);
      const effect = idle
        ? `a grid with the data source \`${idle}\` would not load, though none is known`
        : role.effect;
      yield {
        file,
        at,
        level: idle || isInIdleView(placed) ? 'note' : (role.level ?? levelAt(placed, model)),
        key: `${name} ${role.types.join()}`,
        message: `${subject} ${describe({ ...role, effect }, misfit, model)}`,
        related:
          misfit.file && misfit.file !== file
            ? [{ message: 'The class', file: misfit.file, at: misfit.facts?.nameAt }]
            : [],
        metadata: { class: misfit.name, expected: [...role.types] },
      };
    }
  },
};

export default processor;

/** A view that subscribes to no table never has changes to give to its action. */
function isInIdleView({ file, at }: PlacedClass): boolean {
  const views = file.path.endsWith('etc/mview.xml') ? children(file.facts.xml?.root, 'view') : [];
  return views.some((view) => contains(view, at) && descendants(view, 'table').length === 0);
}

function describe(role: Role, misfit: ClassInfo, model: Model): string {
  const [type] = role.types;
  const lacking = role.calls?.find((method) => lacksMethod(misfit, method, model, role.ownCalls));
  const fault = lacking || !type ? `has no method \`${lacking}()\`` : `does not ${demandOf(type, model)}`;
  const remedy = type ? `Make it ${demandOf(type, model, (name) => name)}` : 'Add the method';
  return `${fault}, as ${role.label} must${lacking ? ' have' : ''}, so ${role.effect}. ${isOwnCode(misfit) ? `${remedy}, or name` : 'Name'} another class.`;
}
