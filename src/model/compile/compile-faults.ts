import { memoizeWeakly } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { codeOf } from '../code/routine';
import { classFaults, fileFaults } from './declarations';
import type { CompileFault } from './fault';
import { magicMethodFaults } from './magic-methods';
import { parameterFaults } from './parameters';
import { statementFaults } from './statements';

/** All that some PHP version objects to when it compiles a file that parses, before it looks at any other. */
export const compileFaultsOf = memoizeWeakly((file: ProjectFile): readonly CompileFault[] => [...find(file)]);

function* find(file: ProjectFile): Iterable<CompileFault> {
  const { php } = file.facts;
  if (!php) return;
  const code = codeOf(file);
  for (const { message, start, end } of php.compileErrors ?? []) yield { at: { start, end }, message };
  yield* fileFaults(php, file);
  for (const signature of [...php.functions, ...code.nodes('closure')]) yield* parameterFaults(signature, file);
  for (const owner of php.classes) {
    yield* classFaults(owner);
    for (const method of owner.methods) {
      yield* parameterFaults(method, file);
      if (method.name.startsWith('__')) yield* magicMethodFaults(method, owner);
    }
  }
  yield* statementFaults(code);
}
