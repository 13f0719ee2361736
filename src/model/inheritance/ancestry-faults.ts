import type { ClassDeclaration } from '../../php/declarations';
import { sameName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { classLabel, type LinkFault, placeOfAncestor } from './fault';
import type { MethodTables } from './method-table';

type Kind = ClassDeclaration['kind'];

const ARTICLED: Record<Kind, string> = {
  class: 'a class',
  interface: 'an interface',
  trait: 'a trait',
  enum: 'an enum',
};
const KEYWORDS: Record<Kind, string | undefined> = {
  class: 'extends',
  interface: 'implements',
  trait: 'use',
  enum: undefined,
};

/** Interfaces that PHP lets a class have only through one of its own types. */
const RESERVED: readonly [name: string, through: string[]][] = [
  ['Throwable', ['Exception', 'Error']],
  ['DateTimeInterface', ['DateTime', 'DateTimeImmutable']],
  ['Traversable', ['Iterator', 'IteratorAggregate']],
];

/** A parent, interface or trait that the class cannot have at all. */
export function* ancestorFaults(info: ClassInfo, tables: MethodTables, model: Model): Iterable<LinkFault> {
  const { kind, parent, interfaces, traits } = info.declaration;
  const links = [
    ...(parent ? [{ name: parent, verb: 'extends', needed: 'class' }] : []),
    ...interfaces.map((name) => ({ name, verb: kind === 'interface' ? 'extends' : 'implements', needed: 'interface' })),
    ...traits.map((name) => ({ name, verb: 'uses', needed: 'trait' })),
  ];
  for (const [position, { name, verb, needed }] of links.entries()) {
    const other = tables.certain(name);
    const isRepeated = needed === 'interface' && links.slice(0, position).some((link) => sameName(link.name, name));
    const objection =
      (/^(self|static|parent)$/.test(name) && ['which is reserved', 'Name a class.']) ||
      (other && objectionTo(info, other, needed, tables, model)) ||
      (isRepeated && ['and does so twice', 'Name it once.']);
    if (!objection) continue;
    const [reason, advice = ''] = objection;
    yield {
      kind: 'ancestry',
      at: placeOfAncestor(info, name),
      key: name,
      problem: `\`${classLabel(info)}\` ${verb} \`${name}\`, ${reason}`,
      advice,
      against: other && { owner: other },
    };
  }
}

function objectionTo(
  info: ClassInfo,
  other: ClassInfo,
  needed: string,
  tables: MethodTables,
  { classes }: Model,
): [reason: string, advice: string] | undefined {
  const { kind, final, readonly, coarse } = tables.declarationOf(other);
  if (other === info)
    return ['which is itself', 'Import the one that is meant under an alias, or write its full name.'];
  if (info.name && classes.is(other, info.name)) return ['which inherits from it in turn', 'Break the circle.'];
  if (kind !== needed) {
    const keyword = info.declaration.kind === 'class' ? KEYWORDS[kind] : undefined;
    return [
      `which is ${ARTICLED[kind]}`,
      keyword ? `Name it after \`${keyword}\` instead.` : `Name ${ARTICLED[needed as Kind]}.`,
    ];
  }
  if (kind !== 'class') return undefined;
  if (final) return ['which is final', 'Inject it and call it instead.'];
  if (coarse || readonly === info.declaration.readonly) return undefined;
  return readonly
    ? ['which is readonly', 'Make this class readonly too.']
    : ['which is not readonly', 'Remove `readonly`.'];
}

/** What PHP's own interfaces ask of a class, beyond their methods. */
export function* interfaceFaults(info: ClassInfo, tables: MethodTables, { classes }: Model): Iterable<LinkFault> {
  const { kind, abstract, parent } = info.declaration;
  if (kind === 'interface' || kind === 'trait') return;
  const has = (...names: string[]): boolean => classes.is(info, ...names);
  // A parent that is refused itself answers for it.
  const brings = (name: string): boolean =>
    has(name) && (!classes.is(parent, name) || tables.certain(parent)?.declaration.abstract === true);
  const fault = (name: string, problem: string, advice: string, deprecatedIn?: string): LinkFault => ({
    kind: 'ancestry',
    at: placeOfAncestor(info, name),
    key: name,
    problem: `\`${classLabel(info)}\` implements \`${name}\`${problem}`,
    advice,
    deprecatedIn,
  });

  for (const [name, through] of classes.ancestry(info).known ? RESERVED : []) {
    if (!brings(name) || has(...through) || (abstract && name === 'Traversable')) continue;
    const choice = through.map((other) => `\`${other}\``).join(' or ');
    yield fault(name, `, which a class can do only through ${choice}`, 'Inherit from one of those.');
  }
  if (has('Iterator') && has('IteratorAggregate') && (brings('Iterator') || brings('IteratorAggregate')))
    yield fault('IteratorAggregate', ' and also `Iterator`', 'Keep one of them.');
  if (kind === 'class' && brings('UnitEnum')) yield fault('UnitEnum', ', but is not an enum', 'Remove the interface.');
  if (kind === 'enum' && has('Serializable')) yield fault('Serializable', ', which an enum cannot', 'Remove it.');
  else if (!abstract && tables.php >= '8.1' && brings('Serializable')) {
    if (['__serialize', '__unserialize'].some((key) => tables.find(info, key) === undefined))
      yield fault('Serializable', ' without `__serialize()` and `__unserialize()`', 'Add both methods.', '8.1');
  }
}
