import type { Span } from '../core/source-text';
import type { PhpFacts } from '../php/facts';
import type { XmlDocument } from '../xml/document';
/** `html` is a Knockout, Underscore or email template; `json` is Composer's files and the schema whitelist. */
export type FileKind = 'php' | 'phtml' | 'xml' | 'html' | 'graphql' | 'json';
/** `di` is the di.xml files that Magento loads. `xml` includes them. */
export type FileType = FileKind | 'di';
/** A comment that mentions `easyaudit-ignore`. */
export interface Directive extends Span {
    /** The comment with its delimiters. */
    text: string;
}
/** What one file says. It depends on the file's kind and bytes alone and survives JSON, so it can be cached. */
export interface FileFacts {
    php?: PhpFacts;
    xml?: XmlDocument;
    directives?: Directive[];
    /** PHP or libxml would reject the file. */
    syntaxError?: Span & {
        message: string;
    };
    /** Why the file was not read, although it may be valid. */
    skipped?: string;
}
