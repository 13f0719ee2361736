import { unique } from '../../core/collections';
import { isClassType } from '../../php/type-names';
import type { Classes } from '../classes/classes';
import type { Test } from './engine/state';

/** The types that a value may have. `mixed` stands for the part that is not known. */
export type Type = readonly string[];

export const MIXED: Type = ['mixed'];
/** More alternatives than this say no more than `mixed`. */
const MOST_TYPES = 48;
const OPEN_TYPES = ['mixed', 'iterable', 'callable'];

export function tidy(type: Type): Type {
  const names = type.length > 1 ? unique(type) : type;
  return names.length > MOST_TYPES ? unique([...names.slice(0, MOST_TYPES), 'mixed']) : names;
}

export function without(type: Type, ...names: string[]): Type {
  const isKept = (name: string): boolean => !names.includes(name);
  // Types are kept for the whole scan, so one that does not change is shared.
  return type.every(isKept) ? type : type.filter(isKept);
}

/** `array`, `bool` or `object` for their narrower forms. */
export function familyOf(name: string): string {
  if (name.endsWith('[]')) return 'array';
  if (name === 'true' || name === 'false') return 'bool';
  return name === 'static' || isClassType(name) ? 'object' : name;
}

/** What is left of a type after a test. `tested` is the class of an `instanceof`. */
export function narrowed(type: Type, test: Test, holds: boolean, tested: Type, classes: Classes): Type {
  const keep = (names: Type): Type => (names.length > 0 || type.length === 0 ? names : MIXED);
  switch (test.is) {
    case 'truthy':
      return holds ? keep(without(type, 'null', 'false')) : type;
    case 'set':
    case 'used':
      return holds ? keep(without(type, 'null')) : type;
    case 'false':
      return holds ? type : keep(without(type, 'false'));
    case 'instance':
      if (!holds) return keep(type.filter((name) => !classes.is(name, ...tested)));
      return [...tested, ...type.filter((name) => isClassType(name) && !tested.some((sub) => classes.is(sub, name)))];
    case 'type': {
      const isNamed = (name: string): boolean => test.names.includes(familyOf(name));
      // A string that is not numeric is still a string.
      if (!holds) return keep(type.filter((name) => !isNamed(name) || test.names.length > 1));
      const isOpen = type.some((name) => OPEN_TYPES.includes(name)) || (type.length > 0 && !type.some(isNamed));
      return [...type.filter(isNamed), ...(isOpen ? test.names : [])];
    }
    default:
      return type;
  }
}
