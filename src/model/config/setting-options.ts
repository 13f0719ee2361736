import { isArgument, type Node } from '../../php/node';
import { child } from '../../xml/document';
import { originsOf } from '../code/definitions';
import { constantTextOf } from '../code/fixed-text';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import { settingPathsOf } from './setting-paths';

const YES_OR_NO = /^\\?Magento\\Config\\Model\\Config\\Source\\(Yesno|Enabledisable)$/;

/** The values that the admin can choose for a field of the project, where its source model spells them out. */
export function optionsOfSetting(path: string, model: Model): string[] | undefined {
  const { element } = settingPathsOf(model).fields.get(path) ?? {};
  const source = child(element, 'source_model')?.text.trim();
  if (!source || element?.attributes.type?.value !== 'select' || child(element, 'backend_model')) return undefined;
  if (YES_OR_NO.test(source)) return ['1', '0'];
  const { di, members } = model;
  const isChanged =
    di.global.instanceClass(source) !== source.replace(/^\\/, '') || di.global.plugins(source).length > 0;
  const method = isChanged ? undefined : members.method(source, 'toOptionArray');
  const [only, other] = (isOwnCode(method?.owner) && members.routineOf(method)?.nodes('return')) || [];
  const [list, second] = only?.value && !other && !isHandedOn(only.value) ? originsOf(only.value) : [];
  const values = (list?.kind === 'array' && !second ? list.items : []).map((item) => valueOfOption(item, model));
  return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
}

/** `array_unshift($options, …)` adds to them. */
function isHandedOn(list: Node): boolean {
  return list.kind === 'variable' && routineOf(list).variables(list.name).some(isArgument);
}

function valueOfOption(option: Node, model: Model): string | undefined {
  if (option.kind === 'pair') return option.value.kind === 'array' ? undefined : constantTextOf(option.key, model);
  const entry = (option.kind === 'array' ? option.items : []).find(
    (item) => item.kind === 'pair' && item.key.kind === 'string' && item.key.value === 'value',
  );
  return entry?.kind === 'pair' ? constantTextOf(entry.value, model) : undefined;
}

export function listOfOptions(options: readonly string[]): string {
  return options
    .slice(0, 6)
    .map((option) => `\`${option || "''"}\``)
    .concat(options.length > 6 ? '…' : [])
    .join(', ');
}
