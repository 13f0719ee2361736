import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { MethodFacts } from '../../php/facts';
import { shortName } from '../../php/names';
import { namedClass, subtree } from '../../php/node';
import { shapeOf } from '../../php/shape';

/** These have no part in what a patch does to the store. */
const BOOKKEEPING = /^(__construct|getAliases|getDependencies|getVersion|revert)$/;

const processor: Processor = {
  identifier: 'magento.change.patch',
  subject: 'changes',
  fileType: 'php',
  needsBase: true,
  name: 'Patch that was renamed or edited',
  level: 'warning',
  message: 'A patch was renamed and will run again, or was edited and will not.',
  longDescription:
    'Magento records each patch that it has applied by its class name. Under a new name the patch runs a second time, which duplicates its data or fails. Under the same name it never runs again, so an edit reaches new installations only.\n\n' +
    'It is reported only in a comparison with a base, and accepted with a suppression comment.',
  howToFix: 'Return the old name from `getAliases()` of a renamed patch. Put further work into a new patch.',
  concepts: ['declarative_schema'],
  example: 'Setup/Patch/Data/AddColours.php',

  *process(_, { model, base }) {
    if (!base) return;
    const earlier = patchesOf(base.model);
    const gone = earlier.filter(({ name }) => !model.classes.get(name));
    for (const patch of patchesOf(model)) {
      const { file, facts, name } = patch;
      if (!file || !facts) continue;
      const same = earlier.find((old) => old.name === name);
      const predecessor = same
        ? undefined
        : gone.find((old) => base.renames.get(old.file?.path ?? '') === file.path || workOf(old) === workOf(patch));
      if (same && workOf(same) !== workOf(patch)) {
        yield {
          file,
          at: facts.nameAt,
          key: name,
          message: `\`${shortName(name)}\` was edited, but will not run again in a store that has applied it. Put the further work into a new patch, or accept this with a suppression comment.`,
        };
      } else if (predecessor && !mayAlias(patch, predecessor.name, model)) {
        yield {
          file,
          at: facts.nameAt,
          key: name,
          message: `\`${shortName(name)}\` was \`${predecessor.name}\`, and will run again under its new name. Return the old name from \`getAliases()\`.`,
          metadata: { previous: predecessor.name },
        };
      }
    }
  },
};

export default processor;

function patchesOf(model: Model): ClassInfo[] {
  return model
    .filesOfType('php')
    .filter(({ path }) => /(^|\/)Setup\/Patch\/(Data|Schema)\/[^/]+$/.test(path))
    .flatMap((file) => model.classes.in(file))
    .filter((info) => model.classes.is(info, 'Magento\\Framework\\Setup\\Patch\\PatchInterface'));
}

function workOf({ facts }: ClassInfo): string {
  const methods = (facts?.methods ?? []).filter(({ name }) => !BOOKKEEPING.test(name));
  const parts = [
    ...methods.map(({ name, body }: MethodFacts) => name + shapeOf(body)),
    ...(facts?.constants ?? []).map(({ name, value }) => name + shapeOf(value)),
    ...(facts?.properties ?? []).flatMap(({ name, default: value }) => (value ? name + shapeOf(value) : [])),
  ];
  return parts.sort().join();
}

/** An alias that is computed may be the old name. */
function mayAlias(patch: ClassInfo, old: string, { members }: Model): boolean {
  const body = members.routineOf(members.method(patch, 'getAliases'))?.body;
  const mayName = (node: ReturnType<typeof subtree>[number]): boolean =>
    namedClass(node) === old ||
    /Call$|^concat$/.test(node.kind) ||
    (node.kind === 'classConstant' && node.name !== 'class');
  return !body || subtree(body).some(mayName);
}
