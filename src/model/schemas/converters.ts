import type { Fault } from '../../xml/schema/fault';
import type { Reader } from './reader';
import { DI } from './readers/framework';

const DECLARATIONS = /^(config|type|virtualType)$/;
const VALUES = /^(argument|item)$/;

/** What happens if a reader's converter throws on a fault too, which it does in every mode and every release. */
export function conversionFailure(reader: Reader | undefined, fault: Fault): string | undefined {
  if (reader === DI && stopsConversion(fault)) return '`setup:di:compile` stops, and so does Magento in every mode';
  const isNameless = reader?.name === 'module' && fault.kind === 'missing-attribute' && fault.names.includes('name');
  return isNameless ? '`setup:upgrade` stops in every mode' : undefined;
}

function stopsConversion(fault: Fault): boolean {
  const { element } = fault;
  switch (fault.kind) {
    case 'unknown-element':
      return !fault.parent || DECLARATIONS.test(fault.parent.name);
    case 'missing-type':
    case 'missing-attribute':
      return true;
    case 'unknown-type':
      return VALUES.test(element.name);
    case 'value':
      return !VALUES.test(element.name) && (fault.attribute === 'shared' || fault.attribute === 'disabled');
    default:
      return false;
  }
}

/** The schema of di.xml has a type that its converter lacks, and that must not be offered. */
export function withDiTypes(fault: Fault): Fault {
  if (fault.kind !== 'missing-type' && fault.kind !== 'unknown-type') return fault;
  return { ...fault, allowed: fault.allowed.filter((type) => type !== 'configurableObject') };
}
