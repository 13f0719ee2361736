import type { ClassFacts, MethodFacts } from './facts';
import { sameName } from './names';
import { isNull, type Node, ownPropertyName, subtree } from './node';

/** The properties that have no value until the class's own constructor gives them one. */
export function constructedProperties(owner: ClassFacts): Set<string> {
  const constructor = owner.methods.find(({ name }) => sameName(name, '__construct'));
  const assigned = (constructor?.body?.statements ?? []).flatMap((node) =>
    node.kind === 'assign' ? (ownPropertyName(node.target) ?? []) : [],
  );
  return new Set(
    owner.properties
      .filter(
        ({ name, promoted, default: value }) => (promoted ?? assigned.includes(name)) && (!value || isNull(value)),
      )
      .map(({ name }) => name),
  );
}

/** Whether a method always calls a method of one of the properties, before it could branch or set it. */
export function alwaysCallsOn(properties: ReadonlySet<string>, { body }: MethodFacts): boolean {
  for (const statement of properties.size > 0 ? (body?.statements ?? []) : []) {
    const nodes = subtree(statement);
    const isOne = (node: Node): boolean => properties.has(ownPropertyName(node) ?? '');
    if (nodes.some((node) => mayBranch(node) || (node.kind === 'assign' && isOne(node.target)))) return false;
    if (nodes.some((node) => node.kind === 'methodCall' && !node.nullsafe && isOne(node.target))) return true;
  }
  return false;
}

function mayBranch(node: Node): boolean {
  return node.kind === 'binary'
    ? ['&&', '||', '??'].includes(node.operator)
    : ['if', 'ternary', 'switch', 'loop', 'foreach', 'try', 'closure'].includes(node.kind);
}
