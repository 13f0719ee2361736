import type { ProjectFile } from '../../../facts/project-file';
/** The settings that an admin can type any text into. */
export declare class Settings {
    private readonly adminXml;
    constructor(adminXml: () => readonly ProjectFile[]);
    acceptsAnyText(path: string): boolean;
    /** By group and field only: an included file does not name its section, and code often computes it. */
    private readonly fields;
}
