import type { Level } from '../core/level';
import type { Overlay } from '../facts/project-file';
import type { Processor } from '../model/processor';
export declare const PRESETS: readonly ["recommended", "all"];
export type Preset = (typeof PRESETS)[number];
export type RuleSettings = Readonly<Record<string, Level | 'off'>>;
/** The commit to compare with, as its difference from the checkout. Paths are from the root. */
export interface BaseRevision {
    label: string;
    /** The base's content of every file that differs; `null` where the base has no such file. */
    files: Overlay;
    /** Path in the base → path in the checkout. */
    renames: ReadonlyMap<string, string>;
}
/** Stands in for a base that could not be had: findings on these lines of the checkout count as new. */
export interface ChangedLines {
    label: string;
    lines: ReadonlyMap<string, ReadonlySet<number> | 'all'>;
}
export interface ScanOptions {
    /** A store, `app/code`, a module, a folder of modules, a theme or one file. */
    path: string;
    /** What reported paths are relative to. By default the enclosing git repository, else the enclosing project. */
    root?: string;
    projectName?: string;
    /** Folder names, paths or globs that are not reported on. */
    exclude?: readonly string[];
    excludeExtensions?: readonly string[];
    preset?: Preset;
    rules?: RuleSettings;
    /** Runs only these rules and subjects. A rule that is named by id runs although it is opt-in or switched off. */
    onlyRules?: readonly string[];
    /** Leaves out these rules and subjects, whatever else is set. */
    skipRules?: readonly string[];
    /** Settings for the files that match a glob, from the root. Later entries win. */
    overrides?: readonly {
        files: readonly string[];
        rules: RuleSettings;
    }[];
    magentoVersions?: readonly string[];
    /** Folders written by `easyaudit index`. */
    indexes?: readonly string[];
    /** Replaces the built-in set. */
    processors?: readonly Processor[];
    /** Passed on to processors. */
    mode?: string;
    /** The path of a baseline file, whose findings are left out. */
    baseline?: string;
    /** Paths from the root that are read although a .gitignore names them. By default those that git tracks. */
    trackedFiles?: readonly string[];
    base?: BaseRevision | ChangedLines;
    /** Scans the checkout as if it had these contents. */
    overlay?: Overlay;
    /** Worker threads. 0 works on the calling thread; by default the amount of work decides. */
    threads?: number;
    /** Where facts and findings are kept between scans. No cache when absent. */
    cacheDir?: string;
    /** Uses `cacheDir` although it is inside the checkout, where scanned code could have put it. */
    trustCache?: boolean;
    onProgress?: (parsed: number, total: number) => void;
}
