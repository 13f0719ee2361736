import type { Node } from '../../php/node';
import { isClassType } from '../../php/type-names';
import type { Classes } from '../classes/classes';
import { calledName } from '../code/call-arguments';
import { definitionsOf, originsOf } from '../code/definitions';
import { familyOf } from '../code/type-sets';
import { builtClassesOf, evidentTypesOf } from '../logic/evident-types';
import type { Model } from '../model';

export interface Check {
  /** The members of the native type. */
  declared: readonly string[];
  /** `strict_types` is on where the value is passed or returned. */
  isStrict: boolean;
  /** An object is of the very class that is named, not of a subclass. */
  isExact?: boolean;
}

const SCALARS = ['int', 'float', 'string', 'bool'];
const NUMERIC = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Whether PHP throws a `TypeError` for every value of a type. False wherever that is not certain. */
export function isRejected(type: string, check: Check, classes: Classes): boolean {
  const { declared, isStrict } = check;
  const has = (...names: string[]): boolean => declared.some((name) => names.includes(familyOf(name)));
  if (declared.length === 0 || has('mixed')) return false;
  if (isClassType(type)) return !declared.some((name) => mayTakeObject(name, type, check, classes));
  const family = familyOf(type);
  if (family === 'null' || family === 'void') return !has('null', 'void');
  if (family === 'array') return !has('array', 'iterable', 'callable');
  if (!SCALARS.includes(family) || (family === 'string' && has('callable'))) return false;
  return isStrict ? !has(family, ...(family === 'int' ? ['float'] : [])) : !has(...SCALARS);
}

/** The native types of an expression, if a declared type takes none of them. Null is left to the rules on null. */
export function rejectedTypeOf(value: Node, check: Check, model: Model): string | undefined {
  const { nativeTypes, classes } = model;
  const type = nativeTypes.of(value).filter((name) => name !== 'null' && name !== 'void');
  if (type.length === 0 || type.includes('mixed') || type.every((name) => name === 'false')) return undefined;
  if (type.every((name) => name === 'string') && isWordForNumber(value, check)) return 'string';
  const isExact = (): boolean =>
    originsOf(value).every(
      (origin) =>
        (origin.kind === 'functionCall' && origin.name === '__') ||
        (origin.kind === 'new' && origin.target.kind === 'className' && origin.target.name !== 'static'),
    );
  const rejectsAll = (exact: boolean): boolean =>
    type.every((name) => isRejected(name, { ...check, isExact: exact }, classes));
  if (!rejectsAll(true)) return undefined;
  const isSure = (): boolean =>
    !type.some(isClassType) || originsOf(value).every((origin) => isDeclared(origin, model));
  return isExact() || (rejectsAll(false) && isSure()) ? type.join('|') : undefined;
}

/** The same for a value without a native type, by the types that the code shows and the classes built for them. */
export function evidentlyRejectedTypeOf(value: Node, check: Check, model: Model): string | undefined {
  // Scalars are converted, and their docblocks are often loose.
  const takesOnlyObjects = check.declared.every((name) => isClassType(name) || /^(array|null|false)$/.test(name));
  if (!takesOnlyObjects || !originsOf(value).every(({ kind }) => kind === 'methodCall')) return undefined;
  const types = evidentTypesOf(value, model) ?? [];
  const rejects = (name: string): boolean => isRejected(name, { ...check, isExact: true }, model.classes);
  // What is merely handed on under an interface may be any of its classes, whichever the preference names.
  const isDowncast = (type: string): boolean =>
    model.classes.get(type)?.declaration.kind === 'interface' &&
    check.declared.some((name) => model.classes.is(name, type)) &&
    !originsOf(value).every((origin) => calledName(origin) === 'create');
  const isMisfit = (type: string): boolean =>
    rejects(type) &&
    !isDowncast(type) &&
    (!isClassType(type) || builtClassesOf(type, model)?.every(({ name }) => rejects(name)) === true);
  return types.length > 0 && types.every(isMisfit) ? types.join('|') : undefined;
}

/** The class of a collection's item, or of a factory's product, is only a convention. */
function isDeclared(origin: Node, { nativeTypes }: Model): boolean {
  if (origin.kind === 'variable') return definitionsOf(origin).every(({ kind }) => kind !== 'element');
  if (origin.kind !== 'methodCall' && origin.kind !== 'staticCall') return origin.kind !== 'index';
  return nativeTypes.methodsCalledBy(origin).some(({ declaration }) => declaration.returns);
}

/** Even without `strict_types`, a string must look like a number to become one. */
export function isWordForNumber(value: Node, { declared }: Check): boolean {
  const takesOnlyNumbers = declared.every((name) => /^(int|float|null)$/.test(name));
  return takesOnlyNumbers && value.kind === 'string' && !NUMERIC.test(value.value);
}

function mayTakeObject(declared: string, type: string, { isStrict, isExact }: Check, classes: Classes): boolean {
  if (/^(array|null)$/.test(declared)) return false;
  const actual = classes.get(type);
  if (!actual || actual.uncertain || actual.declaration.kind === 'trait') return true;
  if (/^(object|static|callable)$/.test(declared)) return true;
  const isClosed = isExact === true || actual.declaration.final === true;
  if (declared === 'string' || declared === 'Stringable') {
    const { lineage, lineageKnown } = classes.ancestry(actual);
    const isText = lineage.some(({ declaration }) => declaration.methods.some(({ name }) => name === '__toString'));
    return (declared !== 'string' || !isStrict) && (isText || !isClosed || !lineageKnown);
  }
  const name = declared === 'iterable' ? 'Traversable' : declared;
  if (!isClassType(name)) return false;
  const wanted = classes.get(name);
  if (!wanted || classes.isSubtype(actual, name) !== 'no') return true;
  if (isClosed) return false;
  // A subclass may add any interface, but it cannot have two parents.
  const isInterface = [actual, wanted].some(({ declaration }) => declaration.kind !== 'class');
  return isInterface || classes.isSubtype(wanted, type) !== 'no';
}
