import type { CallExpression, Node } from 'estree';
import type { Directive, FileFacts } from '../file-facts';
import { readLoaderConfig } from './loader-config';
import { readMisuses } from './misuses';
import { readModules } from './modules';
import { readNames } from './names';
import { readRemovedJquery } from './removed-jquery';
import { type ScriptFacts, TEMPLATE_KEY, type Written } from './script-facts';
import { readSlips } from './slips';
import { isNamed, keyOf, parseSyntax, spanOf, stringOf, stringsOf, type Syntax } from './syntax';

const LOADER = /^(define|require|requirejs)$/;
const LONGEST_WRITTEN_LINE = 2000;
const LEADING_COMMENTS = /^(?:\s+|\/\/.*|\/\*[^]*?\*\/|;|['"]use strict['"])*/;
const LIBRARY_BANNER = /\/\*!|@preserve|\bMIT\b|\bBSD\b|\bv\d+\.\d+\.\d+/;
const BUILD_OUTPUT = /\bdefine\.amd\b|__webpack_require__|[@#]__PURE__|^\/\/# sourceMappingURL=/m;
/** Nobody names so many functions by a letter or two, however the lines are broken. */
const MANGLED_FUNCTION = /\bfunction [\w$]{1,2}\(/g;
const MOST_MANGLED = 20;

/** A minified file, a bundle or a published library has no facts: nobody mends those by hand. */
export function readScriptFile(text: string): FileFacts {
  const header = LEADING_COMMENTS.exec(text)?.[0] ?? '';
  const isMagentoStyle = /^(define|require|requirejs)\s*\(|^(var|let|const) config\b/.test(
    text.slice(header.length, header.length + 40),
  );
  const isMinified = text.split('\n').some((line) => line.length > LONGEST_WRITTEN_LINE && /[;}]\w+[.(=]/.test(line));
  const isBuilt = (): boolean => BUILD_OUTPUT.test(text) || (text.match(MANGLED_FUNCTION)?.length ?? 0) > MOST_MANGLED;
  const isLibrary = isMinified || (!isMagentoStyle && (LIBRARY_BANNER.test(header) || isBuilt()));
  return isLibrary ? {} : readScript(text);
}

export function readScript(text: string): Pick<FileFacts, 'script' | 'directives' | 'syntaxError'> {
  const syntax = parseSyntax(text);
  if ('message' in syntax) return { syntaxError: syntax, directives: directivesByPattern(text) };
  const script: ScriptFacts = {
    ...readNames(syntax),
    isModule: false,
    unfilled: [],
    onWindow: [],
    slips: readSlips(syntax, text),
    misuses: readMisuses(syntax, text),
    removedJquery: readRemovedJquery(syntax),
    modules: readModules(syntax),
    dependencies: [],
    components: [],
    templates: [],
  };
  for (const [node, parent] of syntax.parents) {
    if (node.type === 'CallExpression') readCall(node, syntax, script);
    else if (node.type === 'ThisExpression') script.onWindow.push(...windowMember(node, syntax));
    else if (node.type === 'Property') {
      const key = keyOf(node)?.name ?? '';
      const value = stringOf(node.value);
      if (value && key === 'component') script.components.push(value);
      if (value && TEMPLATE_KEY.test(key)) script.templates.push(value);
    } else if (parent && syntax.parents.get(parent) === syntax.program) {
      const value = assignedToConfig(node);
      if (value) script.config = readLoaderConfig(value);
    }
  }
  return { script, directives: syntax.comments.filter((comment) => comment.text.includes('easyaudit-ignore')) };
}

/** For text that is not parsed as a script. */
export function directivesByPattern(text: string): Directive[] {
  const comments = [
    ...text.matchAll(/(?<!\S)(?:\/\/\s*easyaudit-ignore.*|\/\*[\s*]*easyaudit-ignore[^]{0,1000}?\*\/)/g),
  ];
  return comments.map(({ index, 0: comment }) => ({ start: index, end: index + comment.length, text: comment }));
}

function windowMember(self: Node, { parents }: Syntax): Written[] {
  const member = parents.get(self);
  const user = member && parents.get(member);
  const isUsed = user && (('callee' in user && user.callee === member) || ('object' in user && user.object === member));
  if (!isUsed || member?.type !== 'MemberExpression' || ('optional' in user && user.optional)) return [];
  for (let outer: Node | undefined = user; outer; outer = parents.get(outer))
    if (/^(Function|ClassBody)/.test(outer.type)) return [];
  const key = keyOf(member);
  return key ? [key] : [];
}

function assignedToConfig(node: Node): Node | undefined {
  if (node.type === 'VariableDeclarator' && isNamed(node.id, /^config$/)) return node.init ?? undefined;
  return node.type === 'AssignmentExpression' && isNamed(node.left, /^config$/) ? node.right : undefined;
}

function readCall({ callee, arguments: args }: CallExpression, syntax: Syntax, script: ScriptFacts): void {
  if (!isNamed(callee, LOADER)) return;
  script.isModule ||= isNamed(callee, /^define$/);
  const [list, callback] = args.slice(stringOf(args[0]) ? 1 : 0);
  if (list?.type !== 'ArrayExpression') return;
  script.dependencies.push(...stringsOf(list));
  if (callback && !list.elements.some((element) => element?.type === 'SpreadElement'))
    script.unfilled.push(...usedParameters(callback, list.elements.length, syntax));
}

/** The parameters from a position on whose members are read or that are called, and that nothing assigns. */
function usedParameters(callback: Node, from: number, { scopes, parents }: Syntax): Written[] {
  if (callback.type !== 'FunctionExpression' && callback.type !== 'ArrowFunctionExpression') return [];
  return callback.params.slice(from).flatMap((parameter) => {
    if (parameter.type !== 'Identifier') return [];
    const references = scopes.acquire(callback, true)?.set.get(parameter.name)?.references ?? [];
    const isUsed = references.some(({ identifier }) => {
      const parent = parents.get(identifier as Node);
      return (
        parent &&
        (('callee' in parent && parent.callee === identifier) || ('object' in parent && parent.object === identifier))
      );
    });
    return isUsed && !references.some((use) => use.isWrite()) ? { name: parameter.name, ...spanOf(parameter) } : [];
  });
}
