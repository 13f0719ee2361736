import type { ConstDirectiveNode, FieldDefinitionNode } from 'graphql/language/ast';
import { groupBy } from '../../core/collections';
import { type Component, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import { readSchemaFile, SCHEMA_PATH, type SchemaType } from './schema-file';

export type GraphQlKind = 'type' | 'interface' | 'union' | 'enum' | 'input' | 'scalar';

/** One module's part of a type. */
export interface GraphQlType {
  name: string;
  kind: GraphQlKind;
  hasTypeResolver?: true;
  /** Of `Query` and `Mutation`, the fields that have a resolver. */
  resolved?: string[];
}

const KINDS: Record<string, GraphQlKind> = {
  InterfaceTypeDefinition: 'interface',
  UnionTypeDefinition: 'union',
  EnumTypeDefinition: 'enum',
  InputObjectTypeDefinition: 'input',
  ScalarTypeDefinition: 'scalar',
};

export const ROOT_TYPES = ['Query', 'Mutation'];

export const GRAPHQL_TYPES: Topic<GraphQlType[]> = {
  table: 'graphql',
  extract(component) {
    const file = component.files.get(SCHEMA_PATH);
    return file && unlessEmpty(readSchemaFile(file).types.map(summaryOf));
  },
};

/** The parts of each type, over all enabled modules in load order. */
export const graphQlTypes = perModel(({ modules }): ReadonlyMap<string, (GraphQlType & { owner: Component })[]> =>
  groupBy(
    modules.ordered().flatMap((owner) => (owner.read(GRAPHQL_TYPES) ?? []).map((type) => ({ ...type, owner }))),
    ({ name }) => name,
  ),
);

export function kindOf({ node }: SchemaType): GraphQlKind {
  return KINDS[node.kind] ?? 'type';
}

/** Whether a definition has a directive with a `class` argument. */
export function namesClass(node: { directives?: readonly ConstDirectiveNode[] }, directive: string): boolean {
  return (node.directives ?? []).some(
    ({ name, arguments: given = [] }) => name.value === directive && given.some((it) => it.name.value === 'class'),
  );
}

/** The fields of an object type or an interface. */
export function outputFields(type: SchemaType): readonly FieldDefinitionNode[] {
  const fields = 'fields' in type.node && kindOf(type) !== 'input' ? type.node.fields : undefined;
  return (fields ?? []) as readonly FieldDefinitionNode[];
}

function summaryOf(type: SchemaType): GraphQlType {
  const name = type.node.name.value;
  const resolved = outputFields(type).filter((field) => ROOT_TYPES.includes(name) && namesClass(field, 'resolver'));
  return {
    name,
    kind: kindOf(type),
    hasTypeResolver: namesClass(type.node, 'typeResolver') || undefined,
    resolved: unlessEmpty(resolved.map((field) => field.name.value)),
  };
}
