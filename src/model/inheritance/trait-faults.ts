import { groupBy } from '../../core/collections';
import type { ClassDeclaration, ConstantDeclaration, PropertyDeclaration, TraitRule } from '../../php/declarations';
import type { ConstantFacts, PropertyFacts } from '../../php/facts';
import { sameName, shortName } from '../../php/names';
import type { Node } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { classLabel, type LinkFault, placeOfAncestor } from './fault';
import { constantsIn, haveSameType, inheritedBy, propertiesIn, type Scoped, withTraits } from './member-faults';
import type { MethodTables } from './method-table';

/** What keeps PHP from copying a class's traits into it. */
export function* traitFaults(info: ClassInfo, tables: MethodTables, model: Model): Iterable<LinkFault> {
  const { traits, traitRules = [], kind, readonly } = info.declaration;
  if (traits.length === 0) return;
  const fault = (trait: string | undefined, key: string, problem: string, advice: string): LinkFault => ({
    kind: 'ancestry',
    at: placeOfAncestor(info, trait),
    key,
    problem: `\`${classLabel(info)}\` ${problem}`,
    advice,
  });

  for (const rule of traitRules) {
    const problem = ruleFault(rule, traits, tables);
    if (problem) yield fault(rule.trait, `rule ${rule.method}`, problem, 'Correct the rule in its `use` block.');
  }
  for (const key of tables.ownKeys(info)) {
    const slots = tables.own(info, key) ? [] : tables.fromTraits(info, key);
    const [first, ...others] = slots === 'unknown' ? [] : slots.filter(({ declaration }) => !declaration.abstract);
    const second = others.find(
      ({ declaration, visibility }) => declaration !== first?.declaration || visibility !== first.visibility,
    );
    if (!first || !second) continue;
    const problem = `gets \`${first.name}()\` from both \`${first.owner.name}\` and \`${second.owner.name}\``;
    yield fault(second.owner.name, `${first.name}()`, problem, 'Choose one with `insteadof`.');
  }

  const properties = withTraits(info, propertiesIn, tables);
  const barred = properties.find(
    ({ owner, declaration }) =>
      owner !== info && (kind === 'enum' || (readonly && !declaration.readonly && !owner.declaration.coarse)),
  );
  if (barred) {
    const problem = `cannot have the property \`$${barred.declaration.name}\` of \`${barred.owner.name}\`, as it is ${readonly ? 'readonly and the property is not' : 'an enum'}`;
    yield fault(barred.owner.name, 'properties', problem, 'Do without the trait.');
  }
  const clashes = [
    ...clashesIn(withInherited(info, propertiesIn, tables), (a, b) => propertiesDiffer(a, b, model)).map((pair) => ({
      sigil: '$',
      pair,
    })),
    ...clashesIn(withInherited(info, constantsIn, tables), constantsDiffer).map((pair) => ({ sigil: '', pair })),
  ];
  for (const { sigil, pair } of clashes) {
    const [first, second] = pair;
    const name = sigil + first.declaration.name;
    const problem =
      first.owner === info
        ? `declares \`${name}\` differently from its trait \`${second.owner.name}\``
        : `gets two different \`${name}\`, from \`${first.owner.name}\` and \`${second.owner.name}\``;
    yield fault(second.owner.name, name, problem, 'Give both the same modifiers, type and value, or remove one.');
  }
}

function ruleFault(
  { trait, method, insteadOf = [] }: TraitRule,
  traits: string[],
  tables: MethodTables,
): string | undefined {
  const stranger = [...(trait ? [trait] : []), ...insteadOf].find(
    (name) => !traits.some((used) => sameName(used, name)),
  );
  if (stranger) return `has a rule for \`${stranger}\`, which is not among its traits`;
  if (insteadOf.some((other) => sameName(trait, other))) return `takes \`${method}()\` from a trait instead of itself`;
  const found = (trait ? [trait] : traits).map((name) => tables.findIn(name, method.toLowerCase())).filter(Boolean);
  if (found.length === 0)
    return `has a rule for \`${method}()\`, which ${trait ? `\`${shortName(trait)}\` does not have` : 'none of its traits has'}`;
  return found.filter((slot) => slot !== 'unknown').length > 1 && tables.php >= '8.0'
    ? `has a rule for \`${method}()\` that does not say which of its traits is meant`
    : undefined;
}

/** Until PHP 8.5, what a trait brings must also equal what the parent has, unless the class declares it itself. */
function withInherited<T extends PropertyDeclaration | ConstantDeclaration>(
  info: ClassInfo,
  list: (declaration: ClassDeclaration) => T[],
  tables: MethodTables,
): Scoped<T>[] {
  const members = withTraits(info, list, tables);
  const own = new Set(list(info.declaration).map(({ name }) => name));
  const inherited = members
    .filter(({ declaration }) => tables.php < '8.5' && !own.has(declaration.name))
    .flatMap(({ declaration }) => inheritedBy(info, declaration.name, list, tables) ?? []);
  return [...members, ...inherited.filter(({ declaration }) => declaration.visibility !== 'private')];
}

function clashesIn<T extends { name: string }>(
  members: Scoped<T>[],
  differ: (a: Scoped<T>, b: Scoped<T>) => boolean,
): [Scoped<T>, Scoped<T>][] {
  return [...groupBy(members, ({ declaration }) => declaration.name).values()].flatMap(([first, ...others]) => {
    const second = first && others.find((other) => other.owner !== first.owner && differ(first, other));
    return first && second ? [[first, second]] : [];
  });
}

function propertiesDiffer(a: Scoped<PropertyDeclaration>, b: Scoped<PropertyDeclaration>, model: Model): boolean {
  const [one, other] = [a.declaration as PropertyFacts, b.declaration as PropertyFacts];
  if (one.visibility !== other.visibility || one.static !== other.static) return true;
  // An index has no values, and no types of private properties.
  if (!a.owner.facts || !b.owner.facts) return false;
  const initial = ({ default: value, type }: PropertyFacts): string | undefined =>
    value ? literalOf(value) : type ? 'nothing' : 'null';
  return one.readonly !== other.readonly || !haveSameType(a, b, model) || areUnequal(initial(one), initial(other));
}

function constantsDiffer(a: Scoped<ConstantDeclaration>, b: Scoped<ConstantDeclaration>): boolean {
  const [one, other] = [a.declaration as ConstantFacts, b.declaration as ConstantFacts];
  if (!a.owner.facts || !b.owner.facts) return false;
  const isUnlike = one.visibility !== other.visibility || one.final !== other.final;
  return isUnlike || areUnequal(literalOf(one.value), literalOf(other.value));
}

/** A form that is equal for equal values. Undefined for anything but the simplest. */
function literalOf(value: Node | undefined): string | undefined {
  if (value?.kind === 'string') return `'${value.value}`;
  if (value?.kind === 'number') return /^(0|[1-9]\d*)$/.test(value.value) ? value.value : undefined;
  if (value?.kind === 'array') return value.items.length === 0 ? '[]' : undefined;
  return value?.kind === 'constant' && /^(true|false|null)$/.test(value.name) ? value.name : undefined;
}

function areUnequal(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}
