import type { Component, Origin } from '../packages/component';
interface Merged {
    attributes: Readonly<Record<string, string>>;
    /** Its declarations in the checkout, in load order. */
    origins: Origin[];
}
export interface DbColumn extends Merged {
    name: string;
    /** The `xsi:type`, such as `int` or `varchar`. */
    type: string;
    nullable: boolean;
    unsigned: boolean;
    identity: boolean;
}
export interface DbKey extends Merged {
    referenceId: string;
    /** `primary`, `unique` or `foreign` for a constraint; `btree`, `hash` or `fulltext` for an index. */
    type: string;
    columns: string[];
}
export interface DbTable extends Merged {
    name: string;
    disabled: boolean;
    /** The modules that declare or extend it, in load order. */
    owners: Component[];
    /** Disabled columns and keys are left out. */
    columns: ReadonlyMap<string, DbColumn>;
    keys: DbKey[];
}
export interface DbSchema {
    /** Undefined for a table that no db_schema.xml declares. An install script or an absent package may still make it. */
    table(name: string): DbTable | undefined;
    tableNames(): string[];
}
/** The db_schema.xml files of core and all enabled modules, merged. */
export declare const dbSchema: (model: import("../model").Model) => DbSchema;
export declare function isTrue(value: string | undefined): boolean;
export {};
