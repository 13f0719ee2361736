import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { guardsOf } from '../code/control';
import { keyOfAccessor } from '../code/data-keys';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isComparison, isCondition, shapeOf, type Slip, textOf } from './expressions';

type Call = NodeOf<'methodCall'>;

const SHORTEST_WITH_TYPO = 8;
const DOCUMENT_ITEM =
  /^Magento\\Sales\\(Model\\Order\\(Invoice|Shipment|Creditmemo)\\Item|Api\\Data\\(Invoice|Shipment|Creditmemo)ItemInterface)$/;

/** The calls of `__call()` accessors in a file that do not reach the key which they mean. */
export function misnamedAccessorsIn(file: ProjectFile, model: Model): Slip[] {
  const calls = model
    .code(file)
    .nodes('methodCall')
    .filter(({ name }) => /^[gs]et[A-Z]/.test(name));
  const setters = groupBy(
    calls.filter(({ name }) => name.startsWith('set')),
    fieldOf,
  );
  return calls.flatMap((call) => {
    const slip = call.name.startsWith('set')
      ? setterAsGetter(call)
      : (inOtherCase(call, setters.get(fieldOf(call)) ?? [], model) ??
        misspelt(call, model) ??
        ofOrderItem(call, setters, model));
    return slip && isMagic(call, model) ? slip : [];
  });
}

function fieldOf({ name }: Call): string {
  return name.slice('get'.length).toLowerCase();
}

function setterAsGetter(at: Call): Slip | undefined {
  const isRead = at.parent?.kind === 'assign' || isComparison(at.parent) || isCondition(at);
  if (at.args.length > 0 || !isRead) return undefined;
  return {
    at,
    message: `\`${at.name}()\` without a value clears the key and returns its object. Did you mean \`g${at.name.slice(1)}()\`?`,
  };
}

function inOtherCase(at: Call, setters: readonly Call[], { types }: Model): Slip | undefined {
  if (setters.some(({ name }) => name.slice(1) === at.name.slice(1))) return undefined;
  // Another kind of object has keys of its own.
  const setter = setters.find(
    ({ target }) =>
      (routineOf(target) === routineOf(at) && shapeOf(target) === shapeOf(at.target)) ||
      types.classesOf(target).some((type) => type !== CORE.dataObject && types.classesOf(at.target).includes(type)),
  );
  if (!setter) return undefined;
  const message = `\`${at.name}()\` reads the key \`${keyOfAccessor(at.name)}\`, but \`${setter.name}()\` writes \`${keyOfAccessor(setter.name)}\`. Spell both in the same case.`;
  return { at, message };
}

/** `getSotre()`: two letters of a declared getter are swapped, or one is missing or doubled, and nothing writes that key. */
function misspelt(at: Call, { di, members, types, words }: Model): Slip | undefined {
  const { name, target } = at;
  const [type] = name.length >= SHORTEST_WITH_TYPO && at.args.length === 0 ? types.classesOf(target) : [];
  if (!type || members.method(type, name) || !members.method(di.global.instanceClass(type), '__call')) return undefined;
  const isNear = (other: string): boolean => {
    const [a, b] = [name.toLowerCase(), other.toLowerCase()];
    // A plural is another field.
    if (a.replaceAll('s', '') === b.replaceAll('s', '') && a.length !== b.length) return false;
    if (a.at(-1) !== b.at(-1) || !b.startsWith('get') || Math.abs(a.length - b.length) > 1) return false;
    // A further letter makes another name, such as the `store_uid` of an attribute.
    if (a.length > b.length) return a.replace(/(.)\1/g, '$1') === b.replace(/(.)\1/g, '$1');
    return a.length === b.length
      ? distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join()
      : distance(a, b) === 1;
  };
  const meant = members.methods(di.global.instanceClass(type)).find(({ declaration }) => isNear(declaration.name));
  if (!meant || [`s${name.slice(1)}`, keyOfAccessor(name)].some((word) => words.filesWith(word).length > 0))
    return undefined;
  return {
    at,
    message: `\`${name}()\` reads the key \`${keyOfAccessor(name)}\`, which nothing writes, so it gives null. Did you mean \`${meant.declaration.name}()\`?`,
  };
}

/** The items of an invoice, a shipment and a credit memo reach these objects only through their order item. */
function ofOrderItem(at: Call, setters: ReadonlyMap<string, unknown>, { types }: Model): Slip | undefined {
  const { name, target, parent } = at;
  if (!/^get(Product|Order|BuyRequest|Store)$/.test(name) || setters.has(fieldOf(at))) return undefined;
  if (parent?.kind !== 'methodCall' || parent.target !== at || parent.nullsafe) return undefined;
  const named = types.classesOf(target);
  if (named.length === 0 || !named.every((type) => DOCUMENT_ITEM.test(type))) return undefined;
  if (guardsOf(at).some(({ condition }) => textOf(condition).includes(textOf(at)))) return undefined;
  const message = `The item of an invoice, a shipment or a credit memo has no \`${name}()\`, so this gives null and the next call throws. Write \`getOrderItem()->${name}()\`.`;
  return { at, message };
}

/** An interface counts by the class that Magento builds for it. That of a payment's data has two, and no preference. */
function isMagic({ target, name }: Call, { classes, di, members, types }: Model): boolean {
  const built = types
    .classesOf(target)
    .map((type) =>
      type === 'Magento\\Payment\\Model\\InfoInterface'
        ? 'Magento\\Sales\\Model\\Order\\Payment'
        : di.global.instanceClass(type),
    );
  const answers = (type: string): boolean =>
    classes.is(type, CORE.dataObject, CORE.session) &&
    classes.ancestry(type).lineageKnown &&
    [type, ...classes.descendantsOf(type)].every((each) => !members.method(each, name));
  return built.length > 0 && built.every(answers);
}
