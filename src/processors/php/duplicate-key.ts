import type { ProjectFile } from '../../facts/project-file';
import { repeatedKeysIn } from '../../model/logic/repeated-keys';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.duplicate-key',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Repeated array key or case',
  level: 'warning',
  message: 'An array has the same key twice, or a switch the same case.',
  longDescription:
    'The last value of a key replaces the earlier ones, and only the first of two equal cases runs. A key that is repeated with the same value is a note.',
  howToFix: 'Correct the key that was meant to differ, or remove one entry.',
  example: 'Model/Shipping.php',

  *process(files) {
    for (const file of files.filter((each) => !isExample(each))) yield* repeatedKeysIn(file).map(slipFinding);
  },
};

export default processor;

/** Documentation repeats a key to show its alternatives. */
function isExample({ path, facts }: ProjectFile): boolean {
  return /(^|\/)(docs?|examples?)\/.*\.php$/.test(path) && !facts.php?.classes.length;
}
