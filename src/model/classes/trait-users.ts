import type { Node } from '../../php/node';
import { enclosing } from '../code/control';
import { isSelf } from '../code/receivers';
import type { Model } from '../model';
import type { ClassInfo } from './class-info';

/**
 * For `$this`, `self` or `static` in a trait: the trait, and the classes that they can stand for. Undefined unless the
 * user's code has a concrete one.
 */
export function traitUsersOf(target: Node, model: Model): { trait: ClassInfo; users: ClassInfo[] } | undefined {
  const trait = isSelf(target) ? model.types.ownerOf(target) : undefined;
  // A closure may be bound to any object.
  if (trait?.declaration.kind !== 'trait' || trait.uncertain || enclosing(target, 'closure')) return undefined;
  const users = model.classes.descendantsOf(trait).filter(({ declaration }) => declaration.kind !== 'trait');
  return users.some(({ declaration }) => !declaration.abstract) ? { trait, users } : undefined;
}
