import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassReference, MethodFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { contains, type NodeOf } from '../../php/node';
import type { Model } from '../model';
import type { ClassInfo } from './class-info';
import { filesNaming } from './class-mentions';

export type ClassName = ClassReference | NodeOf<'className'>;

/**
 * - `inherits`: loaded with the class that names it.
 * - `injects`: a constructor's parameter, which the object manager and its compiler load.
 * - `loads`: `new`, or a static member: loaded when the code runs.
 * - `types`: any other declared type. PHP compares names and loads nothing.
 * - `names`: `X::class`.
 */
export type ClassUse = 'inherits' | 'injects' | 'loads' | 'types' | 'catches' | 'names' | 'tests' | 'annotates';

export function useOf(name: ClassName, file: ProjectFile): ClassUse {
  if ('kind' in name) {
    const { parent } = name;
    if (parent?.kind === 'catch') return 'catches';
    if (parent?.kind === 'binary') return 'tests';
    return parent?.kind === 'classConstant' && parent.name === 'class' ? 'names' : 'loads';
  }
  if (name.use === 'attribute') return 'annotates';
  if (name.use === 'extends' || name.use === 'implements' || name.use === 'trait') return 'inherits';
  const method = name.use === 'parameter' ? methodAround(name, file) : undefined;
  return sameName(method?.name, '__construct') && name.start < (method?.body?.start ?? 0) ? 'injects' : 'types';
}

export function methodAround(at: Span, file: ProjectFile): MethodFacts | undefined {
  return file.facts.php?.classes.flatMap(({ methods }) => methods).findLast((method) => contains(method, at));
}

/** Inside or after an `if` at the top of a file: how one file serves several versions. */
export function isDeclaredConditionally(at: Span, file: ProjectFile): boolean {
  const statements = file.facts.php?.script?.statements ?? [];
  return statements.some((statement) => statement.kind === 'if' && statement.start < at.start);
}

/**
 * One of several variants: only files that begin with an `if` name it, or it is declared twice. The first does
 * not help inside a module, where `setup:di:compile` loads every class.
 */
export function isChosenByVersion({ name, file, component, uncertain }: ClassInfo, model: Model): boolean {
  if (uncertain) return true;
  const users = component?.kind === 'module' ? [] : filesNaming(name, model).filter((user) => user.file !== file);
  return users.length > 0 && users.every((user) => isDeclaredConditionally(user.at, user.file));
}
