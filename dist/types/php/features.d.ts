/** Syntax that PHP 7.0 lacks, by the version that brought it. */
export declare const ADDED_SYNTAX: {
    readonly 'a nullable type': "7.1";
    readonly 'the void type': "7.1";
    readonly 'class constant visibility': "7.1";
    readonly 'a catch of several types': "7.1";
    readonly 'the object type': "7.2";
    readonly 'a trailing comma in a call': "7.3";
    readonly 'a typed property': "7.4";
    readonly 'an arrow function': "7.4";
    readonly 'the ??= operator': "7.4";
    readonly 'a spread in an array': "7.4";
    readonly 'a digit separator': "7.4";
    readonly 'a union type': "8.0";
    readonly 'the mixed type': "8.0";
    readonly 'the static return type': "8.0";
    readonly 'constructor property promotion': "8.0";
    readonly 'a trailing comma in a parameter list': "8.0";
    readonly 'a named argument': "8.0";
    readonly 'a match expression': "8.0";
    readonly 'the ?-> operator': "8.0";
    readonly 'a throw expression': "8.0";
    readonly 'a catch without a variable': "8.0";
    readonly '::class on an object': "8.0";
    readonly 'an enum': "8.1";
    readonly 'a readonly property': "8.1";
    readonly 'an intersection type': "8.1";
    readonly 'the never type': "8.1";
    readonly 'a first-class callable': "8.1";
    readonly 'new in an initializer': "8.1";
    readonly 'a final constant': "8.1";
    readonly 'an octal number with 0o': "8.1";
    readonly 'a readonly class': "8.2";
    readonly 'a constant in a trait': "8.2";
    readonly 'a union of intersection types': "8.2";
    readonly 'null, true or false as a type': "8.2";
    readonly 'a typed constant': "8.3";
    readonly 'a property hook': "8.4";
    readonly 'asymmetric visibility': "8.4";
    readonly 'a member of new without parentheses': "8.4";
    readonly 'the |> operator': "8.5";
};
/** Syntax that later PHP rejects, by the version that removed it. */
export declare const REMOVED_SYNTAX: {
    readonly 'a class named Match': "8.0";
    readonly 'an offset in curly braces': "8.0";
    readonly 'a nested ternary without parentheses': "8.0";
    readonly 'a class named Mixed': "8.0";
    readonly 'the (real) cast': "8.0";
    readonly 'the (unset) cast': "8.0";
    readonly 'white space in a qualified name': "8.0";
    readonly 'a class named Never': "8.1";
    readonly 'a class named Readonly': "8.1";
};
/** Syntax that later PHP deprecates as it compiles, by the version that began to. */
export declare const DEPRECATED_SYNTAX: {
    readonly '${\u2026} in a string': "8.2";
};
export type SyntaxFeature = keyof typeof ADDED_SYNTAX | keyof typeof REMOVED_SYNTAX | keyof typeof DEPRECATED_SYNTAX;
