import type { JsonValue } from '../../core/finding';
import type { ScanOptions } from '../../scan/options';
import type { Fixer, PatchFormat } from '../fixer';
/** The safe built-in fixes of a project, as a `Fixer`. A fix that spans files gives a diff of them all. */
export declare class LocalFixer implements Fixer {
    private readonly project;
    private scanner;
    constructor(project: ScanOptions);
    getAllowedTypes(): Record<string, true>;
    getRemainingCredits(): null;
    requestFileFix(path: string, content: string, rules: Readonly<Record<string, JsonValue>>, _projectId: string, format: PatchFormat): Promise<{
        diff: string;
    }>;
}
