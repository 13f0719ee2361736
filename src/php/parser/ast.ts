/** The shapes that php-parser really returns. Its own typings leave most fields out. */
interface Shapes {
  program: { children: Ast[] };
  namespace: { name: string | string[]; children: Ast[] };
  usegroup: { name: string | null; type: string | null; items: AstOf<'useitem'>[] };
  useitem: { name: string; type: string | null; alias: Identifier | null };
  declare: { children: Ast[]; directives: { key: Identifier; value: Ast }[] };
  class: ClassLike & { extends: Ast | null; isAbstract: boolean; isFinal: boolean; isReadonly: boolean };
  interface: ClassLike & { extends: Ast[] | null };
  trait: ClassLike;
  enum: ClassLike & { valueType: Identifier | null };
  traituse: { traits: Ast[]; adaptations: Ast[] | null };
  traitalias: { trait: Ast | null; method: string | Identifier; as: Identifier | null; visibility: string };
  traitprecedence: { trait: Ast | null; method: string | Identifier; instead: Ast[] };
  propertystatement: {
    properties: AstOf<'property'>[];
    visibility: string | null;
    visibilitySet?: string | null;
    isStatic: boolean;
    isAbstract: boolean;
    isFinal: boolean;
  };
  property: Typed & { name: Identifier; value: Ast | null; readonly: boolean; hooks?: { body: Ast | null }[] | null };
  classconstant: Typed & { constants: AstOf<'constant'>[]; visibility: string | null; final: boolean };
  constantstatement: { constants: AstOf<'constant'>[] };
  constant: { name: Identifier; value: Ast };
  enumcase: { name: Identifier; value: Ast | null };
  function: FunctionLike & { name: Identifier };
  method: FunctionLike & {
    name: Identifier;
    visibility: string | null;
    isStatic: boolean;
    isFinal: boolean;
    isAbstract: boolean;
    isReadonly: boolean;
  };
  closure: FunctionLike & { uses: Ast[] };
  arrowfunc: FunctionLike;
  parameter: Typed & {
    name: Identifier;
    value: Ast | null;
    byref: boolean;
    variadic: boolean;
    readonly: boolean;
    flags: number;
    flagsSet?: number;
  };
  identifier: { name: string };
  name: { name: string; resolution: 'uqn' | 'qn' | 'fqn' | 'rn' };
  typereference: { name: string };
  uniontype: { types: Ast[] };
  intersectiontype: { types: Ast[] };
  selfreference: object;
  staticreference: object;
  parentreference: object;
  string: { value: string };
  nowdoc: { value: string };
  number: { value: string | number };
  boolean: { value: boolean };
  nullkeyword: object;
  magic: { value: string };
  literal: { value: Ast };
  encapsed: { type: string; value: Ast[] };
  encapsedpart: { expression: Ast; syntax?: string | null; curly?: boolean };
  variable: { name: string | Ast; byref?: boolean };
  propertylookup: Lookup;
  nullsafepropertylookup: Lookup;
  staticlookup: Lookup;
  offsetlookup: { what: Ast; offset: Ast | false };
  call: { what: Ast; arguments: Ast[] };
  new: { what: Ast; arguments: Ast[] };
  namedargument: { name: string; value: Ast };
  variadic: { what: Ast };
  variadicplaceholder: object;
  array: { items: (Ast | null)[] };
  list: { items: (Ast | null)[] };
  entry: { key: Ast | null; value: Ast; byRef: boolean; unpack: boolean };
  bin: { type: string; left: Ast; right: Ast };
  unary: { type: string; what: Ast };
  pre: { type: string; what: Ast };
  post: { type: string; what: Ast };
  cast: { type: string; raw: string; expr: Ast };
  silent: { expr: Ast };
  clone: { what: Ast };
  byref: { what: Ast };
  retif: { test: Ast; trueExpr: Ast | null; falseExpr: Ast };
  assign: { operator: string; left: Ast; right: Ast };
  assignref: { left: Ast; right: Ast };
  match: { cond: Ast; arms: (Located & { conds: Ast[] | null; body: Ast })[] };
  isset: { variables: Ast[] };
  unset: { variables: Ast[] };
  empty: { expression: Ast };
  exit: { expression: Ast | null };
  print: { expression: Ast };
  echo: { expressions: Ast[] };
  eval: { source: Ast };
  include: { target: Ast };
  yield: { key: Ast | null; value: Ast | null };
  yieldfrom: { value: Ast };
  throw: { what: Ast };
  global: { items: Ast[] };
  static: { variables: Ast[] };
  staticvariable: { variable: Ast; defaultValue: Ast | null };
  break: { level: Ast | null };
  continue: { level: Ast | null };
  goto: { label: string | Identifier };
  expressionstatement: { expression: Ast };
  return: { expr: Ast | null };
  block: { children: (Ast | null)[] };
  if: { test: Ast; body: Ast | null; alternate: Ast | null };
  while: { test: Ast; body: Ast | null };
  do: { test: Ast; body: Ast | null };
  for: { init: Ast[]; test: Ast[]; increment: Ast[]; body: Ast | null };
  foreach: { source: Ast; key: Ast | null; value: Ast; body: Ast | null };
  switch: { test: Ast; body: { children: (Located & { test: Ast | null; body: Ast | null })[] } };
  try: { body: Ast; catches: (Located & { what: Ast[]; variable: Ast | null; body: Ast })[]; always: Ast | null };
  inline: object;
  noop: object;
  label: { name: string | Identifier };
  halt: object;
}

export interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
  parenthesizedExpression?: boolean;
}

export interface Typed {
  type: Ast | null;
  nullable: boolean;
}

type Identifier = Located & { name: string };

interface Lookup {
  what: Ast;
  offset: Ast;
}

interface FunctionLike extends Typed {
  arguments: AstOf<'parameter'>[];
  body: Ast | null;
  byref: boolean;
  attrGroups?: AttributeGroup[];
}

interface ClassLike {
  name: Identifier | null;
  implements?: Ast[] | null;
  body: Ast[] | null;
  attrGroups?: AttributeGroup[];
}

export interface AttributeGroup {
  attrs: (Located & { name: string })[];
}

export type AstOf<K extends keyof Shapes> = K extends keyof Shapes ? Located & { kind: K } & Shapes[K] : never;

export type Ast = AstOf<keyof Shapes>;
