import type { ProjectFile } from '../../facts/project-file';
import type { MethodFacts, ParameterFacts } from '../../php/facts';
import { isNull, type NodeOf } from '../../php/node';
import { splitType } from '../../php/type-names';
import { type CompileFault, faultAt } from './fault';
import { initialValueFault } from './initial-values';

export const TAKEN_VARIABLE = /^(this|GLOBALS|_(GET|POST|COOKIE|FILES|SERVER|ENV|REQUEST|SESSION))$/;

export function* parameterFaults(
  signature: MethodFacts | NodeOf<'closure'>,
  file: ProjectFile,
): Iterable<CompileFault> {
  for (const parameter of signature.parameters) {
    const fault = parameterFault(parameter, signature);
    if (fault) yield fault;
  }
  const idle = idleDefault(signature.parameters, file);
  if (idle) yield idle;
  if ('name' in signature && signature.byReference && signature.returns === 'void') {
    yield {
      ...faultAt(signature.nameAt, `\`${signature.name}()\` is \`void\`, but returns by reference`, '8.1'),
      tolerated: { as: 'deprecation', advice: 'Remove the `&`.' },
    };
  }
}

function parameterFault(
  parameter: ParameterFacts,
  signature: MethodFacts | NodeOf<'closure'>,
): CompileFault | undefined {
  const { name, type, variadic, promoted, nullDefault } = parameter;
  const fault = (message: string): CompileFault => faultAt(parameter, `the parameter \`$${name}\` ${message}`);
  if (TAKEN_VARIABLE.test(name)) return fault('has a name that PHP reserves');
  if (variadic && parameter.default) return fault('is variadic, so it cannot have a default');
  if (promoted) {
    if (!('name' in signature) || !/^__construct$/i.test(signature.name) || signature.abstract)
      return fault('has a visibility, but is not in a constructor with a body');
    if (variadic) return fault('is variadic, so it cannot be promoted');
    if (splitType(type).includes('callable')) return fault('is `callable`, so it cannot be promoted');
    if (nullDefault) return fault('is promoted and defaults to `null`, so its type must be nullable');
  }
  if (!parameter.default || nullDefault) return undefined;
  return initialValueFault(parameter.default, `the default of \`$${name}\``, { type, allowsNew: true });
}

/** A default that can never be used, as a required parameter follows. Of several, the one that PHP deprecated first. */
function idleDefault(parameters: readonly ParameterFacts[], file: ProjectFile): CompileFault | undefined {
  const last = parameters.findLastIndex(({ optional }) => !optional);
  const [first] = parameters
    .filter((parameter, at) => at < last && parameter.default && !parameter.nullDefault)
    .map((parameter) => ({ parameter, since: deprecatedSince(parameter, file) }))
    .sort((a, b) => Number(a.since) - Number(b.since));
  if (!first) return undefined;
  const message = `the optional \`$${first.parameter.name}\` stands before the required \`$${parameters[last]?.name}\``;
  return {
    ...faultAt(first.parameter, message, first.since),
    tolerated: { as: 'deprecation', advice: 'Remove the defaults before the last required parameter, or move it up.' },
  };
}

/** `Type $name = null` was the way to write a nullable type, so PHP was slow to object to what looks like it. */
function deprecatedSince({ typeAt, default: value }: ParameterFacts, file: ProjectFile): string {
  if (!typeAt || !isNull(value)) return '8.0';
  return file.source.slice(typeAt).startsWith('?') ? '8.1' : '8.3';
}
