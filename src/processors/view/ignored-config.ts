import type { ProjectFile } from '../../facts/project-file';
import { isAliasRequested } from '../../model/frontend/alias-users';
import { aliasNames, isLoaderConfig } from '../../model/frontend/requirejs';
import type { Asker } from '../../model/frontend/web-files';
import type { Model } from '../../model/model';
import type { Component } from '../../model/packages/component';
import type { Processor } from '../../model/processor';

const processor: Processor = {
  identifier: 'magento.js.ignored-config',
  subject: 'view',
  perFile: true,
  fileType: 'js',
  name: 'RequireJS configuration has no effect',
  level: 'warning',
  message: 'A requirejs-config.js, or a part of it, stands where nothing reads it.',
  longDescription:
    'Magento reads requirejs-config.js only from `view/<area>` of a module, and from the root or a module folder of a theme. It hands the variable `config` to RequireJS, which passes over keys that it does not know. Nothing says that a mixin or an alias was never applied.\n\nA file without the variable throws in the browser, and the files after it are lost too. It is a note where only aliases are lost that nothing asks for, or that another file declares.',
  howToFix:
    "Move the file to `view/<area>`, and write `var config = { map: { '*': {} }, paths: {}, config: { mixins: {} } };`.",
  example: 'view/frontend/requirejs-config.js',

  *process(files, { model }) {
    for (const file of files.filter(({ path }) => /(^|\/)require[^/]*config\.js$/i.test(path))) {
      const component = model.moduleOf(file);
      const { script } = file.facts;
      if (!component || !script) continue;
      const firstLine = { start: 0, end: file.source.line(1).length };
      if (!isLoaderConfig({ file, component })) {
        if (!script.config || script.isModule) continue;
        const place = placeFor(file, component);
        const isSpare = component.resources.has(place);
        const message = `Magento never reads this file, so its mixins and aliases are not applied. ${isSpare ? 'Remove it, or merge it into' : 'Move it to'} \`${place}\`.`;
        const { mixins, deps, map, paths } = script.config;
        const aliases = [...map, ...paths].map(({ key }) => key.name);
        const isLost =
          mixins.length > 0 || (!isSpare && (deps.length > 0 || isMissed(aliases, { file, component }, model)));
        yield { file, at: firstLine, level: isLost ? undefined : 'note', message, key: 'place' };
        continue;
      }
      if (!script.globals.includes('config')) {
        const message =
          'This file does not declare `config`, which Magento hands to RequireJS after it. That throws on every page, and the files after this one are lost. Write `var config = { … };`.';
        yield { file, at: firstLine, message, key: 'variable' };
      }
      for (const at of script.config?.misplaced ?? [])
        yield {
          file,
          at,
          level: !at.aliases || isMissed(at.aliases, { file, component }, model) ? undefined : 'note',
          message: `\`${at.name}\` has no effect as it is written here. RequireJS looks for it in ${at.belongs}.`,
        };
      for (const at of script.config?.replaced ?? [])
        yield {
          file,
          at,
          message: `The key \`${at.name}\` comes again in the same object, so all that it holds here is lost. Merge the two.`,
        };
    }
  },
};

export default processor;

/** One of the aliases replaces another module's script, or is asked for although nothing else declares it. */
function isMissed(aliases: readonly string[], asker: Asker, model: Model): boolean {
  const declared = aliasNames(model, asker);
  return aliases.some(
    (name) => !declared.includes(name) && (name.includes('/') || isAliasRequested(name, asker, model)),
  );
}

function placeFor({ path }: ProjectFile, { kind, folder }: Component): string {
  const inner = path.slice(folder.length);
  if (kind === 'theme') return `${/^\w+_\w+\//.exec(inner)?.[0] ?? ''}requirejs-config.js`;
  return `view/${/\b(adminhtml|base)\//.exec(inner)?.[1] ?? 'frontend'}/requirejs-config.js`;
}
