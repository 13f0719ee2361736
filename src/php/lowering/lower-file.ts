import type { Span } from '../../core/source-text';
import type { Ast, AstOf } from '../parser/ast';
import { checkImport, checkJumps, checkOpening } from '../compile-errors';
import { docTags, resolveDocType } from '../docblock';
import type { Parsed } from '../parser/engine';
import type { Import, PhpFacts } from '../facts';
import { DeclarationLowering } from './lower-class';
import { CodeLowering } from './lower-code';
import { Lowering, spanOf } from './lowering';
import { NameScope, shortName, trimBackslash } from '../names';
import { contains, type Node } from '../node';

/** `@escapeNotVerified` is no promise, so it does not count. */
const NO_ESCAPE = /\bno-?escape/i;
const LONGEST_MARKER = 120;

export function lowerFile(text: string, { program, comments, splitNames }: Parsed, hasBom: boolean): PhpFacts {
  const file = new Lowering(text, comments, (ast, after) => {
    if (ast.kind === 'function') facts.functions.push(declarations.function(ast, after));
    else if (ast.kind === 'class' || ast.kind === 'interface' || ast.kind === 'trait' || ast.kind === 'enum') {
      facts.classes.push(declarations.classLike(ast, after));
    }
  });
  const { facts } = file;
  const code = new CodeLowering(file);
  const declarations = new DeclarationLowering(file, code);
  const statements: Node[] = [];

  const lowerTopLevel = (list: readonly (Ast | null)[], after: number): void => {
    for (const ast of list) {
      if (ast?.kind === 'namespace') {
        enterNamespace(file, ast, splitNames);
        lowerTopLevel(ast.children, ast.loc.start.offset);
      } else if (ast?.kind === 'usegroup') addImports(file, ast);
      else code.statements([ast], after, statements);
      after = ast?.loc.end.offset ?? after;
    }
  };
  if (hasBom) facts.bom = true;
  for (const name of splitNames) file.note('white space in a qualified name', name);
  checkOpening(file, program.children);
  lowerTopLevel(program.children, 0);
  checkJumps(file);

  if (statements.length > 0) facts.script = { kind: 'block', start: 0, end: text.length, statements };
  for (const declared of statements.length > 0 ? facts.classes : [])
    if (declared.name && statements.some((node) => contains(node, declared))) declared.conditional = true;
  // An anonymous class is finished before the class around it.
  facts.classes.sort((a, b) => a.start - b.start);
  readComments(file, comments);
  return facts;
}

function enterNamespace(file: Lowering, ast: AstOf<'namespace'>, splitNames: readonly Span[]): void {
  const name = Array.isArray(ast.name) ? ast.name.join('\\') : ast.name;
  file.names = new NameScope(name);
  const start = file.text.indexOf(name.replace(/\\.*/, ''), ast.loc.start.offset + 'namespace'.length);
  const end = splitNames.find((split) => split.start === start)?.end ?? start + name.length;
  if (name) file.facts.namespace ??= { name, start, end };
}

function addImports(file: Lowering, group: AstOf<'usegroup'>): void {
  const statement = spanOf(group);
  statement.end = file.text.startsWith(';', statement.end) ? statement.end + 1 : statement.end;
  for (const item of group.items) {
    const name = trimBackslash(group.name ? `${group.name}\\${item.name}` : item.name);
    const alias = item.alias?.name ?? shortName(name);
    const kind = group.type ?? item.type;
    if (kind) {
      (file.facts.otherImports ??= []).push({ kind: kind === 'const' ? kind : 'function', name, alias });
      continue;
    }
    const imported: Import = {
      name,
      alias,
      start: item.loc.start.offset,
      end: item.loc.end.offset,
      statement,
      usedIn: undefined,
    };
    file.facts.imports.push(imported);
    checkImport(file, imported);
    if (!file.names.add(imported)) file.reject(`the name \`${imported.alias}\` is imported twice`, imported);
  }
}

function readComments(file: Lowering, comments: readonly Span[]): void {
  const { facts, text } = file;
  const bodies = facts.classes
    .flatMap((owner) => owner.methods.flatMap((method) => method.body ?? []))
    .sort((a, b) => a.start - b.start);
  // Comments come in source order, so a body that has ended is never needed again.
  let next = 0;
  const isInCode = (comment: Span): boolean => {
    while ((bodies[next]?.end ?? Infinity) < comment.start) next++;
    return (
      (bodies[next]?.start ?? Infinity) < comment.start || !facts.classes.some((owner) => contains(owner, comment))
    );
  };
  let unused = facts.imports.filter((imported) => !imported.usedIn);

  for (const comment of comments) {
    const content = text.slice(comment.start, comment.end);
    if (content.length < LONGEST_MARKER ? NO_ESCAPE.test(content) : content.includes('@noEscape'))
      facts.noEscape.push(comment);
    if (!content.includes('@')) continue;
    for (const tag of content.includes('@var') && isInCode(comment) ? docTags(content) : []) {
      const type = tag.name === 'var' && tag.subject ? resolveDocType(tag.type, file.names) : undefined;
      if (type && tag.subject) facts.hints.push({ variable: tag.subject, type, ...comment });
    }
    // Tags that give no type, such as `@throws` and `@see`, also use an import.
    for (const imported of unused) if (mentions(content, imported.alias)) imported.usedIn ??= 'doc';
    unused = unused.filter((imported) => !imported.usedIn);
  }
}

function mentions(comment: string, alias: string): boolean {
  for (let at = comment.indexOf(alias); at >= 0; at = comment.indexOf(alias, at + 1)) {
    if (!/[\w\\$]/.test(comment.charAt(at - 1)) && !/\w/.test(comment.charAt(at + alias.length))) return true;
  }
  return false;
}
