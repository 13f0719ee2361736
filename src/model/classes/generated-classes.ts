import type { ClassDeclaration } from '../../php/declarations';
import type { ClassInfo } from './class-info';

/** The suffixes that Magento's code generator knows, each with what replaces it in the name of the source. */
const SUFFIXES: readonly (readonly [suffix: string, sourceSuffix: string])[] = [
  ['ExtensionInterfaceFactory', 'Interface'],
  ['Factory', ''],
  ['\\Proxy', ''],
  ['\\Interceptor', ''],
  ['\\Logger', ''],
  ['\\ProxyDeferred', ''],
  ['Mapper', ''],
  ['Persistor', ''],
  ['\\Repository', 'Interface'],
  ['SearchResults', ''],
  ['ExtensionInterface', 'Interface'],
  ['Extension', 'Interface'],
  ['InterfaceRemote', 'Interface'],
];

const FACTORY_PROPERTIES: ClassDeclaration['properties'] = [
  { name: '_objectManager', visibility: 'protected' },
  { name: '_instanceName', visibility: 'protected' },
];

function suffixOf(name: string): (typeof SUFFIXES)[number] | undefined {
  return name.endsWith('\\Factory') ? undefined : SUFFIXES.find(([suffix]) => name.endsWith(suffix));
}

/** The class that Magento would generate this one from, if its name has a generator's suffix. */
export function generatorSource(name: string): string | undefined {
  const match = suffixOf(name);
  return match && name.slice(0, -match[0].length) + match[1];
}

export function generateClass(requested: string, source: ClassInfo): ClassInfo {
  const [suffix = '', sourceSuffix = ''] = suffixOf(requested) ?? [];
  const name = source.name.slice(0, source.name.length - sourceSuffix.length) + suffix;
  const empty: ClassDeclaration = {
    name,
    kind: suffix === 'ExtensionInterface' ? 'interface' : 'class',
    interfaces: [],
    traits: [],
    methods: [],
    properties: [],
    constants: [],
  };
  const { component } = source;
  if (suffix.endsWith('Factory')) {
    const product = name.slice(0, -'Factory'.length);
    const create = {
      name: 'create',
      parameters: [{ name: 'data', type: 'array', optional: true as const }],
      returns: product,
    };
    return {
      name,
      component,
      declaration: { ...empty, methods: [create], properties: FACTORY_PROPERTIES },
      generated: { kind: 'factory', source: product },
    };
  }
  const kind = suffix === '\\Proxy' ? 'proxy' : suffix === '\\Interceptor' ? 'interceptor' : 'other';
  const declaration = suffix === 'Extension' ? { ...empty, interfaces: [`${name}Interface`] } : empty;
  if (suffix.startsWith('\\') && !sourceSuffix) {
    if (source.declaration.kind === 'interface') declaration.interfaces = [source.name];
    else declaration.parent = source.name;
  }
  return { name, component, declaration, generated: { kind, source: source.name }, uncertain: true };
}
