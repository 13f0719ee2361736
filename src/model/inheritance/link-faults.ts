import { groupBy, memoize } from '../../core/collections';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { ancestorFaults, interfaceFaults } from './ancestry-faults';
import type { LinkFault } from './fault';
import { constantFaults, propertyFaults } from './member-faults';
import { overrideFaults, unimplementedFault } from './method-faults';
import { MethodTables } from './method-table';
import { traitFaults } from './trait-faults';

const tablesOf = perModel((model) => memoize((php: string) => new MethodTables(model.classes, php)));

/** All that a PHP version objects to when it links a class of the checkout, as far as its ancestors are known. */
export function linkFaultsOf(info: ClassInfo, php: string, model: Model): LinkFault[] {
  const tables = tablesOf(model)(php);
  const refused = [...ancestorFaults(info, tables, model)];
  // What else disagrees with the wrong ancestor follows from that.
  if (refused.length > 0) return refused;
  const unimplemented = unimplementedFault(info, tables);
  const faults = [
    ...interfaceFaults(info, tables, model),
    ...overrideFaults(info, tables, model),
    ...propertyFaults(info, tables, model),
    ...constantFaults(info, tables, model),
    ...traitFaults(info, tables, model),
    ...(unimplemented ? [unimplemented] : []),
  ];
  return [...groupBy(faults, ({ key }) => key).values()].flatMap(
    (same) => same.find(({ deprecatedIn }) => !deprecatedIn) ?? same[0] ?? [],
  );
}
