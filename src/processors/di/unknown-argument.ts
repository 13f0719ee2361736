import { closest, distance } from 'fastest-levenshtein';
import { unique } from '../../core/collections';
import { GLOBAL } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import type { Processor } from '../../model/processor';
import { attributeSpan } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.di.unknown-argument',
  subject: 'di',
  perFile: true,
  fileType: 'di',
  name: 'Argument that matches no parameter',
  level: 'warning',
  message: 'A di.xml argument matches no constructor parameter.',
  longDescription:
    'Magento binds arguments to constructor parameters by name, letter case included, and drops the rest without a word. The class gets its default instead: the proxy, logger or list entry that the argument was meant to supply is never used.',
  howToFix: "Give the argument the parameter's name, without the `$`, or remove it.",
  concepts: ['dependency_injection', 'virtual_type'],
  example: 'etc/di.xml',

  *process(files, { model }) {
    for (const file of files) {
      const area = model.di.areaOf(file) ?? GLOBAL;
      for (const type of model.di.declarationsIn(file).types) {
        // The class of that name is built, not the base of the virtual type.
        if (model.di.area(area).isVirtualTypeErased(type.name)) continue;
        const own = type.arguments && parametersOf([model.di.area(area).realClass(type.name)], model);
        const suspects = type.arguments?.filter(({ name }) => name && own && !own.includes(name)) ?? [];
        const accepted = suspects.length > 0 ? acceptedNames(type.name, area, model) : undefined;
        for (const { name, origin } of suspects) {
          if (!origin || !accepted || accepted.includes(name)) continue;
          const suggestion = likelyMeant(name, accepted);
          yield {
            file,
            at: attributeSpan(origin.element, 'name'),
            key: `${type.name} ${name}`,
            message: `The constructor of \`${type.name}\` has no parameter \`$${name}\`, so this argument is ignored. ${suggestion ? `Did you mean \`${suggestion}\`?` : 'Rename or remove it.'}`,
            metadata: { type: type.name, argument: name, suggestion },
          };
        }
      }
    }
  },
};

export default processor;

/** The parameters of every class that inherits a type's arguments. Undefined when some of those are not known. */
function acceptedNames(type: string, area: string, model: Model): string[] | undefined {
  const { classes, di } = model;
  const areas = di.areasUnder(area);
  const real = unique(areas.map((config) => config.realClass(type))).filter(
    (name) => name !== type || !di.isVirtualType(type),
  );
  const preferred = unique(areas.flatMap((config) => real.map((name) => config.instanceClass(name))));
  const heirs = di.isVirtualType(type) ? [] : classes.descendantsOf(type).map(({ name }) => name);
  // A base type is configured for the sake of its subtypes, and only the project's own can be listed.
  const hasHiddenHeirs = preferred.some((name) => {
    const info = classes.get(name);
    const isBase = info?.declaration.abstract ?? info?.declaration.kind === 'interface';
    return isBase && (!isOwnCode(info) || heirs.length === 0);
  });
  return hasHiddenHeirs ? undefined : parametersOf(unique([...real, ...preferred, ...heirs]), model);
}

function parametersOf(classNames: string[], model: Model): string[] | undefined {
  const names: string[] = [];
  for (const className of classNames) {
    const info = model.classes.get(className);
    const constructor = model.members.constructorOf(info);
    if (!info || info.generated || info.uncertain || constructor?.owner.uncertain) return undefined;
    const { lineageKnown, lineage } = model.classes.ancestry(info);
    if (!constructor && (!lineageKnown || lineage.some(({ generated }) => generated))) return undefined;
    names.push(...(constructor?.declaration.parameters.map(({ name }) => name) ?? []));
  }
  return names;
}

function likelyMeant(name: string, parameters: string[]): string | undefined {
  const nearest = parameters.length > 0 ? closest(name, parameters) : undefined;
  // One more word, as in `ccConfig` for `config`, names another thing.
  if (
    !nearest ||
    (name.replace(/^[a-z]+(?=[A-Z])/, '').toLowerCase() === nearest.toLowerCase() && name.length > nearest.length)
  )
    return undefined;
  return distance(name.toLowerCase(), nearest.toLowerCase()) <= name.length / 3 ? nearest : undefined;
}
