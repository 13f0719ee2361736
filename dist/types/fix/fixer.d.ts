import { UserError } from '../core/errors';
import type { JsonValue } from '../core/finding';
/** `git` diffs carry `diff --git` headers; `patch` diffs are plain unified diffs. */
export type PatchFormat = 'git' | 'patch';
/** A backend that fixes findings, one file at a time. */
export interface Fixer {
    /** `rules` maps each rule to fix to the metadata of its findings. An empty diff means that nothing was fixed. */
    requestFileFix(path: string, content: string, rules: Readonly<Record<string, JsonValue>>, projectId: string, format: PatchFormat): {
        diff: string;
    } | Promise<{
        diff: string;
    }>;
    /** The rules it can fix, each with its cost in credits, or `true` when free. */
    getAllowedTypes(): Record<string, number | true> | Promise<Record<string, number | true>>;
    /** `null` for a backend without credits, which silences every word about them. */
    getRemainingCredits(projectId: string): number | null | Promise<number | null>;
}
/** Ends a run without failing it: the fixes that were paid for still count. */
export declare class OutOfCredits extends Error {
}
/** The service will answer no further call of this run, whatever the file. */
export declare class ServiceRefusal extends UserError {
}
