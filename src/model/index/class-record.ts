import type {
  ClassDeclaration,
  MethodDeclaration,
  ParameterDeclaration,
  PropertyDeclaration,
  Visibility,
} from '../../php/declarations';

/**
 * A class in an index. Each member is one string of space-separated fields, which keeps five releases of Magento small:
 *
 *     method    `name flags returns docReturns,parameter,parameter…`
 *     parameter `name flags type docType`
 *     property  `name flags type docType injectedType`
 *     constant  `name text`
 *
 * Empty fields at the end are dropped, and backslashes are stored as slashes.
 */
export type ClassRecord = Omit<ClassDeclaration, 'methods' | 'properties' | 'constants' | 'interfaces' | 'traits'> & {
  component: string;
} & Partial<Record<'methods' | 'properties' | 'constants' | 'interfaces' | 'traits', string[]>>;

const FLAGS = { static: 's', final: 'f', abstract: 'a', optional: 'o', variadic: 'v', byReference: 'r' } as const;
const VISIBILITY_FLAGS = { protected: '#', private: '-' } as const;

/** ACL ids, template ids and class names. Other strings may be sentences, which an index must not hold. */
const IDENTIFIER = /^(\w+_\w+::[\w/.-]+|\\?[A-Z]\w*(\\\w+)+)$/;

type Flagged = Partial<Record<keyof typeof FLAGS, true>> & { visibility?: Visibility };

export function classTable(className: string): string {
  const segments = className.toLowerCase().split(/[\\_]/).slice(0, -1);
  const shard = segments.slice(0, segments[1] === 'framework' || segments[2] === 'model' ? 3 : 2).join('.');
  return `classes/${shard.replace(/[^a-z0-9.]/g, '-') || 'global'}`;
}

export function toRecord(declaration: ClassDeclaration, component: string): ClassRecord {
  const list = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);
  return {
    name: declaration.name,
    component,
    kind: declaration.kind,
    abstract: declaration.abstract,
    final: declaration.final,
    parent: declaration.parent,
    interfaces: list(declaration.interfaces),
    traits: list(declaration.traits),
    traitAliases: declaration.traitAliases,
    attributes: declaration.attributes,
    magicMethods: declaration.magicMethods,
    magicProperties: declaration.magicProperties,
    initClasses: declaration.initClasses,
    methods: list(declaration.methods.map(packMethod)),
    properties: list(declaration.properties.map(packProperty)),
    constants: list(
      declaration.constants.map(({ name, text }) => (text && IDENTIFIER.test(text) ? `${name} ${text}` : name)),
    ),
  };
}

export function fromRecord(record: ClassRecord): ClassDeclaration {
  return {
    ...record,
    interfaces: record.interfaces ?? [],
    traits: record.traits ?? [],
    methods: (record.methods ?? []).map(unpackMethod),
    properties: (record.properties ?? []).map((packed): PropertyDeclaration => {
      const [name = '', flags, type, docType, injectedType] = unpack(packed);
      return withFlags({ name, type, docType, injectedType }, flags);
    }),
    constants: (record.constants ?? []).map((packed) => {
      const [name = '', text] = packed.split(' ');
      return { name, text };
    }),
  };
}

// Nothing outside its class can use a private member, so only its name is kept.
function packMethod(method: MethodDeclaration): string {
  if (method.visibility === 'private' && method.name !== '__construct') return pack(method.name, flagsOf(method));
  const parameters = method.parameters.map((parameter) =>
    pack(parameter.name, flagsOf(parameter), parameter.type, docTypeBeside(parameter.type, parameter.docType)),
  );
  return [
    pack(method.name, flagsOf(method), method.returns, docTypeBeside(method.returns, method.docReturns)),
    ...parameters,
  ].join(',');
}

function packProperty(property: PropertyDeclaration): string {
  const { name, type, docType, injectedType } = property;
  if (property.visibility === 'private') return pack(name, flagsOf(property));
  return pack(name, flagsOf(property), type, docTypeBeside(type ?? injectedType, docType), injectedType);
}

function docTypeBeside(type: string | undefined, docType: string | undefined): string | undefined {
  return docType === type ? undefined : docType;
}

function unpackMethod(packed: string): MethodDeclaration {
  const [head = '', ...rest] = packed.split(',');
  const [name = '', flags, returns, docReturns] = unpack(head);
  const parameters = rest.map((parameter): ParameterDeclaration => {
    const [parameterName = '', parameterFlags, type, docType] = unpack(parameter);
    return withFlags({ name: parameterName, type, docType }, parameterFlags);
  });
  return withFlags({ name, parameters, returns, docReturns }, flags);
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
