import type { ClassFacts, MethodFacts } from '../../php/facts';
import { isClassType, splitType } from '../../php/type-names';
import { type CompileFault, faultAt } from './fault';

interface Contract {
  /** The type that each parameter must accept, if it declares one. Absent where any list is allowed. */
  parameters?: string[];
  /** What a declared return type may consist of. */
  returns?: string[];
  static?: true;
  anyVisibility?: true;
  inEnum?: true;
}

const ANY = '';

const CONTRACTS = new Map<string, Contract>([
  ['__construct', { returns: [], anyVisibility: true }],
  ['__destruct', { parameters: [], returns: [], anyVisibility: true }],
  ['__clone', { parameters: [], returns: ['void'], anyVisibility: true }],
  ['__get', { parameters: ['string'] }],
  ['__set', { parameters: ['string', ANY], returns: ['void'] }],
  ['__isset', { parameters: ['string'], returns: ['bool', 'true', 'false'] }],
  ['__unset', { parameters: ['string'], returns: ['void'] }],
  ['__call', { parameters: ['string', 'array'], inEnum: true }],
  ['__callstatic', { parameters: ['string', 'array'], static: true, inEnum: true }],
  ['__invoke', { inEnum: true }],
  ['__tostring', { parameters: [], returns: ['string'] }],
  ['__debuginfo', { parameters: [], returns: ['array', 'null'] }],
  ['__serialize', { parameters: [], returns: ['array'] }],
  ['__unserialize', { parameters: ['array'], returns: ['void'] }],
  ['__set_state', { parameters: ['array'], returns: ['object', 'static'], static: true }],
  ['__sleep', { parameters: [], returns: ['array'] }],
  ['__wakeup', { parameters: [], returns: ['void'] }],
]);

/** PHP 7 checks less of these, so every fault counts from 8.0. */
export function* magicMethodFaults(method: MethodFacts, owner: ClassFacts): Iterable<CompileFault> {
  const contract = CONTRACTS.get(method.name.toLowerCase());
  if (!contract) return;
  const fault = (message: string): CompileFault => faultAt(method.nameAt, `\`${method.name}()\` ${message}`, '8.0');
  const breach = owner.kind === 'enum' && !contract.inEnum ? 'is not allowed in an enum' : breachOf(contract, method);
  if (breach) yield fault(breach);
  else if (method.visibility && !contract.anyVisibility)
    yield { ...fault(`is ${method.visibility}`), tolerated: { as: 'warning', advice: 'Make it public.' } };
}

function breachOf(contract: Contract, method: MethodFacts): string | undefined {
  const { parameters: expected, returns: allowed } = contract;
  const parameters = method.parameters.filter(({ variadic }) => !variadic);
  if (method.static !== contract.static) return contract.static ? 'must be static' : 'cannot be static';
  if (expected && parameters.length !== expected.length)
    return `must have ${['no parameters', 'one parameter', 'two parameters'][expected.length]}`;
  for (const [at, needed] of (expected ?? []).entries()) {
    const { type, name, byReference } = parameters[at] ?? {};
    if (byReference) return 'cannot take a parameter by reference';
    const accepting = [needed, 'mixed', ...(needed === 'array' ? ['iterable'] : [])];
    if (type && needed !== ANY && !splitType(type).some((member) => accepting.includes(member)))
      return `must accept \`${needed}\` as \`$${name}\``;
  }
  if (!method.returns || !allowed) return undefined;
  if (allowed.length === 0) return 'cannot have a return type';
  const fits = (name: string): boolean => name === 'never' || allowed.includes(isClassType(name) ? 'object' : name);
  return splitType(method.returns).every(fits) ? undefined : `must return \`${allowed[0]}\` if it declares a type`;
}
