import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { isNeverLoaded } from '../../model/classes/autoloading';
import type { ClassInfo } from '../../model/classes/class-info';
import { isChosenByVersion, isDeclaredConditionally } from '../../model/classes/class-uses';
import type { LinkFault } from '../../model/inheritance/fault';
import { linkFaultsOf } from '../../model/inheritance/link-faults';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import { newestPhpFor, rulesOutCheckedRelease } from '../../model/packages/target-php';
import type { FindingInput, Processor } from '../../model/processor';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { contains } from '../../php/node';

const RULES: Record<LinkFault['kind'], string> = {
  override: 'magento.code.incompatible-override',
  unimplemented: 'magento.code.unimplemented-method',
  ancestry: 'magento.code.invalid-inheritance',
};

const processor: Processor = {
  identifier: 'inheritance',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  rules: [
    {
      identifier: RULES.override,
      name: 'Incompatible override',
      level: 'error',
      message: 'A method, property or constant does not suit the one that it overrides.',
      longDescription:
        "An override must take all that the original takes, return nothing that it does not, and be at least as visible. A property must keep its type. Otherwise PHP stops with a fatal error when it loads the class, in a request and in `setup:di:compile`. It often follows an upgrade: Magento 2.4.8 brings Monolog 3, whose handlers take a `LogRecord` where they took an array.\n\nSince PHP 8.1, an override of one of PHP's own methods, such as `jsonSerialize()` or `count()`, is deprecated without a matching return type. Magento turns that into an exception, with the same effect.\n\nA class that is declared behind a check of the version is not judged.",
      howToFix:
        'Declare the member as the original does. To serve two versions of a parent, leave the parameter untyped and declare the narrower return type.',
      concepts: ['di_compile'],
      example: 'Block/Note.php',
    },
    {
      identifier: RULES.unimplemented,
      name: 'Abstract method is not implemented',
      level: 'error',
      message: 'A concrete class lacks a method of its interfaces, abstract parents or traits.',
      longDescription:
        'PHP stops with a fatal error when it loads the class, in a request and in `setup:di:compile`. The usual causes are a misspelt method and one that was added to the interface later.',
      howToFix: 'Add the methods, or declare the class `abstract`.',
      concepts: ['di_compile'],
      example: 'Mail/NullTransport.php',
    },
    {
      identifier: RULES.ancestry,
      name: 'Invalid parent, interface or trait',
      level: 'error',
      message: 'A class cannot have the parent, interface or trait that it names.',
      longDescription:
        'PHP stops with a fatal error when it loads a class that extends a final class or an interface, implements a class, inherits from itself, or gets one member from two traits. That happens in a request and in `setup:di:compile`.',
      howToFix:
        'Use `extends` for a class, `implements` for an interface and `use` for a trait. Wrap a final class instead of extending it.',
      concepts: ['di_compile'],
      example: 'Model/Fee.php',
    },
  ],

  *process(files, { model }) {
    for (const file of files) {
      for (const info of model.classes.in(file)) {
        const faults = linkFaultsOf(info, newestPhpFor(file, model), model);
        if (faults.length === 0 || isNeverLoaded(file, model)) continue;
        for (const fault of faults) if (!isExcused(fault, info, file, model)) yield findingOf(fault, info, file);
      }
    }
  },
};

export default processor;

function findingOf(fault: LinkFault, info: ClassInfo, file: ProjectFile): FindingInput {
  const { kind, at, key, problem, advice, deprecatedIn, against } = fault;
  const effect = deprecatedIn
    ? `PHP ${deprecatedIn} and later deprecate that, and Magento throws`
    : 'PHP stops with a fatal error';
  const place = (against?.declaration ?? against?.owner.facts) as (Span & { nameAt?: Span }) | undefined;
  const other = against?.owner.file;
  return {
    rule: RULES[kind],
    file,
    at,
    key: `${info.name} ${key}`,
    level: 'error',
    message: `${problem}. ${effect} when the class is loaded, also in \`setup:di:compile\`. ${advice}`,
    related: other && place && [{ message: 'Declared here', file: other, at: place.nameAt ?? place }],
    metadata: { class: info.name, ...(against && { other: against.owner.name }) },
    premise: {
      php: deprecatedIn,
      release: kind === 'override' && against && { class: against.owner.name, member: key.replace(/\W/g, '') },
    },
  };
}

/** The class may be meant for another version of what it inherits from. */
function isExcused({ against, deprecatedIn }: LinkFault, info: ClassInfo, file: ProjectFile, model: Model): boolean {
  const source = against?.owner.component;
  if (source?.role === 'index' && rulesOutCheckedRelease(file, model)) return true;
  const { facts } = info;
  const isOwnAffair = !deprecatedIn && (!against || isOwnCode(source));
  if (!facts || (isOwnAffair && !info.uncertain)) return false;
  const creation = model
    .code(file)
    .nodes('new')
    .findLast((node) => contains(node, facts));
  if (creation) return isBehindAvailabilityCheck(creation, model);
  return isDeclaredConditionally(facts, file) || isChosenByVersion(info, model);
}
