/**
 * What a class offers, without bodies or places: the part of the facts that an index keeps.
 *
 * A type is a `|`-separated list of fully qualified class names without a leading backslash, lower-case built-in
 * types, `static`, and `X[]`. An intersection is listed like a union.
 */
export interface ClassDeclaration {
    name: string;
    kind: 'class' | 'interface' | 'trait' | 'enum';
    abstract?: true;
    final?: true;
    parent?: string;
    /** Those implemented, or extended by an interface. */
    interfaces: string[];
    traits: string[];
    /** New name → the trait method it stands for. */
    traitAliases?: Record<string, string>;
    attributes?: string[];
    methods: MethodDeclaration[];
    /** Promoted ones included. */
    properties: PropertyDeclaration[];
    /** Enum cases included. */
    constants: ConstantDeclaration[];
    /** From `@method` and `@property` tags: name → type, which may be empty. */
    magicMethods?: Record<string, string>;
    magicProperties?: Record<string, string>;
    /** The classes given to `_init()`: a model's resource model, or a collection's model and resource model. */
    initClasses?: string[];
}
/** Public when absent. */
export type Visibility = 'protected' | 'private';
export interface MethodDeclaration {
    name: string;
    visibility?: Visibility;
    static?: true;
    final?: true;
    /** Set on an interface's methods too. */
    abstract?: true;
    parameters: ParameterDeclaration[];
    /** The native return type. */
    returns?: string;
    docReturns?: string;
}
export interface ParameterDeclaration {
    name: string;
    /** The native type as declared: a `null` default does not add `null` to it. */
    type?: string;
    docType?: string;
    optional?: true;
    variadic?: true;
    byReference?: true;
}
export interface PropertyDeclaration {
    name: string;
    visibility?: Visibility;
    static?: true;
    type?: string;
    docType?: string;
    /** The type of the constructor parameter that is stored in it. */
    injectedType?: string;
}
export interface ConstantDeclaration {
    name: string;
    /** The value, if it is a string literal or `X::class`. An index keeps only ACL ids, template ids and class names. */
    text?: string;
}
