import { groupBy, unique } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ClassDeclaration, ConstantDeclaration, PropertyDeclaration } from '../../php/declarations';
import type { ClassInfo } from '../classes/class-info';
import type { Member } from '../classes/members';
import type { Model } from '../model';
import { classLabel, isNarrower, type LinkFault, placeOfAncestor } from './fault';
import type { MethodTables } from './method-table';
import { isBlurred, isCovariant, typeLabel } from './variance';

type Declared = PropertyDeclaration | ConstantDeclaration;
type Objection = [problem: string, advice: string];

/** `scope` is what `self` means in it. */
export type Scoped<T> = Member<T> & { scope: ClassInfo };

export const propertiesIn = ({ properties }: ClassDeclaration): PropertyDeclaration[] => properties;
export const constantsIn = ({ constants }: ClassDeclaration): ConstantDeclaration[] => constants;

/** The properties or constants of a class and of its traits, its own first. */
export function withTraits<T>(
  info: ClassInfo,
  list: (declaration: ClassDeclaration) => T[],
  tables: MethodTables,
): Scoped<T>[] {
  return tables
    .withTraits(info)
    .flatMap((owner) => list(tables.declarationOf(owner)).map((declaration) => ({ owner, declaration, scope: info })));
}

export function* propertyFaults(info: ClassInfo, tables: MethodTables, model: Model): Iterable<LinkFault> {
  for (const [name, [own]] of groupBy(withTraits(info, propertiesIn, tables), ({ declaration }) => declaration.name)) {
    const original = inheritedBy(info, name, propertiesIn, tables);
    if (!own || !original || original.declaration.visibility === 'private') continue;
    const objection = modifierFault(own, original, `$${name}`) ?? propertyFault(own, original, model);
    if (objection) yield faultAt(info, own, original, `$${name}`, objection);
  }
}

export function* constantFaults(info: ClassInfo, tables: MethodTables, model: Model): Iterable<LinkFault> {
  const { parent, interfaces } = info.declaration;
  const own = groupBy(withTraits(info, constantsIn, tables), ({ declaration }) => declaration.name);
  const promised = groupBy(
    interfaces.flatMap((name) => constantsOfInterface(name, tables)),
    ({ declaration }) => declaration.name,
  );
  for (const name of unique([...own.keys(), ...promised.keys()])) {
    const inherited = inheritedBy(info, name, constantsIn, tables) ?? promisedByParent(info, name, tables, model);
    const originals = [...(inherited ? [inherited] : []), ...(promised.get(name) ?? [])].filter(
      ({ declaration, owner }) => declaration.visibility !== 'private' && !owner.declaration.coarse,
    );
    const [constant] = own.get(name) ?? [];
    if (!constant) {
      const [first, second] = unique(originals.map(({ owner }) => owner));
      if (!first || !second || (parent && !model.classes.ancestry(info).known)) continue;
      yield {
        kind: 'ancestry',
        at: placeOfAncestor(info, second.name),
        key: name,
        problem: `\`${classLabel(info)}\` inherits the constant \`${name}\` from both \`${first.name}\` and \`${second.name}\``,
        advice: 'Rename one of them.',
        against: { owner: second },
      };
      continue;
    }
    for (const original of originals) {
      // A trait may bring an equal constant again, even a final one.
      if (constant.owner !== info && original.declaration.final) continue;
      // Before PHP 8.3, only `final` binds a class to an interface's constant.
      if (tables.php < '8.3' && original.owner.declaration.kind === 'interface' && !original.declaration.final)
        continue;
      const objection = modifierFault(constant, original, name) ?? constantFault(constant, original, model);
      if (!objection) continue;
      yield faultAt(info, constant, original, name, objection);
      break;
    }
  }
}

function promisedByParent(
  info: ClassInfo,
  name: string,
  tables: MethodTables,
  { members }: Model,
): Scoped<ConstantDeclaration> | undefined {
  const found = members.constant(info.declaration.parent, name);
  return found && tables.certain(found.owner.name) && { ...found, scope: found.owner };
}

/** An interface's own constants hide those that it inherits. */
function constantsOfInterface(name: string, tables: MethodTables, depth = 0): Scoped<ConstantDeclaration>[] {
  const info = tables.certain(name);
  if (!info || depth > DEEPEST) return [];
  const own = withTraits(info, constantsIn, tables);
  const inherited = info.declaration.interfaces.flatMap((other) => constantsOfInterface(other, tables, depth + 1));
  return [
    ...own,
    ...inherited.filter((one) => !own.some(({ declaration }) => declaration.name === one.declaration.name)),
  ];
}

/** Ends the walk up from a class whose ancestors inherit from each other. */
const DEEPEST = 20;

/** The member of that name which a class gets from its parents. */
export function inheritedBy<T extends Declared>(
  info: ClassInfo,
  name: string,
  list: (declaration: ClassDeclaration) => T[],
  tables: MethodTables,
): Scoped<T> | undefined {
  const seen = new Set([info]);
  for (let above = tables.certain(info.declaration.parent); above && !seen.has(above);) {
    const { parent, traits } = above.declaration;
    const isNamed = (declaration: ClassDeclaration): T[] => list(declaration).filter((one) => one.name === name);
    const [found] = withTraits(above, isNamed, tables);
    if (found || traits.some((trait) => !tables.certain(trait))) return found;
    seen.add(above);
    above = tables.certain(parent);
  }
  return undefined;
}

function modifierFault(own: Scoped<Declared>, original: Scoped<Declared>, name: string): Objection | undefined {
  const label = `\`${original.owner.name}::${name}\``;
  const { visibility, final } = original.declaration;
  if (final) return [`overrides ${label}, which is final`, 'Remove it or rename it.'];
  return isNarrower(own.declaration.visibility, visibility)
    ? [
        `is ${own.declaration.visibility}, but ${label} is ${visibility ?? 'public'}`,
        `Make it ${visibility ?? 'public'}, or rename it.`,
      ]
    : undefined;
}

function propertyFault(
  own: Scoped<PropertyDeclaration>,
  original: Scoped<PropertyDeclaration>,
  model: Model,
): Objection | undefined {
  const label = `\`${original.owner.name}::$${original.declaration.name}\``;
  const isCoarse = own.owner.declaration.coarse ?? original.owner.declaration.coarse;
  // Hooks change what must agree.
  const isHooked = own.declaration.hooked ?? original.declaration.hooked;
  for (const modifier of isCoarse || isHooked ? (['static'] as const) : (['static', 'readonly'] as const)) {
    const has = own.declaration[modifier];
    if (has !== original.declaration[modifier])
      return [
        `${has ? 'is' : 'is not'} ${modifier}, but ${label} ${has ? 'is not' : 'is'}`,
        `${has ? 'Remove' : 'Add'} \`${modifier}\`, or rename the property.`,
      ];
  }
  if (isHooked || haveSameType(own, original, model)) return undefined;
  const [type, needed] = [own, original].map(({ declaration }) => declaration.type && typeLabel(declaration.type));
  return [
    `has ${type ? `the type \`${type}\`` : 'no type'}, but ${label} has ${needed ? `\`${needed}\`` : 'none'}`,
    `${needed ? `Declare it as \`${needed}\`` : 'Remove the type'}, or rename the property.`,
  ];
}

/** True also when they may. */
export function haveSameType(
  one: Scoped<PropertyDeclaration>,
  other: Scoped<PropertyDeclaration>,
  model: Model,
): boolean {
  const [a, b] = [one, other].map(
    ({ declaration: { type, exactType = type }, scope }) => exactType && { type: exactType, scope },
  );
  if (!a || !b) return a === b;
  // PHP compares the names first, so `self` equals `self`.
  if (a.type === b.type || isBlurred(a.type, one.owner) || isBlurred(b.type, other.owner)) return true;
  return isCovariant(a, b, model) !== 'no' && isCovariant(b, a, model) !== 'no';
}

function constantFault(
  own: Scoped<ConstantDeclaration>,
  original: Scoped<ConstantDeclaration>,
  model: Model,
): Objection | undefined {
  const [{ type }, { type: needed, name }] = [own.declaration, original.declaration];
  if (!needed || own.owner.declaration.coarse) return undefined;
  if (type && isCovariant({ type, scope: own.scope }, { type: needed, scope: original.scope }, model) !== 'no')
    return undefined;
  return [
    `has ${type ? `the type \`${typeLabel(type)}\`` : 'no type'}, but \`${original.owner.name}::${name}\` has \`${typeLabel(needed)}\``,
    'Give it that type.',
  ];
}

function faultAt(
  info: ClassInfo,
  own: Scoped<Declared>,
  original: Scoped<Declared>,
  name: string,
  [problem, advice]: Objection,
): LinkFault {
  const isOwn = own.owner === info;
  const { start, end } = isOwn ? (own.declaration as Declared & Span) : placeOfAncestor(info, own.owner.name);
  return {
    kind: 'override',
    at: { start, end },
    key: name,
    problem: `\`${isOwn ? classLabel(info) : own.owner.name}::${name}\` ${problem}`,
    advice,
    against: original,
  };
}
