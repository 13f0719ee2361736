import type { ClassInfo } from '../../model/classes/class-info';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { nodesNamed } from '../../model/search/nodes';
import { isParentCall, isVariable, namedClass, ownPropertyName } from '../../php/node';

const processor: Processor = {
  identifier: 'extensionOfAbstractHelper',
  subject: 'view',
  perFile: true,
  fileType: 'php',
  name: 'Needless AbstractHelper',
  level: 'note',
  message: 'A class extends AbstractHelper and uses nothing from it.',
  longDescription:
    '`AbstractHelper` is not deprecated, but its context builds nine services, among them the request and the URL builder. A class that uses none of them pays for them all, and needs that context in every test.',
  howToFix: 'Drop the parent class and the `Context` parameter.',
  concepts: ['helper', 'dependency_injection'],
  example: 'Helper/Weight.php',

  *process(files, { model }) {
    for (const file of files) {
      if (!file.facts.php?.classes.some(({ parent }) => parent === CORE.abstractHelper)) continue;
      for (const helper of model.classes
        .in(file)
        .filter(({ declaration }) => declaration.parent === CORE.abstractHelper)) {
        const family = [helper, ...model.classes.descendantsOf(helper)];
        if (
          family.some(
            (member) =>
              usesParent(model, member) ||
              classesNeededAsHelper(model).has(member.name) ||
              inheritedMethodCalls(model).has(member.name),
          )
        )
          continue;
        const at = file.facts.php.references.find(({ use, name }) => use === 'extends' && name === CORE.abstractHelper);
        if (at)
          yield {
            file,
            at,
            message: `\`${helper.name}\` uses nothing from \`AbstractHelper\`. Make it a plain class.`,
            metadata: { class: helper.name },
          };
      }
    }
  },
};

export default processor;

function usesParent(model: Model, helper: ClassInfo): boolean {
  const { members } = model;
  const parts = model.classes.ancestry(helper).lineage.filter(({ name }) => name !== CORE.abstractHelper);
  return parts.some(({ file }) => {
    if (!file) return true;
    const code = model.code(file);
    const readsProperty = code
      .nodes('property')
      .some((node) => members.property(CORE.abstractHelper, ownPropertyName(node) ?? ''));
    const calls = [
      ...code.nodes('methodCall').filter(({ target }) => isVariable(target, 'this')),
      ...code.nodes('staticCall').filter(isParentCall),
    ];
    return (
      readsProperty || calls.some(({ name }) => name !== '__construct' && members.method(CORE.abstractHelper, name))
    );
  });
}

/** `helper()` in a template throws for any other class. */
const classesNeededAsHelper = perModel((model) => {
  const templates = model.words.filesWith('helper').filter(({ kind }) => kind === 'phtml');
  const calls = templates.flatMap((file) => model.code(file).nodes('methodCall'));
  return new Set(calls.filter(({ name }) => name === 'helper').map(({ args }) => namedClass(args[0])));
});

/** The classes on which other code calls the one public method that helpers inherit. */
const inheritedMethodCalls = perModel(
  ({ words, types }) =>
    new Set(nodesNamed('isModuleOutputEnabled', words, 'methodCall').flatMap(({ target }) => types.classesOf(target))),
);
