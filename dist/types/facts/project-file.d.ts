import type { Input } from '../core/reads';
import type { SourceText } from '../core/source-text';
import type { FileFacts, FileKind } from './file-facts';
/**
 * - `project`: scanned and reported on.
 * - `context`: the user's own code outside the scanned path, or excluded from it. Known, never reported on.
 * - `vendor`: an installed package. Never reported on, and its PHP is parsed only when a class is asked for.
 */
export type FileRole = 'project' | 'context' | 'vendor';
/** The parts of a file, as they stand in what answers have read. With another outline, it counts as another file. */
export interface FileInputs {
    /** The signatures, properties and constants, wherever in the file they stand. */
    members: Input;
    /** Its text, and its code or document. */
    content: Input;
    /** Of which classes it has and what they extend, or that it does not parse. */
    outlineDigest(): string;
}
export interface ProjectFile {
    /** Relative to the report's root, with forward slashes. */
    readonly path: string;
    readonly kind: FileKind;
    readonly role: FileRole;
    readonly facts: FileFacts;
    /** The decoded text, read on first use. */
    readonly source: SourceText;
    /** The bytes as stored. An asset is never read, and has none. */
    bytes(): Uint8Array;
}
/** Other contents to lay over the checkout, by path from the root. `null` removes a file. */
export type Overlay = ReadonlyMap<string, Uint8Array | null>;
