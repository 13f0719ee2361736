import type { Method } from '../classes/members';
import type { ParameterDeclaration } from '../../php/declarations';
import type { Call, Node } from '../../php/node';

/** The value that a call passes for a parameter, by position or by name. */
export function argumentFor(call: Call, parameter: ParameterDeclaration, position: number): Node | undefined {
  const named = call.args.find((argument) => argument.kind === 'namedArgument' && argument.name === parameter.name);
  if (named?.kind === 'namedArgument') return named.value;
  return call.args[position]?.kind === 'namedArgument' ? undefined : call.args[position];
}

export function hasSpread(call: Call): boolean {
  return call.args.some(({ kind }) => kind === 'spread');
}

/** The required parameters that a call leaves out. One with a default is required when a required one follows it. */
export function missingArguments(call: Call, { declaration }: Method): ParameterDeclaration[] {
  const { parameters } = declaration;
  const required = parameters.slice(0, parameters.findLastIndex(({ optional }) => !optional) + 1);
  return hasSpread(call) ? [] : required.filter((parameter, position) => !argumentFor(call, parameter, position));
}

/** The name of the function or method that a node calls. Empty for anything else. */
export function calledName(node: Node | undefined): string {
  return node?.kind === 'functionCall' || node?.kind === 'methodCall' || node?.kind === 'staticCall' ? node.name : '';
}
