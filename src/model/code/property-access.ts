import type { ClassInfo } from '../classes/class-info';
import { writeAt } from './definitions';
import type { Member } from '../classes/members';
import type { Model } from '../model';
import type { Visibility } from '../../php/declarations';
import type { Node } from '../../php/node';

export function isWritten(property: Node): boolean {
  return writeAt(property) !== undefined;
}

/** A private member of a parent does not exist for the code of its subclasses. */
export function isHiddenFrom(
  scope: ClassInfo,
  member: Member<{ visibility?: Visibility }>,
  { classes }: Model,
): boolean {
  const isOwn = (info: ClassInfo | undefined, depth: number): boolean =>
    info === member.owner ||
    (depth < classes.ancestry(scope).lineage.length &&
      (info?.declaration.traits ?? []).some((trait) => isOwn(classes.get(trait), depth + 1)));
  return member.declaration.visibility === 'private' && !isOwn(scope, 0);
}
