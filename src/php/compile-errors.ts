import type { Span } from '../core/source-text';
import type { Ast, AstOf } from './parser/ast';
import type { ClassFacts } from './facts';
import { type Lowering, spanOf } from './lowering/lowering';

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
  if (owner.kind === 'interface') return;
  if (!ast.isAbstract && !ast.body) reject('has no body');
  else if (ast.isAbstract && owner.kind === 'class' && !owner.abstract) reject('is abstract, but its class is not');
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
  const later = first < 0 ? [] : [...list.slice(first), ...(namespace?.children ?? [])];
  const strict = later.find(
    (ast) => ast?.kind === 'declare' && ast.directives.some(({ key }) => key.name === 'strict_types'),
  );
  if (strict) file.reject('`declare(strict_types)` must be the very first statement', keyword(strict));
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
