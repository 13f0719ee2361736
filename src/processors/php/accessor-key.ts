import { keyOfAccessor } from '../../model/code/data-keys';
import type { Routine } from '../../model/code/routine';
import type { Processor } from '../../model/processor';
import { isVariable, type Node, type NodeOf } from '../../php/node';
import { borrowedConstantsIn } from '../../model/logic/borrowed-constants';
import { misnamedAccessorsIn } from '../../model/logic/magic-accessors';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.accessor-key',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: "Accessor with another's key",
  level: 'warning',
  message: 'A getter or setter reaches another key than the one that it is meant for.',
  longDescription:
    'Accessors are written by copying, and the constant is easily left as it was. The getter then returns another field or setting, or the setter overwrites one, and nothing fails.\n\nThe magic accessors of models and sessions make their key from the letter case of their name, so `getEasycheckout()` does not read what `setEasyCheckout()` wrote. A misspelt magic getter gives null, as does `getProduct()` on the item of an invoice, a shipment or a credit memo, and a magic setter without a value clears its key.',
  howToFix: 'Use the constant that belongs to the accessor, or correct its name.',
  example: 'Model/Job.php',

  *process(files, { model }) {
    for (const file of files) {
      yield* misnamedAccessorsIn(file, model).map(slipFinding);
      const accessors = model.code(file).routines.flatMap((routine) => accessorOf(routine) ?? []);
      const reported = new Set<Node>();
      const isOwnKey = ({ field, key }: Accessor): boolean =>
        key.name.toLowerCase().replace(/^(key|field)_/, '') === field;
      for (const accessor of accessors.filter((each) => !isOwnKey(each))) {
        const { name, field, key } = accessor;
        const sound = accessors.filter((other) => other.routine.owner === accessor.routine.owner && isOwnKey(other));
        const counterpart = sound.find((other) => other.field === field);
        if (!counterpart || !sound.some((other) => other.key.name === key.name)) continue;
        const textOf = (constant: string): string | undefined =>
          model.members.constant(accessor.routine.owner?.name, constant)?.declaration.text;
        if (textOf(key.name) !== undefined && textOf(key.name) === textOf(counterpart.key.name)) continue;
        reported.add(key);
        yield {
          file,
          at: key,
          message: `\`${name}()\` uses \`${key.name}\`, the key of another field, while \`${counterpart.name}()\` uses \`${counterpart.key.name}\`. Use that here too.`,
          related: [{ message: 'Its counterpart.', file, at: counterpart.key }],
        };
      }
      yield* borrowedConstantsIn(file, model)
        .filter(({ at }) => !reported.has(at))
        .map(slipFinding);
    }
  },
};

export default processor;

interface Accessor {
  routine: Routine;
  name: string;
  field: string;
  key: NodeOf<'classConstant'>;
}

/** A method that does nothing but read or write one key. */
function accessorOf(routine: Routine): Accessor | undefined {
  const name = routine.method?.name ?? '';
  if (!/^[gs]et[A-Z]/.test(name) || routine.body.statements.length > 2) return undefined;
  const [call, ...others] = routine.nodes('methodCall');
  const key = call?.args[0];
  const isAccess = call && isVariable(call.target, 'this') && /^(_?getData|_get|setData)$/.test(call.name);
  return isAccess && others.length === 0 && key?.kind === 'classConstant'
    ? { routine, name, field: keyOfAccessor(name), key }
    : undefined;
}
