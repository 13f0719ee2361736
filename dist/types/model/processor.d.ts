import type { Metadata } from '../core/finding';
import type { Level } from '../core/level';
import type { Rule, Upgrade } from '../core/report';
import type { Span } from '../core/source-text';
import { type Subject } from '../core/subject';
import type { FileType } from '../facts/file-facts';
import type { ProjectFile } from '../facts/project-file';
import type { Model } from './model';
export type { FileType };
export interface RuleDefinition {
    /** The rule id. */
    identifier: string;
    /** Groups the rule in lists and reports. The processor's when absent, else `other`. */
    subject?: Subject;
    name: string;
    /** One sentence on what is wrong. */
    message: string;
    /** The impact, as plain paragraphs separated by blank lines, with code in backticks. */
    longDescription: string;
    howToFix?: string;
    /** Glossary slugs. */
    concepts?: readonly string[];
    /** `warning` when absent. */
    level?: Level;
    optIn?: boolean;
    /** From 0.1 to 10. Makes the rule's findings security alerts on GitHub. */
    securitySeverity?: number;
    /** The file of the Bad and Good fixtures that the rule reference shows. */
    example?: string;
}
/** What a processor says about one fault. The engine builds the finding from it. */
export interface FindingInput {
    /** Needed only in a processor with several rules. */
    rule?: string;
    file: ProjectFile;
    at: Span;
    /** The rule's own message when absent. */
    message?: string;
    /** Overrides the rule's default level, but not a level that the user configured. */
    level?: Level;
    related?: readonly {
        message: string;
        file?: ProjectFile;
        at?: Span;
    }[];
    metadata?: Metadata;
    /** What identifies the fault across commits, where the text at `at` does not. */
    key?: string;
    /** Three or more findings with the same cause, in any files, become the first of them, with the others as related. */
    cause?: string;
    premise?: Premise;
}
/** What a fault rests on besides its code. The scan lowers the finding where that is in doubt. */
export interface Premise {
    /** It shows only when its line runs, not when its file is loaded. */
    running?: boolean;
    /** The PHP version from which it fails. On an older one, the finding is advice for an upgrade. */
    php?: string;
    /** The PHP version from which it throws what the message says. An older one raises a warning. */
    warnsBefore?: string;
    /** It holds only on some Magento releases; given a member, only if the releases declare that differently. */
    release?: boolean | {
        class: string;
        member: string;
    };
    /** The Magento release line from which it fails. */
    since?: string;
}
export interface ProcessorContext {
    readonly model: Model;
    /** The scan mode that a command set, if any. */
    readonly mode: string | undefined;
    /** What the checkout is compared with. Absent without a base, and where nothing that a scan reads has changed. */
    readonly base?: {
        readonly model: Model;
        /** Path in the base → path in the checkout. */
        readonly renames: ReadonlyMap<string, string>;
    };
    /** Given only to a processor with `needsUpgrade`. */
    readonly upgrade?: Upgrade;
}
interface Check {
    /** It judges a change. It runs only with `context.base`, and a comment that names it is never called unused. */
    needsBase?: boolean;
    /** It judges an upgrade. It runs once, with `context.upgrade` and the newer Magento, and is like `needsBase` to comments. */
    needsUpgrade?: boolean;
    /**
     * What it finds in several files is what it finds in each alone. It is then given one file at a time, and after a
     * change only those whose answers from the model may differ.
     */
    perFile?: boolean;
    fileType: FileType | readonly FileType[];
    /** `files` are the project's files of that type, by path. Must not print, read files or keep state. */
    process(files: readonly ProjectFile[], context: ProcessorContext): Iterable<FindingInput>;
}
export interface SingleRuleProcessor extends RuleDefinition, Check {
}
export interface MultiRuleProcessor extends Check {
    identifier: string;
    /** Of the rules that name none. */
    subject?: Subject;
    rules: readonly RuleDefinition[];
}
export type Processor = SingleRuleProcessor | MultiRuleProcessor;
export declare function definitionsOf(processor: Processor): readonly RuleDefinition[];
export declare function rulesOf(processor: Processor): Rule[];
