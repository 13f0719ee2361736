import { append } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isParentCall, type Node, type NodeOf, ownPropertyName } from '../../php/node';
import type { ClassInfo } from '../classes/class-info';
import { codeOf, perCode, routineOf } from './routine';

export interface PropertyWrite {
  /** The assignment's target, or the array whose element that is. */
  property: Node;
  assignment: NodeOf<'assign'>;
}

const writesByName = perCode((file: ProjectFile) => {
  const writes = new Map<string, PropertyWrite[]>();
  for (const assignment of codeOf(file).nodes('assign')) {
    let property = assignment.target;
    while (property.kind === 'index') property = property.target;
    const name = ownPropertyName(property);
    if (name) append(writes, name, { property, assignment });
  }
  return writes;
});

/** A file's assignments to `$this->name` and to its elements. */
export function ownPropertyWrites(file: ProjectFile, name: string): readonly PropertyWrite[] {
  return writesByName(file).get(name) ?? [];
}

/** The assignments to `$this->name` itself, in those of these classes that are the user's. */
export function assignmentsIn(family: readonly ClassInfo[], name: string): NodeOf<'assign'>[] {
  return family
    .flatMap(({ file }) => (file && file.role !== 'vendor' ? ownPropertyWrites(file, name) : []))
    .flatMap(({ property, assignment }) => (assignment.target === property ? assignment : []));
}

/** A constructor that stores a value and calls its parent's afterwards may have it replaced there. */
export function isOverwrittenByParent(file: ProjectFile, name: string): boolean {
  return ownPropertyWrites(file, name).some(({ assignment }) =>
    routineOf(assignment)
      .nodes('staticCall')
      .some((call) => isParentCall(call) && call.name === '__construct' && call.start > assignment.start),
  );
}
