import { translationFaults } from '../../model/frontend/translation-faults';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.i18n.broken-translation',
  subject: 'view',
  perFile: true,
  fileType: 'csv',
  name: 'Broken translation',
  level: 'warning',
  message: 'Magento never reads this translation file, or misreads one of its rows.',
  longDescription:
    'Magento reads `i18n/<locale>.csv` with no check at all. A byte order mark becomes part of the first phrase, a semicolon separates nothing, a stray quote swallows the next row, and a backslash escapes nothing. The phrase stays untranslated, or is shown mangled.\n\nA translation that loses a placeholder loses its value, and one that gains a placeholder shows it as it is written.',
  howToFix:
    'Save the file as UTF-8 without a byte order mark, with rows of `"phrase","translation"`. Double each quote inside a field.',
  example: 'i18n/de_DE.csv',

  process: (files, { model }) =>
    files.flatMap((file) => translationFaults(model, file).map((fault) => ({ file, ...fault }))),
};

export default processor;
