import { groupBy } from '../../core/collections';
import { PHP_CLASSES } from '../../model/classes/php-library';
import { parameterList } from '../../model/labels';
import type { Model } from '../../model/model';
import { type BuildFault, buildFaultsOf } from '../../model/objects/build-faults';
import { parameterSite } from '../../model/objects/build-requests';
import type { Obstacle } from '../../model/objects/obstacles';
import { typeFaultsOf } from '../../model/objects/type-faults';
import { levelAt } from '../../model/usage/di-users';
import type { FindingInput, Processor } from '../../model/processor';
import { droppedDefaultOf, effectOf, relatedToRoot } from './injection-findings';

type Unsupplied = Extract<BuildFault, { unsupplied: unknown }>;

const NOT_INSTANTIABLE = 'magento.di.not-instantiable';
const MISSING_ARGUMENT = 'magento.di.missing-argument';

const OBSTACLES: Record<Obstacle['kind'], [fault: string, advice: string]> = {
  interface: ['an interface without a preference', 'Name a class that implements it'],
  abstract: ['an abstract class without a preference', 'Name a concrete subclass, or add a preference'],
  trait: ['a trait', 'Name a class'],
  enum: ['an enum', 'Name a class'],
  hiddenConstructor: ['a class whose constructor is not public', 'Make the constructor public, or name another class'],
  undeclaredHere: [
    'a virtual type that no enabled module declares with a `type` for this area',
    'Declare it, with its `type`, in etc/di.xml',
  ],
};

const processor: Processor = {
  identifier: 'unbuildable',
  subject: 'di',
  fileType: ['php', 'xml', 'graphql'],
  rules: [
    {
      identifier: NOT_INSTANTIABLE,
      name: 'Type that cannot be built',
      level: 'error',
      message: 'The object manager is asked for a type that it cannot instantiate.',
      longDescription:
        'The object manager follows preferences and virtual types, and then calls `new`. That fails for an abstract class, a trait or a private constructor, for a virtual type that is misspelt or declared only in another area, and for the proxy of a final class. Preferences or virtual types that lead back to themselves never reach a class at all.',
      howToFix: 'Name a concrete class, or add a `<preference>` or `<virtualType>` that leads to one.',
      concepts: ['object_manager', 'di_preference', 'virtual_type'],
      example: 'etc/di.xml',
    },
    {
      identifier: MISSING_ARGUMENT,
      name: 'Required parameter that nothing supplies',
      level: 'error',
      message: 'A class is built by the object manager, but nothing supplies a required parameter.',
      longDescription:
        'The object manager fills in only parameters whose type is one class. A string, a number, an array or a union needs a default value, an `<argument>` in di.xml, or a caller that passes it to a factory. Otherwise developer mode throws "Missing required argument", and compiled code passes `null`. `setup:di:compile` does not notice.',
      howToFix:
        'Add an `<argument>` in di.xml or a default value, or build the class with its factory and pass the value.',
      concepts: ['dependency_injection', 'factory_pattern'],
      example: 'ViewModel/Note.php',
    },
  ],

  *process(_files, { model }) {
    for (const { name, ...fault } of typeFaultsOf(model)) yield { rule: NOT_INSTANTIABLE, key: name, ...fault };
    const faults = buildFaultsOf(model);
    for (const fault of faults) {
      // missing-preference reports an interface that is asked for itself.
      if (!('obstacle' in fault) || (fault.obstacle.kind === 'interface' && !fault.through)) continue;
      const { site, requested, obstacle, through } = fault;
      const [what, advice] = OBSTACLES[obstacle.kind];
      const way = through ? `needs \`${obstacle.name}\` as \`$${through.name}\`,` : `leads to \`${obstacle.name}\`,`;
      const dropped = droppedDefaultOf(fault);
      const remedy = through ? 'Get it from its factory or pool, or give it an argument in di.xml' : advice;
      yield {
        rule: NOT_INSTANTIABLE,
        file: site.file,
        at: site.at,
        level: levelAt(fault.root.site, model),
        key: `${site.owner?.name ?? ''} ${requested}`,
        message: `\`${requested}\` ${obstacle.name === requested ? 'is' : way} ${what}, so ${effectOf(fault)}. ${dropped?.advice ?? remedy}.`,
        premise: dropped?.premise,
        related: relatedToRoot(fault),
        metadata: { requested, class: obstacle.name, obstacle: obstacle.kind },
      };
    }
    const unsupplied = faults.filter((fault) => 'unsupplied' in fault);
    for (const [first, ...others] of groupBy(unsupplied, ({ built }) => built).values())
      if (first) yield missingArgument(first, others, model);
  },
};

export default processor;

function missingArgument(fault: Unsupplied, others: readonly BuildFault[], model: Model): FindingInput {
  const { site, built, taker, unsupplied } = fault;
  const [first] = unsupplied;
  const declared = first && parameterSite(model.members.constructorOf(taker)?.owner ?? taker, first);
  // A class that Magento itself builds must change. One that code asks for may be meant to come from a factory.
  const isOwnFault = declared && built === taker.name && (site.file.kind !== 'php' || site.file === taker.file);
  const { file, at } = isOwnFault ? declared : site;
  const acceptsNull = unsupplied.every(({ type }) => !type || /\b(null|mixed)\b/.test(type));
  const when = acceptsNull ? 'in developer mode ' : '';
  const advice = isOwnFault ? ', or a default value' : site.file.kind === 'php' ? ', or pass it to a factory' : '';
  return {
    rule: MISSING_ARGUMENT,
    file,
    at,
    key: built,
    level: [fault, ...others].some(({ root }) => levelAt(root.site, model) === 'error') ? 'error' : 'warning',
    message: `Nothing supplies ${parameterList(unsupplied)} when \`${built}\` is built, so ${when}${effectOf(fault)}. Add an \`<argument>\` in di.xml${advice}.`,
    related: [
      ...(declared && !isOwnFault ? [{ message: 'The parameter', file: declared.file, at: declared.at }] : []),
      ...[...(isOwnFault ? [fault] : []), ...others].map((other) => ({
        message: 'It is asked for here',
        file: other.site.file,
        at: other.site.at,
      })),
    ],
    premise: isGivenByOldNames(fault, model) ? { php: '8.0' } : undefined,
    metadata: { type: built, class: taker.name, parameters: unsupplied.map(({ name }) => name) },
  };
}

/** PHP 8 renamed the parameters of its own classes, and di.xml goes by names. */
function isGivenByOldNames({ built, taker, areas }: Unsupplied, { members }: Model): boolean {
  const owner = members.constructorOf(taker)?.owner;
  const before = owner?.extension ? PHP_CLASSES.get(owner.name, '7.4') : undefined;
  const isGiven = (wanted: string): boolean =>
    areas.some((area) => area.arguments(built).some(({ name }) => name === wanted));
  const constructor = before?.methods.find(({ name }) => name === '__construct');
  return constructor?.parameters.every(({ name, optional }) => optional || isGiven(name)) ?? false;
}
