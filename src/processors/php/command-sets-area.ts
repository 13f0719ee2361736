import { isNamedInXml } from '../../model/classes/class-mentions';
import { enclosing, guardsOf } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { routineOf } from '../../model/code/routine';
import { objectsBuiltFor } from '../../model/di/object-graph';
import type { Model } from '../../model/model';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { type Node, subtree } from '../../php/node';

const processor: Processor = {
  identifier: 'magento.code.command-sets-area',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Area set while a command is built',
  level: 'error',
  message: 'A console command, or an object that it needs, sets the area code when it is built.',
  longDescription:
    '`bin/magento` builds every command before it runs one. The area can be set only once, so any other command that sets it, `setup:upgrade` and `cron:run` among them, then fails with "Area code is already set". Catching the exception in the constructor does not help those.\n\nA setup script or patch that sets the area without a guard is a warning: it fails when another has set it in the same run.',
  howToFix: 'Set the area in `execute()`, or run the work through `State::emulateAreaCode()`.',
  concepts: ['area_scope'],
  example: 'Console/Greet.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).nodes('methodCall')) {
        if (call.name !== 'setAreaCode' || !model.types.is(call.target, 'Magento\\Framework\\App\\State')) continue;
        // `getAreaCode()` throws when there is none, so what depends on its answer never sets the first.
        if (
          guardsOf(call).some(({ condition }) =>
            subtree(condition)
              .flatMap((node) => originsOf(node))
              .some(asksForArea),
          )
        )
          continue;
        const { owner, method } = routineOf(call);
        if (owner && model.kinds.isSetup(owner.name) && !enclosing(call, 'try') && guardsOf(call).length === 0) {
          const message =
            'All patches of a `setup:upgrade` share one area, so this fails with "Area code is already set" after any other that sets it. Run the work through `emulateAreaCode()`.';
          yield { file, at: call, level: 'warning', message };
          continue;
        }
        const runsWhenBuilt =
          method?.name === '__construct' || (method?.name === 'configure' && model.kinds.isCommand(owner?.name ?? ''));
        const command = owner && runsWhenBuilt && commandThatBuilds(owner.name, model);
        if (!command) continue;
        yield {
          file,
          at: call,
          message: `\`bin/magento\` builds \`${shortName(command)}\` for every command, so this sets the area for all of them, and one that sets it too fails with "Area code is already set". Set it in \`execute()\`.`,
        };
      }
    }
  },
};

export default processor;

function asksForArea(node: Node): boolean {
  return node.kind === 'methodCall' && node.name === 'getAreaCode' && enclosing(node, 'try') !== undefined;
}

const registeredCommands = perModel((model) =>
  model
    .filesOfType('php')
    .flatMap((file) => model.classes.in(file))
    .filter((info) => model.kinds.isCommand(info) && isNamedInXml(info.name, model)),
);

function commandThatBuilds(className: string, model: Model): string | undefined {
  const builds = ({ name }: { name: string }): boolean =>
    [...objectsBuiltFor(name, model)].some(
      (built) => !built.endsWith('\\Proxy') && model.classes.is(model.di.realClass(built), className),
    );
  return registeredCommands(model).find(builds)?.name;
}
