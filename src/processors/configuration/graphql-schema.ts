import type { FieldDefinitionNode, InputValueDefinitionNode, NameNode, TypeNode } from 'graphql/language/ast';
import type { Span } from '../../core/source-text';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import {
  type GraphQlKind,
  graphQlTypes,
  kindOf,
  namesClass,
  outputFields,
  ROOT_TYPES,
} from '../../model/graphql/schema';
import { readSchemaFile, SCHEMA_PATH, type SchemaType } from '../../model/graphql/schema-file';
import type { Model } from '../../model/model';
import type { Component } from '../../model/packages/component';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { mayBeDeclaredOutOfSight } from '../../model/references/out-of-sight';
import { type Fault, scannedComponents } from '../../model/references/scanned';

const SCALARS = ['String', 'Int', 'Float', 'Boolean', 'ID'];
const LITERALS = new Map(
  Object.entries({ String: /^String/, Int: /^Int/, Float: /^(Int|Float)/, Boolean: /^Boolean/ }),
);
const ALL_FAIL = 'so the schema cannot be built and every GraphQL request fails';
const SOME_FAIL = 'so the queries that reach it fail';
const NOUNS: Record<GraphQlKind, string> = {
  type: 'an object type',
  interface: 'an interface',
  union: 'a union',
  enum: 'an enum',
  input: 'an input type',
  scalar: 'a scalar',
};

/** The kinds of type that may stand in each place. */
const USES = {
  result: { kinds: ['type', 'interface', 'union', 'enum', 'scalar'], role: 'the type of a field', effect: SOME_FAIL },
  argument: { kinds: ['input', 'enum', 'scalar'], role: 'the type of an argument', effect: ALL_FAIL },
  input: { kinds: ['input', 'enum', 'scalar'], role: 'the type of an input field', effect: SOME_FAIL },
  interface: { kinds: ['interface'], role: 'implemented', effect: 'so the schema is not valid for clients' },
  member: { kinds: ['type'], role: 'a member of a union', effect: SOME_FAIL },
};

const processor: Processor = {
  identifier: 'magento.graphql.invalid-schema',
  subject: 'configuration',
  fileType: 'graphql',
  name: 'GraphQL schema that Magento cannot build',
  level: 'error',
  message: 'schema.graphqls has a syntax error, names an undeclared type, or uses a type where it cannot stand.',
  longDescription:
    'Magento joins the `schema.graphqls` files of all modules into one schema on the first request, so a fault in one module passes installation and then breaks the API of all.\n\nIt cuts each definition out with a pattern before parsing it. A closing brace in a description ends the definition, a comment such as `# type of note` begins one, and a name needs a space before its `{`. Of two definitions of one name in a file, only the last counts.',
  howToFix:
    'Correct the definition. Declare each type once in a file, and give each interface and union a `@typeResolver`.',
  example: SCHEMA_PATH,

  *process(_, { model }) {
    for (const component of scannedComponents(model)) {
      const file = component.files.get(SCHEMA_PATH);
      if (file && model.modules.isEnabled(component)) yield* new SchemaCheck(model, component, file).faults();
    }
  },
};

export default processor;

class SchemaCheck {
  constructor(
    private readonly model: Model,
    private readonly component: Component,
    private readonly file: ProjectFile,
  ) {}

  *faults(): Iterable<Fault> {
    const { types, syntaxErrors, dropped } = readSchemaFile(this.file);
    for (const error of syntaxErrors)
      yield this.fault(error, `The definition does not parse, ${ALL_FAIL}. ${error.message}`);
    for (const { name, reason, ...at } of syntaxErrors.length > 0 ? [] : dropped) {
      const message =
        reason === 'repeated'
          ? `\`${name}\` is defined again further down, and Magento keeps only the last definition of a file. Join the two.`
          : `Magento does not see the definition of \`${name}\`. It needs a space after the name, and a body in braces after that.`;
      yield this.fault(at, message, reason === 'unmatched' && this.isUsed(name) ? 'error' : 'warning');
    }
    for (const type of types) yield* this.faultsOfType(type);
  }

  private *faultsOfType(type: SchemaType): Iterable<Fault> {
    const { node } = type;
    const name = node.name.value;
    const kind = kindOf(type);
    const parts = graphQlTypes(this.model).get(name) ?? [];
    const at = spanOf(type, node.name);
    const [first] = parts;
    if (first && first.kind !== kind) {
      yield this.fault(
        at,
        `\`${first.owner.name}\` declares \`${name}\` as ${NOUNS[first.kind]}. Magento merges the two by name, ${SOME_FAIL}. Use \`${first.kind}\`, or another name.`,
      );
    } else if (
      /interface|union/.test(kind) &&
      !parts.some((part) => part.hasTypeResolver) &&
      !this.mayBeHidden(name, [])
    ) {
      yield this.fault(
        at,
        `\`${name}\` has no \`@typeResolver\`, ${SOME_FAIL}. Name a class that picks the concrete type.`,
      );
    }
    for (const implemented of type.interfaces) yield* this.faultsOfUse(implemented.name, implemented, 'interface');
    for (const member of 'types' in node ? (node.types ?? []) : [])
      yield* this.faultsOfReference(type, member, 'member');
    const fields: readonly (FieldDefinitionNode | InputValueDefinitionNode)[] = ('fields' in node && node.fields) || [];
    for (const field of fields) {
      yield* this.faultsOfReference(type, field.type, kind === 'input' ? 'input' : 'result');
      for (const argument of ('arguments' in field && field.arguments) || []) {
        yield* this.faultsOfReference(type, argument.type, 'argument');
        yield* this.faultsOfDefault(type, argument);
      }
    }
    for (const field of ROOT_TYPES.includes(name) ? outputFields(type) : []) {
      const fieldName = field.name.value;
      if (
        namesClass(field, 'resolver') ||
        parts.some(({ resolved }) => resolved?.includes(fieldName)) ||
        this.mayBeHidden(fieldName, [])
      )
        continue;
      yield this.fault(
        spanOf(type, field.name),
        `\`${name}.${fieldName}\` has no \`@resolver(class: ...)\`, so it always gives null. Name its resolver.`,
        'warning',
      );
    }
  }

  private *faultsOfDefault(
    type: SchemaType,
    { name, type: written, defaultValue }: InputValueDefinitionNode,
  ): Iterable<Fault> {
    const inner = 'type' in written && String(written.kind) === 'NonNullType' ? written.type : written;
    const wanted = 'name' in inner ? inner.name.value : '';
    const isEnum = graphQlTypes(this.model).get(wanted)?.[0]?.kind === 'enum';
    const literals = isEnum ? /^Enum/ : LITERALS.get(wanted);
    if (literals && defaultValue && !literals.test(defaultValue.kind) && String(defaultValue.kind) !== 'NullValue')
      yield this.fault(
        spanOf(type, name),
        `The default of \`${name.value}\` is no \`${wanted}\`, ${SOME_FAIL}. Correct it, and quote only a string.`,
      );
  }

  private *faultsOfReference(type: SchemaType, written: TypeNode, use: keyof typeof USES): Iterable<Fault> {
    let inner = written;
    let lists = 0;
    for (; 'type' in inner; inner = inner.type) if (String(inner.kind) === 'ListType') lists++;
    if (lists > 1)
      yield this.fault(
        spanOf(type, written),
        `Magento cannot read a list of lists, ${ALL_FAIL}. Wrap the inner list in a type.`,
      );
    yield* this.faultsOfUse(inner.name.value, spanOf(type, inner.name), use);
  }

  private *faultsOfUse(name: string, at: Span, use: keyof typeof USES): Iterable<Fault> {
    const types = graphQlTypes(this.model);
    const kinds = SCALARS.includes(name) ? ['scalar' as const] : types.get(name)?.map(({ kind }) => kind);
    const [kind] = kinds ?? [];
    if (kind && !kinds?.some((candidate) => USES[use].kinds.includes(candidate))) {
      yield this.fault(
        at,
        `\`${name}\` is ${NOUNS[kind]} and cannot be ${USES[use].role}, ${USES[use].effect}. Declare ${NOUNS[USES[use].kinds[0] as GraphQlKind]} for it.`,
        use === 'interface' ? 'warning' : 'error',
      );
    } else if (!kind && !isInBrokenFile(this.model, name) && !this.mayBeHidden(name, [...SCALARS, ...types.keys()])) {
      yield this.fault(
        at,
        `No schema.graphqls declares the type \`${name}\`, ${use === 'interface' ? SOME_FAIL : ALL_FAIL}. Correct the name, or declare the type.${didYouMean(name, [...SCALARS, ...types.keys()])}`,
      );
    }
  }

  private isUsed(name: string): boolean {
    return !graphQlTypes(this.model).has(name) && new RegExp(`:[\\s[]*${name}\\b`).test(this.file.source.text);
  }

  private mayBeHidden(name: string, known: string[]): boolean {
    return mayBeDeclaredOutOfSight(this.model, this.component, name, () => known);
  }

  private fault({ start, end }: Span, message: string, level: Fault['level'] = 'error'): Fault {
    return { file: this.file, at: { start, end }, message, level };
  }
}

function spanOf({ offset }: SchemaType, { loc }: NameNode | TypeNode): Span {
  return { start: offset + (loc?.start ?? 0), end: offset + (loc?.end ?? 0) };
}

/** A type whose definition is lost has its finding there. */
function isInBrokenFile(model: Model, name: string): boolean {
  const definition = new RegExp(`(type|interface|union|enum|input|scalar)\\s+${name}\\b`, 'i');
  return brokenFiles(model).some(({ source }) => definition.test(source.text));
}

const brokenFiles = perModel(({ modules }) =>
  modules.components.flatMap(({ files }) => {
    const file = files.get(SCHEMA_PATH);
    const schema = file && readSchemaFile(file);
    return file && schema && schema.syntaxErrors.length + schema.dropped.length > 0 ? file : [];
  }),
);
