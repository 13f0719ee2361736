import type { NodeOf } from '../../php/node';
import { guardsOf } from '../code/control';
import { routineOf } from '../code/routine';
import { quoted, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { SCOPE_CONFIG, scopeNamedBy } from './id-kinds';

type Call = NodeOf<'methodCall'>;

const CONFIG_WRITERS = [
  'Magento\\Framework\\App\\Config\\Storage\\WriterInterface',
  'Magento\\Framework\\App\\Config\\ConfigResource\\ConfigInterface',
];

/** Code that reads the table itself finds a row under any scope. */
const READS_ROWS = /core_config_data|ResourceModel\\Config\\Data\\Collection/;

export function unreadScope({ target, args: [, , at] }: Call, model: Model): Slip | undefined {
  const scope = at && model.types.is(target, ...CONFIG_WRITERS) ? scopeNamedBy(at, model) : undefined;
  if (!at || !scope || scope.endsWith('s') || READS_ROWS.test(routineOf(at).file.source.text)) return undefined;
  return {
    at,
    message: `Magento reads saved settings from the scope \`${scope}s\`, so one saved under \`${scope}\` has no effect. Use \`SCOPE_${scope.toUpperCase()}S\`.`,
  };
}

export function ignoredStore({ target, args: [, at, id] }: Call, { types }: Model): Slip | undefined {
  if (!at || !id || !/^([\w\\]+::SCOPE_(TYPE_)?DEFAULT|.default.)$/.test(textOf(at))) return undefined;
  const kind = /(store|website)_?(id|code)?(\(\))?$/i.exec(textOf(id))?.[1]?.toLowerCase();
  // A test of the id has chosen the default scope for it.
  const isChosen = guardsOf(at).some(({ condition }) => textOf(condition).includes(textOf(id)));
  if (!kind || isChosen || !types.is(target, SCOPE_CONFIG)) return undefined;
  return {
    at,
    message: `The default scope ignores ${quoted(id)}, so a value that is set for the ${kind} is never read. Use \`SCOPE_${kind.toUpperCase()}\`.`,
  };
}
