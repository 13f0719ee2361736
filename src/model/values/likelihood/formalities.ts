// Tests whose outcome is the same in every shop.
import type { Node } from '../../../php/node';
import { isClassType } from '../../../php/type-names';
import { calledName } from '../../code/call-arguments';
import { guardsOf } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { textOf } from '../../logic/expressions';
import type { Model } from '../../model';
import { isOwnFile } from '../../packages/ownership';
import { nodeAt } from '../../usage/dead-branches';
import { type Cause, stepsOf } from '../cause';

const MODULE_NAME = /^[A-Z][A-Za-z\d]+_[A-Z][A-Za-z\d]+$/;
/** These give an object whatever they find, or what the page's controller has put there. */
const ALWAYS_GIVES = /^(create|load|registry|get\w*Collection|add\w+To(Filter|Select)|getFirstItem|getQuote|getStore)$/;

export function isAlwaysThere(origin: Node, { nativeTypes }: Model): boolean {
  const isBuilt = origin.kind === 'methodCall' && origin.name === 'get' && /objectManager/i.test(textOf(origin.target));
  if (isBuilt || ALWAYS_GIVES.test(calledName(origin))) return true;
  const native = origin.kind === 'property' ? [] : nativeTypes.of(origin);
  return /^(new|array|string|number|constant)$/.test(origin.kind) || (native.length > 0 && native.every(isClassType));
}

/** An `if` that asks whether PHP has one of its own constants, or whether one of the application's services has returned its text. */
export function isAlwaysEntered(branch: Node | undefined, model: Model): boolean {
  const test = branch?.kind === 'if' ? branch.condition : undefined;
  if (test?.kind === 'functionCall')
    return test.name === 'defined' && test.args[0]?.kind === 'string' && test.args[0].value.startsWith('PHP_');
  return (
    test?.kind === 'construct' &&
    test.name === 'isset' &&
    test.args.flatMap((value) => originsOf(value)).every((origin) => isTextOfService(origin, model))
  );
}

/** The getters of data objects, and look-ups by a key, give null whatever their docblocks say. */
function isTextOfService(call: Node, { types }: Model): boolean {
  if (call.kind !== 'methodCall' || call.args.length > 0 || types.of(call).join() !== 'string') return false;
  const methods = types.methodsCalledBy(call);
  return methods.length > 0 && methods.every(({ owner }) => owner.name.startsWith('Magento\\Framework\\App\\'));
}

/** A step of its way runs only when a module is enabled that the checkout does not have. */
export function needsAbsentModule(cause: Cause, model: Model): boolean {
  const places = stepsOf(cause).flatMap(
    ({ file, at }) => (isOwnFile(file, model) && file.facts.php && nodeAt(file, at.start, model)) || [],
  );
  return places
    .flatMap((place) => guardsOf(place))
    .some(({ condition, holds }) => {
      const [name] = holds && condition.kind === 'methodCall' ? condition.args : [];
      return name?.kind === 'string' && MODULE_NAME.test(name.value) && !model.modules.get(name.value);
    });
}
