import type { ClassInfo } from '../../model/classes/class-info';
import { traitUsersOf } from '../../model/classes/trait-users';
import type { Model } from '../../model/model';
import { highestPhpOf, phpSupportOf } from '../../model/packages/php-support';
import type { Processor } from '../../model/processor';
import { sameName } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { isHiddenFrom, isWritten } from '../../model/code/property-access';
import { declaredClassOf, isSelf, receiverOf } from '../../model/code/receivers';

const DEPRECATED_IN = '8.2';

const processor: Processor = {
  identifier: 'magento.code.dynamic-property',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Undeclared property is assigned',
  level: 'error',
  message: 'A property is assigned that its class does not declare.',
  longDescription:
    "PHP 8.2 deprecates creating a property by assigning it, and Magento's error handler turns the deprecation into an exception. When the assignment is in a constructor, the class cannot be built at all.\n\nThe finding is a warning where composer.json rules out PHP 8.2, and is left out for a Magento version that does not run on it.",
  howToFix: 'Declare the property in the class.',
  example: 'Model/Greeting.php',

  *process(files, { model }) {
    if (highestPhpOf(model) < DEPRECATED_IN) return;
    for (const file of files) {
      const reported = new Set<string>();
      for (const write of model.code(file).nodes('property')) {
        const owner = write.name && isWritten(write) ? undeclaredIn(write, model) : undefined;
        const key = `${owner?.name || 'class'}::$${write.name}`;
        if (!owner || reported.has(key)) continue;
        reported.add(key);
        const hidden = model.members.property(owner, write.name);
        const problem = hidden ? `is private to \`${hidden.owner.name}\`` : 'is not declared';
        yield {
          file,
          at: write,
          level: phpSupportOf(file, model).reaches(DEPRECATED_IN) ? 'error' : 'warning',
          message: `\`${key}\` ${problem}, so assigning it creates a dynamic property, which PHP 8.2 deprecates. Declare it.`,
          metadata: { class: owner.name, property: write.name },
          premise: { php: DEPRECATED_IN },
        };
      }
    }
  },
};

export default processor;

function undeclaredIn(write: NodeOf<'property'>, model: Model): ClassInfo | undefined {
  const { trait, users = [] } = traitUsersOf(write.target, model) ?? {};
  if (trait) {
    const isUndeclared = users.every((user) => !model.members.property(user, write.name) && lacks(user, write, model));
    return isUndeclared && !isBehindAvailabilityCheck(write, model) ? trait : undefined;
  }
  const declared = declaredClassOf(write.target, model);
  if (!declared || !lacks(declared, write, model)) return undefined;
  const receiver = receiverOf(write.target, model);
  const isCertain =
    receiver?.complete &&
    receiver.others.every((other) => lacks(other, write, model) || addsNothing(other, declared, write));
  return isCertain && !isBehindAvailabilityCheck(write, model) ? declared : undefined;
}

/** A subclass that its file declares once for each version is uncertain, but all its variants are in view. */
function addsNothing({ name, file }: ClassInfo, parent: ClassInfo, write: NodeOf<'property'>): boolean {
  const variants = file?.facts.php?.classes.filter((variant) => sameName(variant.name, name)) ?? [];
  return (
    variants.length > 1 &&
    variants.every(
      (variant) =>
        sameName(variant.parent ?? '', parent.name) &&
        variant.traits.length === 0 &&
        !variant.attributes?.length &&
        !variant.properties.some((property) => property.name === write.name) &&
        !variant.methods.some((method) => sameName(method.name, '__set')),
    )
  );
}

function lacks(info: ClassInfo, write: NodeOf<'property'>, model: Model): boolean {
  const property = model.members.property(info, write.name);
  const scope = property?.declaration.visibility && isSelf(write.target) ? model.types.ownerOf(write) : undefined;
  if (property && !(scope && isHiddenFrom(scope, property, model))) return false;
  const { lineage } = model.classes.ancestry(info);
  return (
    model.members.showsAllProperties(info) &&
    !model.members.method(info, '__set') &&
    !lineage.some(({ declaration }) => declaration.attributes?.some((name) => sameName(name, 'AllowDynamicProperties')))
  );
}
