import { alwaysCallsOn, constructedProperties } from '../../php/construction';
import type {
  ClassDeclaration,
  ConstantDeclaration,
  MethodDeclaration,
  ParameterDeclaration,
  PropertyDeclaration,
  Visibility,
} from '../../php/declarations';
import type { ClassFacts } from '../../php/facts';

/**
 * A class in an index. Each member is one string of space-separated fields, which keeps five releases of Magento small:
 *
 *     method    `name flags returns docReturns exactReturns,parameter,parameter…`
 *     parameter `name flags type docType exactType`
 *     property  `name flags type docType injectedType exactType`
 *     constant  `name text flags type`
 *
 * Empty fields at the end are dropped, and backslashes are stored as slashes.
 */
export type ClassRecord = Omit<ClassDeclaration, 'methods' | 'properties' | 'constants' | 'interfaces' | 'traits'> & {
  component: string;
  /** Absent in the records of the first release. */
  v?: typeof REVISION;
} & Partial<Record<'methods' | 'properties' | 'constants' | 'interfaces' | 'traits', string[]>>;

const REVISION = 2;
const FLAGS = {
  static: 's',
  final: 'f',
  abstract: 'a',
  optional: 'o',
  variadic: 'v',
  byReference: 'r',
  nullDefault: 'n',
  readonly: 'y',
  hooked: 'h',
  tentative: 't',
  returnTypeWillChange: 'w',
  deprecated: 'd',
  needsConstructor: 'c',
  constructed: 'i',
} as const;
const VISIBILITY_FLAGS = { protected: '#', private: '-' } as const;

/** ACL ids, template ids and class names. Other strings may be sentences, which an index must not hold. */
const IDENTIFIER = /^(\w+_\w+::[\w/.-]+|\\?[A-Z]\w*(\\\w+)+)$/;

type Flagged = Partial<Record<keyof typeof FLAGS, true>> & { visibility?: Visibility };

export function classTable(className: string): string {
  const segments = className.toLowerCase().split(/[\\_]/).slice(0, -1);
  const shard = segments.slice(0, segments[1] === 'framework' || segments[2] === 'model' ? 3 : 2).join('.');
  return `classes/${shard.replace(/[^a-z0-9.]/g, '-') || 'global'}`;
}

export function toRecord(described: ClassDeclaration | ClassFacts, component: string): ClassRecord {
  const declaration = 'nameAt' in described ? withConstruction(described) : described;
  const list = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);
  return {
    name: declaration.name,
    component,
    v: REVISION,
    kind: declaration.kind,
    abstract: declaration.abstract,
    final: declaration.final,
    readonly: declaration.readonly,
    conditional: declaration.conditional,
    backingType: declaration.backingType,
    parent: declaration.parent,
    interfaces: list(declaration.interfaces),
    traits: list(declaration.traits),
    traitAliases: declaration.traitAliases,
    traitRules: declaration.traitRules,
    attributes: declaration.attributes,
    magicMethods: declaration.magicMethods,
    magicProperties: declaration.magicProperties,
    successor: declaration.successor,
    initClasses: declaration.initClasses,
    methods: list(declaration.methods.map(packMethod)),
    properties: list(declaration.properties.map(packProperty)),
    constants: list(declaration.constants.map(packConstant)),
  };
}

/** Notes what the bodies say about the need for the constructor, since an index has none. */
function withConstruction(facts: ClassFacts): ClassDeclaration {
  const constructed = constructedProperties(facts);
  return {
    ...facts,
    methods: facts.methods.map((method) => ({
      ...method,
      needsConstructor: alwaysCallsOn(constructed, method) || undefined,
    })),
    properties: facts.properties.map((property) => ({
      ...property,
      constructed: constructed.has(property.name) || undefined,
    })),
  };
}

export function fromRecord(record: ClassRecord): ClassDeclaration {
  return {
    ...record,
    coarse: record.v === undefined || undefined,
    interfaces: record.interfaces ?? [],
    traits: record.traits ?? [],
    methods: (record.methods ?? []).map(unpackMethod),
    properties: (record.properties ?? []).map((packed): PropertyDeclaration => {
      const [name = '', flags, type, docType, injectedType, exactType] = unpack(packed);
      return withFlags({ name, type, docType, injectedType, exactType }, flags);
    }),
    constants: (record.constants ?? []).map((packed): ConstantDeclaration => {
      const [name = '', text, flags, type] = packed.split(' ').map((field) => field || undefined);
      return withFlags({ name, text, type }, flags);
    }),
  };
}

// Nothing outside its class can use a private member, so only its name is kept.
export function packMethod(method: MethodDeclaration): string {
  if (method.visibility === 'private' && method.name !== '__construct' && !method.abstract)
    return pack(method.name, flagsOf(method));
  const parameters = method.parameters.map((parameter) =>
    pack(
      parameter.name,
      flagsOf(parameter),
      parameter.type,
      docTypeBeside(parameter.type, parameter.docType),
      parameter.exactType,
    ),
  );
  return [
    pack(
      method.name,
      flagsOf(method),
      method.returns,
      docTypeBeside(method.returns, method.docReturns),
      method.exactReturns,
    ),
    ...parameters,
  ].join(',');
}

function packProperty(property: PropertyDeclaration): string {
  const { name, type, docType, injectedType } = property;
  if (property.visibility === 'private') return pack(name, flagsOf(property));
  return pack(
    name,
    flagsOf(property),
    type,
    docTypeBeside(type ?? injectedType, docType),
    injectedType,
    property.exactType,
  );
}

/** A template id has slashes, so backslashes stay as they are. */
function packConstant(constant: ConstantDeclaration): string {
  const { name, text, type } = constant;
  return [name, text && IDENTIFIER.test(text) ? text : '', flagsOf(constant), type].join(' ').trimEnd();
}

function docTypeBeside(type: string | undefined, docType: string | undefined): string | undefined {
  return docType === type ? undefined : docType;
}

export function unpackMethod(packed: string): MethodDeclaration {
  const [head = '', ...rest] = packed.split(',');
  const [name = '', flags, returns, docReturns, exactReturns] = unpack(head);
  const parameters = rest.map((parameter): ParameterDeclaration => {
    const [parameterName = '', parameterFlags, type, docType, exactType] = unpack(parameter);
    return withFlags({ name: parameterName, type, docType, exactType }, parameterFlags);
  });
  return withFlags({ name, parameters, returns, docReturns, exactReturns }, flags);
}

function pack(...fields: (string | undefined)[]): string {
  return fields.join(' ').trimEnd().replaceAll('\\', '/');
}

function unpack(packed: string): (string | undefined)[] {
  return packed
    .replaceAll('/', '\\')
    .split(' ')
    .map((field) => field || undefined);
}

const FLAG_ENTRIES = Object.entries(FLAGS) as [keyof typeof FLAGS, string][];

function flagsOf(member: Flagged): string {
  const letters = FLAG_ENTRIES.filter(([name]) => member[name]).map(([, letter]) => letter);
  return (member.visibility ? VISIBILITY_FLAGS[member.visibility] : '') + letters.join('');
}

function withFlags<T extends object>(member: T, flags: string | undefined): T & Flagged {
  const flagged: Flagged = member;
  if (!flags) return member;
  for (const [name, letter] of FLAG_ENTRIES) if (flags.includes(letter)) flagged[name] = true;
  if (flags.startsWith(VISIBILITY_FLAGS.protected)) flagged.visibility = 'protected';
  if (flags.startsWith(VISIBILITY_FLAGS.private)) flagged.visibility = 'private';
  return member;
}
