import type { Span } from '../../core/source-text';
import { enclosing } from '../../model/code/control';
import { type FileCode, routineOf } from '../../model/code/routine';
import type { Processor } from '../../model/processor';
import { isVariable, type Node, type NodeOf } from '../../php/node';

const processor: Processor = {
  identifier: 'magento.code.syntax-error',
  subject: 'php',
  fileType: ['php', 'phtml'],
  name: 'PHP syntax error',
  level: 'error',
  message: 'PHP cannot compile the file.',
  longDescription:
    'Loading the file is a fatal error, in a request and in `setup:di:compile`. The rule covers files that no PHP from 7.4 to 8.5 can parse, and those that parse but do not compile, such as a class with two methods of one name.\n\nOther rules cannot check a file that does not parse.',
  howToFix: 'Correct the code. `php -l FILE` shows the same fault.',
  example: 'Model/Total.php',

  *process(files, { model }) {
    for (const file of files) {
      const { syntaxError, php } = file.facts;
      for (const { message, start, end } of syntaxError
        ? [syntaxError]
        : [...(php?.compileErrors ?? []), ...faultyStatements(model.code(file))])
        yield { file, at: { start, end }, message: `PHP cannot compile this file: ${message}.` };
    }
  },
};

export default processor;

function faultyStatements(code: FileCode): (Span & { message: string })[] {
  const faults = <T extends Node>(
    nodes: readonly T[],
    faultOf: (node: T) => string | undefined,
  ): (Span & { message: string })[] =>
    nodes.flatMap((node) => {
      const message = faultOf(node);
      return message ? { start: node.start, end: node.end, message } : [];
    });
  return [
    ...faults(code.nodes('return'), returnFault),
    ...faults(code.nodes('construct'), constructFault),
    ...faults(code.nodes('assign'), ({ target, operator }) => {
      if (isVariable(target, 'this') && operator === '=') return '`$this` cannot be assigned';
      return isCall(target) ? 'the result of a call cannot be assigned' : undefined;
    }),
    ...faults(code.nodes('try'), (attempt) =>
      attempt.catches.length === 0 && !attempt.finally ? '`try` has neither `catch` nor `finally`' : undefined,
    ),
  ];
}

function returnFault(statement: NodeOf<'return'>): string | undefined {
  const routine = routineOf(statement);
  const closure = enclosing(statement, 'closure');
  const { returns } = closure ?? routine.method ?? {};
  if (!returns || closure?.arrow) return undefined;
  if (returns === 'void') return statement.value && 'a `void` function must not return a value';
  const mayYield = statement.value ?? routine.nodes('construct').some(({ name }) => name === 'yield');
  return mayYield ? undefined : 'a function with a return type must return a value';
}

function constructFault(construct: NodeOf<'construct'>): string | undefined {
  const { name, args } = construct;
  if (name === 'isset' || name === 'unset')
    return args.some(isCall) ? `\`${name}()\` cannot take the result of a call` : undefined;
  if (name !== 'break' && name !== 'continue') return undefined;
  for (let outer = construct.parent; outer && outer.kind !== 'closure'; outer = outer.parent)
    if (outer.kind === 'loop' || outer.kind === 'foreach' || outer.kind === 'switch') return undefined;
  return `\`${name}\` is not in a loop or a \`switch\``;
}

function isCall({ kind }: Node): boolean {
  return kind === 'functionCall' || kind === 'methodCall' || kind === 'staticCall';
}
