import { CORE } from '../../model/classes/kinds';
import { isBeforeLine } from '../../model/packages/version';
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
          message: `\`$${target.name}->${name}()\` is deprecated. Use \`$escaper->${name}()\`.`,
          metadata: { method: name, receiver: target.name },
        };
      }
    }
  },
};

export default processor;
