import { scriptsIn } from '../../model/frontend/scripts';
import { missingOnWindow, undefinedNames } from '../../model/frontend/undefined-names';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.js.undefined-name',
  subject: 'view',
  perFile: true,
  fileType: ['js', 'phtml'],
  name: 'Undefined name in JavaScript',
  level: 'warning',
  message: 'A script uses a name that nothing defines at that point.',
  longDescription:
    'The browser throws when the line runs, and the rest of the handler or component is skipped.\n\nThe globals of browsers, Magento, Hyvä and the project are known. Since a script from another host can add any global, a name is reported only where the mistake shows: it is nearly a name in scope, belongs to another scope, is a PHP function or the usual name of a dependency (also that of the file of a model or action), or is used as a plain variable. It is a warning where something is also seen to call the function around it, and otherwise a note.',
  howToFix:
    'Correct the name, declare it, or add the dependency to `define()`. Name a global from elsewhere in a `/* global name */` comment, or read it as `window.name`.',
  example: 'view/frontend/web/js/note.js',

  *process(files, { model }) {
    for (const file of files) {
      const component = model.moduleOf(file);
      if (!component) continue;
      for (const facts of scriptsIn(file).flatMap((script) => script.facts ?? [])) {
        for (const fault of undefinedNames(model, { file, component }, facts)) yield { file, ...fault };
        for (const at of missingOnWindow(model, { file, component }, facts))
          yield {
            file,
            at,
            message: `An arrow function has no \`this\` of its own, so here it is the window, which has no \`${at.name}\`, and this throws. Use \`function\`, or name the object.`,
          };
        for (const at of facts.early)
          yield {
            file,
            at,
            message: `\`${at.name}\` is used before its declaration has run, which throws. Declare it first, or use the name that was meant.`,
          };
        for (const at of facts.unfilled)
          yield {
            file,
            at,
            message: `The list of dependencies has no entry for the parameter \`${at.name}\`, so it is undefined and its use throws. Add the dependency at its position.`,
          };
      }
    }
  },
};

export default processor;
