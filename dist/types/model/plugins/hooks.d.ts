import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../classes/class-info';
import type { Routine } from '../code/routine';
import type { PluginEntry } from '../di/di';
import { type ChainLink, type HookKind } from './interception';
import type { Method } from '../classes/members';
import type { Model } from '../model';
import type { MethodDeclaration } from '../../php/declarations';
import type { MethodFacts } from '../../php/facts';
/** A `before`, `around` or `after` method of the project that some enabled `<plugin>` brings into play. */
export interface Hook {
    file: ProjectFile;
    owner: ClassInfo;
    method: MethodFacts;
    routine: Routine;
    kind: HookKind;
    /** The name of the method that it intercepts. */
    target: string;
    /** Those of its class, and of subclasses that inherit it. */
    registrations: PluginEntry[];
}
/** The plugins on one method of one class in one area. */
export interface Chain {
    area: string;
    subject: string;
    links: ChainLink[];
    /** Where each plugin, by its name, and each hook first stands among the links. */
    positions: ReadonlyMap<string | MethodDeclaration, number>;
}
/** An enabled `<plugin>` element of the project. */
export interface PluginElement extends PluginEntry {
    type: string;
    file: ProjectFile;
    at: Span;
}
export declare const hooksOf: (model: Model) => Hook[];
export declare function hooksIn(files: readonly ProjectFile[], model: Model): Hook[];
export declare const pluginElementsOf: (model: Model) => PluginElement[];
/** The classes whose methods a plugin may reach: its target, what replaces that, and the project's subtypes of it. */
export declare function subjectsOf({ target, area }: PluginEntry, model: Model): string[];
/** The methods that a hook's name matches: the declared target's, or failing that its subtypes'. */
export declare function targetMethodsOf(hook: Hook, model: Model): Method[];
/** PHP ignores the case of a method's name; Magento ignores only that of the first letter. */
export declare function matchingMethod({ target }: Hook, subject: string, model: Model): Method | undefined;
/** All the hooks of a chain share it. */
export declare function chainOn(subject: string, method: string, area: string, model: Model): Chain;
/** Every chain that a hook runs in, the longest first. */
export declare function chainsOf(hook: Hook, model: Model): Chain[];
export declare function runsHook(link: ChainLink, hook: Hook): boolean;
