/**
 * What a class offers, without bodies or places: the part of the facts that an index keeps.
 *
 * A type is a `|`-separated list of fully qualified class names without a leading backslash, lower-case built-in
 * types, `static`, and `X[]`. An intersection is listed like a union. Where that loses something, `exactType` or
 * `exactReturns` has the native type with its `&`, `self` and `parent`.
 */
export interface ClassDeclaration {
    name: string;
    kind: 'class' | 'interface' | 'trait' | 'enum';
    abstract?: true;
    final?: true;
    readonly?: true;
    /** From an index of the first release, which has no `readonly`, exact types, `nullDefault` or flags of constants. */
    coarse?: true;
    /** Declared inside a statement, so that another declaration or an alias may take its place. */
    conditional?: true;
    /** Of a backed enum. */
    backingType?: string;
    parent?: string;
    /** Those implemented, or extended by an interface. */
    interfaces: string[];
    traits: string[];
    /** New name → the trait method it stands for. */
    traitAliases?: Record<string, string>;
    /** Every `insteadof` and `as`, in order. */
    traitRules?: TraitRule[];
    attributes?: string[];
    methods: MethodDeclaration[];
    /** Promoted ones included. */
    properties: PropertyDeclaration[];
    /** Enum cases included. */
    constants: ConstantDeclaration[];
    /** From `@method` and `@property` tags: name → type, which may be empty. */
    magicMethods?: Record<string, string>;
    magicProperties?: Record<string, string>;
    /** The class that its `@deprecated` or `@see` tag names, if it is deprecated. */
    successor?: string;
    /** The classes given to `_init()`: a model's resource model, or a collection's model and resource model. */
    initClasses?: string[];
}
export interface TraitRule {
    /** Absent when the rule names only a method. */
    trait?: string;
    method: string;
    insteadOf?: string[];
    alias?: string;
    visibility?: Visibility | 'public';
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
    exactReturns?: string;
    docReturns?: string;
    /** It returns a reference. */
    byReference?: true;
    /** In PHP's own classes: an override that does not declare `docReturns` as its type is deprecated. */
    tentative?: true;
    /** It has `#[ReturnTypeWillChange]`. */
    returnTypeWillChange?: true;
    /** In an index: it always uses a property that only its class's constructor sets. */
    needsConstructor?: true;
    /** In PHP's own library: a call raises a deprecation. */
    deprecated?: true;
}
export interface ParameterDeclaration {
    name: string;
    /** The native type as declared: a `null` default does not add `null` to it. */
    type?: string;
    exactType?: string;
    docType?: string;
    optional?: true;
    /** It has a type without `null`, and the default `null`. */
    nullDefault?: true;
    variadic?: true;
    byReference?: true;
}
export interface PropertyDeclaration {
    name: string;
    visibility?: Visibility;
    static?: true;
    final?: true;
    abstract?: true;
    readonly?: true;
    /** In an index: it has no value until its class's constructor sets it. */
    constructed?: true;
    /** It has hooks, or a visibility of its own for writing. */
    hooked?: true;
    type?: string;
    exactType?: string;
    docType?: string;
    /** The type of the constructor parameter that is stored in it. */
    injectedType?: string;
}
export interface ConstantDeclaration {
    name: string;
    visibility?: Visibility;
    final?: true;
    /** The native type, exactly. */
    type?: string;
    /** The value, if it is a string literal or `X::class`. An index keeps only ACL ids, template ids and class names. */
    text?: string;
}
