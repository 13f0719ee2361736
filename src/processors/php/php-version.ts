import type { ProjectFile } from '../../facts/project-file';
import { isNeverLoaded } from '../../model/classes/autoloading';
import { PHP_FUNCTIONS } from '../../model/classes/php-library';
import { argumentFor, hasSpread } from '../../model/code/call-arguments';
import { isOwnCode } from '../../model/packages/ownership';
import { isQuiet } from '../../model/values/sinks';
import { requiresUnreadPackage } from '../../model/compile/global-names';
import { type DatedUse, datedUsesIn } from '../../model/compile/library-uses';
import { polyfillFor, polyfillPackage } from '../../model/packages/target-php';
import { governingManifestOf, PHP_VERSIONS } from '../../model/packages/allowed-versions';
import type { Component } from '../../model/packages/component';
import { filesNeedingPhp, impliedPhpBelow } from '../../model/packages/version-needs';
import { isInstalledByOthers } from '../../model/packages/lowest-versions';
import type { Model } from '../../model/model';
import { highestPhpOf, phpSupportOf, targetsPhp } from '../../model/packages/php-support';
import { isReleaseGuessed } from '../../model/packages/unknown-release';
import type { FindingInput, Processor } from '../../model/processor';
import { ADDED_SYNTAX, REMOVED_SYNTAX, type SyntaxFeature } from '../../php/features';

type Objection = Pick<FindingInput, 'message' | 'level' | 'premise'>;

/** Where more files of a module need a PHP version, the fault is that of the constraint. */
const MOST_SLIPS = 10;
/** No release of Magento since 2.4.4 runs on an older PHP, so allowing one breaks few stores. */
const OLDEST_IN_USE = '7.4';

/** Every Magento that runs on PHP 7.4 has Symfony Console 4.4 or later, whose polyfill supplies these. */
const IN_POLYFILL_80 =
  /\b(str_(contains|starts_with|ends_with)|fdiv|get_debug_type|get_resource_id|preg_last_error_msg|Stringable|ValueError)\b/;

const LONG_CAST = /\(\s*(boolean|integer|double)\s*\)/i;
const CSV_FUNCTION = /^(f(get|put)csv|str_getcsv)$/;
const ADDED_IN: Partial<Record<SyntaxFeature, string>> = ADDED_SYNTAX;
const REMOVED_IN: Partial<Record<SyntaxFeature, string>> = REMOVED_SYNTAX;

const processor: Processor = {
  identifier: 'magento.code.php-version',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml', 'json'],
  name: 'Code that a supported PHP version rejects',
  level: 'error',
  message: 'The code does not run on a PHP version that composer.json and Magento allow.',
  longDescription:
    "Composer installs a package on any PHP that its composer.json allows. Syntax newer than the oldest of them is a parse error there, although it works on the author's machine. So is a call of a function that it lacks, when the call runs. Each kind of syntax and each name is reported once a file, or once at the constraint where more than ten files of a module need a later PHP. Syntax up to PHP 7.4 is a warning. Without a `php` constraint, syntax that only a few of a package's files have is a warning. A name of PHP 7.3 or 8.0 is at most a warning, since Magento's libraries usually bring a polyfill. From PHP 7.4 on they always do, and the names that it supplies pass. Any name is at most a warning in a module that requires a package which may define it.\n\nAt the other end, later PHP removes or deprecates syntax, functions and constants, and Magento turns a deprecation into an exception. That of PHP 8.4 for a typed parameter that defaults to `null` without a nullable type stops `setup:di:compile`. It is an error where composer.json names PHP 8.4 or `--magento-version` asks for a release that runs on it, and a warning where that PHP is merely not ruled out.",
  howToFix:
    'Rewrite the code, or narrow the `php` constraint in composer.json. Write `?Type $name = null` for an optional parameter.',
  concepts: ['di_compile'],
  example: 'Model/Rate.php',

  *process(files, { model }) {
    for (const file of files) {
      if (file.kind === 'json') yield* outdatedConstraint(file, model);
      else {
        yield* syntaxFaults(file, model);
        yield* libraryFaults(file, model);
        yield* longCast(file, model);
        if (mayRunOn('8.4', file, model)) yield* [...implicitNullables(file, model), ...defaultEscapes(file, model)];
      }
    }
  },
};

export default processor;

function* syntaxFaults(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const seen = new Set<SyntaxFeature>();
  for (const { feature, start, end } of file.facts.php?.features ?? []) {
    const objection = seen.has(feature) ? undefined : objectionTo(feature, file, model);
    seen.add(feature);
    if (objection) yield { file, at: { start, end }, key: feature, metadata: { feature }, ...objection };
  }
}

/** The files of a module that need a PHP version, if they are too many to be slips. */
function widespreadUseOf(version: string, module: Component | undefined, model: Model): ProjectFile[] | undefined {
  const needing = module ? filesNeedingPhp(version, module, model) : [];
  return needing.length > MOST_SLIPS ? needing : undefined;
}

function* outdatedConstraint(manifest: ProjectFile, model: Model): Iterable<FindingInput> {
  const at = /"php(-64bit)?"\s*:\s*"[^"]*"/.exec(manifest.source.text);
  const governed = (at ? model.modules.components : []).filter((component) => {
    const [file] = isOwnCode(component) ? component.files.values() : [];
    return file && governingManifestOf(file, model) === manifest;
  });
  for (const version of PHP_VERSIONS.toReversed()) {
    const needing = governed.flatMap((module) => widespreadUseOf(version, module, model) ?? []);
    const [example] = needing;
    if (!at || !example) continue;
    const { lowest = version, constraint } = phpSupportOf(example, model);
    if (lowest < version)
      yield {
        file: manifest,
        at: { start: at.index, end: at.index + at[0].length },
        key: 'php',
        level: 'warning',
        message: `${needing.length} files have syntax of PHP ${version} or later, but composer.json allows PHP ${lowest} (\`${constraint}\`), which cannot parse them. Raise the constraint.`,
        related: needing.slice(0, MOST_SLIPS).map((file) => ({ file, message: 'One of them.' })),
        metadata: { needs: version },
      };
    return;
  }
}

function objectionTo(feature: SyntaxFeature, file: ProjectFile, model: Model): Objection | undefined {
  const added = ADDED_IN[feature];
  const removed = REMOVED_IN[feature];
  if (removed && mayRunOn(removed, file, model))
    return { message: `PHP ${removed} and later reject ${feature}. Rewrite it.`, premise: { php: removed } };
  if (feature === 'a nested ternary without parentheses') {
    const message =
      'A nested ternary without parentheses takes the first as the condition of the second. PHP 7.4 deprecates it, and PHP 8 rejects it. Add parentheses.';
    return { message, level: 'warning' };
  }
  // Older PHP reads `never` as a class, and a method that never returns never meets the difference.
  if (!added || feature === 'the never type') return undefined;
  const { lowest, constraint } = phpSupportOf(file, model);
  if (lowest && lowest < added) {
    const message = `PHP ${added} is needed for ${feature}, but composer.json allows PHP ${lowest} (\`${constraint}\`). Rewrite it or raise the constraint.`;
    return widespreadUseOf(added, model.modules.componentOf(file), model)
      ? undefined
      : { message, level: added <= OLDEST_IN_USE ? 'warning' : undefined };
  }
  const implied = lowest ? undefined : impliedPhpBelow(added, file, model);
  if (implied) {
    const message = `PHP ${added} is needed for ${feature}, but nothing in composer.json keeps this package from a store on PHP ${implied}, and nearly all its other files parse there. Rewrite it, or require \`php\` from ${added}.`;
    return { message, level: 'warning' };
  }
  const isVersionKnown = !isReleaseGuessed(model) && !model.modules.get('magento/framework')?.approximate;
  return isVersionKnown && highestPhpOf(model) < added
    ? {
        message: `PHP ${added} is needed for ${feature}, and the Magento version checked does not run on it. Rewrite it.`,
      }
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
      premise: { running: true },
      metadata: { feature: use.label.replaceAll('`', '') },
      ...objection,
    };
  }
}

function tooOld({ label, deprecated, removed }: DatedUse, file: ProjectFile, model: Model): Objection | undefined {
  if (removed && mayRunOn(removed, file, model))
    return {
      message: `PHP ${removed} removed ${label}, so this throws an \`Error\` when it runs. Replace it.`,
      premise: { php: removed, running: true },
    };
  return deprecated && mayRunOn(deprecated, file, model)
    ? {
        message: `PHP ${deprecated} deprecates ${label}, and Magento throws the deprecation when this runs. Replace it.`,
        premise: { php: deprecated, running: true },
      }
    : undefined;
}

function tooNew({ label, added, isReplaceable }: DatedUse, file: ProjectFile, model: Model): Objection | undefined {
  const polyfill = added && isReplaceable ? polyfillFor(added, file, model) : 'no';
  // Symfony Console brings the polyfill of mbstring.
  if (!added || polyfill === 'yes' || label.includes('mb_str_split')) return undefined;
  const needs = `PHP ${added} is needed for ${label}`;
  const mayBeSupplied = isReplaceable && requiresUnreadPackage(file, model);
  const throws = `this throws${mayBeSupplied ? ' unless a required package defines it' : ''}`;
  const advice = isReplaceable ? `, or require \`${polyfillPackage(added)}\` if that has it.` : '.';
  const level = polyfill === 'unknown' || mayBeSupplied ? { level: 'warning' as const } : {};
  const { lowest, constraint } = phpSupportOf(file, model);
  if (lowest && lowest >= OLDEST_IN_USE && IN_POLYFILL_80.test(label)) return undefined;
  if (lowest && lowest < added)
    return {
      ...level,
      message: `${needs}, but composer.json allows PHP ${lowest} (\`${constraint}\`), where ${throws}. Rewrite it or raise the constraint${advice}`,
    };
  return highestPhpOf(model) < added &&
    !(lowest && lowest >= added) &&
    !model.modules.get('magento/framework')?.approximate
    ? {
        ...level,
        message: `${needs}, and the Magento version checked does not run on it, so ${throws}. Rewrite it${advice}`,
      }
    : undefined;
}

function mayRunOn(version: string, file: ProjectFile, model: Model): boolean {
  return highestPhpOf(model) >= version && phpSupportOf(file, model).reaches(version);
}

/** No indexed release runs on PHP 8.5, but a package that allows it will meet one that does. */
function* longCast(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const casts = LONG_CAST.test(file.source.text) ? model.code(file).nodes('unary') : [];
  const at = casts.find((node) => file.source.slice(node).search(LONG_CAST) === 0);
  if (!at || isInstalledByOthers(file, model) !== 'yes' || !phpSupportOf(file, model).reaches('8.5')) return;
  const written = LONG_CAST.exec(file.source.slice(at))?.[0];
  const message = `PHP 8.5, which composer.json allows, deprecates \`${written}\`, and Magento throws the deprecation when it loads this file. Write \`${at.operator}\`.`;
  const level = phpSupportOf(file, model).constraint ? 'warning' : 'note';
  yield { file, at, level, message, metadata: { feature: 'a long name of a cast' } };
}

function* defaultEscapes(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const call of model.code(file).nodes('functionCall')) {
    const parameters = CSV_FUNCTION.test(call.name) ? (PHP_FUNCTIONS.get(call.name)?.parameters ?? []) : [];
    const position = parameters.findIndex(({ name }) => name === 'escape');
    const escape = parameters[position];
    if (!escape || hasSpread(call) || argumentFor(call, escape, position) || isQuiet(call)) continue;
    yield {
      file,
      at: call,
      level: 'warning',
      message: `PHP 8.4 deprecates \`${call.name}()\` without its \`$escape\` argument, and Magento throws the deprecation when this runs. Pass \`'\\\\'\` to keep today's behaviour.`,
      metadata: { feature: `${call.name}() without $escape` },
      premise: { php: '8.4', running: true },
    };
  }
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
      premise: { php: '8.4' },
    };
  }
}
