import type { Answer } from '../answer';
import type { Method } from '../classes/members';
import { PHP_FUNCTIONS } from '../classes/php-library';
import type { ParameterDeclaration } from '../../php/declarations';
import type { Call, Node, NodeOf } from '../../php/node';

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

/** The parameter that an argument goes to. Undefined after a spread, and for one too many. */
export function parameterFor<P extends ParameterDeclaration>(
  call: Call,
  argument: Node,
  parameters: readonly P[],
): P | undefined {
  if (argument.kind === 'namedArgument') return parameters.find(({ name }) => name === argument.name);
  const position = call.args.indexOf(argument);
  if (position < 0 || call.args.some(({ kind }, at) => kind === 'spread' && at <= position)) return undefined;
  const last = parameters.at(-1);
  return parameters[position] ?? (last?.variadic ? last : undefined);
}

/** Whether one of PHP's functions, such as `array_push()` or `sort()`, needs an argument to be an array already. */
export function needsArray(call: Call, argument: Node): boolean {
  const builtIn = call.kind === 'functionCall' ? PHP_FUNCTIONS.get(call.name) : undefined;
  return parameterFor(call, argument, builtIn?.parameters ?? [])?.type === 'array';
}

/** Whether a call may write a variable that is one of its arguments, or holds one. `methods` are those it may reach. */
export function takesByReference(call: Call, variable: Node, methods: readonly Method[]): Answer {
  let argument = variable;
  while (argument.parent && argument.parent !== call) argument = argument.parent;
  const builtIn = call.kind === 'functionCall' ? PHP_FUNCTIONS.get(call.name) : undefined;
  const callees = builtIn ? [builtIn] : methods.map(({ declaration }) => declaration);
  if (callees.some(({ parameters }) => parameterFor(call, argument, parameters)?.byReference)) return 'yes';
  return callees.length > 0 || (call.kind === 'functionCall' && call.name === '__') ? 'no' : 'unknown';
}

/** A function of PHP puts a result into this argument, whatever it held: `exec()` its output, `preg_match()` its matches. */
export function isResultParameter(call: NodeOf<'functionCall'>, argument: Node): boolean {
  const parameter = parameterFor(call, argument, PHP_FUNCTIONS.get(call.name)?.parameters ?? []);
  return parameter?.byReference === true && (parameter.type ?? 'mixed') === 'mixed';
}
