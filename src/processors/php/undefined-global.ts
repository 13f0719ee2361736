import type { ProjectFile } from '../../facts/project-file';
import { isForeignScript, isNeverLoaded } from '../../model/classes/autoloading';
import { PHP_CONSTANTS, PHP_FUNCTIONS } from '../../model/classes/php-library';
import { routineOf } from '../../model/code/routine';
import {
  type GlobalUse,
  isGuardedUse,
  isLeftToPhp,
  mayBeDefinedOutOfSight,
  nearFunction,
  requiresUnreadPackage,
} from '../../model/compile/global-names';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { NodeOf } from '../../php/node';

const FUNCTION = 'magento.code.undefined-function';
const CONSTANT = 'magento.code.undefined-constant';
/** The rule on debug output reports these. */
const DEBUG_HELPER = /^(dd|dump|ray|bdump|dpm|krumo)$/;
const NOT_A_NAME = /^(true|false|null|__\w+__)$/i;

const processor: Processor = {
  identifier: 'undefinedGlobal',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  rules: [
    {
      identifier: FUNCTION,
      name: 'Undefined function',
      level: 'error',
      message: 'Code calls a function that neither PHP nor the project defines.',
      longDescription:
        'PHP throws an `Error` when the call runs. The usual causes are a misspelling, a forgotten `$this->` and a helper of another framework.\n\nA function that an extension or a required package may define is not reported, unless its name is nearly that of a known one. That is a warning where the package requires one that the scan has not read. For a function that only some PHP versions have, see `magento.code.php-version`.',
      howToFix: 'Correct the name. Put the call of an optional function behind `function_exists()`.',
      example: 'Model/Slug.php',
    },
    {
      identifier: CONSTANT,
      name: 'Undefined constant',
      level: 'error',
      message: 'A bare word is read as a constant that nothing defines.',
      longDescription:
        'PHP throws an `Error` when it reads the word. Since any extension may define constants, a word is reported only when its cause is plain: a forgotten `self::` or `$`, the wrong letter case, a word in lower case, or `DS` from Magento 1 where no required package may define it.',
      howToFix: 'Write what the finding suggests.',
      example: 'Model/Folder.php',
    },
  ],

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      const reported = new Set<string>();
      for (const use of [...code.nodes('functionCall'), ...code.nodes('constant')]) {
        const isKnown =
          use.kind === 'constant'
            ? NOT_A_NAME.test(use.name) || PHP_CONSTANTS.get(use.name)
            : PHP_FUNCTIONS.get(use.name) && !isStrayGettext(use, file, model);
        if (isKnown || reported.has(use.name) || !isLeftToPhp(use, model)) continue;
        const advice = use.kind === 'constant' ? constantAdvice(use, model) : functionAdvice(use, file, model);
        if (!advice || isGuardedUse(use, use.name, model)) continue;
        if (isNeverLoaded(file, model) || isForeignScript(file, model)) break;
        reported.add(use.name);
        const written = writtenName(use, file);
        const isGettext = use.kind === 'functionCall' && use.name === '_';
        const isUnsure = isGettext || (use.kind === 'functionCall' && requiresUnreadPackage(file, model));
        const exception = isGettext
          ? ', unless the server has the gettext extension, which ignores the translations of Magento'
          : ', unless a required package defines it';
        yield {
          rule: use.kind === 'constant' ? CONSTANT : FUNCTION,
          file,
          at: { start: use.start, end: use.start + written.length },
          level: isUnsure ? 'warning' : 'error',
          message: `The ${use.kind === 'constant' ? `constant \`${written}\`` : `function \`${written}()\``} is not defined, so PHP throws an \`Error\` when this runs${isUnsure ? exception : ''}. ${advice}`,
          premise: use.kind === 'constant' ? { warnsBefore: '8.0' } : undefined,
          metadata: { name: use.name },
        };
      }
    }
  },
};

export default processor;

/** Magento does not require gettext, whose `_()` translates nothing until a catalogue is bound. */
function isStrayGettext({ name }: GlobalUse, file: ProjectFile, model: Model): boolean {
  return (
    name === '_' &&
    !model.moduleOf(file)?.manifest?.source.text.includes('ext-gettext') &&
    !model.words.some('bindtextdomain', () => true)
  );
}

function writtenName(use: GlobalUse, file: ProjectFile): string {
  return /^[^\s(]+/.exec(file.source.slice(use))?.[0] ?? use.name;
}

function functionAdvice(call: NodeOf<'functionCall'>, file: ProjectFile, model: Model): string | undefined {
  if (DEBUG_HELPER.test(call.name)) return undefined;
  const isOutOfSight = mayBeDefinedOutOfSight(call.name, file, model);
  const method = model.members.method(model.types.ownerOf(call), call.name)?.declaration;
  // A method may wrap the function of an extension under the same name.
  const isWrapper = method === routineOf(call).method && isOutOfSight;
  if (method && !isWrapper) return `Did you mean \`${method.static ? 'self::' : '$this->'}${method.name}()\`?`;
  const near = call.name === '_' ? '__' : nearFunction(call.name, model);
  if (near) return `Did you mean \`${near}()\`?`;
  return isOutOfSight ? undefined : 'Correct the name, or require the package that has it.';
}

function constantAdvice(constant: NodeOf<'constant'>, model: Model): string | undefined {
  const { name } = constant;
  const meant = [
    model.members.constant(model.types.ownerOf(constant), name) && name !== 'BP' && `self::${name}`,
    name === 'DS' && !requiresUnreadPackage(routineOf(constant).file, model) && 'DIRECTORY_SEPARATOR',
    /[a-z]/.test(name) && routineOf(constant).variables(name).length > 0 && `$${name}`,
    PHP_CONSTANTS.get(name.toUpperCase())?.name,
  ].find(Boolean);
  if (meant) return `Did you mean \`${meant}\`?`;
  // The constants of extensions and libraries begin with a capital.
  return /^[a-z]/.test(name) ? 'Put text in quotes, or write the variable that was meant.' : undefined;
}
