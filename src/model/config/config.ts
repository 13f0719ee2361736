import { once } from '../../core/collections';
import { attribute, child, children, descendants, type XmlElement } from '../../xml/document';
import type { Answer } from '../answer';
import { codeOf } from '../code/routine';
import type { IndexView } from '../index/view';
import { type Component, type Origin, rootElement, type Topic, unlessEmpty } from '../packages/component';
import type { Modules } from '../packages/modules';
import { SCHEMA_WHITELIST } from '../database/whitelist';

export interface Indexer {
  id: string;
  dependencies: string[];
  origin?: Origin;
}

export interface Route {
  area: string;
  id: string;
  /** The modules whose controllers it serves. */
  modules: string[];
}

interface DeclaredIds {
  acl?: string[];
  cronGroups?: string[];
  indexers?: Indexer[];
  routes?: Route[];
}

const ids = (elements: XmlElement[], name = 'id'): string[] =>
  elements.flatMap((element) => attribute(element, name) ?? []);

export const DECLARED_IDS: Topic<DeclaredIds> = {
  table: 'ids',
  extract(component) {
    const indexerFile = component.files.get('etc/indexer.xml');
    const declared: DeclaredIds = {
      acl: unlessEmpty(ids(descendants(rootElement(component, 'etc/acl.xml'), 'resource'))),
      cronGroups: unlessEmpty(ids(children(rootElement(component, 'etc/cron_groups.xml'), 'group'))),
      indexers: unlessEmpty(
        children(indexerFile?.facts.xml?.root, 'indexer').map((element) => ({
          id: attribute(element, 'id') ?? '',
          dependencies: ids(children(child(element, 'dependencies'), 'indexer')),
          origin: indexerFile && { file: indexerFile, element },
        })),
      ),
      routes: unlessEmpty(
        ['frontend', 'adminhtml'].flatMap((area) =>
          descendants(rootElement(component, `etc/${area}/routes.xml`), 'route').map((route) => ({
            area,
            id: attribute(route, 'id') ?? '',
            modules: ids(children(route, 'module'), 'name'),
          })),
        ),
      ),
    };
    return Object.values(declared).some(Boolean) ? declared : undefined;
  },
};

/** The keys that a component passes to a `register()` method, as literals or as class constants of its own. */
export const REGISTRY_KEYS: Topic<string[]> = {
  table: 'registry-keys',
  extract(component) {
    const files = [...component.files.values()].filter((file) => file.kind === 'php');
    const constant = (className: string, name: string): string | undefined =>
      files
        .flatMap((file) => file.facts.php?.classes ?? [])
        .find((owner) => owner.name === className)
        ?.constants.find((candidate) => candidate.name === name)?.text;
    const keys = files
      .filter((file) => Buffer.from(file.bytes()).includes('register'))
      .flatMap((file) =>
        codeOf(file)
          .nodes('methodCall')
          .flatMap(({ name, args: [key, value] }) => {
            if (name !== 'register' || !key || !value) return [];
            if (key.kind !== 'classConstant' || key.target.kind !== 'className')
              return key.kind === 'string' ? key.value : [];
            const isOwn = key.target.name === 'self' || key.target.name === 'static';
            return constant(isOwn ? (file.facts.php?.classes[0]?.name ?? '') : key.target.name, key.name) ?? [];
          }),
      );
    return unlessEmpty([...new Set(keys)].filter((key) => /^[\w/-]+$/.test(key)).sort());
  },
};

/** ACL resources, cron groups, indexers, routes and the like, over all enabled modules. */
export class Config {
  constructor(
    private readonly modules: Modules,
    private readonly coreIndex: IndexView,
  ) {}

  /** Unknown when the id carries the name of a module that is absent, or whose acl.xml could not be read. */
  hasAclResource(id: string): Answer {
    if (this.aclResources().has(id)) return 'yes';
    const prefix = /^(\w+_\w+)::/.exec(id)?.[1];
    const owner = prefix === undefined ? undefined : this.modules.get(prefix);
    const acl = owner?.files.get('etc/acl.xml');
    return (prefix && !owner) || owner?.approximate || (acl && !acl.facts.xml) ? 'unknown' : 'no';
  }

  /** Those of disabled modules too: an id is not misspelt because its module is off. */
  readonly aclResources = once(
    (): ReadonlySet<string> =>
      new Set(this.modules.components.flatMap((module) => module.read(DECLARED_IDS)?.acl ?? [])),
  );

  readonly cronGroups = once(
    (): ReadonlySet<string> => new Set(this.declared().flatMap((declared) => declared.cronGroups ?? [])),
  );

  /** Every declaration, in load order. Several may share an id. */
  readonly indexers = once((): readonly Indexer[] => this.declared().flatMap((declared) => declared.indexers ?? []));

  readonly routes = once((): readonly Route[] => this.declared().flatMap((declared) => declared.routes ?? []));

  /** The registry keys that Magento's own modules publish. */
  readonly coreRegistryKeys = once(
    (): ReadonlySet<string> =>
      new Set(
        this.modules.components
          .filter(({ name }) => name.startsWith('Magento_'))
          .flatMap((module) => this.withoutParsing(module)?.read(REGISTRY_KEYS) ?? []),
      ),
  );

  /** Table → entries. Magento pools the whitelists of all modules, disabled ones included. */
  readonly schemaWhitelist = once((): ReadonlyMap<string, readonly string[]> => {
    const pooled = new Map<string, string[]>();
    for (const [table, entries] of this.modules.components.flatMap((module) =>
      Object.entries(module.read(SCHEMA_WHITELIST) ?? {}),
    )) {
      pooled.set(table, [...(pooled.get(table) ?? []), ...entries]);
    }
    return pooled;
  });

  /** The index stands in for an installed module, all of whose files would have to be parsed. */
  private withoutParsing(module: Component): Component | undefined {
    return module.role === 'vendor' ? this.coreIndex.components.find(({ name }) => name === module.name) : module;
  }

  private declared(): DeclaredIds[] {
    return this.modules.ordered().flatMap((module) => module.read(DECLARED_IDS) ?? []);
  }
}
