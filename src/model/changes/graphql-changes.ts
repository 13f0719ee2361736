import type { FieldDefinitionNode, InputValueDefinitionNode, TypeNode } from 'graphql/language/ast';
import { Kind } from 'graphql/language/kinds';
import { print } from 'graphql/language/printer';
import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { graphQlTypes } from '../graphql/schema';
import { readSchemaFile, SCHEMA_PATH, type SchemaType } from '../graphql/schema-file';
import type { Model } from '../model';
import { type Anchor, anchorIn } from './anchors';

interface Part {
  module: string;
  file: ProjectFile;
  type: SchemaType;
}

type Field = FieldDefinitionNode | InputValueDefinitionNode;

export interface GraphQlBreak extends Anchor {
  name: string;
  /** Completes a sentence about the name. */
  fault: string;
}

/** What makes a query fail that the base's schema answered. */
export function graphQlBreaks(base: Model, head: Model): GraphQlBreak[] {
  const after = partsOf(head);
  return [...partsOf(base)].flatMap(([name, before]) => {
    const now = after.get(name) ?? [];
    const [first] = now;
    const anchor = first ? placeOf(first, first.type.node) : anchorIn(before[0]?.module, undefined, head);
    if (!anchor) return [];
    if (!first && !graphQlTypes(head).has(name)) return { ...anchor, name, fault: 'was removed' };

    const fields = new Map(
      now.flatMap((part) => fieldsOf(part).map((field) => [field.name.value, { part, field }] as const)),
    );
    const earlier = new Map(before.flatMap(fieldsOf).map((field) => [field.name.value, field]));
    const changed = [...earlier].flatMap(([field, old]) => {
      const kept = fields.get(field);
      const fault = kept ? faultOf(old, kept.field) : 'was removed';
      return fault ? { ...(kept ? placeOf(kept.part, kept.field) : anchor), name: `${name}.${field}`, fault } : [];
    });
    const demanded = [...fields]
      .filter(([field, kept]) => !earlier.has(field) && isDemanded(kept.field))
      .map(([field, kept]) => ({
        ...placeOf(kept.part, kept.field),
        name: `${name}.${field}`,
        fault: 'is new and required',
      }));
    const values = new Set(now.flatMap(valuesOf));
    const dropped = before.flatMap(valuesOf).filter((value) => !values.has(value));
    return [
      ...changed,
      ...demanded,
      ...dropped.map((value) => ({ ...anchor, name: `${name}.${value}`, fault: 'was removed' })),
    ];
  });
}

function partsOf({ modules }: Model): Map<string, Part[]> {
  const parts = modules.components.flatMap(({ name, role, files }) => {
    const file = role === 'project' ? files.get(SCHEMA_PATH) : undefined;
    return file ? readSchemaFile(file).types.map((type) => ({ module: name, file, type })) : [];
  });
  return groupBy(parts, ({ type }) => type.node.name.value);
}

function fieldsOf({ type: { node } }: Part): readonly Field[] {
  return ('fields' in node && node.fields) || [];
}

function valuesOf({ type: { node } }: Part): string[] {
  return node.kind === Kind.ENUM_TYPE_DEFINITION ? (node.values ?? []).map(({ name }) => name.value) : [];
}

function placeOf({ file, type: { offset } }: Part, { name: { loc } }: Field | SchemaType['node']): Anchor {
  return { file, at: { start: offset + (loc?.start ?? 0), end: offset + (loc?.end ?? 0) } };
}

function faultOf(old: Field, now: Field): string | undefined {
  // A result may promise more, and an input may demand less.
  const isSafe =
    now.kind === Kind.FIELD_DEFINITION ? isAtLeastAsStrict(now.type, old.type) : isAtLeastAsStrict(old.type, now.type);
  if (!isSafe) return `changed from \`${print(old.type)}\` to \`${print(now.type)}\``;
  const [before, after] = [argumentsOf(old), argumentsOf(now)];
  for (const [name, argument] of before) {
    const kept = after.get(name);
    if (!kept) return `no longer takes \`${name}\``;
    if (!isAtLeastAsStrict(argument.type, kept.type)) return `now takes \`${name}\` as \`${print(kept.type)}\``;
  }
  const [added] = [...after].find(([name, argument]) => !before.has(name) && isDemanded(argument)) ?? [];
  return added && `now requires \`${added}\``;
}

function argumentsOf(field: Field): Map<string, InputValueDefinitionNode> {
  return new Map(
    (field.kind === Kind.FIELD_DEFINITION ? (field.arguments ?? []) : []).map((each) => [each.name.value, each]),
  );
}

function isDemanded(field: Field): boolean {
  return field.kind === Kind.INPUT_VALUE_DEFINITION && field.type.kind === Kind.NON_NULL_TYPE && !field.defaultValue;
}

function isAtLeastAsStrict(strict: TypeNode, loose: TypeNode): boolean {
  if (strict.kind === Kind.NON_NULL_TYPE)
    return isAtLeastAsStrict(strict.type, loose.kind === Kind.NON_NULL_TYPE ? loose.type : loose);
  if (strict.kind === Kind.LIST_TYPE)
    return loose.kind === Kind.LIST_TYPE && isAtLeastAsStrict(strict.type, loose.type);
  return loose.kind === Kind.NAMED_TYPE && loose.name.value === strict.name.value;
}
