import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Component } from '../../model/packages/component';
import { isBeforeLine } from '../../model/packages/version';
import { laterReleaseOfTemplateVariables } from '../../model/packages/version-needs';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { isBlockTemplate, isOwnBlock } from '../../model/view/template-code';

const ESCAPE_METHODS = /^escape(Html|HtmlAttr|Js|JsQuote|Css|Url|XssInUrl|Quote)$/i;

const processor: Processor = {
  identifier: 'useEscaper',
  subject: 'view',
  perFile: true,
  fileType: 'phtml',
  name: 'Escaping through the block',
  level: 'note',
  message: "A template calls one of the block's deprecated escape methods instead of `$escaper`.",
  longDescription:
    'Since Magento 2.4.0 every template has an `$escaper` variable, and the escape methods of blocks are deprecated. ' +
    'They only pass the call on, so the output is the same, but a later release may remove them.',
  howToFix: 'Call the method of the same name on `$escaper`.',
  concepts: ['escaper', 'block'],
  example: 'view/frontend/templates/greeting.phtml',
  *process(files, { model }) {
    if (isBeforeLine(model.magento.version, '2.4.0')) return;
    for (const file of files.filter(isBlockTemplate)) {
      for (const call of model.code(file).nodes('methodCall')) {
        const { name, target } = call;
        if (!ESCAPE_METHODS.test(name) || target.kind !== 'variable' || !isOwnBlock(target)) continue;
        // A block that overrides the method does more than the escaper would.
        if (model.types.methodsCalledBy(call).some(({ owner }) => owner.name !== CORE.abstractBlock)) continue;
        yield {
          file,
          at: call,
          message: `\`$${target.name}->${name}()\` is deprecated. Use \`$escaper->${name}()\`${servesOlderMagento(file, model) ? ' once the module drops Magento 2.3, whose templates have no `$escaper`' : ''}.`,
          metadata: { method: name, receiver: target.name },
        };
      }
    }
  },
};

export default processor;

function servesOlderMagento(file: ProjectFile, model: Model): boolean {
  return laterReleaseOfTemplateVariables(file, model) !== undefined || probesForRenderer(model)(model.moduleOf(file));
}

/** `$secureRenderer` came with `$escaper`, so a module that asks for its class keeps templates for the time before. */
const probesForRenderer = perModel((model) =>
  memoize((module: Component | undefined): boolean =>
    model.words.some(
      'SecureHtmlRenderer',
      (file) => model.moduleOf(file) === module && /class_exists\([^)]*SecureHtmlRenderer/.test(file.source.text),
    ),
  ),
);
