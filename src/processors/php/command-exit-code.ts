import { alwaysExits, returnsOf } from '../../model/code/control';
import type { Routine } from '../../model/code/routine';
import { isNamedInXml } from '../../model/classes/class-mentions';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import type { Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { isVariable, type Node } from '../../php/node';
import { isBeforeLine } from '../../model/packages/version';

const processor: Processor = {
  identifier: 'magento.code.command-exit-code',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Command without an exit code',
  level: 'error',
  message: "A console command's `execute()` can end without returning an integer.",
  longDescription:
    'Since Symfony Console 5, which every indexed Magento release has, any other result is a `TypeError`. The command does its work and then fails, which stops a deployment script and makes cron report an error.',
  howToFix: 'Return `Cli::RETURN_SUCCESS` or `Cli::RETURN_FAILURE` on every path.',
  example: 'Console/Greet.php',

  *process(files, { model }) {
    // Earlier releases have Symfony Console 4, which takes any result.
    if (isBeforeLine(model.magento.version, '2.4.6')) return;
    for (const file of files) {
      for (const routine of model.code(file).routines) {
        const { owner, method, body } = routine;
        if (
          !owner ||
          method?.name !== 'execute' ||
          /\bint\b|never/.test(method.returns ?? '') ||
          !isRunByConsole(routine, model)
        )
          continue;
        const wrong = returnsOf(body, routine.nodes('return')).filter(({ value }) => !value || isNoInteger(value));
        const fallsThrough = !alwaysExits(body, true);
        if (!fallsThrough && wrong.length === 0) continue;
        yield {
          file,
          at: method.nameAt,
          message: `\`${shortName(owner.name)}::execute()\` can end without returning an integer, and Symfony Console then throws a \`TypeError\`. Return an exit code, such as \`Cli::RETURN_SUCCESS\`, on every path.`,
          related: wrong.map((at) => ({ message: 'This returns no integer.', file, at })),
          premise: { release: true },
        };
      }
    }
  },
};

export default processor;

/** A class that only serves as a parent, or that has a `run()` of its own, may never hand the result to Symfony. */
function isRunByConsole({ owner, method }: Routine, model: Model): boolean {
  const { classes, members, kinds } = model;
  if (!owner || !kinds.isCommand(owner.name) || isOwnCode(members.method(owner.name, 'run')?.owner)) return false;
  return [owner, ...classes.descendantsOf(owner.name)].some(
    ({ name }) => members.method(name, 'execute')?.declaration === method && isNamedInXml(name, model),
  );
}

function isNoInteger(value: Node): boolean {
  if (value.kind === 'constant') return /^(null|true|false)$/.test(value.name);
  return ['string', 'concat', 'array'].includes(value.kind) || isVariable(value, 'this');
}
