import { routineOf } from '../../model/code/routine';
import { quoted } from '../../model/logic/expressions';
import type { Processor } from '../../model/processor';
import { type MissingKey, missingKeysIn } from '../../model/values/unset/missing-keys';

const CAUSES: Record<MissingKey['why'], [cause: string, advice: string]> = {
  excluded: ['is read just where a test has found it missing', 'Correct the condition.'],
  contradicted: [
    'is read only if it is missing, which an earlier test has ruled out, so this never runs',
    'Correct the condition.',
  ],
  reported: ['is read after a test that only reports it missing', 'Return or throw in that branch.'],
  untested: ['is read before the test of whether it exists takes effect', 'Read it behind the test, or add `?? null`.'],
  unlisted: ['is read, but the array is never given that key', 'Correct the key, or add it to the array.'],
  unfilled: ['is read, but only a loop that may not get there creates it', 'Start it as `[]` before the loop.'],
  street: ['is read, but most addresses have one street line', "Add `?? ''`."],
  failed: ['is read, but after a failure the method returns an array without that key', 'Check the result first.'],
  partial: ['is read, but on one path the method returns an array without that key', 'Check the result first.'],
  unreturned: ['is read, but the method returns no array with that key', 'Correct the key, or add it to the result.'],
  copied: ['is read before `isset()` tests its copy', 'Add `?? null`.'],
  header: ['is read, but a request need not have it', "Add `?? ''`, or ask the request object."],
};

const processor: Processor = {
  identifier: 'magento.code.undefined-key',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Undefined array key',
  level: 'warning',
  message: 'An element is read although the code around it shows that its key can be missing.',
  longDescription:
    'PHP raises a warning for a key that an array lacks, and Magento turns every warning into an exception.\n\n' +
    "The rule reports only what the code itself shows: a read before or against its own `isset()` or `array_key_exists()`, a key that an array written out in the method is never given or only gets in a loop, one that a method leaves out of its result, always or on one path, the second line of a street, and an optional request header in `$_SERVER`. It is a note for a header that nearly every client sends or that a store's own proxy adds, and for a late test of an array that does not come from the request.",
  howToFix: 'Read the element behind its test, or give it a fallback with `??`.',
  example: 'Model/Options.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const { read, why, evidence, isArguable } of model
        .code(file)
        .routines.flatMap((each) => missingKeysIn(each, model))) {
        const [cause, advice] = CAUSES[why];
        const failure = why === 'contradicted' ? '' : ' A missing key raises a warning, which Magento throws.';
        yield {
          file,
          at: read,
          level: isArguable ? 'note' : undefined,
          message: `${quoted(read)} ${cause}.${failure} ${advice}`,
          related: evidence && [
            {
              file: routineOf(evidence).file,
              at: evidence,
              message: /^(unlisted|unfilled|failed|partial|unreturned)$/.test(why) ? 'The array.' : 'The test.',
            },
          ],
        };
      }
    }
  },
};

export default processor;
