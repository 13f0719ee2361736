import { sameName } from '../../php/names';
import { isClassType, splitType } from '../../php/type-names';
import type { Answer } from '../answer';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';

/** An exact native type, and the class that `self` and `static` mean in it. */
export interface ScopedType {
  type: string;
  scope: ClassInfo;
}

/** A built-in type, or a class: by name, or itself where it may have none. */
type Atom = string | ClassInfo;

const EXPANSIONS = new Map([
  ['bool', ['true', 'false']],
  ['iterable', ['array', 'Traversable']],
]);

/** Whether every value of one type is of the other, as PHP decides it for an override. */
export function isCovariant(narrow: ScopedType, wide: ScopedType, model: Model): Answer {
  if (narrow.type === 'never' || (wide.type === 'mixed' && narrow.type !== 'void')) return 'yes';
  const allowed = alternativesOf(wide);
  const fits = (atom: Atom, wanted: Atom): Answer =>
    atomFits(atom === 'static' && wanted !== 'static' ? narrow.scope : atom, wanted, model);
  return all(alternativesOf(narrow), (parts) =>
    any(allowed, (needed) => all(needed, (wanted) => any(parts, (atom) => fits(atom, wanted)))),
  );
}

/** A union of intersections. */
function alternativesOf({ type, scope }: ScopedType): Atom[][] {
  const resolve = (name: string): Atom =>
    name === 'self' ? scope : name === 'parent' ? (scope.declaration.parent ?? name) : name;
  return splitType(type)
    .flatMap((alternative) => EXPANSIONS.get(alternative) ?? alternative)
    .map((alternative) => alternative.split('&').map(resolve));
}

function atomFits(atom: Atom, wanted: Atom, { classes, members }: Model): Answer {
  if (atom === wanted || (nameOf(atom) !== '' && sameName(nameOf(atom), nameOf(wanted)))) return 'yes';
  if (!isClass(atom)) return 'no';
  if (!isClass(wanted)) return wanted === 'object' ? 'yes' : 'no';
  if (sameName(nameOf(wanted), 'Stringable') && members.method(atom, '__toString')) return 'yes';
  // Whatever a generated interface holds, it extends no class.
  const [own, other] = [classes.get(atom), classes.get(wanted)];
  if (own?.generated && own.declaration.kind === 'interface' && other?.declaration.kind === 'class') return 'no';
  const answer = nameOf(wanted) === '' ? 'no' : classes.isSubtype(atom, nameOf(wanted));
  // A name that is not known for certain may be an alias, and `self` in a trait is any class.
  const isPlain = (subject: Atom): boolean => {
    const info = classes.get(subject);
    return info !== undefined && !info.uncertain && !info.declaration.conditional && info.declaration.kind !== 'trait';
  };
  return answer === 'no' && !(isPlain(atom) && isPlain(wanted)) ? 'unknown' : answer;
}

function nameOf(atom: Atom): string {
  return typeof atom === 'string' ? atom : atom.name;
}

function isClass(atom: Atom): boolean {
  return typeof atom !== 'string' || isClassType(atom);
}

function all<T>(items: readonly T[], test: (item: T) => Answer): Answer {
  const answers = items.map(test);
  return answers.includes('no') ? 'no' : answers.includes('unknown') ? 'unknown' : 'yes';
}

function any<T>(items: readonly T[], test: (item: T) => Answer): Answer {
  const answers = items.map(test);
  return answers.includes('yes') ? 'yes' : answers.includes('unknown') ? 'unknown' : 'no';
}

/** An index of the first release lists an intersection as a union, and `self` or `parent` as `static` or `object`. */
export function isBlurred(type: string | undefined, { declaration }: ClassInfo): boolean {
  if (!declaration.coarse) return false;
  const names = splitType(type);
  return names.filter(isClassType).length > 1 || names.includes('static') || names.includes('object');
}

/** As it could be written in any file. */
export function typeLabel(type: string): string {
  const alternatives = splitType(type).map((alternative) => {
    const parts = alternative.split('&').map((name) => (isNamedClass(name) ? `\\${name}` : name));
    return parts.length > 1 && type.includes('|') ? `(${parts.join('&')})` : parts.join('&');
  });
  const [first, second] = alternatives;
  return alternatives.length === 2 && second === 'null' && !type.includes('&') ? `?${first}` : alternatives.join('|');
}

function isNamedClass(name: string): boolean {
  return isClassType(name) && name !== 'self' && name !== 'parent';
}
