import { GLOBAL } from '../../model/di/declarations';
import { CORE } from '../../model/classes/kinds';
import type { ClassInfo } from '../../model/classes/class-info';
import { filesNaming, isNamedInCode } from '../../model/classes/class-mentions';
import { isDeclaredAsType } from '../../model/classes/type-takers';
import { isCore } from '../../model/packages/component';
import { isEstablished } from '../../model/packages/established';
import { originsOf } from '../../model/code/definitions';
import { isOwnCode } from '../../model/packages/ownership';
import type { Node } from '../../php/node';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { openingTag } from '../../xml/document';

/** Magento asks for these by name and checks only the role, so any other class of that role will do. */
const ROLES = [CORE.action, CORE.observer, 'Magento\\Framework\\GraphQl\\Query\\ResolverInterface'];
const ELEMENTS = ['Block', 'UiComponent'].map((kind) => `Magento\\Framework\\View\\Element\\${kind}Interface`);
const SEARCH_RESULTS = 'Magento\\Framework\\Api\\SearchResultsInterface';

const processor: Processor = {
  identifier: 'magento.di.preference-not-subtype',
  subject: 'di',
  perFile: true,
  fileType: 'di',
  name: 'Preference for an unrelated class',
  level: 'warning',
  message: 'A preference names a class that does not extend or implement what it replaces.',
  longDescription:
    'The object manager hands the replacement to every constructor that asks for the original type, and PHP rejects it there with a `TypeError`. Plugins and di.xml arguments of the original do not reach it either. The fault may stay hidden until another module injects that type.',
  howToFix: 'Make the replacement extend the class, or implement the interface, that it stands in for.',
  concepts: ['di_preference'],
  example: 'Model/FlatFee.php',

  *process(files, { model }) {
    for (const file of files) {
      const area = model.di.area(model.di.areaOf(file) ?? GLOBAL);
      for (const preference of model.di.declarationsIn(file).preferences) {
        const { origin, for: name, type } = preference;
        const original = model.di.isVirtualType(name) ? undefined : model.classes.get(name);
        if (model.di.isVirtualType(type) || area.isOutranked(preference)) continue;
        if (!origin || !original || original.uncertain) continue;
        if (isAcceptedIdiom(name, type, model) && !isReturnedFromFactory(name, model)) continue;
        if ([type, area.instanceClass(type)].some((built) => model.classes.isSubtype(built, name) !== 'no')) continue;
        if (isCopiedFromCore(name, type, model)) continue;
        const isHarmless =
          isRarelyDeclared(original, type, model) || (isEstablished(file, model) && !isDeclaredAsType(original, model));
        const effect = isHarmless
          ? 'a constructor that asked for that type would reject it'
          : 'constructors that ask for that type reject it';
        const verb = original.declaration.kind === 'interface' ? 'implement' : 'extend';
        yield {
          file,
          at: openingTag(origin.element),
          key: name,
          level: isHarmless ? 'note' : undefined,
          message: `\`${type}\` replaces \`${name}\` but does not ${verb} it, so ${effect}. Make it ${verb} the original.`,
          metadata: { for: name, type },
        };
      }
    }
  },
};

export default processor;

/** Whether those who ask for the original are likely to do so by name alone, or through one of its interfaces. */
function isRarelyDeclared(original: ClassInfo, replacement: string, model: Model): boolean {
  const { classes, di } = model;
  const { name, declaration } = original;
  // Layout asks for a block or UI component by name and checks only that it is one.
  if ([name, replacement].every((each) => classes.is(each, ...ELEMENTS))) return true;
  if (isNamedInCode(name, model) || isNamedInCode(`${name}Factory`, model)) return false;
  if (isOwnCode(original)) return true;
  const { interfaces } = declaration;
  const sharesInterfaces = interfaces.length > 0 && interfaces.every((it) => classes.is(replacement, it));
  return (
    declaration.kind === 'class' &&
    (sharesInterfaces || /\\Plugin(\\|$)/.test(name) || di.registrationsOf(name).length > 0)
  );
}

/** A module with an area of its own repeats what core declares for another. */
function isCopiedFromCore(original: string, replacement: string, { di }: Model): boolean {
  return di
    .areas()
    .flatMap((area) => di.area(area).preferencesFor(original))
    .some(({ type, component }) => type === replacement && isCore(component) && component.role !== 'project');
}

/** A native return type rejects the stand-in that the interface's factory makes. */
function isReturnedFromFactory(original: string, model: Model): boolean {
  const isMade = (origin: Node): boolean =>
    origin.kind === 'methodCall' && origin.name === 'create' && model.types.is(origin.target, `${original}Factory`);
  return filesNaming(`${original}Factory`, model)
    .flatMap(({ file }) => model.code(file).routines)
    .filter(({ method }) => method?.returns === original)
    .some((routine) => routine.nodes('return').some(({ value }) => value && originsOf(value).some(isMade)));
}

function isAcceptedIdiom(original: string, replacement: string, { classes }: Model): boolean {
  if (replacement.startsWith('Magento\\Framework\\Api\\') && classes.is(replacement, SEARCH_RESULTS)) return true;
  // Core also lets a collection stand for search results.
  if (classes.is(original, SEARCH_RESULTS) && classes.is(replacement, SEARCH_RESULTS, CORE.collection)) return true;
  return (
    classes.get(original)?.declaration.kind === 'class' &&
    ROLES.some((role) => classes.is(original, role) && classes.is(replacement, role))
  );
}
