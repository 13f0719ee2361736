import type { Probes } from '../../core/probes';
import type { ConstantDeclaration, MethodDeclaration, PropertyDeclaration } from '../../php/declarations';
import type { ParameterFacts } from '../../php/facts';
import type { Answer } from '../answer';
import type { ClassInfo } from './class-info';
import type { Classes, ClassOrName } from './classes';
import { type Routine } from '../code/routine';
export interface Member<T> {
    /** The class, trait or interface that declares it. */
    owner: ClassInfo;
    declaration: T;
}
export type Method = Member<MethodDeclaration>;
/** A parameter of a class's own constructor. */
export interface Dependency {
    parameter: ParameterFacts;
    /** Undefined unless its type is one class. */
    className: string | undefined;
    /** The property that stores it. */
    property: string | undefined;
    passedToParent: boolean;
}
/** Methods, properties and constants, found as PHP finds them. */
export declare class Members {
    private readonly classes;
    /** The names of the parameters that a class's own constructor hands to its parent's. */
    private readonly passedBy;
    constructor(classes: Classes, probes: Probes);
    /** The method that a call would reach. Private methods of parents are found too. */
    method(subject: ClassOrName | undefined, name: string): Method | undefined;
    /** A method, followed by all that it overrides or implements. */
    declarationsOf(subject: ClassOrName | undefined, name: string): readonly Method[];
    /** One declaration for each method name, inherited ones included. */
    methods(subject: ClassOrName): Method[];
    constructorOf(subject: ClassOrName | undefined): Method | undefined;
    /** Empty for a class that is not in the checkout or has no constructor of its own. */
    dependenciesOf(subject: ClassOrName): Dependency[];
    property(subject: ClassOrName | undefined, name: string): Member<PropertyDeclaration> | undefined;
    constant(subject: ClassOrName | undefined, name: string): Member<ConstantDeclaration> | undefined;
    /** Unknown when `__call` may answer, or an ancestor is not known. */
    hasMethod(subject: ClassOrName, name: string): Answer;
    /** Unknown when `__get` may answer, or an ancestor is not known. */
    hasProperty(subject: ClassOrName, name: string): Answer;
    /** False when an ancestor is not known, or is a class of PHP, many of which compute their properties. */
    showsAllProperties(subject: ClassOrName): boolean;
    hasConstant(subject: ClassOrName, name: string): Answer;
    /** Whether no unknown or uncertain class could change a method that was found for a class, or override it. */
    isCertain(subject: ClassOrName, { owner }: Method): boolean;
    /** The code of a method that is in the checkout. */
    routineOf(method: Method | undefined): Routine | undefined;
    private passedToParent;
    /** A concrete class has every method of its interfaces, so it does not matter if one of those is unknown. */
    private isClosed;
    /** What PHP adds to an enum is methods and properties, never a constant. */
    private isKnownEnum;
    private dependsOnBuild;
    private owners;
    private readonly ownersOf;
    private named;
    private readonly methodsByName;
    private findMethods;
    private aliased;
}
