import type { ProjectFile } from '../../facts/project-file';
import { isNeverLoaded } from '../../model/classes/autoloading';
import { type DatedUse, datedUsesIn } from '../../model/compile/library-uses';
import { polyfillFor, polyfillPackage } from '../../model/packages/target-php';
import type { Model } from '../../model/model';
import { highestPhpOf, phpSupportOf, targetsPhp } from '../../model/packages/php-support';
import type { FindingInput, Processor } from '../../model/processor';
import { ADDED_SYNTAX, REMOVED_SYNTAX, type SyntaxFeature } from '../../php/features';

type Objection = Pick<FindingInput, 'message' | 'level'>;

const ADDED_IN: Partial<Record<SyntaxFeature, string>> = ADDED_SYNTAX;
const REMOVED_IN: Partial<Record<SyntaxFeature, string>> = REMOVED_SYNTAX;

const processor: Processor = {
  identifier: 'magento.code.php-version',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Code that a supported PHP version rejects',
  level: 'error',
  message: 'The code does not run on a PHP version that composer.json and Magento allow.',
  longDescription:
    "Composer installs a package on any PHP that its composer.json allows. Syntax newer than the oldest of them is a parse error there, although it works on the author's machine. So is a call of a function that it lacks, when the call runs. Each kind of syntax and each name is reported once a file. A name of PHP 7.3 or 8.0 is at most a warning, since Magento's libraries usually bring a polyfill.\n\nAt the other end, later PHP removes or deprecates syntax, functions and constants, and Magento turns a deprecation into an exception. That of PHP 8.4 for a typed parameter that defaults to `null` without a nullable type stops `setup:di:compile`. It is an error where composer.json names PHP 8.4 or `--magento-version` asks for a release that runs on it, and a warning where that PHP is merely not ruled out.",
  howToFix:
    'Rewrite the code, or narrow the `php` constraint in composer.json. Write `?Type $name = null` for an optional parameter.',
  concepts: ['di_compile'],
  example: 'Model/Rate.php',

  *process(files, { model }) {
    for (const file of files) {
      const seen = new Set<SyntaxFeature>();
      for (const { feature, start, end } of file.facts.php?.features ?? []) {
        const message = seen.has(feature) ? undefined : objectionTo(feature, file, model);
        seen.add(feature);
        if (message) yield { file, at: { start, end }, key: feature, message, metadata: { feature } };
      }
      yield* libraryFaults(file, model);
      if (mayRunOn('8.4', file, model)) yield* implicitNullables(file, model);
    }
  },
};

export default processor;

function objectionTo(feature: SyntaxFeature, file: ProjectFile, model: Model): string | undefined {
  const added = ADDED_IN[feature];
  const removed = REMOVED_IN[feature];
  if (removed && mayRunOn(removed, file, model)) return `PHP ${removed} and later reject ${feature}. Rewrite it.`;
  // Older PHP reads `never` as a class, and a method that never returns never meets the difference.
  if (!added || feature === 'the never type') return undefined;
  const { lowest, constraint } = phpSupportOf(file, model);
  if (lowest && lowest < added)
    return `PHP ${added} is needed for ${feature}, but composer.json allows PHP ${lowest} (\`${constraint}\`). Rewrite it or raise the constraint.`;
  const isVersionKnown = model.magento.source !== 'default' && !model.modules.get('magento/framework')?.approximate;
  return isVersionKnown && highestPhpOf(model) < added
    ? `PHP ${added} is needed for ${feature}, and the Magento version checked does not run on it. Rewrite it.`
    : undefined;
}

function* libraryFaults(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const seen = new Set<string>();
  for (const use of datedUsesIn(file, model)) {
    const objection = seen.has(use.label) ? undefined : (tooOld(use, file, model) ?? tooNew(use, file, model));
    if (!objection || use.isGuarded() || isNeverLoaded(file, model)) continue;
    seen.add(use.label);
    yield {
      file,
      at: use.at,
      key: use.label,
      level: 'error',
      metadata: { feature: use.label.replaceAll('`', '') },
      ...objection,
    };
  }
}

function tooOld({ label, deprecated, removed }: DatedUse, file: ProjectFile, model: Model): Objection | undefined {
  if (removed && mayRunOn(removed, file, model))
    return { message: `PHP ${removed} removed ${label}, so this throws an \`Error\` when it runs. Replace it.` };
  return deprecated && mayRunOn(deprecated, file, model)
    ? {
        message: `PHP ${deprecated} deprecates ${label}, and Magento throws the deprecation when this runs. Replace it.`,
      }
    : undefined;
}

function tooNew({ label, added, isReplaceable }: DatedUse, file: ProjectFile, model: Model): Objection | undefined {
  const polyfill = added && isReplaceable ? polyfillFor(added, file, model) : 'no';
  if (!added || polyfill === 'yes') return undefined;
  const needs = `PHP ${added} is needed for ${label}`;
  const advice = isReplaceable ? `, or require \`${polyfillPackage(added)}\` if that has it.` : '.';
  const level = polyfill === 'unknown' ? { level: 'warning' as const } : {};
  const { lowest, constraint } = phpSupportOf(file, model);
  if (lowest && lowest < added)
    return {
      ...level,
      message: `${needs}, but composer.json allows PHP ${lowest} (\`${constraint}\`), where this throws. Rewrite it or raise the constraint${advice}`,
    };
  return highestPhpOf(model) < added &&
    !(lowest && lowest >= added) &&
    !model.modules.get('magento/framework')?.approximate
    ? {
        ...level,
        message: `${needs}, and the Magento version checked does not run on it, so this throws. Rewrite it${advice}`,
      }
    : undefined;
}

function mayRunOn(version: string, file: ProjectFile, model: Model): boolean {
  return highestPhpOf(model) >= version && phpSupportOf(file, model).reaches(version);
}

function* implicitNullables(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const { classes = [], functions = [] } = file.facts.php ?? {};
  const signatures = [...classes.flatMap(({ methods }) => methods), ...functions, ...model.code(file).nodes('closure')];
  const implicit = signatures.flatMap(({ parameters }) =>
    parameters.flatMap((parameter, at) => (parameter.nullDefault ? { parameter, later: parameters.slice(at) } : [])),
  );
  for (const { parameter, later } of implicit) {
    // PHP also deprecates `?Type $a = null` before a required parameter.
    const drop = later.some((each) => !each.default && !each.variadic) ? ' and drop the default' : '';
    const written = file.source.slice(parameter.typeAt ?? parameter);
    const nullable = /[|&]/.test(written)
      ? `${/^[^|]*&[^|]*$/.test(written) ? `(${written})` : written}|null`
      : `?${written}`;
    yield {
      file,
      at: parameter,
      level: targetsPhp('8.4', file, model) ? 'error' : 'warning',
      message: `\`$${parameter.name}\` defaults to \`null\` without a nullable type, which PHP 8.4 deprecates. Declare it as \`${nullable}\`${drop}.`,
      metadata: { feature: 'an implicitly nullable parameter', parameter: parameter.name, nullableType: nullable },
    };
  }
}
