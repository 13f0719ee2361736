import type { Span } from '../core/source-text';
import type { ClassDeclaration, ConstantDeclaration, MethodDeclaration, ParameterDeclaration, PropertyDeclaration } from './declarations';
import type { SyntaxFeature } from './features';
import type { Node, NodeOf } from './node';
export interface PhpFacts {
    /** The first namespace of the file. */
    namespace?: {
        name: string;
    } & Span;
    imports: Import[];
    /** Anonymous classes included, with an empty name. */
    classes: ClassFacts[];
    functions: MethodFacts[];
    /** The code outside classes and functions: all of a template. Absent when there is none. */
    script?: NodeOf<'block'>;
    /** Class names in declarations. Those in code are `className` nodes. */
    references: ClassReference[];
    /** Inline `@var` comments. */
    hints: TypeHint[];
    /** Comments that say `@noEscape`, in any of its spellings. */
    noEscape: Span[];
    /** Syntax that some PHP version lacks. */
    features: ({
        feature: SyntaxFeature;
    } & Span)[];
    /** What `use function` and `use const` bring in. Absent when there is nothing. */
    otherImports?: {
        kind: 'function' | 'const';
        name: string;
        alias: string;
    }[];
    /** The names of its `const` statements. */
    constants?: string[];
    /** A byte-order mark stands before the text. */
    bom?: true;
    /** What parses, but no PHP version compiles. Absent when there is nothing. */
    compileErrors?: ({
        message: string;
    } & Span)[];
}
/** A class import. The span covers its name and alias. */
export interface Import extends Span {
    name: string;
    alias: string;
    /** The whole `use` statement, which may hold several imports. */
    statement: Span;
    /** Absent when neither code nor a docblock uses it. */
    usedIn?: 'code' | 'doc';
}
export interface ClassReference extends Span {
    name: string;
    use: 'extends' | 'implements' | 'trait' | 'parameter' | 'return' | 'property' | 'attribute';
}
export interface TypeHint extends Span {
    variable: string;
    type: string;
}
export interface ClassFacts extends ClassDeclaration, Span {
    nameAt: Span;
    doc?: Span;
    methods: MethodFacts[];
    properties: PropertyFacts[];
    constants: ConstantFacts[];
}
export interface MethodFacts extends MethodDeclaration, Span {
    nameAt: Span;
    doc?: Span;
    /** It has `#[Override]`. */
    override?: true;
    parameters: ParameterFacts[];
    body?: NodeOf<'block'>;
}
/** The span covers the type, the name and the default. */
export interface ParameterFacts extends ParameterDeclaration, Span {
    /** Includes the `?` of a nullable type. */
    typeAt?: Span;
    default?: Node;
    promoted?: true;
    /** In a constructor, the property that receives it: by promotion, or by `$this->x = $x`, with or without a fallback. */
    storedIn?: string;
}
export interface PropertyFacts extends PropertyDeclaration, Span {
    default?: Node;
    promoted?: true;
    /** The bodies of its hooks. */
    hooks?: Node[];
}
export interface ConstantFacts extends ConstantDeclaration, Span {
    value?: Node;
    /** A case of an enum. */
    case?: true;
}
