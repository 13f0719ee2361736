import type { Level } from './level';
import type { Region } from './source-text';
export type JsonValue = string | number | boolean | null | undefined | readonly JsonValue[] | Metadata;
export interface Metadata {
    readonly [key: string]: JsonValue;
}
export interface Place extends Region {
    /** Relative to the report's root, with forward slashes. */
    file: string;
}
export interface RelatedPlace {
    message: string;
    /** Absent for something outside the checkout, such as a plugin of Magento core. */
    place?: Place;
}
/** The lines around a finding. Very long ranges and lines are cut. */
export interface Snippet {
    startLine: number;
    lines: string[];
}
/** One step of `metadata.pluginChain`, which plugin findings carry in running order. */
export type PluginChainStep = {
    name: string;
    class: string;
    module: string;
    sortOrder: number;
    hooks: ('before' | 'around' | 'after')[];
    /** True for the plugin that the finding is about. */
    current: boolean;
};
export interface FixPreview {
    description: string;
    safe: boolean;
    /** Why the fix is not known to be safe. */
    reason?: string;
    /** A unified diff, which may span files. */
    diff: string;
}
export interface Finding extends Place {
    ruleId: string;
    level: Level;
    message: string;
    related: RelatedPlace[];
    metadata: Metadata;
    /** What the finding is, whatever its file, line and formatting. Copies of one fault share it. */
    fingerprint: string;
    /** The fingerprints of further findings in the file for which this one stands. */
    repeats?: string[];
    /** GitHub's `primaryLocationLineHash` of the first line. */
    lineHash: string;
    snippet: Snippet;
    /** The module or theme that owns the file. */
    module?: string;
    /** Set when several Magento versions were checked and the finding holds for only these. */
    magentoVersions?: string[];
    /** Set when the scan had a base to compare with. */
    isNew?: boolean;
    fix?: FixPreview;
}
