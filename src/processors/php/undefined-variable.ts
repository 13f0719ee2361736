import { distance } from 'fastest-levenshtein';
import { didYouMean } from '../../core/suggest';
import type { FindingInput, Processor } from '../../model/processor';
import { type UnsetRead, unsetReadsIn } from '../../model/values/unset/unset-reads';
import type { Routine } from '../../model/code/routine';

const FAILURE = 'Reading it raises a warning, which Magento throws.';

const processor: Processor = {
  identifier: 'magento.code.undefined-variable',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Undefined variable',
  level: 'error',
  message: 'A variable is read although it has not been assigned.',
  longDescription:
    'PHP raises a warning for a variable that has no value yet, and Magento turns every warning into an exception.\n\n' +
    'A variable that no path assigns is an error, and usually a misspelling. It is a warning when it is assigned only in a loop over what a search finds, a cart holds or a request sends, after a call that can throw, or in one branch that nothing ties the read to, when it is only tested with `isset()`, `empty()` or `??`, and in a template, which other code can give variables. It is a note where the data may well rule the case out: a loop over another list, a search that is sure to find something, a branch of a template, and any loop or branch in a whole store.',
  howToFix: 'Correct the name, or give the variable a value before the loop or branch.',
  example: 'Model/CartSkus.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const routine of model.code(file).routines)
        for (const read of unsetReadsIn(routine, model)) yield finding(read, routine);
    }
  },
};

export default processor;

function finding(read: UnsetRead, { file, method }: Routine): FindingInput {
  const { variable, how, writes, repeats } = read;
  return {
    file,
    at: variable,
    level: how === 'always' && method ? 'error' : read.isArguable ? 'note' : 'warning',
    message: `\`$${variable.name}\` ${describe(read)}`,
    related: [
      ...writes.map((at) => ({ at, message: 'It is assigned here.' })),
      ...repeats.map((at) => ({ at, message: 'It is also read here.' })),
    ],
    metadata: { variable: variable.name, unset: how },
  };
}

function describe({ how, variable, skipped, writes, others }: UnsetRead): string {
  if (how === 'sometimes') return `has no value when ${skipped}. ${FAILURE} Give it a value before that.`;
  const near =
    writes.length === 0
      ? didYouMean(
          `$${variable.name}`,
          others.filter((name) => mayBeMeant(name, variable.name)).map((name) => `$${name}`),
        )
      : '';
  return how === 'always'
    ? `is read before anything assigns it. ${FAILURE}${near || ' Assign it first.'}`
    : `is tested before anything assigns it, so the test always has the same result. Assign it first, or remove the test.${near}`;
}

/** Two edits turn a short word into another word. */
function mayBeMeant(name: string, typed: string): boolean {
  const [known, word] = [name.toLowerCase(), typed.toLowerCase()];
  const isReordered = [...known].sort().join() === [...word].sort().join();
  const isPart = word.length > 3 && known.includes(word);
  return name !== typed && (isReordered || isPart || distance(known, word) * 3 <= word.length);
}
