// Before PHP 8, its own functions took more, and mostly warned of the rest.
import type { Call, Node } from '../../php/node';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { routineOf } from '../code/routine';
import type { Premise } from '../processor';
import { isStrict } from './sinks';

/** These converted what they were given, even with `strict_types`. */
const UNCHECKED =
  /^(abs|ceil|floor|round|dec(bin|hex|oct)|(bin|hex|oct)dec|base_convert|v?s?printf|str_i?replace|(substr|preg)_replace|preg_replace_callback|mb_convert_encoding|method_exists|get_(parent_class|class_methods))$/;
/** These only warned, even with `strict_types`. */
const NEVER_THROWING = /^(count|sizeof|implode|join|array_merge|array_key_exists|property_exists|hash_equals)$/;

/** On which PHP it depends that a call throws a `TypeError` for an argument. */
export function premiseOfTypeError(call: Call, argument: Node): Premise | undefined {
  if (call.kind !== 'functionCall' || !PHP_FUNCTIONS.get(call.name)) return undefined;
  const [first, second] = call.args;
  // The separator could be anything, and stand on either side.
  const isSeparator = /^(implode|join)$/.test(call.name) && second && (argument === first || first?.kind !== 'string');
  if (isSeparator || UNCHECKED.test(call.name)) return { php: '8.0' };
  return NEVER_THROWING.test(call.name) || !isStrict(routineOf(call).file) ? { warnsBefore: '8.0' } : undefined;
}
