import type { Span } from '../core/source-text';
import type { PhpFacts } from '../php/facts';
import type { XmlDocument } from '../xml/document';
import type { ScriptFacts } from './script/script-facts';
/** `html` is a Knockout, Underscore or email template; `json` is Composer's files and the schema whitelist. */
export type SourceKind = 'php' | 'phtml' | 'xml' | 'html' | 'graphql' | 'json';
/**
 * Listed as `resources`, apart from the `files` of the model and of a component. `csv` is a translation file. Of an
 * `asset`, such as a style sheet, an image or a minified script, only the path is known.
 */
export type ResourceKind = 'xsd' | 'js' | 'csv' | 'asset';
export type FileKind = SourceKind | ResourceKind;
/** `di` is the di.xml files that Magento loads. `xml` includes them. */
export type FileType = Exclude<FileKind, 'asset'> | 'di';
/** The assets that are listed. Whether one with another extension exists is unknown. */
export declare const ASSET_EXTENSIONS: ReadonlySet<string>;
export declare function isResource({ kind }: {
    kind: FileKind;
}): boolean;
export declare function isXml(kind: FileKind): boolean;
/** A comment that mentions `easyaudit-ignore`. */
export interface Directive extends Span {
    /** The comment with its delimiters. */
    text: string;
}
/** What one file says. It depends on the file's kind and bytes alone and survives JSON, so it can be cached. */
export interface FileFacts {
    php?: PhpFacts;
    xml?: XmlDocument;
    /** Absent for a minified script or a library, too. */
    script?: ScriptFacts;
    directives?: Directive[];
    /** PHP, libxml or a browser would reject the file. */
    syntaxError?: Span & {
        message: string;
    };
    /** Why the file was not read, although it may be valid. */
    skipped?: string;
}
