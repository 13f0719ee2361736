import type { Facets } from './grammar';
import type { Patterns } from './pattern';

/** A simple type, with all that it inherits. */
export interface ValueType {
  /** The built-in type at the root of its ancestry, without a prefix. */
  builtin: string;
  /** Those of each restriction, the last one's first. */
  facets: Facets[];
  list?: ValueType;
  union?: ValueType[];
}

/** Why a value is not allowed. */
export type Mismatch =
  | { expected: 'one of'; values: string[] }
  | { expected: 'pattern'; patterns: string[]; offender?: string }
  | { expected: 'kind'; kind: string };

interface Builtin {
  form: RegExp;
  kind: string;
  min?: number;
  max?: number;
  isNumber?: true;
}

const whole = (min = -Infinity, max = Infinity): Builtin => ({
  form: /^[+-]?\d+$/,
  kind: 'a whole number',
  min,
  max,
  isNumber: true,
});
const signed = (bits: number): Builtin => whole(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
const REAL: Builtin = {
  form: /^([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d*)?|-?INF|NaN)$/,
  kind: 'a number',
  isNumber: true,
};
const NAME: Builtin = {
  form: /^[\p{L}_][\p{L}\p{N}\p{M}_.\-\u00b7]*$/u,
  kind: 'a name of letters, digits, "_", "-" and "." that starts with a letter or "_"',
};

/** Any value passes as one of the others, such as a date. */
const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    boolean: { form: /^(true|false|1|0)$/, kind: 'true, false, 1 or 0' },
    decimal: { form: /^[+-]?(\d+(\.\d*)?|\.\d+)$/, kind: 'a number', isNumber: true },
    float: REAL,
    double: REAL,
    integer: whole(),
    nonNegativeInteger: whole(0),
    positiveInteger: whole(1),
    nonPositiveInteger: whole(-Infinity, 0),
    negativeInteger: whole(-Infinity, -1),
    long: signed(64),
    int: signed(32),
    short: signed(16),
    byte: signed(8),
    unsignedLong: whole(0, 2 ** 64),
    unsignedInt: whole(0, 2 ** 32 - 1),
    unsignedShort: whole(0, 2 ** 16 - 1),
    unsignedByte: whole(0, 2 ** 8 - 1),
    ID: NAME,
    IDREF: NAME,
    NCName: NAME,
    NMTOKEN: { form: /^[\p{L}\p{N}\p{M}_:.\-\u00b7]+$/u, kind: 'one word of letters, digits, "_", "-", ":" and "."' },
  }),
);

export function mismatchOf(type: ValueType, written: string, patterns: Patterns): Mismatch | undefined {
  const value = normalized(type, written);
  const builtin = BUILTINS.get(type.builtin);
  if (builtin && !builtin.form.test(value)) return { expected: 'kind', kind: builtin.kind };
  const { list, union } = type;
  const items = list && (value.match(/[^ ]+/g) ?? []);
  const ofMembers = union?.map((member) => mismatchOf(member, written, patterns));
  if (ofMembers?.every((mismatch) => mismatch !== undefined)) return ofUnion(ofMembers);
  const limits = builtin ? [...type.facets, { minInclusive: builtin.min, maxInclusive: builtin.max }] : type.facets;
  for (const item of items ?? []) {
    const mismatch = list && mismatchOf(list, item, patterns);
    if (mismatch) return mismatch;
  }
  for (const facets of limits) {
    const mismatch =
      outsideValues(type, facets, value) ??
      outsideLength(facets, items ? items.length : [...value].length, items ? 'item' : 'character') ??
      (builtin?.isNumber && outsideRange(facets, Number(value))) ??
      outsidePatterns(facets, value, patterns);
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** The same for all spellings of one value, such as `1` and `true`. */
export function canonical(type: ValueType, written: string): string {
  const value = normalized(type, written);
  if (type.builtin === 'boolean') return String(value === 'true' || value === '1');
  return BUILTINS.get(type.builtin)?.isNumber && /^.{1,15}$/.test(value) ? String(Number(value)) : value;
}

function normalized({ builtin, facets, list }: ValueType, value: string): string {
  const usual = builtin === 'normalizedString' ? 'replace' : /^(string|anySimpleType)$/.test(builtin) && !list;
  const treatment = facets.find(({ whiteSpace }) => whiteSpace)?.whiteSpace ?? usual;
  if (treatment === true || treatment === 'preserve') return value;
  return treatment === 'replace' ? value.replace(/[\t\r\n]/g, ' ') : (value.match(/[^ \t\r\n]+/g) ?? []).join(' ');
}

function ofUnion(mismatches: Mismatch[]): Mismatch {
  const lists = mismatches.flatMap((mismatch) => (mismatch.expected === 'one of' ? [mismatch.values] : []));
  if (lists.length === mismatches.length) return { expected: 'one of', values: lists.flat() };
  return { expected: 'kind', kind: mismatches.map(wanted).join(', or ') };
}

/** Completes "It must be …". */
export function wanted(mismatch: Mismatch): string {
  if (mismatch.expected === 'kind') return mismatch.kind;
  if (mismatch.expected === 'pattern') return `of the form \`${mismatch.patterns.join('|')}\``;
  return `${mismatch.values.length > 1 ? 'one of ' : ''}${mismatch.values.map((value) => `"${value}"`).join(', ')}`;
}

function outsideValues(type: ValueType, { values }: Facets, value: string): Mismatch | undefined {
  const isListed = !values || values.some((allowed) => canonical(type, allowed) === canonical(type, value));
  return isListed ? undefined : { expected: 'one of', values };
}

function outsideLength(facets: Facets, size: number, unit: string): Mismatch | undefined {
  const { length, minLength = length ?? 0, maxLength = length ?? Infinity } = facets;
  if (minLength <= size && size <= maxLength) return undefined;
  const [limit, count] = size < minLength ? ['at least', minLength] : ['at most', maxLength];
  return { expected: 'kind', kind: `${limit} ${count} ${unit}${count === 1 ? '' : 's'} long` };
}

function outsideRange(facets: Facets, number: number): Mismatch | undefined {
  const { minInclusive = NaN, maxInclusive = NaN, minExclusive = NaN, maxExclusive = NaN } = facets;
  const kind =
    (number < minInclusive && `at least ${minInclusive}`) ||
    (number > maxInclusive && `at most ${maxInclusive}`) ||
    (number <= minExclusive && `more than ${minExclusive}`) ||
    (number >= maxExclusive && `less than ${maxExclusive}`);
  return kind ? { expected: 'kind', kind } : undefined;
}

function outsidePatterns({ patterns }: Facets, value: string, matcher: Patterns): Mismatch | undefined {
  if (!patterns || patterns.some((pattern) => matcher.matches(pattern, value))) return undefined;
  // The first character whose removal, wherever it stands, makes the value fit.
  const offender = [...new Set(value.slice(0, 500).match(/[^a-zA-Z]/gu))].find((character) =>
    patterns.some((pattern) => matcher.matches(pattern, value.replaceAll(character, ''))),
  );
  return { expected: 'pattern', patterns, offender };
}
