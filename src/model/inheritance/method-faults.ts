import { unique } from '../../core/collections';
import { didYouMean } from '../../core/suggest';
import type { MethodFacts } from '../../php/facts';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { classLabel, isNarrower, type LinkFault, placeOfAncestor } from './fault';
import type { Found, MethodTables, Slot } from './method-table';
import { mismatchOf, signatureLabel } from './signatures';

const CONSTRUCTOR = '__construct';
const GIVEN_TO_ENUMS = ['cases', 'from', 'tryfrom'];
const MOST_LISTED = 5;

/** A method that another must be able to stand in for. */
interface Original {
  slot: Slot;
  /** The class's parent, interface or trait that brings it. */
  through?: string;
  /** PHP lets the implementation of a trait's abstract method have any visibility. */
  anyVisibility?: true;
}

/** At most one fault for each method: it must suit the parent's, those of new interfaces and the traits' abstract ones. */
export function* overrideFaults(info: ClassInfo, tables: MethodTables, model: Model): Iterable<LinkFault> {
  const { parent, interfaces } = info.declaration;
  const added = interfaces.flatMap((name) => (model.classes.is(parent, name) ? [] : (tables.certain(name) ?? [])));
  for (const key of unique([...tables.ownKeys(info), ...added.flatMap((other) => tables.abstractKeys(other))])) {
    const slot = tables.find(info, key);
    if (!isSlot(slot)) continue;
    const faults = originalsOf(info, key, added, tables).flatMap((original) =>
      original.slot.declaration === slot.declaration ? [] : (faultOf(info, slot, original, tables, model) ?? []),
    );
    const fault =
      faults.find(({ deprecatedIn }) => !deprecatedIn) ?? faults[0] ?? idleOverride(info, slot, tables, model);
    if (fault) yield fault;
  }
}

function originalsOf(info: ClassInfo, key: string, added: readonly ClassInfo[], tables: MethodTables): Original[] {
  const { parent } = info.declaration;
  const inherited = tables.findIn(parent, key);
  const imported = tables.fromTraits(info, key);
  // A constructor answers to an abstract one however far up that is.
  const promised = key === CONSTRUCTOR ? abstractConstructorAbove(inherited, tables) : undefined;
  return [
    ...[inherited, promised].filter(isSlot).map((slot) => ({ slot, through: parent })),
    ...(imported === 'unknown' || tables.php < '8.0' ? [] : imported)
      .filter(({ declaration }) => declaration.abstract)
      .map((slot) => ({ slot, through: slot.owner.name, anyVisibility: true as const })),
    ...added.flatMap((other) =>
      [tables.find(other, key)].filter(isSlot).map((slot) => ({ slot, through: other.name })),
    ),
  ];
}

function abstractConstructorAbove(inherited: Found, tables: MethodTables): Slot | undefined {
  const seen = new Set<ClassInfo>();
  for (let slot = inherited; isSlot(slot) && !seen.has(slot.scope);) {
    if (slot.declaration.abstract) return slot;
    seen.add(slot.scope);
    const { parent, interfaces } = slot.scope.declaration;
    slot =
      interfaces.map((name) => tables.findIn(name, CONSTRUCTOR)).find(isSlot) ?? tables.findIn(parent, CONSTRUCTOR);
  }
  return undefined;
}

function faultOf(
  info: ClassInfo,
  slot: Slot,
  { slot: original, through, anyVisibility }: Original,
  tables: MethodTables,
  model: Model,
): LinkFault | undefined {
  const [own, other] = [slot.declaration, original.declaration];
  const isConstructor = slot.name.toLowerCase() === CONSTRUCTOR;
  if (original.visibility === 'private' && !other.abstract && !isConstructor) return undefined;
  const facts = slot.owner === info ? (own as MethodFacts) : undefined;
  const subject = `\`${slot.owner === info ? classLabel(info) : slot.owner.name}::${slot.name}()\``;
  const name = `\`${original.owner.name}::${original.name}()\``;
  const fault = (problem: string, advice: string, more?: Partial<LinkFault>): LinkFault => ({
    kind: 'override',
    at: facts?.nameAt ?? placeOfAncestor(info, slot.scope === info ? slot.owner.name : through),
    key: `${slot.name}()`,
    problem: `${subject} ${problem}`,
    advice,
    against: original,
    ...more,
  });

  if (other.final) return fault(`overrides ${name}, which is final`, 'Remove the method or rename it.');
  if (own.static !== other.static) {
    const [is, other] = own.static ? ['is', 'is not'] : ['is not', 'is'];
    return fault(`${is} static, but ${name} ${other}`, `${own.static ? 'Remove' : 'Add'} \`static\`.`);
  }
  if (own.abstract && !other.abstract) return fault(`is abstract, but ${name} is not`, 'Remove the declaration.');
  if (isConstructor && !other.abstract) return undefined;
  if (!anyVisibility && isNarrower(slot.visibility, original.visibility)) {
    const needed = original.visibility ?? 'public';
    return fault(`is ${slot.visibility}, but ${name} is ${needed}`, `Make it ${needed}, or rename it.`);
  }
  // An index keeps no signature of a private method, and reflection before PHP 8 few of PHP's own.
  const isUndescribed = ({ owner, declaration }: Slot): boolean =>
    owner.extension
      ? tables.php < '8.0'
      : !owner.facts && declaration.visibility === 'private' && !declaration.abstract;
  const mismatch = [slot, original].some(isUndescribed) ? undefined : mismatchOf(slot, original, model);
  if (!mismatch) return undefined;
  const at = facts?.parameters.find((parameter) => parameter === mismatch.parameter);
  return fault(
    `is not compatible with ${name}: ${mismatch.reason}`,
    `Declare it as \`${signatureLabel(original)}\`${mismatch.tentative ? ', or give it `#[\\ReturnTypeWillChange]`' : ''}.`,
    { ...(at && { at }), deprecatedIn: mismatch.tentative && '8.1' },
  );
}

function idleOverride(info: ClassInfo, slot: Slot, tables: MethodTables, model: Model): LinkFault | undefined {
  const method = slot.declaration as MethodFacts;
  const { parent, interfaces, kind } = info.declaration;
  if (slot.owner !== info || !method.override || tables.php < '8.3' || kind === 'trait') return undefined;
  const key = slot.name.toLowerCase();
  const imported = tables.fromTraits(info, key);
  // A constructor overrides only an abstract one.
  const counts = (found: Slot): boolean =>
    key === CONSTRUCTOR ? abstractConstructorAbove(found, tables) !== undefined : found.visibility !== 'private';
  const overrides =
    key === '__tostring' ||
    (key === CONSTRUCTOR && !model.classes.ancestry(info).known) ||
    imported === 'unknown' ||
    imported.some(({ declaration }) => declaration.abstract) ||
    [parent, ...interfaces]
      .map((name) => tables.findIn(name, key))
      .some((found) => found === 'unknown' || (found && counts(found)));
  if (overrides) return undefined;
  return {
    kind: 'override',
    at: method.nameAt,
    key: `${slot.name}()`,
    problem: `\`${classLabel(info)}::${slot.name}()\` has \`#[\\Override]\`, but overrides nothing`,
    advice: 'Correct its name, or remove the attribute.',
  };
}

/** One fault for all the abstract methods that a concrete class leaves without a body. */
export function unimplementedFault(info: ClassInfo, tables: MethodTables): LinkFault | undefined {
  const { kind, abstract, parent, methods } = info.declaration;
  if (!info.facts || abstract || kind === 'interface' || kind === 'trait') return undefined;
  // A concrete parent answers for its own.
  const isParents = (key: string): boolean =>
    !tables.certain(parent)?.declaration.abstract && tables.findIn(parent, key) !== undefined;
  const missing = tables
    .abstractKeys(info)
    .filter((key) => !(kind === 'enum' && GIVEN_TO_ENUMS.includes(key)) && !isParents(key))
    .map((key) => tables.find(info, key))
    .filter(isSlot)
    .filter(({ declaration, owner }) => declaration.abstract && owner !== info);
  const [first] = missing;
  if (!first) return undefined;

  const names = missing.slice(0, MOST_LISTED).map(({ owner, name }) => `\`${owner.name}::${name}()\``);
  const more = missing.length > MOST_LISTED ? ` and ${missing.length - MOST_LISTED} more` : '';
  const promised = new Set(tables.abstractKeys(info));
  const spare = methods.filter(({ name }) => !promised.has(name.toLowerCase())).map(({ name }) => name);
  const near = /"(.*)"/.exec(didYouMean(first.name, spare))?.[1];
  const add = missing.length > 1 ? 'Add the methods' : `Add \`${signatureLabel(first)}\``;
  return {
    kind: 'unimplemented',
    at: info.facts.nameAt,
    key: '',
    problem: `\`${classLabel(info)}\` does not implement ${names.join(', ')}${more}`,
    advice: near ? `${add}, or rename \`${near}()\` if that is meant.` : `${add}.`,
    against: first,
  };
}

function isSlot(found: Found): found is Slot {
  return typeof found === 'object';
}
