import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import { type Topic } from '../packages/component';
import type { Modules } from '../packages/modules';
/** The paths of a component's templates, from its folder. */
export declare const TEMPLATES: Topic<string[]>;
/** Template files and the `Module::path` ids that name them. */
export declare class Templates {
    private readonly modules;
    constructor(modules: Modules);
    /** The id and area of a module's template, or of a theme's copy of one. */
    identify(file: ProjectFile): {
        id: string;
        area: string;
    } | undefined;
    /** A path without a module takes it from the namespace of the block's class. */
    qualify(template: string, blockClass: string | undefined): string;
    /** Unknown when the module is absent. For the area `base`, a file in any area counts. */
    exists(id: string, area: string): Answer;
    /** Whether a module or theme that is installed, or known from an index, has a template. */
    isPackaged(id: string, area: string): boolean;
    /** A theme of the checkout inherits from one that is not there. */
    lacksParentTheme(): boolean;
    private readonly pathsIn;
}
