import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { highestPhpOf, phpSupportOf } from '../../model/packages/php-support';
import type { FindingInput, Processor } from '../../model/processor';
import type { ParameterFacts } from '../../php/facts';
import { ADDED_SYNTAX, REMOVED_SYNTAX, type SyntaxFeature } from '../../php/features';
import { isNull } from '../../php/node';
import { splitType } from '../../php/type-names';

const ADDED_IN: Partial<Record<SyntaxFeature, string>> = ADDED_SYNTAX;
const REMOVED_IN: Partial<Record<SyntaxFeature, string>> = REMOVED_SYNTAX;

const processor: Processor = {
  identifier: 'magento.code.php-version',
  subject: 'php',
  fileType: ['php', 'phtml'],
  name: 'Syntax that a supported PHP version rejects',
  level: 'error',
  message: 'The code does not run on a PHP version that composer.json and Magento allow.',
  longDescription:
    "Composer installs a package on any PHP that its composer.json allows. Syntax newer than the oldest of them is a parse error there, although it works on the author's machine. Each kind of syntax is reported once a file.\n\nAt the other end, PHP 8.0 removed some syntax, and PHP 8.4 deprecates a typed parameter that defaults to `null` without a nullable type. Magento turns that deprecation into an exception, which stops `setup:di:compile`.",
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

function mayRunOn(version: string, file: ProjectFile, model: Model): boolean {
  return highestPhpOf(model) >= version && phpSupportOf(file, model).reaches(version);
}

function* implicitNullables(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const { classes = [], functions = [] } = file.facts.php ?? {};
  const signatures = [...classes.flatMap(({ methods }) => methods), ...functions, ...model.code(file).nodes('closure')];
  for (const parameter of signatures.flatMap(({ parameters }) => parameters.filter(isImplicitlyNullable))) {
    const written = file.source.slice(parameter.typeAt ?? parameter);
    const nullable = /[|&]/.test(written)
      ? `${/^[^|]*&[^|]*$/.test(written) ? `(${written})` : written}|null`
      : `?${written}`;
    yield {
      file,
      at: parameter,
      message: `\`$${parameter.name}\` defaults to \`null\` without a nullable type, which PHP 8.4 deprecates. Declare it as \`${nullable}\`.`,
      metadata: { feature: 'an implicitly nullable parameter', parameter: parameter.name, nullableType: nullable },
    };
  }
}

function isImplicitlyNullable({ type, default: fallback }: ParameterFacts): boolean {
  return isNull(fallback) && type !== undefined && !splitType(type).some((name) => name === 'null' || name === 'mixed');
}
