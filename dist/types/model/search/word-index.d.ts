import type { ProjectFile } from '../../facts/project-file';
/**
 * Finds the few files of the user's own that can matter to a question, without a look at the others' code. An answer
 * that comes from here stands until one of those files changes, or another comes to have the word.
 */
export declare class WordIndex {
    private readonly files;
    constructor(files: readonly ProjectFile[]);
    /** In the order of all files: those that have every word of a text, in any letter case and any place. */
    readonly filesWith: (key: string) => readonly ProjectFile[];
    /** Whether any of those files passes a test. A yes stands for as long as that one file does. */
    some(text: string, test?: (file: ProjectFile) => boolean): boolean;
    private readonly candidates;
    readonly isRecorded: () => boolean;
    private readonly table;
}
