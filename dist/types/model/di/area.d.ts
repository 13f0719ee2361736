import type { ParameterDeclaration } from '../../php/declarations';
import type { Classes } from '../classes/classes';
import type { Members } from '../classes/members';
import type { DiArgument, PluginDeclaration, Preference } from './declarations';
import { type Declared, type Stage } from './stage';
export interface Plugin extends Declared<PluginDeclaration> {
    type: string;
    sortOrder: number;
    /** The class or interface that it is declared on. */
    target: string;
}
/** What the object manager passes for one constructor parameter. */
export interface Injection {
    parameter: ParameterDeclaration;
    argument?: DiArgument;
    /** The classes and virtual types that it builds for it, before preferences: one, or an array's objects. */
    requested: string[];
}
/** The merged DI configuration of one area. As in Magento, names are case-sensitive. */
export declare class DiArea {
    readonly name: string;
    /** app/etc, the modules' global files, and then their files of this area. */
    readonly stages: readonly Stage[];
    private readonly classes;
    private readonly members;
    constructor(name: string, 
    /** app/etc, the modules' global files, and then their files of this area. */
    stages: readonly Stage[], classes: Classes, members: Members);
    /** Every preference for a name, in the order in which they override each other. */
    preferencesFor(name: string): Declared<Preference>[];
    /** Whether a later preference for the same type wins, with or without a leading backslash. */
    isOutranked({ for: name, origin }: Preference): boolean;
    /** The class or virtual type at the end of a name's chain of preferences. */
    preferred(name: string): string;
    /** The names through which a name's preferences lead back to itself. Magento throws when it follows them. */
    preferenceLoop(name: string): string[] | undefined;
    /** The same for the bases of a virtual type. */
    baseLoop(name: string): string[] | undefined;
    /** What a virtual type is directly based on. Undefined for any other name. */
    baseOf(name: string): string | undefined;
    /** Whether a `<type>` of its name takes the place of the only declaration of a virtual type. */
    isVirtualTypeErased(name: string): boolean;
    /** The class behind a virtual type; any other name is itself. */
    realClass(name: string): string;
    /** The class that is built when a name is asked for. */
    instanceClass(name: string): string;
    isShared(name: string): boolean;
    /** The arguments of a class or virtual type, inherited ones included. */
    arguments(written: string): readonly DiArgument[];
    private readonly argumentList;
    /** One entry for each constructor parameter of a class or virtual type. Empty when the constructor is not known. */
    injections(name: string): Injection[];
    /** The enabled plugins of a class, inherited ones included, in running order. */
    plugins(className: string): Plugin[];
    /** The enabled plugin of a class that has a name. */
    plugin(className: string, name: string): Plugin | undefined;
    private readonly pluginsByName;
    /** The disabled ones too. Magento drops entries without a class, and sorts, at each level of inheritance. */
    declaredPlugins(className: string): readonly Plugin[];
    private readonly pluginList;
    /** The parent, then the interfaces that the parent does not have. To Magento, an interface inherits nothing. */
    private supertypes;
    /** In the order of `class_implements()`: those declared, then what each of them extends, backwards. */
    private readonly interfacesOf;
    private preferenceOf;
    private last;
}
/** The classes and virtual types that an argument has the object manager build. */
export declare function objectsIn(argument: DiArgument): string[];
