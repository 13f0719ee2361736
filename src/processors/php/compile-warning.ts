import { groupBy } from '../../core/collections';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { isNeverLoaded } from '../../model/classes/autoloading';
import { compileFaultsOf } from '../../model/compile/compile-faults';
import { type CompileFault, faultAt } from '../../model/compile/fault';
import { newestPhpFor } from '../../model/packages/target-php';
import type { FindingInput, Processor } from '../../model/processor';
import { DEPRECATED_SYNTAX } from '../../php/features';

const DIRECTIVES = ['strict_types', 'ticks', 'encoding'];
/** Only comments come before it. */
const OPENING_DIRECTIVE = /^<\?php(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#)[^\n]*\n)+declare\s*\(\s*(\w+)/i;

const processor: Processor = {
  identifier: 'magento.code.compile-warning',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'PHP warns as it compiles',
  level: 'error',
  message: 'PHP raises a deprecation or a warning when it loads the file, and Magento throws it.',
  longDescription:
    'Magento\'s error handler turns every warning and deprecation into an exception. One that PHP raises as it compiles, such as for an optional parameter before a required one or for `"${name}"`, therefore stops `setup:di:compile`, and the first request that loads the file.\n\nA deprecation is reported only if the Magento version checked and composer.json both allow a PHP that has it.',
  howToFix: 'Rewrite the code as the finding says. The new form works on older PHP too.',
  concepts: ['di_compile'],
  example: 'Model/Fee.php',

  *process(files, { model }) {
    for (const file of files) {
      yield* unknownDirectives(file);
      for (const { at, message, since, tolerated } of [...compileFaultsOf(file), ...oldInterpolations(file)]) {
        if (!tolerated || (since && since > newestPhpFor(file, model)) || isNeverLoaded(file, model)) continue;
        const when = file.kind === 'phtml' ? 'the template is rendered' : 'it is loaded, also in `setup:di:compile`';
        // A script is compiled before it starts Magento, and so before the error handler is set.
        if (!model.moduleOf(file) && !file.facts.php?.namespace && /bootstrap\.php/.test(file.source.text)) continue;
        yield {
          file,
          at,
          level: 'error',
          message: `PHP ${since ? `${since} and later raise` : 'raises'} a ${tolerated.as} for this file: ${message}. Magento throws it when ${when}. ${tolerated.advice}`,
          premise: { php: since },
        };
      }
    }
  },
};

export default processor;

/** No error handler gets this warning, so PHP only logs it and goes on without the directive. */
function* unknownDirectives(file: ProjectFile): Iterable<FindingInput> {
  const [whole = '', name] = OPENING_DIRECTIVE.exec(file.source.text) ?? [];
  if (!name || DIRECTIVES.includes(name.toLowerCase())) return;
  yield {
    file,
    at: { start: whole.length - name.length, end: whole.length },
    level: 'warning',
    message: `PHP knows no directive \`${name}\`, so it warns when it compiles this file and ignores it. Correct or remove it.${didYouMean(name, DIRECTIVES)}`,
  };
}

function oldInterpolations(file: ProjectFile): CompileFault[] {
  const uses = (file.facts.php?.features ?? []).filter(({ feature }) => feature === '${…} in a string');
  return [...groupBy(uses, ({ start }) => file.source.position(start).line).values()]
    .flatMap((onLine) => onLine.slice(0, 1))
    .map((use) => ({
      ...faultAt(use, 'a string has `${…}`', DEPRECATED_SYNTAX['${…} in a string']),
      tolerated: { as: 'deprecation', advice: 'Write `{$name}` for `${name}`, or `\\${` if no variable is meant.' },
    }));
}
