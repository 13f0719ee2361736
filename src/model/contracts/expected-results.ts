// What Magento does with the result of a method that its interface leaves without a type.
import type { Span } from '../../core/source-text';
import type { Node } from '../../php/node';
import { CORE } from '../classes/kinds';
import { valueReturnsOf } from '../classes/method-shape';
import { alwaysExits } from '../code/control';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { nodesNamed } from '../search/nodes';

export interface ResultFault {
  at: Span;
  /** Such as "nothing" or "`string`". */
  given: string;
  wanted: string;
  /** It continues a sentence after ", so ". */
  effect: string;
}

const UPGRADE_FAILS = '`setup:upgrade` throws when it applies the patch';
const CHECKOUT_FAILS = 'the checkout throws';
const MODIFIER_HALVES = ['modifyData', 'modifyMeta'];

/** Method → the interface for which it must give an array, and what follows otherwise. */
const ARRAYS = new Map<string, [contract: string, effect: string]>([
  ['getDependencies', ['Framework\\Setup\\Patch\\PatchInterface', UPGRADE_FAILS]],
  ['getAliases', ['Framework\\Setup\\Patch\\PatchInterface', UPGRADE_FAILS]],
  ['getIdentities', ['Framework\\DataObject\\IdentityInterface', 'collecting its cache tags throws']],
  ['getConfig', ['Checkout\\Model\\ConfigProviderInterface', CHECKOUT_FAILS]],
  ['process', ['Checkout\\Block\\Checkout\\LayoutProcessorInterface', 'the checkout loses its whole layout']],
  ['modifyMeta', ['Ui\\DataProvider\\Modifier\\ModifierInterface', 'the grid or form does not load']],
  ['modifyData', ['Ui\\DataProvider\\Modifier\\ModifierInterface', 'the grid or form does not load']],
]);

export function resultFaultOf(routine: Routine, model: Model): ResultFault | undefined {
  const { method, owner, body } = routine;
  if (!method || !owner || method.returns || owner.abstract) return undefined;
  const [contract, effect = ''] = ARRAYS.get(method.name) ?? [];
  const isAction = method.name === 'execute' && model.classes.is(owner.name, CORE.action);
  if (!isAction && !(contract && model.classes.is(owner.name, `Magento\\${contract}`))) return undefined;
  if (routine.nodes('construct').some(({ name }) => name === 'yield' || name === 'exit')) return undefined;
  const values = valueReturnsOf(routine).flatMap(({ value }) => value ?? []);
  const givenBy = (value: Node, isRefused: RegExp): Pick<ResultFault, 'at' | 'given'> | [] => {
    const types = model.nativeTypes.of(value);
    return types.length > 0 && types.every((type) => isRefused.test(type))
      ? { at: value, given: `\`${types.join('|')}\`` }
      : [];
  };
  if (isAction) {
    // A subclass may use the value, and the base action takes an empty one for none.
    if (model.classes.descendantsOf(owner.name).length > 0) return undefined;
    const [found] = values
      .filter(isNeverEmpty)
      .flatMap((value) => givenBy(value, /^(string|array|bool|true|false)$|Factory$/));
    return (
      found && { ...found, wanted: 'a result or the response', effect: 'the request ends in "Invalid return type"' }
    );
  }
  const givesNothing = values.length === 0 && (routine.nodes('return').length > 0 || !alwaysExits(body, true));
  const [found] = givesNothing
    ? [{ at: method.nameAt, given: 'nothing' }]
    : values.flatMap((value) => givenBy(value, /^(string|int|bool|true|false)$/));
  return found && !isSkippedModifier(routine, model) ? { ...found, wanted: 'an array', effect } : undefined;
}

/** The module runs its modifiers itself, and asks them only for the other half. */
function isSkippedModifier({ file, method }: Routine, model: Model): boolean {
  const isCalled = (name: string): boolean =>
    nodesNamed(name, model.words, 'methodCall').some(
      (call) => call.target.kind === 'variable' && model.moduleOf(routineOf(call).file) === model.moduleOf(file),
    );
  return (
    method !== undefined &&
    MODIFIER_HALVES.includes(method.name) &&
    MODIFIER_HALVES.some(isCalled) &&
    !isCalled(method.name)
  );
}

function isNeverEmpty(value: Node): boolean {
  if (value.kind === 'string') return value.value !== '' && value.value !== '0';
  if (value.kind === 'array') return value.items.length > 0;
  if (value.kind === 'constant') return value.name === 'true';
  return value.kind === 'property' || (value.kind === 'functionCall' && value.name === 'json_encode');
}
