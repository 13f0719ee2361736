import type { FieldDefinitionNode } from 'graphql/language/ast';
import { isVariable, type Node } from '../../php/node';
import { definitionsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { outputFields } from './schema';
import { readSchemaFile, SCHEMA_PATH } from './schema-file';

/** The place of `$args` among the parameters of `resolve()`. */
const ARGUMENTS = 4;

/** A resolver's `$args['name']`, which every field that it resolves in its module's schema declares with `!`. */
export function isRequiredArgument(read: Node, model: Model): boolean {
  if (read.kind !== 'index' || read.key?.kind !== 'string' || read.target.kind !== 'variable') return false;
  const key = read.key.value;
  const { file, owner, method } = routineOf(read);
  const parameter = method?.name === 'resolve' ? method.parameters[ARGUMENTS] : undefined;
  if (!owner || !parameter || !isVariable(read.target, parameter.name)) return false;
  const schema = model.moduleOf(file)?.files.get(SCHEMA_PATH);
  if (!schema || definitionsOf(read.target).some(({ kind }) => kind !== 'parameter')) return false;
  const fields = readSchemaFile(schema)
    .types.flatMap(outputFields)
    .filter((field) => resolverOf(field) === owner.name);
  const requiresIt = (field: FieldDefinitionNode): boolean =>
    field.arguments?.some(({ name, type }) => name.value === key && 'type' in type && /^NonNull/.test(type.kind)) ??
    false;
  return fields.length > 0 && fields.every(requiresIt);
}

function resolverOf({ directives }: FieldDefinitionNode): string | undefined {
  const given = directives?.find(({ name }) => name.value === 'resolver')?.arguments;
  const value = given?.find(({ name }) => name.value === 'class')?.value;
  return value && 'value' in value ? String(value.value).replace(/^\\/, '') : undefined;
}
