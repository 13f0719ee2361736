import { groupBy } from '../../core/collections';
import type { PropertyFacts } from '../../php/facts';
import { isArgument, isParentCall, isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import { classOfType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import { guardsOf, isConditional } from '../code/control';
import { isWritten } from '../code/property-access';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';

/** A property that has no value where it is read. */
export interface UnassignedProperty {
  property: PropertyFacts;
  read: Node;
  /**
   * - `never`: nothing assigns it.
   * - `lazy`: it is typed, and each method that assigns it reads it first.
   * - `late`: the constructor assigns it after its parent's, which runs the method that reads it.
   */
  why: 'never' | 'lazy' | 'late';
}

/** Their constructors call a method that subclasses fill in. */
const HOOKS: [base: string, method: string][] = [
  [CORE.abstractBlock, '_construct'],
  [CORE.abstractModel, '_construct'],
  [CORE.resourceModel, '_construct'],
  ['Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection', '_construct'],
  ['Magento\\Framework\\Model\\ResourceModel\\Db\\Collection\\AbstractCollection', '_initSelect'],
  [CORE.command, 'configure'],
];

export function unassignedPropertiesOf(info: ClassInfo, model: Model): UnassignedProperty[] {
  const { facts, file } = info;
  const open = facts?.properties.filter(
    (it) => it.visibility && !it.static && !it.default && !it.promoted && !it.hooked,
  );
  if (!file || !facts || !open?.length || facts.kind !== 'class' || facts.traits.length > 0) return [];
  const accesses = groupBy(model.code(file).nodes('property'), ({ name }) => name);
  // A computed name may be that of any property.
  if (accesses.get('')?.some((use) => isVariable(use.target, 'this') || isWritten(use))) return [];
  return open.flatMap((property): UnassignedProperty | [] => {
    const uses = accesses.get(property.name) ?? [];
    const writes = uses.filter(mayBeWrite);
    const own = uses.filter((use) => ownPropertyName(use) && routineOf(use).owner === facts);
    const late = lateRead(info, own, writes, model);
    if (late) return { property, read: late, why: 'late' };
    const read =
      writes.length === 0
        ? own.find((use) => failsWithoutValue(use, property))
        : property.type && readBeforeEach(writes, own);
    return read && !mayBeSetElsewhere(info, property, model)
      ? { property, read, why: writes.length === 0 ? 'never' : 'lazy' }
      : [];
  });
}

/** Under `isset()`, `empty()`, `unset()` or `??`, which accept a property that is absent. */
export function isAskedFor(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'index' || parent?.kind === 'property') return parent.target === node && isAskedFor(parent);
  if (parent?.kind === 'binary') return parent.operator === '??' && parent.left === node;
  return parent?.kind === 'construct' && ['isset', 'empty', 'unset'].includes(parent.name);
}

/** An argument may be taken by reference. */
function mayBeWrite(use: NodeOf<'property'>): boolean {
  const { parent } = use;
  const isRead = parent?.kind === 'construct' || (parent?.kind === 'functionCall' && /^is_\w+$/.test(parent.name));
  return (
    isWritten(use) || (isArgument(use) && !isRead) || (parent?.kind === 'unary' && /^(\+\+|--)$/.test(parent.operator))
  );
}

/** Reading a typed property throws. An untyped one is null, which a test may rule out. */
function failsWithoutValue(use: NodeOf<'property'>, { type }: PropertyFacts): boolean {
  const { parent } = use;
  const isCalled = parent?.kind === 'methodCall' && parent.target === use && !parent.nullsafe;
  if (isAskedFor(use) || (!type && !isCalled)) return false;
  const isTest = (other: NodeOf<'property'>): boolean =>
    other.name === use.name && (type ? isAskedFor(other) : other.parent?.kind !== 'methodCall');
  return !routineOf(use).nodes('property').some(isTest);
}

function readBeforeEach(writes: readonly Node[], own: readonly NodeOf<'property'>[]): Node | undefined {
  const firstRead = (routine: Routine): Node | undefined => {
    const first = own.find((use) => routineOf(use) === routine);
    return first && !mayBeWrite(first) && !isAskedFor(first) && alwaysRuns(first) ? first : undefined;
  };
  const reads = writes.map((write) => firstRead(routineOf(write)));
  return reads.includes(undefined) ? undefined : reads[0];
}

function lateRead(
  info: ClassInfo,
  own: readonly NodeOf<'property'>[],
  writes: readonly Node[],
  { classes }: Model,
): Node | undefined {
  const [write, other] = writes;
  const constructor = write && !other ? routineOf(write) : undefined;
  if (!write || constructor?.method?.name !== '__construct') return undefined;
  const isLate = constructor
    .nodes('staticCall')
    .some((call) => isParentCall(call) && call.name === '__construct' && call.end <= write.start);
  const isHook = ({ method }: Routine): boolean =>
    HOOKS.some(([base, name]) => method?.name === name && classes.is(info, base));
  const isInherited = classes
    .ancestry(info)
    .lineage.some((it) => it !== info && it.declaration.properties.some(({ name }) => name === own[0]?.name));
  return isLate && !isInherited
    ? own.find((use) => use.parent?.kind === 'methodCall' && isHook(routineOf(use)) && alwaysRuns(use))
    : undefined;
}

function alwaysRuns(node: Node): boolean {
  return !isConditional(node) && guardsOf(node).length === 0;
}

/** By a parent, a subclass or reflection. A protected one counts only if it is plainly meant for a dependency. */
function mayBeSetElsewhere(info: ClassInfo, { name, visibility, type, docType }: PropertyFacts, model: Model): boolean {
  const { classes, members } = model;
  if (!info.file || ['__get', '__set', '__unserialize'].some((magic) => members.method(info, magic))) return true;
  const constructor = members.routineOf(members.constructorOf(info));
  const handsItselfOn = constructor?.variables('this').some(({ parent }) => !parent || !('target' in parent));
  if (
    handsItselfOn ||
    model
      .code(info.file)
      .nodes('foreach')
      .some(({ source }) => isVariable(source, 'this'))
  )
    return true;
  if (visibility === 'private') return !classOfType(type ?? docType) && !constructor && !type;
  const { lineage, lineageKnown } = classes.ancestry(info);
  const relatives = [...lineage.slice(1), ...classes.descendantsOf(info)];
  const mentions = ({ file, declaration }: ClassInfo): boolean =>
    declaration.properties.some((it) => it.name === name) ||
    (file !== undefined && (file.source.text.includes(`->${name}`) || file.source.text.includes('$this->{')));
  return !lineageKnown || info.declaration.abstract === true || relatives.some(mentions);
}
