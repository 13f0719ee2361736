import type { Span } from '../core/source-text';
/** The span covers `name="value"`. */
export interface XmlAttribute extends Span {
    /** With entities decoded. */
    value: string;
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
}
export interface XmlComment extends Span {
    text: string;
}
export interface XmlDocument {
    root: XmlElement;
    comments: XmlComment[];
}
export declare function attribute(element: XmlElement | undefined, name: string): string | undefined;
export declare function child(element: XmlElement | undefined, name: string): XmlElement | undefined;
export declare function children(element: XmlElement | undefined, name: string): XmlElement[];
/** Every element below this one in document order, or only those of one name. */
export declare function descendants(element: XmlElement | undefined, name?: string, found?: XmlElement[]): XmlElement[];
export declare function openingTag(element: XmlElement): Span;
/** Where to report on an attribute: on itself, or on the opening tag if it is absent. */
export declare function attributeSpan(element: XmlElement, name: string): Span;
