import { cutJsonIn } from '../../model/frontend/cut-json';
import { initializersIn } from '../../model/frontend/initializers';
import { knockoutFaults } from '../../model/frontend/knockout';
import { openScriptsIn } from '../../model/frontend/open-scripts';
import { isLoaderConfig } from '../../model/frontend/requirejs';
import { scriptsIn } from '../../model/frontend/scripts';
import type { Processor } from '../../model/processor';
import { unquotedTextsIn } from '../../model/view/unquoted-text';

const STOPS_ALL = 'That throws in the browser, and no component on the page starts.';

const processor: Processor = {
  identifier: 'magento.js.syntax-error',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml', 'html'],
  name: 'JavaScript syntax error',
  level: 'warning',
  message: 'A script, the JSON that starts a component, or a Knockout template does not parse.',
  longDescription:
    'The browser runs none of a script that does not parse. Bad JSON in one `data-mage-init` or `text/x-magento-init` keeps every component on the page from starting. All requirejs-config.js files are joined into one, so a fault in one of them stops the scripts of every page, and is an error.\n\nIn a template, only a fault that does not depend on what PHP prints is reported, a phrase or URL that is printed without quotes, and a `<script src>` that is never closed. Minified files and published libraries are not read.',
  howToFix: 'Correct the syntax. JSON takes double quotes, no comments and no comma after the last item.',
  example: 'view/frontend/web/js/note.js',

  *process(files, { model }) {
    for (const file of files) {
      const component = model.moduleOf(file);
      if (!component) continue;
      const isConfig = isLoaderConfig({ file, component });
      for (const { syntaxError: at } of scriptsIn(file)) {
        if (!at) continue;
        const effect = isConfig
          ? 'Magento joins it to the others, so no page of the area gets its RequireJS configuration'
          : 'The browser runs none of it';
        const level = isConfig ? 'error' : 'warning';
        yield { file, at, level, message: `This script does not parse: ${at.message}. ${effect}. Correct the syntax.` };
      }
      for (const { form, syntaxError: at, withoutSelector } of initializersIn(file)) {
        if (at)
          yield { file, at, message: `The JSON of \`${form}\` is invalid: ${at.message}. ${STOPS_ALL} Correct it.` };
        for (const key of withoutSelector)
          yield {
            file,
            at: key,
            message: `\`${key.name}\` stands where \`${form}\` takes a selector. ${STOPS_ALL} Wrap it in \`{"*": …}\`.`,
          };
      }
      for (const at of cutJsonIn(file))
        yield {
          file,
          at,
          message: `The browser ends \`${at.name}\` at the first double quote of its JSON, so scripts get only \`${at.value.trim()}\`. Put the attribute in single quotes.`,
        };
      for (const at of openScriptsIn(file))
        yield {
          file,
          at,
          message:
            'This tag is never closed, so the browser drops the page up to the end of the next script. Add `</script>`.',
        };
      for (const at of unquotedTextsIn(file, model))
        yield {
          file,
          at,
          message:
            'This text is printed into a script without quotes, so the browser reads it as code and fails. Put it in quotes, with `escapeJs()`.',
        };
      yield* knockoutFaults(file, model.magento.version).map((fault) => ({ file, ...fault }));
    }
  },
};

export default processor;
