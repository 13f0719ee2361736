/** Syntax that PHP 7.0 lacks, by the version that brought it. */
export const ADDED_SYNTAX = {
  'a nullable type': '7.1',
  'the void type': '7.1',
  'class constant visibility': '7.1',
  'a catch of several types': '7.1',
  'the object type': '7.2',
  'a trailing comma in a call': '7.3',
  'a typed property': '7.4',
  'an arrow function': '7.4',
  'the ??= operator': '7.4',
  'a spread in an array': '7.4',
  'a digit separator': '7.4',
  'a union type': '8.0',
  'the mixed type': '8.0',
  'the static return type': '8.0',
  'constructor property promotion': '8.0',
  'a trailing comma in a parameter list': '8.0',
  'a named argument': '8.0',
  'a match expression': '8.0',
  'the ?-> operator': '8.0',
  'a throw expression': '8.0',
  'a catch without a variable': '8.0',
  '::class on an object': '8.0',
  'an enum': '8.1',
  'a readonly property': '8.1',
  'an intersection type': '8.1',
  'the never type': '8.1',
  'a first-class callable': '8.1',
  'new in an initializer': '8.1',
  'a final constant': '8.1',
  'an octal number with 0o': '8.1',
  'a readonly class': '8.2',
  'a constant in a trait': '8.2',
  'a union of intersection types': '8.2',
  'null, true or false as a type': '8.2',
  'a typed constant': '8.3',
  'a property hook': '8.4',
  'asymmetric visibility': '8.4',
  'a member of new without parentheses': '8.4',
  'the |> operator': '8.5',
} as const;

/** Syntax that later PHP rejects, by the version that removed it. */
export const REMOVED_SYNTAX = {
  'a class named Match': '8.0',
  'an offset in curly braces': '8.0',
  'a nested ternary without parentheses': '8.0',
  'a class named Mixed': '8.0',
  'the (real) cast': '8.0',
  'the (unset) cast': '8.0',
  'white space in a qualified name': '8.0',
  'a class named Never': '8.1',
  'a class named Readonly': '8.1',
} as const;

/** Syntax that later PHP deprecates as it compiles, by the version that began to. */
export const DEPRECATED_SYNTAX = {
  '${…} in a string': '8.2',
} as const;

export type SyntaxFeature = keyof typeof ADDED_SYNTAX | keyof typeof REMOVED_SYNTAX | keyof typeof DEPRECATED_SYNTAX;
