import type { ProjectFile } from '../../facts/project-file';
import { type XmlElement } from '../../xml/document';
import { type Component, type Origin, type Topic } from '../packages/component';
export declare const LAYOUT_AREAS: string[];
export interface LayoutFile {
    handle: string;
    /** The handles that it includes. */
    updates?: string[];
    blocks?: LayoutBlock[];
}
/** A `<block>`, `<container>`, or a reference to one. */
export interface LayoutBlock {
    name?: string;
    /** It changes an element that is declared elsewhere. */
    reference?: true;
    container?: true;
    class?: string;
    /** From the attribute, a `template` argument or `setTemplate`. */
    template?: string;
    parent?: string;
    removed?: true;
    uncacheable?: true;
    /** Argument name → class, for view models. */
    objects?: Record<string, string>;
    origin?: Origin;
}
/** The area and handle of a layout file, by its path in a module or theme. */
export declare function layoutPlace(component: Component | undefined, path: string): {
    area: string;
    handle: string;
} | undefined;
export declare const layoutTopic: (key: string) => Topic<LayoutFile[]>;
export declare function readLayout(file: ProjectFile, handle: string): LayoutFile;
/** The element that gives a block its template, if the `template` attribute does not. */
export declare function templateArgument(block: XmlElement): XmlElement | undefined;
