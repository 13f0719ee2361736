import { isNull, isVariable, type Node, type NodeOf, subtree } from '../../../php/node';
import type { MemberCall } from '../../code/call-graph';
import { loopsAround } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { snakeCase } from '../../code/flow/field-names';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';

const FILTER = /^add(Field|Attribute)ToFilter$/;

/** The key that a magic getter or `getData()` reads. */
export function fieldReadBy({ name, args }: NodeOf<'methodCall'>): string | undefined {
  if (name === 'getData') return args[0]?.kind === 'string' ? args[0].value : undefined;
  return /^get[A-Z]/.test(name) && args.length === 0 ? snakeCase(name.slice(3)) : undefined;
}

export function isSetEarlier(read: MemberCall, field: string): boolean {
  return routineOf(read)
    .nodes('methodCall')
    .some(({ name, start, args: [key] }) => {
      if (start > read.start || !name.startsWith('set')) return false;
      return name === 'setData' ? key?.kind !== 'string' || key.value === field : snakeCase(name.slice(3)) === field;
    });
}

/** The object is an item of a collection that is filtered by the field's value, which NULL never matches. */
export function isFilteredOn(read: MemberCall, field: string): boolean {
  const { target } = read;
  const loop = loopsAround(read).find(
    (each) => each.kind === 'foreach' && target.kind === 'variable' && isVariable(each.value, target.name),
  );
  if (loop?.kind !== 'foreach') return false;
  const chained = new Set(originsOf(loop.source).flatMap((origin) => subtree(origin)));
  return routineOf(read)
    .nodes('methodCall')
    .some((call) => {
      const [key, condition] = call.args;
      if (!FILTER.test(call.name) || call.start > read.start || !condition || mayMatchNull(condition)) return false;
      const isOfList = chained.has(call) || textOf(rootOf(call)) === textOf(rootOf(loop.source));
      return isOfList && key?.kind === 'string' && key.value.split('.').at(-1) === field;
    });
}

function mayMatchNull(condition: Node): boolean {
  return subtree(condition).some((node) => isNull(node) || (node.kind === 'string' && node.value === 'null'));
}

function rootOf(node: Node): Node {
  return node.kind === 'methodCall' && !isVariable(node.target, 'this') ? rootOf(node.target) : node;
}

/** The routine has stored something in the object that it now asks: under the same name, or the same key. */
export function isFilledEarlier(read: MemberCall): boolean {
  const [key] = read.args;
  const field = read.name.replace(/^(get|is)/, '');
  return routineOf(read)
    .nodes('methodCall')
    .some(
      ({ name, start, target, args: [first] }) =>
        start < read.start &&
        name.startsWith('set') &&
        textOf(target) === textOf(read.target) &&
        (key ? first !== undefined && textOf(first) === textOf(key) : name.endsWith(field)),
    );
}
