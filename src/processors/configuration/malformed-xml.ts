import { basename } from 'node:path/posix';
import type { Processor } from '../../model/processor';
import { isOfUnknownReader } from '../../model/schemas/core-readers';

const processor: Processor = {
  identifier: 'magento.config.malformed-xml',
  subject: 'configuration',
  perFile: true,
  fileType: 'xml',
  name: 'Malformed XML',
  level: 'error',
  message: 'An XML file is not well-formed.',
  longDescription:
    'Magento reads its configuration with libxml, which rejects a malformed file whole. One bad file under `etc/` stops every request and every command. A bad layout file throws in developer mode, and is dropped in production.',
  howToFix:
    'Correct the markup at the reported place. Write a literal `&` as `&amp;`, and keep the XML declaration on the very first line.',
  concepts: ['di_compile'],
  example: 'etc/events.xml',

  *process(files, { model }) {
    for (const file of files) {
      const error = file.facts.syntaxError;
      if (!error || !isReadByMagento(file.path)) continue;
      const isOpened = !isOfUnknownReader(file, model.moduleOf(file));
      const name = basename(file.path);
      const isNamed =
        !isOpened && model.words.some(name, (other) => other !== file && other.source.text.includes(name));
      yield {
        level: isOpened || isNamed ? 'error' : 'note',
        file,
        at: error,
        message: `Magento cannot read this file: ${error.message.replace(/\.$/, '')}. Correct the markup.${isOpened || isNamed ? '' : ' Nothing is known to open a file of this name.'}`,
        key: 'malformed',
      };
    }
  },
};

export default processor;

/** Other XML, such as a request template with placeholders, need not be well-formed. */
function isReadByMagento(path: string): boolean {
  return (
    /(^|\/)((etc|layout|page_layout|ui_component)\/.*|theme|language|layouts)\.xml$/.test(path) || !path.includes('/')
  );
}
