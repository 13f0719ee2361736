import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts } from '../../php/facts';
import type { Method } from '../classes/members';
import { codeOf } from '../code/routine';
import { byClass } from '../objects/by-class';
import { type Topic, unlessEmpty } from '../packages/component';
import type { Answer } from '../answer';

/** By class, the methods that read their arguments with `func_get_args()`. Every component with classes has a record. */
export const OPEN_ARITY: Topic<Record<string, string[]>> = {
  table: 'open-arity',
  extract: (component) => byClass(openMethodsIn)(component) ?? {},
};

/** Whether a method can see arguments beyond its parameters. Unknown for an index that lacks the table. */
export function readsMoreArguments({ owner, declaration }: Method): Answer {
  const { name, file, facts, component } = owner;
  const records = file && facts ? { [name]: openMethodsIn(file, facts) } : component?.read(OPEN_ARITY);
  if (!records) return 'unknown';
  return records[name]?.includes(declaration.name) ? 'yes' : 'no';
}

function openMethodsIn(file: ProjectFile, { methods }: ClassFacts): string[] | undefined {
  const isOpen = (method: (typeof methods)[number]): boolean =>
    codeOf(file)
      .routineFor(method)
      ?.nodes('functionCall')
      .some(({ name }) => /^func_(get_args?|num_args)$/.test(name)) ?? false;
  return unlessEmpty(methods.filter(isOpen).map(({ name }) => name));
}
