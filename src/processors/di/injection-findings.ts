import type { Metadata } from '../../core/finding';
import type { Injected } from '../../model/di/injected';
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
