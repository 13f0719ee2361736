import type { ProjectFile } from '../../../facts/project-file';
import { codeOf, routineOf } from '../../../model/code/routine';
import { shortName } from '../../../php/names';
import type { Node, NodeOf } from '../../../php/node';
import type { Edit } from '../../edits';
import { removeStatement, replace } from './text';

/** Puts a dependency in the place of `$manager->get()`, or its factory in that of `$manager->create()`. */
export function useDependency(file: ProjectFile, call: NodeOf<'methodCall'>, dependency: string): Edit[] {
  const [first, data] = call.args;
  if (call.name === 'get') return [replace(file, call, dependency)];
  if (!data || !first) return [replace(file, call, `${dependency}->create()`)];
  return [
    replace(file, { start: call.start, end: call.nameStart }, `${dependency}->`),
    replace(file, { start: first.start, end: data.start }, ''),
  ];
}

/** Removes each `$manager = ObjectManager::getInstance();` whose every use was replaced. */
export function dropUnusedManagers(file: ProjectFile, replaced: readonly NodeOf<'methodCall'>[]): Edit[] {
  const targets = replaced.map(({ target }) => target);
  const spent = instancesIn(file).filter((instance) => readsOf(instance)?.every((read) => targets.includes(read)));
  return spent.flatMap(({ parent }) => (parent ? removeStatement(file, parent) : []));
}

/** Whether a file keeps the object manager, or hands it on, so that it would stay after the last fetch has gone. */
export function keepsManager(file: ProjectFile): boolean {
  const isFetchedFrom = (node: Node): boolean =>
    node.parent?.kind === 'methodCall' && node.parent.target === node && /^(get|create)$/.test(node.parent.name);
  return instancesIn(file).some((instance) => !isFetchedFrom(instance) && !readsOf(instance)?.every(isFetchedFrom));
}

function instancesIn(file: ProjectFile): Node[] {
  return codeOf(file)
    .nodes('staticCall')
    .filter(
      ({ name, target }) =>
        name === 'getInstance' && target.kind === 'className' && shortName(target.name) === 'ObjectManager',
    );
}

/** The reads of the variable that a statement of its own assigns a value to. Undefined if there is no such, or none. */
function readsOf({ parent: assignment }: Node): Node[] | undefined {
  const block = assignment?.parent;
  // A branch without braces needs its statement.
  if (assignment?.kind !== 'assign' || block?.kind !== 'block' || block.start >= assignment.start) return undefined;
  if (assignment.target.kind !== 'variable') return undefined;
  const reads = routineOf(assignment)
    .variables(assignment.target.name)
    .filter((use) => use.parent?.kind !== 'assign' || use.parent.target !== use);
  return reads.length > 0 ? reads : undefined;
}
