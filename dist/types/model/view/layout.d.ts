import type { ProjectFile } from '../../facts/project-file';
import type { Classes } from '../classes/classes';
import type { Modules } from '../packages/modules';
import type { WordIndex } from '../search/word-index';
import { type LayoutBlock, type LayoutFile } from './layout-files';
import type { Templates } from './templates';
export interface PlacedBlock extends LayoutBlock {
    handle: string;
    area: string;
}
/** One place in the layout where a template is rendered. */
export interface Rendering {
    block: PlacedBlock;
    blockClass: string | undefined;
    /** Argument name → class, for view models. */
    objects: Record<string, string>;
}
/** Layout handles, their blocks, and the templates that those render. */
export declare class Layout {
    private readonly modules;
    private readonly classes;
    private readonly templates;
    private readonly words;
    constructor(modules: Modules, classes: Classes, templates: Templates, words: WordIndex);
    /** What a layout file declares. Undefined for any other file. */
    of(file: ProjectFile): (LayoutFile & {
        area: string;
    }) | undefined;
    /** The files of a handle in all modules and themes, `base` included. */
    filesOf(handle: string, area: string): readonly LayoutFile[];
    /** Every declaration of, and reference to, a block or container. */
    blocksNamed(name: string, area: string): readonly PlacedBlock[];
    /** A handle and all that it includes with `<update>`. */
    handlesIncludedBy(handle: string, area: string): string[];
    /** A handle and all that include it. */
    handlesIncluding(handle: string, area: string): string[];
    /** The class of a block, or of the block that a reference changes. */
    classOf(block: LayoutBlock, area: string): string | undefined;
    /** Where layout renders a template: by naming it, or through a block class that names it. */
    readonly renderingsOf: (key: ProjectFile) => readonly Rendering[];
    /** The classes that `$block` may have in a template. Empty when nothing is known to render it. */
    blockClassesOf(template: ProjectFile): string[];
    /** The handles under which a template is rendered. `default` stands for every page of its area. */
    handlesRendering(template: ProjectFile): {
        area: string;
        handle: string;
    }[];
    /** The elements that make up a block, those of its own handle last. Another page may declare its own of that name. */
    private partsOf;
    private readonly inArea;
    private readonly blocksByUse;
    /** The user's block classes that name a template in their code. */
    private readonly classesNaming;
}
