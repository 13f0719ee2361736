// How the messages of rules and fixes name things of the model.
import type { ParameterDeclaration } from '../php/declarations';
import { shortName } from '../php/names';
import { GLOBAL } from './di/declarations';

/** `Class::method()` in backticks. */
export function methodLabel(className: string, method: string): string {
  return `\`${shortName(className)}::${method}()\``;
}

export function areaPhrase(area: string): string {
  return area === GLOBAL ? '' : ` in the ${area} area`;
}

export function parameterList(parameters: readonly ParameterDeclaration[]): string {
  return parameters.map(({ name }) => `\`$${name}\``).join(', ');
}
