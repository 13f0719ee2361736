import type { Span } from '../core/source-text';
/** The span covers `name="value"`. */
export interface XmlAttribute extends Span {
    /** With entities decoded. */
    value: string;
    /** The prefix of its name is not declared, or is `xsi` and stands for another namespace. */
    unbound?: true;
}
/** The span runs from `<` to the end of the closing tag. */
export interface XmlElement extends Span {
    /** Without a namespace prefix. */
    name: string;
    /** The end of the opening tag. */
    openEnd: number;
    /** By name as written, except that the schema-instance namespace is always `xsi:`. */
    attributes: Record<string, XmlAttribute>;
    children: XmlElement[];
    /** The element's own text and CDATA, decoded and trimmed. */
    text: string;
    /** The text untrimmed, where that differs. The blanks that indent child elements do not count. */
    rawText?: string;
    /** The namespace that it is in, or its prefix if nothing declares that. */
    namespace?: string;
}
export interface XmlComment extends Span {
    text: string;
}
export interface XmlDocument {
    root: XmlElement;
    comments: XmlComment[];
    /** It may then use entities, which stay as written. */
    hasDoctype?: true;
}
export declare function attribute(element: XmlElement | undefined, name: string): string | undefined;
export declare function child(element: XmlElement | undefined, name: string): XmlElement | undefined;
export declare function children(element: XmlElement | undefined, name: string): XmlElement[];
/** Every element below this one in document order, or only those of one name. */
export declare function descendants(element: XmlElement | undefined, name?: string, found?: XmlElement[]): XmlElement[];
export declare function openingTag(element: XmlElement): Span;
/** Where to report on an attribute: on itself, or on the opening tag if it is absent. */
export declare function attributeSpan(element: XmlElement, name: string): Span;
