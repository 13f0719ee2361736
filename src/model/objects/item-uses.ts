import { unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, ParameterFacts } from '../../php/facts';
import { contains, type Node, ownPropertyName, subtree } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { enclosing, guardsOf } from '../code/control';
import { definitionsOf, originsOf } from '../code/definitions';
import { codeOf } from '../code/routine';
import type { Topic } from '../packages/component';
import { byClass } from './by-class';

/** What a class demands of every item of an array that its constructor takes. */
export interface ItemUse {
  /** An item is a class name, which it hands to the object manager. Otherwise it is an object. */
  named?: true;
  /** It hands the object manager arguments too. */
  supplied?: true;
  /** It throws unless an item is one of these. */
  types?: string[];
  /** It calls these on an item. */
  calls?: string[];
}

/** By parameter. */
type ItemUses = Record<string, ItemUse>;

interface Item {
  parameter: string;
  named?: true;
  supplied?: true;
}

const TESTS_A_TYPE = /^(is_\w+|method_exists|get_class|gettype)$/;

export const ITEM_USES: Topic<Record<string, ItemUses>> = { table: 'item-uses', extract: byClass(itemUsesIn) };

export function itemUseOf({ name, file, facts, component }: ClassInfo, parameter: string): ItemUse | undefined {
  const uses = file && facts ? itemUsesIn(file, facts) : component?.read(ITEM_USES)?.[name];
  return uses && Object.hasOwn(uses, parameter) ? uses[parameter] : undefined;
}

function itemUsesIn(file: ProjectFile, owner: ClassFacts): ItemUses | undefined {
  const arrays = owner.methods
    .find(({ name }) => name === '__construct')
    ?.parameters.filter(({ type, variadic }) => !variadic && (!type || type.includes('array')));
  if (!arrays?.length) return undefined;
  const code = codeOf(file);
  const inClass = (node: Node): boolean => contains(owner, node);
  const writes = code.nodes('assign').filter(inClass);
  const pools = arrays.filter((parameter) => !isRebuilt(parameter, writes));
  const uses = new Map<string, ItemUse>();
  const note = ({ parameter, ...built }: Item, key: 'types' | 'calls', name: string): void => {
    const use: ItemUse = uses.get(parameter) ?? built;
    uses.set(parameter, { ...use, [key]: unique([...(use[key] ?? []), name]) });
  };

  for (const thrown of code.nodes('construct').filter((node) => node.name === 'throw' && inClass(node))) {
    const branch = enclosing(thrown, 'if');
    const guards = guardsOf(thrown).filter(({ condition }) => branch && contains(branch.condition, condition));
    const demands = guards.flatMap(({ condition, holds }) => {
      if (holds || condition.kind !== 'binary' || condition.operator !== 'instanceof') return [];
      const item = itemAt(condition.left, pools);
      return item && condition.right.kind === 'className' ? { item, type: condition.right.name } : [];
    });
    if (demands.length === guards.length) for (const { item, type } of demands) note(item, 'types', type);
  }
  for (const call of code.nodes('methodCall').filter((node) => node.name && inClass(node))) {
    const item = itemAt(call.target, pools);
    if (item && !guardsOf(call).some(({ condition }) => subtree(condition).some(testsAType)))
      note(item, 'calls', call.name);
  }
  return uses.size > 0 ? Object.fromEntries(uses) : undefined;
}

/** The class writes other values to the property, or to its items, than those that it was given. */
function isRebuilt({ storedIn }: ParameterFacts, writes: readonly (Node & { target: Node })[]): boolean {
  const written = writes.map(({ target }) => ownPropertyName(target.kind === 'index' ? target.target : target));
  return storedIn !== undefined && written.filter((name) => name === storedIn).length > 1;
}

function testsAType(node: Node): boolean {
  return node.kind === 'binary'
    ? node.operator === 'instanceof'
    : node.kind === 'functionCall' && TESTS_A_TYPE.test(node.name);
}

/** The array that a value is any item of, or is built from any item of. */
function itemAt(node: Node, pools: readonly ParameterFacts[]): Item | undefined {
  const [origin, other] = originsOf(node);
  if (!origin || other) return undefined;
  if (origin.kind === 'methodCall') {
    const isBuilt = /^(get|create)$/.test(origin.name) && /objectManager/i.test(ownPropertyName(origin.target) ?? '');
    const item = isBuilt && origin.args[0] ? itemAt(origin.args[0], pools) : undefined;
    return item && { ...item, named: true, ...(origin.args.length > 1 && { supplied: true }) };
  }
  const array = arrayOf(origin);
  const [definition, more] = array?.kind === 'variable' ? definitionsOf(array) : [];
  const pool = pools.find((parameter) =>
    definition?.kind === 'parameter'
      ? !more && definition.parameter === parameter
      : parameter.storedIn !== undefined && parameter.storedIn === ownPropertyName(array),
  );
  return pool && { parameter: pool.name };
}

function arrayOf(item: Node): Node | undefined {
  if (item.kind === 'index') return item.key?.kind === 'variable' ? item.target : undefined;
  const [definition, other] = item.kind === 'variable' ? definitionsOf(item) : [];
  const isLoopValue = definition?.kind === 'element' && definition.at.parent?.kind === 'foreach';
  return isLoopValue && !other ? definition.source : undefined;
}
