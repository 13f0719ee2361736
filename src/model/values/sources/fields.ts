import type { NodeOf } from '../../../php/node';
import type { MemberCall } from '../../code/call-graph';
import { snakeCase } from '../../code/flow/field-names';
import { routineOf } from '../../code/routine';
import { textOf } from '../../logic/expressions';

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
