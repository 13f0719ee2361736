import type { Ast, AstOf } from '../parser/ast';
import { type CodeWalk, nameIn, spanOf } from './lowering';
import type { Node, NodeOf } from '../node';

/** Control flow and language constructs. */
export function lowerControl(code: CodeWalk, ast: Ast): Node {
  return languageConstruct(code, ast) ?? control(code, ast);
}

function languageConstruct(code: CodeWalk, ast: Ast): Node | undefined {
  switch (ast.kind) {
    case 'echo':
      return code.construct('echo', ast, ast.expressions);
    case 'print':
      return code.construct('echo', ast, [ast.expression]);
    case 'isset':
    case 'unset':
    case 'static':
      return code.construct(ast.kind, ast, ast.variables);
    case 'empty':
    case 'exit':
      return code.construct(ast.kind, ast, [ast.expression]);
    case 'eval':
      return code.construct('eval', ast, [ast.source]);
    case 'include':
      return code.construct('include', ast, [ast.target]);
    case 'yield':
      return code.construct('yield', ast, [ast.key, ast.value]);
    case 'yieldfrom':
      return code.construct('yield', ast, [ast.value]);
    case 'throw':
      code.file.note('a throw expression', spanOf(ast));
      return code.construct('throw', ast, [ast.what]);
    case 'global':
      return code.construct('global', ast, ast.items);
    case 'break':
    case 'continue':
      return code.construct(ast.kind, ast, [ast.level]);
    case 'goto':
      code.file.jumps.push({ label: nameIn(ast.label), ...spanOf(ast) });
      return code.construct('goto', ast, []);
    case 'staticvariable': {
      const target = code.node(ast.variable);
      const value = code.optional(ast.defaultValue);
      return value ? { kind: 'assign', ...spanOf(ast), operator: '=', target, value } : target;
    }
    default:
      return undefined;
  }
}

function control(code: CodeWalk, ast: Ast): Node {
  const span = spanOf(ast);
  const { start, end } = span;
  switch (ast.kind) {
    case 'inline':
      return { kind: 'html', start, end };
    case 'return':
      return { kind: 'return', start, end, value: code.optional(ast.expr) };
    case 'block':
      return code.block(ast, span);
    case 'if': {
      const condition = code.node(ast.test);
      const then = code.block(ast.body, condition);
      const otherwise = ast.alternate ? code.block(ast.alternate, span) : undefined;
      return {
        kind: 'if',
        start: span.start,
        end: Math.max(span.end, (otherwise ?? then).end),
        condition,
        then,
        else: otherwise,
      };
    }
    case 'while':
    case 'do':
      return {
        kind: 'loop',
        start,
        end,
        form: ast.kind,
        setup: [],
        condition: code.node(ast.test),
        step: [],
        body: code.block(ast.body, span),
      };
    case 'for': {
      const setup = code.nodes([...ast.init, ...ast.test.slice(0, -1)]);
      const condition = code.optional(ast.test.at(-1) ?? null);
      return {
        kind: 'loop',
        start,
        end,
        form: 'for',
        setup,
        condition,
        step: code.nodes(ast.increment),
        body: code.block(ast.body, span),
      };
    }
    case 'foreach':
      return {
        kind: 'foreach',
        start,
        end,
        source: code.node(ast.source),
        key: code.optional(ast.key),
        value: code.node(ast.value),
        body: code.block(ast.body, span),
      };
    case 'switch': {
      const cases = ast.body.children.map((branch): NodeOf<'case'> => ({
        kind: 'case',
        ...spanOf(branch),
        tests: code.nodes([branch.test]),
        body: code.block(
          branch.body?.kind === 'block' && branch.body.children.length === 0 ? null : branch.body,
          spanOf(branch),
        ),
      }));
      return { kind: 'switch', start, end, subject: code.node(ast.test), cases };
    }
    case 'match': {
      code.file.note('a match expression', span);
      const cases = ast.arms.map((arm): NodeOf<'case'> => ({
        kind: 'case',
        ...spanOf(arm),
        tests: code.nodes(arm.conds ?? []),
        body: code.node(arm.body),
      }));
      return { kind: 'switch', start, end, match: true, subject: code.node(ast.cond), cases };
    }
    case 'try': {
      const catches = ast.catches.map((clause) => catchClause(code, clause));
      return {
        kind: 'try',
        start,
        end,
        body: code.block(ast.body, span),
        catches,
        finally: ast.always ? code.block(ast.always, span) : undefined,
      };
    }
    case 'constantstatement':
      (code.file.facts.constants ??= []).push(...ast.constants.map(({ name }) => name.name));
      return { kind: 'other', start, end, parts: code.nodes(ast.constants.map((constant) => constant.value)) };
    default:
      return { kind: 'other', start, end, parts: [] };
  }
}

function catchClause(code: CodeWalk, clause: AstOf<'try'>['catches'][number]): NodeOf<'catch'> {
  const span = spanOf(clause);
  const types = clause.what.map((type) => code.classTarget(type)).filter((type) => type.kind === 'className');
  const heading = { start: span.start, end: types.at(-1)?.end ?? span.start };
  if (types.length > 1) code.file.note('a catch of several types', heading);
  if (!clause.variable) code.file.note('a catch without a variable', heading);
  return {
    kind: 'catch',
    start: span.start,
    end: span.end,
    types,
    variable: code.optional(clause.variable),
    body: code.block(clause.body, span),
  };
}
