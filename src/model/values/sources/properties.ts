import { isNull, type Node, type NodeOf, ownPropertyName } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import { guardsOf } from '../../code/control';
import { definitionsOf } from '../../code/definitions';
import { ownPropertyWrites } from '../../code/property-writes';
import { routineOf } from '../../code/routine';
import { type Absence, causeOn, possibly, PRESENT, stepAt } from '../cause';

/** A plain getter returns whatever its setter accepts. */
export function ofProperty(read: NodeOf<'property'>): Absence {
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
