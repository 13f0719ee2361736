import type { ProjectFile } from '../../facts/project-file';
import { type Node } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import type { DiArgument } from './declarations';
import type { Dependency } from '../classes/members';
import type { Model } from '../model';
/** A constructor parameter of a project class whose type is one class. */
export interface Injected extends Dependency {
    file: ProjectFile;
    owner: ClassInfo;
    className: string;
    /** The class or virtual type that the object manager builds for it. Undefined when it keeps its default. */
    requested: string | undefined;
    /** What the global configuration passes for it. */
    argument: DiArgument | undefined;
}
export declare const injectedOf: (model: Model) => readonly Injected[];
export declare function injectedIn(files: readonly ProjectFile[], model: Model): Injected[];
/** The arguments that any area passes for a parameter, to its class or to a subclass. */
export declare function configuredArgumentsOf({ owner, parameter }: Injected, model: Model): DiArgument[];
/** Whether the object manager hands this parameter the instance that every other class gets. */
export declare function isSharedInstance({ requested, argument }: Injected, model: Model): boolean;
/** The result of an injected factory for which some area passes another, which may make anything. */
export declare function isFromReplacedFactory(origin: Node, model: Model): boolean;
