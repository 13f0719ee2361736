import type { Ast, AstOf } from '../parser/ast';
import type { CodeWalk } from './lowering';
import type { Node } from '../node';

/** Walks down the left of `a . b . c` in a loop, since generated code joins thousands of parts. */
export function lowerConcatenation(code: CodeWalk, ast: AstOf<'bin'>): Node {
  const operands: Ast[] = [ast.right];
  let first = ast.left;
  for (; first.kind === 'bin' && first.type === '.' && !first.parenthesizedExpression; first = first.left)
    operands.push(first.right);

  const head = code.node(first);
  const tail = code.nodes(operands.reverse());
  return {
    kind: 'concat',
    start: code.file.outer(first, head).start,
    end: code.file.outer(ast.right, tail.at(-1) ?? head).end,
    parts: [head, ...tail].flatMap((part) => (part.kind === 'concat' ? part.parts : part)),
  };
}
