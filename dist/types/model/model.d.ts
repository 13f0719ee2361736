import type { MagentoVersion, Notice } from '../core/report';
import type { ProjectFile } from '../facts/project-file';
import { Classes } from './classes/classes';
import { CallGraph } from './code/call-graph';
import { Flow } from './code/flow/flow';
import { type FileCode } from './code/routine';
import { Types } from './code/types';
import type { Component } from './packages/component';
import { Config } from './config/config';
import { Di } from './di/di';
import { type ChainLink } from './plugins/interception';
import type { IndexView } from './index/view';
import { Kinds } from './classes/kinds';
import { Members } from './classes/members';
import { Modules } from './packages/modules';
import type { LockedRelease } from './packages/locked-release';
import { type Values } from './values/values';
import { type Queries } from './queries';
import { Layout } from './view/layout';
import { Templates } from './view/templates';
import { type FileType } from '../facts/file-facts';
import type { WordIndex } from './search/word-index';
export interface ModelParts {
    files: readonly ProjectFile[];
    components: readonly Component[];
    /** The user's indexes, which win over that of core. */
    indexes: readonly IndexView[];
    core: IndexView;
    words: WordIndex;
    magento: MagentoVersion;
    release: LockedRelease | undefined;
    notices: readonly Notice[];
    /** Only these files are reported on, and every module counts as enabled. */
    asEnabled?: ReadonlySet<ProjectFile>;
}
/** The project, its installed packages and Magento core, linked. Everything is worked out when first asked for. */
export declare class Model {
    private readonly parts;
    readonly magento: MagentoVersion;
    /** What composer.lock pins, if the checkout has one that names Magento. */
    readonly release: LockedRelease | undefined;
    readonly notices: readonly Notice[];
    readonly modules: Modules;
    readonly classes: Classes;
    readonly members: Members;
    readonly kinds: Kinds;
    readonly di: Di;
    readonly config: Config;
    readonly templates: Templates;
    readonly layout: Layout;
    /** Types from declarations, docblocks and Magento's conventions. */
    readonly types: Types;
    /** The same without docblocks, for findings that must be certain. */
    readonly nativeTypes: Types;
    readonly calls: CallGraph;
    readonly flow: Flow;
    readonly plugins: Queries['plugins'];
    readonly injections: Queries['injections'];
    readonly wiring: Queries['wiring'];
    readonly database: Queries['database'];
    readonly html: Queries['html'];
    readonly availability: Queries['availability'];
    private readonly reported;
    private readonly listed;
    /** Absent where reads are not recorded. */
    private readonly allPaths;
    constructor(parts: ModelParts);
    get files(): readonly ProjectFile[];
    /** Schemas, scripts, translations and web assets, which `files` leaves out. */
    get resources(): readonly ProjectFile[];
    private readonly filesMatching;
    /** Whether a value can be null or unset, and why. */
    get values(): Values;
    /** The files that are reported on, by path. */
    readonly filesOfType: (key: FileType) => readonly ProjectFile[];
    filesOfTypes(types: readonly FileType[]): readonly ProjectFile[];
    private readonly filesOfAny;
    /** The module or theme that holds a file. */
    moduleOf(file: ProjectFile): Component | undefined;
    /** The methods, calls and other code of a PHP file or template. */
    code(file: ProjectFile): FileCode;
    /** The plugins that hook one method of a class in an area, in running order. */
    pluginChain(className: string, method: string, area: string): ChainLink[];
    /** The name of the method or function at an offset. Empty outside one. */
    symbolAt(file: ProjectFile, offset: number): string;
}
