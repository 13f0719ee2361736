import type { ProjectFile } from '../../../facts/project-file';
import type { ClassInfo } from '../../../model/classes/class-info';
import { isCalledFrom } from '../../../model/di/dependency-uses';
import { injectedOf } from '../../../model/di/injected';
import type { Model } from '../../../model/model';
import type { MethodFacts } from '../../../php/facts';
import { contains, isVariable, type Node, ownPropertyName, subtree } from '../../../php/node';
import type { Edit } from '../../edits';
import { addStatements } from './class-edits';
import { afterComment, indentAt, insert, wholeStatement } from './text';

interface Target {
  model: Model;
  file: ProjectFile;
  owner: ClassInfo;
}

/**
 * Adds to the plain assignments that open a constructor, so that they precede any code that could need them. Where
 * those follow `parent::__construct()`, so do the new ones, unless that call may reach one of `uses`.
 */
export function addAssignments(
  target: Target,
  constructor: MethodFacts,
  assignments: readonly string[],
  uses: readonly Edit[],
): Edit {
  const { file } = target;
  const [first, ...rest] = constructor.body?.statements ?? [];
  const neighbours = first && isParentCall(first) ? openingAssignments(rest) : [];
  const followsParent = neighbours.length > 0 && isOutOfParentsReach(target, neighbours, uses);
  const last = (followsParent ? neighbours : openingAssignments(constructor.body?.statements ?? [])).at(-1);
  if (!last) return addStatements(file, constructor, assignments);
  const text = assignments.map((assignment) => `\n${indentAt(file, last.start)}${assignment}`).join('');
  return insert(file, afterComment(file, wholeStatement(file, last).end), text);
}

function openingAssignments(statements: readonly Node[]): Node[] {
  const firstOther = statements.findIndex((node) => !assignedProperty(node));
  return statements.slice(0, firstOther < 0 ? undefined : firstOther);
}

function assignedProperty(node: Node): string | undefined {
  return node.kind === 'assign' && node.value.kind === 'variable' ? ownPropertyName(node.target) : undefined;
}

function isParentCall(node: Node): boolean {
  return node.kind === 'staticCall' && node.name === '__construct' && !subtree(node).some(isThis);
}

/** No override leads to a use, and each using method calls a neighbour too, which is not set any earlier. */
function isOutOfParentsReach({ model, owner }: Target, neighbours: readonly Node[], uses: readonly Edit[]): boolean {
  const { classes, members } = model;
  if (owner.declaration.traits.length > 0 || classes.descendantsOf(owner).length > 0) return false;
  const methods = owner.facts?.methods ?? [];
  const overrides = methods.filter(
    ({ name }) => name !== '__construct' && members.declarationsOf(owner, name).length > 1,
  );
  const reached = new Set(overrides.map(({ name }) => name.toLowerCase()));
  for (const name of reached)
    for (const call of members.routineOf(members.method(owner, name))?.nodes('methodCall') ?? [])
      if (isThis(call.target)) reached.add(call.name.toLowerCase());

  const properties = neighbours.map(assignedProperty);
  const setLate = injectedOf(model).filter(
    (each) => each.owner === owner && each.property && properties.includes(each.property),
  );
  return methods
    .filter((method) => uses.some((use) => contains(method, use)))
    .every(({ name }) => !reached.has(name.toLowerCase()) && setLate.some((each) => isCalledFrom(each, [name], model)));
}

function isThis(node: Node): boolean {
  return isVariable(node, 'this');
}
