import type { Metadata } from '../../core/finding';
import type { Injected } from '../../model/di/injected';
import type { BuildFault } from '../../model/objects/build-faults';
import type { FindingInput } from '../../model/processor';
import { shortName } from '../../php/names';

/** The place and the names of a finding on a parameter. */
export function atParameter(
  { file, owner, parameter, className }: Injected,
  metadata: Metadata = {},
): Pick<FindingInput, 'file' | 'at' | 'key' | 'metadata'> {
  return {
    file,
    at: parameter,
    key: `${owner.name} $${parameter.name}`,
    metadata: { class: owner.name, parameter: parameter.name, injected: className, ...metadata },
  };
}

/** The start of a message about a parameter. */
export function injects({ owner, className }: Injected): string {
  return `\`${shortName(owner.name)}\` injects \`${className}\``;
}

/** What follows from a fault in building. It continues a sentence after ", so ". */
export function effectOf({ site, root }: BuildFault): string {
  return site.owner ? `building \`${shortName(site.owner.name)}\` throws` : root.role.effect;
}

/** For a parameter that is built although it has a default. */
export function droppedDefaultOf({
  site,
}: BuildFault): { advice: string; premise: FindingInput['premise'] } | undefined {
  const advice = 'PHP 8.1 and later drop a default that stands before a required parameter: move this one to the end';
  return site.parameter?.optional ? { advice, premise: { php: '8.1' } } : undefined;
}

/** The place that has Magento build the class, if that is not where the fault is. */
export function relatedToRoot({ site, root }: BuildFault): NonNullable<FindingInput['related']> {
  const { file, at } = root.site;
  return site === root.site ? [] : [{ message: 'Magento builds it for this', file, at }];
}
