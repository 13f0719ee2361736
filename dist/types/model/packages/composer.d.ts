import type { Notice } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';
export interface ComposerManifest {
    name?: string;
    type?: string;
    version?: string;
    /** Package → constraint. */
    require: Record<string, string>;
    suggest: Record<string, string>;
    conflict: Record<string, string>;
    /** The PHP that a store tells Composer it runs on. A package's own setting has no effect where it is installed. */
    platformPhp?: string;
    /** PSR-4 prefixes, with folders relative to the manifest that are empty or end in a slash. */
    autoload: {
        prefix: string;
        folder: string;
    }[];
}
/** A manifest that cannot be read is an empty one. */
export declare const readManifest: (key: ProjectFile) => ComposerManifest;
export declare function readJsonObject(file: ProjectFile): Record<string, unknown>;
/** Why a file is not a JSON object. */
export declare function jsonFaultOf(file: ProjectFile): string | undefined;
export declare function isComposerFile({ path, role, kind }: ProjectFile): boolean;
export declare function composerNotices(files: readonly ProjectFile[]): Notice[];
export declare function asObject(value: unknown): Record<string, unknown>;
export declare function asText(value: unknown): string | undefined;
