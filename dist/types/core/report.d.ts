import type { Finding } from './finding';
import type { Level } from './level';
import type { Subject } from './subject';
export interface Rule {
    id: string;
    /** `other` when absent. */
    subject?: Subject;
    name: string;
    /** The default level. A finding may differ. */
    level: Level;
    shortDescription: string;
    /** Plain paragraphs separated by blank lines, with code in backticks. */
    longDescription: string;
    /** A sentence or two, in the same form. */
    howToFix: string;
    /** Glossary slugs. */
    concepts: string[];
    /** Runs only in the `all` preset, or when configured. */
    optIn: boolean;
    /** From 0.1 to 10. Makes the rule's findings security alerts on GitHub. */
    securitySeverity?: number;
}
/** Something the reader must know about the scan itself, such as a file that could not be read. */
export interface Notice {
    level: 'warning' | 'note';
    message: string;
    file?: string;
}
export interface MagentoVersion {
    /** The version that was asked for or detected. */
    version: string;
    source: 'option' | 'composer.lock' | 'composer.json' | 'config.php' | 'default';
    /** The release whose index answered, or `installed` when the checkout holds core itself. */
    index: string;
}
/** A finding that a change keeps out of the report, or tones down. */
export interface HiddenFinding {
    finding: Finding;
    by: 'comment' | 'baseline' | 'rule' | 'exclude' | 'level' | 'settings';
    /** What the comment gives as its reason. */
    reason?: string;
    /** The level that it has now. */
    level?: Level;
}
/** One thing that a change does to the running store. It is information, and fails nothing. */
export interface StoreEffect {
    kind: 'module' | 'plugin' | 'preference' | 'observer' | 'cron' | 'route' | 'table' | 'uncached';
    change: 'added' | 'changed' | 'removed';
    /** With code in backticks. */
    text: string;
}
export interface Comparison {
    /** `changed-lines` is the fallback for a base that could not be had. */
    method: 'base' | 'changed-lines';
    /** The commit or ref compared with. */
    base: string;
    /** Findings of the base that are gone, placed as they were in the base. */
    fixed: Finding[];
    /** Findings that a comment hides which did not in the base. Absent when there are none. */
    hidden?: HiddenFinding[];
    /** Absent when there are none. */
    effects?: StoreEffect[];
}
export declare const CHANGED_ORIGINAL = "magento.upgrade.changed-original";
/** A move to a newer Magento release. */
export interface Upgrade {
    from: string;
    to: string;
    source: 'option' | 'composer.lock';
    /** The releases whose code was compared: the nearest that have digests. Absent when that is one and the same. */
    compared?: {
        from: string;
        to: string;
    };
}
export interface Report {
    toolVersion: string;
    projectName: string;
    /** The absolute folder that all paths are relative to. Report files do not hold it. */
    root: string;
    /** What was scanned, relative to `root`; `.` for all of it. */
    path: string;
    magento: MagentoVersion[];
    /** False when the path holds no Magento code, so that no findings means nothing. */
    hasMagentoCode: boolean;
    scannedFiles: number;
    /** The rules that ran, by id. */
    rules: Rule[];
    /** By file, then position. Suppressed and baselined findings are left out. */
    findings: Finding[];
    suppressed: {
        inline: number;
        baseline: number;
    };
    /** SHA-256 of the bytes of each file that has a finding. */
    fileHashes: Record<string, string>;
    notices: Notice[];
    comparison?: Comparison;
    /** Set when overrides were checked for an upgrade. */
    upgrade?: Upgrade;
}
export interface Reporter {
    /** Of the default output file. The format's name when absent. */
    extension?: string;
    /** Asks for `finding.fix`, which is costly to work out and otherwise absent. */
    showsFixes?: boolean;
    generate(report: Report): string;
}
