import { isNull, type Node, type NodeOf, ownPropertyName } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import { guardsOf } from '../../code/control';
import { definitionsOf } from '../../code/definitions';
import { ownPropertyWrites } from '../../code/property-writes';
import { routineOf } from '../../code/routine';
import { type Absence, causeOn, possibly, PRESENT, stepAt } from '../cause';

export function ofProperty(read: NodeOf<'property'>): Absence {
  return read.parent?.kind === 'functionCall' ? ofOptionalScalar(read) : ofGetter(read);
}

/** `private ?string $name = null` in a constructor's parameters, which nothing assigns afterwards. */
function ofOptionalScalar(read: NodeOf<'property'>): Absence {
  const { file, owner } = routineOf(read);
  const name = ownPropertyName(read);
  const parameter = owner?.methods
    .find((method) => method.name === '__construct')
    ?.parameters.find(({ storedIn }) => name !== undefined && storedIn === name);
  if (!name || !parameter || !isNull(parameter.default) || !/\b(string|int|float)\b/.test(parameter.type ?? ''))
    return PRESENT;
  const isChanged = ownPropertyWrites(file, name).some(
    ({ assignment }) => routineOf(assignment).method?.name !== '__construct' || !isNullableParameter(assignment.value),
  );
  const reason = `the constructor's \`$${parameter.name}\` defaults to null`;
  const step = { file, at: parameter, message: 'The null comes from here.' };
  return isChanged ? PRESENT : possibly([{ kind: 'default', value: 'null', reason, source: read, step }]);
}

/** A plain getter returns whatever its setter accepts. */
function ofGetter(read: NodeOf<'property'>): Absence {
  const { file, body, owner } = routineOf(read);
  const name = read.parent?.kind === 'return' && body.statements.length === 1 ? ownPropertyName(read) : undefined;
  const write = (name ? ownPropertyWrites(file, name) : []).find(
    ({ property, assignment }) => assignment.target === property && isNullableParameter(assignment.value),
  );
  const setter = write && routineOf(write.assignment).method;
  if (!write || !setter || setter.name === '__construct') return PRESENT;
  // A typed property refuses the null in the setter.
  const type = owner?.properties.find((property) => property.name === name)?.type;
  if (type && !splitType(type).some((member) => member === 'null' || member === 'mixed')) return PRESENT;
  const reason = `\`${setter.name}()\` accepts null for \`$${name}\``;
  return possibly([
    {
      ...causeOn('ordinary', read, 'declared', reason),
      step: stepAt(write.assignment, 'It is stored here.'),
      setter: routineOf(write.assignment),
    },
  ]);
}

function isNullableParameter(value: Node): boolean {
  const [definition, other] = value.kind === 'variable' ? definitionsOf(value) : [];
  if (definition?.kind !== 'parameter' || other || guardsOf(value).length > 0) return false;
  return splitType(definition.parameter.type).includes('null') || isNull(definition.parameter.default);
}
