import type { ProjectFile } from '../../facts/project-file';
import type { Classes, ClassOrName } from '../classes/classes';
import type { Members } from '../classes/members';
import type { Modules } from '../packages/modules';
import { DiArea } from './area';
import { type DiDeclarations, type PluginDeclaration } from './declarations';
import { type Declared } from './stage';
/** One `<plugin>` element. */
export interface PluginEntry extends Declared<PluginDeclaration> {
    target: string;
    area: string;
}
/** Dependency injection: what di.xml files declare, and what they merge to in each area. */
export declare class Di {
    private readonly modules;
    private readonly classes;
    private readonly members;
    constructor(modules: Modules, classes: Classes, members: Members);
    /** `global`, Magento's areas, and those that modules register. */
    readonly areas: () => readonly string[];
    readonly area: (key: string) => DiArea;
    get global(): DiArea;
    /** The areas in which a declaration of the given area is in force. */
    areasUnder(area: string): DiArea[];
    /** The area of a di.xml. Undefined for other files, and for one that Magento does not load. */
    areaOf(file: ProjectFile): string | undefined;
    /** The one area that a controller or an admin block runs in. Undefined for a class that may run in several. */
    areaOfClass(subject: ClassOrName): 'frontend' | 'adminhtml' | undefined;
    declarationsIn(file: ProjectFile): DiDeclarations;
    /** Whether any module, enabled or not, declares a virtual type of this name in any area. */
    isVirtualType(name: string): boolean;
    /** The class behind a virtual type of any area; any other name is itself. */
    realClass(name: string): string;
    /** The virtual types, of any area, that stand for a class. */
    virtualTypesOf(className: string): readonly string[];
    private readonly virtualTypesByClass;
    /** Every `<plugin>` of the user's own modules, enabled or not. */
    readonly ownPlugins: () => readonly PluginEntry[];
    /** The `<plugin>` elements of any module that name a class, directly or through a virtual type. */
    registrationsOf(pluginClass: string): readonly PluginEntry[];
    /** The `<plugin>` elements of any module that have this name. */
    pluginsNamed(name: string): readonly PluginEntry[];
    private readonly pluginsByName;
    /** Every class and interface that some module declares a plugin on. */
    readonly pluginTargets: () => readonly string[];
    private readonly allPlugins;
    private readonly pluginsByClass;
    private pluginEntries;
    /** The names of all virtual types. */
    readonly virtualTypes: () => ReadonlySet<string>;
    private readonly primaryStage;
    private readonly stage;
}
