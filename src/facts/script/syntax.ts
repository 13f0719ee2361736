import type * as Acorn from 'acorn';
import type * as Scopes from 'eslint-scope';
import type { CallExpression, Node, Program } from 'estree';
import { once } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { Written } from './script-facts';

/* eslint-disable @typescript-eslint/no-require-imports -- Loaded by the first script, since many scans meet none. */
export const acorn = once(() => require('acorn') as typeof Acorn);
const scopes = once(() => require('eslint-scope') as typeof Scopes);
/* eslint-enable @typescript-eslint/no-require-imports */

export interface Syntax {
  program: Program;
  /** Every node, in source order, with its parent. */
  parents: Map<Node, Node | undefined>;
  /** With their delimiters. */
  comments: (Span & { text: string })[];
  scopes: Scopes.ScopeManager;
}

export type SyntaxFault = Span & { message: string };

/** Reads a classic script, or else a module. If it is neither, the error is that of the reading that got further. */
export function parseSyntax(text: string): Syntax | SyntaxFault {
  const script = parseAs('script', text);
  if ('program' in script || !/\b(import|export|await)\b/.test(text)) return script;
  const module = parseAs('module', text);
  return 'program' in module || module.start > script.start ? module : script;
}

function parseAs(sourceType: 'script' | 'module', text: string): Syntax | SyntaxFault {
  const found: Acorn.Comment[] = [];
  let program: Program;
  try {
    program = acorn().parse(text, { ecmaVersion: 'latest', sourceType, ranges: true, onComment: found }) as Program;
  } catch (error) {
    if (!(error instanceof SyntaxError) || /stack space/.test(error.message)) throw error;
    const start = Math.min((error as SyntaxError & { pos: number }).pos, Math.max(0, text.trimEnd().length - 1));
    const length = /^[\w$]+/.exec(text.slice(start, start + 80))?.[0].length ?? 1;
    return { start, end: start + length, message: error.message.replace(/ \(\d+:\d+\)$/, '') };
  }
  return {
    program,
    parents: parentsIn(program),
    comments: found.map(({ start, end }) => ({ start, end, text: text.slice(start, end) })),
    scopes: scopes().analyze(program, { ecmaVersion: 2025, sourceType, ignoreEval: true, fallback: 'iteration' }),
  };
}

function parentsIn(program: Program): Syntax['parents'] {
  const parents: Syntax['parents'] = new Map();
  const visit = (value: unknown, parent: Node | undefined): void => {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) for (const item of value) visit(item, parent);
    else if ('type' in value) {
      parents.set(value as Node, parent);
      for (const child of Object.values(value)) visit(child, value as Node);
    }
  };
  visit(program, undefined);
  return parents;
}

export function spanOf({ range = [0, 0] }: Node): Span {
  return { start: range[0], end: range[1] };
}

export function stringOf(node: Node | null | undefined): Written | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? { name: node.value, ...spanOf(node) } : undefined;
}

/** One string, or those in an array. */
export function stringsOf(node: Node | undefined): Written[] {
  return (node?.type === 'ArrayExpression' ? node.elements : [node]).flatMap((item) => stringOf(item) ?? []);
}

/** The name of a property, or of the member that is read, unless it is computed. */
export function keyOf(node: Node | undefined): Written | undefined {
  if (node?.type !== 'Property' && node?.type !== 'MemberExpression') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return key.type === 'Identifier' && !node.computed ? { name: key.name, ...spanOf(key) } : stringOf(key);
}

export function entriesOf(node: Node | undefined): { key: Written; value: Node }[] {
  return (node?.type === 'ObjectExpression' ? node.properties : []).flatMap((property) => {
    const key = keyOf(property);
    return key && property.type === 'Property' ? { key, value: property.value } : [];
  });
}

export function isNamed(node: Node | undefined, names: RegExp): boolean {
  return node?.type === 'Identifier' && names.test(node.name);
}

/** The function that gives a node its `this`. */
export function functionAround(node: Node, { parents }: Syntax): Node | undefined {
  let outer = parents.get(node);
  while (outer && !/^(Function|ClassBody)/.test(outer.type)) outer = parents.get(outer);
  return outer;
}

export function isJqueryCall(node: Node): node is CallExpression {
  return node.type === 'CallExpression' && isNamed(node.callee, /^(\$|jQuery)$/);
}

/** The id in `define()` or `require()` that fills a name. */
export function dependencyBehind(identifier: Node & { name: string }, { parents, scopes }: Syntax): string | undefined {
  for (let outer = parents.get(identifier); outer; outer = parents.get(outer)) {
    const variable = scopes.acquire(outer, true)?.set.get(identifier.name);
    if (!variable) continue;
    const call = parents.get(outer);
    if (!('params' in outer) || call?.type !== 'CallExpression' || variable.references.some((use) => use.isWrite()))
      return undefined;
    const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
    const position = outer.params.findIndex((parameter) => parameter === variable.identifiers[0]);
    return stringOf(list?.elements[position])?.name;
  }
  return undefined;
}

/** Whether the node, alone or under `!`, `&&` and `||`, decides a branch. */
export function isCondition(node: Node, syntax: Syntax): boolean {
  const parent = syntax.parents.get(node);
  if (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') return parent.test === node;
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  return parent?.type === 'LogicalExpression' && isCondition(parent, syntax);
}

/** The name of the function or method that a call calls, or an empty text. */
export function calleeNameOf({ callee }: CallExpression): string {
  return callee.type === 'Identifier' ? callee.name : (keyOf(callee)?.name ?? '');
}
