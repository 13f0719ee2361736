import type { Answer } from '../answer';
import type { IndexView } from '../index/view';
import { type Origin, type Topic } from '../packages/component';
import type { Modules } from '../packages/modules';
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
export declare const DECLARED_IDS: Topic<DeclaredIds>;
/** The keys that a component passes to a `register()` method, as literals or as class constants of its own. */
export declare const REGISTRY_KEYS: Topic<string[]>;
/** ACL resources, cron groups, indexers, routes and the like, over all enabled modules. */
export declare class Config {
    private readonly modules;
    private readonly coreIndex;
    constructor(modules: Modules, coreIndex: IndexView);
    /** Unknown when the id carries the name of a module that is absent, or whose acl.xml could not be read. */
    hasAclResource(id: string): Answer;
    /** Those of disabled modules too: an id is not misspelt because its module is off. */
    readonly aclResources: () => ReadonlySet<string>;
    readonly cronGroups: () => ReadonlySet<string>;
    /** Every declaration, in load order. Several may share an id. */
    readonly indexers: () => readonly Indexer[];
    readonly routes: () => readonly Route[];
    /** The registry keys that Magento's own modules publish. */
    readonly coreRegistryKeys: () => ReadonlySet<string>;
    /** Table → entries. Magento pools the whitelists of all modules, disabled ones included. */
    readonly schemaWhitelist: () => ReadonlyMap<string, readonly string[]>;
    /** The index stands in for an installed module, all of whose files would have to be parsed. */
    private withoutParsing;
    private declared;
}
export {};
