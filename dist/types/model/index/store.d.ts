/** Table → key → JSON text. */
export type Tables = Map<string, Map<string, string>>;
/**
 * A folder of tables. Each line of a table is `key<TAB>versions<TAB>JSON`, where `versions` are positions in the
 * manifest's list. Versions that agree on a record share its line, and a table is read only when asked for.
 */
export declare class IndexStore {
    readonly folder: string;
    readonly versions: readonly string[];
    constructor(folder: string);
    record<T>(table: string, key: string, version: string): T | undefined;
    /** A whole table, for one version. */
    records<T>(table: string, version: string): Map<string, T>;
    /** The same, with each record parsed when it is first asked for. */
    lazyRecords(table: string, version: string): Map<string, () => unknown>;
    /** The keys of one version, or those of them that end in a text. */
    keys(table: string, version: string, ending?: string): string[];
    versionsWith(table: string, key: string): string[];
    /** Everything that the index holds for one version. */
    export(version: string): Tables;
    tableNames(): string[];
    private tagOf;
    private linesIn;
    private parse;
    private readonly table;
    private read;
}
/** Adds a version to the index in a folder, or replaces it, and keeps the other versions. */
export declare function writeVersion(folder: string, version: string, tables: Tables): void;
