import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { isNeverLoaded } from '../../model/classes/autoloading';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.code.stray-output',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'File prints when it is loaded',
  level: 'warning',
  message: 'A class file or registration.php has text outside its PHP tags.',
  longDescription:
    'PHP prints a byte-order mark, and whatever stands before `<?php` or after `?>`, each time it loads the file. The stray bytes go before the response, where they corrupt XML, images and downloads, and can keep headers and cookies from being sent.',
  howToFix: 'Begin the file with `<?php`, leave out the closing `?>`, and save it as UTF-8 without a byte-order mark.',
  example: 'Model/Feed.php',

  *process(files, { model }) {
    for (const file of files) {
      const { php } = file.facts;
      // magento.code.syntax-error reports output before a namespace.
      if (!php || php.compileErrors || !(php.classes.length > 0 || /(^|\/)registration\.php$/.test(file.path)))
        continue;
      const at = php.bom ? { start: 0, end: 0 } : textOutsideTags(file);
      if (!at || isNeverLoaded(file, model)) continue;
      const what = php.bom ? 'begins with a byte-order mark' : 'has text outside its PHP tags';
      const message = `This file ${what}, which PHP prints before the response whenever it loads the file. Remove it.`;
      yield { file, at, key: 'output', message };
    }
  },
};

export default processor;

function textOutsideTags(file: ProjectFile): Span | undefined {
  const statements = file.facts.php?.script?.statements ?? [];
  // A script that also declares a class prints on purpose.
  if (file.facts.php?.classes.length && statements.some(({ kind }) => kind !== 'html')) return undefined;
  const text = statements.find((node) => node.kind === 'html' && !/^(#!|<\?php$)/.test(file.source.slice(node)));
  return text && { start: text.start, end: text.end };
}
