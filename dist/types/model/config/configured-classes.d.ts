import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { type XmlElement } from '../../xml/document';
/** A class that configuration names. */
export interface ConfiguredClass {
    name: string;
    at: Span;
    /**
     * - `loads`: Magento builds or reflects it.
     * - `configures`: the settings are for it, and do nothing without it.
     * - `mentions`: a plain value that looks like a class name. Only the code that reads it knows.
     */
    use: 'loads' | 'configures' | 'mentions';
    element?: XmlElement;
    /** For a di.xml argument, the `<type>` or `<virtualType>` that it is given to. */
    givenTo?: string;
}
/** The classes named in a Magento XML file or in schema.graphqls. Disabled entries are left out. */
export declare function configuredClassesIn(file: ProjectFile, model: Model): ConfiguredClass[];
/** The classes that are meant where XML doubles a backslash inside a name, as a PHP string would. */
export declare function doubledNamesIn(file: ProjectFile, model: Model): ConfiguredClass[];
/** The classes that a GraphQL schema names, each with its directive if the class is that one's first argument. */
export declare function schemaClassesIn(file: ProjectFile): {
    name: string;
    at: Span;
    directive?: string;
}[];
/** Where an element's text stands. Read only when asked for, since most names give no finding. */
export declare function textSpan(element: XmlElement, file: ProjectFile): Span;
