import type { Span } from '../core/source-text';
import type { Ast, AstOf } from './parser/ast';
import type { ClassFacts, Import } from './facts';
import type { SyntaxFeature } from './features';
import { type Lowering, spanOf } from './lowering/lowering';

const RESERVED = /^(bool|false|float|int|null|parent|self|static|string|true|void|iterable|object)$/i;
const RESERVED_LATER = new Map<string, SyntaxFeature>([
  ['match', 'a class named Match'],
  ['mixed', 'a class named Mixed'],
  ['never', 'a class named Never'],
  ['readonly', 'a class named Readonly'],
]);

export function checkClassName(file: Lowering, name: string, at: Span): void {
  if (RESERVED.test(name)) file.reject(`\`${name}\` is reserved, and cannot name a class`, at);
  const feature = RESERVED_LATER.get(name.toLowerCase());
  if (feature) file.note(feature, at);
}

export function checkImport(file: Lowering, imported: Import): void {
  if (RESERVED.test(imported.alias))
    file.reject(`\`${imported.alias}\` is reserved, so a class cannot be imported under that name`, imported);
}

export function checkNumber(file: Lowering, ast: AstOf<'number'>): void {
  const text = String(ast.value);
  if (text.includes('_')) file.note('a digit separator', spanOf(ast));
  if (text.length < 2 || !text.startsWith('0')) return;
  if (/^0o/i.test(text)) file.note('an octal number with 0o', spanOf(ast));
  // In a string, `"$a[08]"` is a key and no number.
  if (/^0[\d_]*[89][\d_]*$/.test(text) && file.text[ast.loc.start.offset - 1] !== '[')
    file.reject(`\`${text}\` begins with a zero, but is not an octal number`, spanOf(ast));
}

/** `isTarget` holds for a list to assign to, and for the arrays in it. Only those may skip a place. */
export function checkArray(file: Lowering, ast: AstOf<'array' | 'list'>, isTarget: boolean): void {
  const { kind, items } = ast;
  if (kind === 'list' && items.every(isSkipped)) file.reject('the list to assign to is empty', spanOf(ast));
  const gap = isTarget ? -1 : items.findIndex(isSkipped);
  if (gap >= 0 && !items.slice(gap).every(isSkipped))
    file.reject('an array has a comma with no item before it', spanOf(ast));
}

function isSkipped(item: Ast | null): boolean {
  return !item || item.kind === 'noop';
}

export function checkJumps(file: Lowering): void {
  for (const jump of file.jumps)
    if (!file.labels.has(jump.label)) file.reject(`there is no label \`${jump.label}\` for \`goto\``, jump);
}

/** Faults in declarations that parse, but that every PHP version refuses to compile. */
export function checkMembers(file: Lowering, owner: ClassFacts): void {
  rejectRepeats(
    file,
    owner.methods,
    ({ name }) => name.toLowerCase(),
    ({ name }) => `the method \`${name}()\``,
  );
  rejectRepeats(
    file,
    owner.properties,
    ({ name }) => name,
    ({ name }) => `the property \`$${name}\``,
  );
  rejectRepeats(
    file,
    owner.constants,
    ({ name }) => name,
    ({ name }) => `the constant \`${name}\``,
  );
}

export function checkParameters(file: Lowering, parameters: readonly ({ name: string } & Span)[]): void {
  rejectRepeats(
    file,
    parameters,
    ({ name }) => name,
    ({ name }) => `the parameter \`$${name}\``,
  );
}

export function checkMethod(file: Lowering, owner: ClassFacts, ast: AstOf<'method'>): void {
  const reject = (fault: string): void => file.reject(`the method \`${ast.name.name}()\` ${fault}`, spanOf(ast.name));
  if (ast.isReadonly) reject('cannot be `readonly`');
  else if (owner.kind === 'interface') {
    if (ast.isFinal || ast.visibility === 'protected') reject('is in an interface, so it must be public and not final');
  } else if (!ast.isAbstract && !ast.body) reject('has no body');
  else if (ast.isAbstract && owner.kind !== 'trait') {
    if (!owner.abstract) reject(`is abstract, but its ${owner.kind} is not`);
    else if (ast.visibility === 'private') reject('cannot be both abstract and private');
  }
}

/** Only `declare` may come before the first namespace, and nothing else before `strict_types`. */
export function checkOpening(file: Lowering, statements: readonly (Ast | null)[]): void {
  const isShebang = (ast: Ast): boolean =>
    ast.kind === 'inline' && ast.loc.start.offset === 0 && file.text.startsWith('#!');
  const list = statements.filter((ast): ast is Ast => ast !== null && ast.kind !== 'noop' && !isShebang(ast));
  const first = list.findIndex(({ kind }) => kind !== 'declare');
  const namespace = list.find((ast) => ast.kind === 'namespace');
  if (namespace && namespace !== list[first])
    file.reject('only `declare` may come before `namespace`, not even a blank before `<?php`', keyword(namespace));
  const opening = namespace === list[first] ? namespace : undefined;
  const barred = list.slice(0, first < 0 ? undefined : first).find(isStrictTypes) ?? opening;
  if (file.facts.bom && barred) {
    const message = `the byte-order mark before \`<?php\` is output, which may not come before \`${barred.kind}\`. Save the file as UTF-8 without it`;
    file.reject(message, keyword(barred));
  }
  for (const ast of list.filter(isStrictTypes)) {
    if (
      ast.directives.some(({ value }) => value.kind !== 'number' || Number(value.value) > 1) &&
      ast.directives.length === 1
    )
      file.reject('`strict_types` must be 0 or 1', keyword(ast));
  }
  const later = first < 0 ? [] : [...list.slice(first), ...(namespace?.children ?? [])];
  const strict = later.find(isStrictTypes);
  // What stands before both is one mistake.
  const isReported = namespace && namespace !== list[first] && strict && list.includes(strict);
  if (strict && !isReported) file.reject('`declare(strict_types)` must be the very first statement', keyword(strict));
}

function isStrictTypes(ast: Ast | null): ast is AstOf<'declare'> {
  return ast?.kind === 'declare' && ast.directives.some(({ key }) => key.name === 'strict_types');
}

function keyword({ kind, loc }: Ast): Span {
  return { start: loc.start.offset, end: loc.start.offset + kind.length };
}

function rejectRepeats<T extends Span & { nameAt?: Span }>(
  file: Lowering,
  items: readonly T[],
  keyOf: (item: T) => string,
  describe: (item: T) => string,
): void {
  if (items.length < 2) return;
  const seen = new Set<string>();
  for (const item of items) {
    if (seen.has(keyOf(item))) file.reject(`${describe(item)} is declared twice`, item.nameAt ?? item);
    seen.add(keyOf(item));
  }
}
