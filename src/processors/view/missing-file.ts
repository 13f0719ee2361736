import type { Processor } from '../../model/processor';
import { danglingReferences } from '../../model/references/check';
import { MISSING_SCRIPT } from '../../model/references/rows/requirejs';

const processor: Processor = {
  identifier: MISSING_SCRIPT,
  subject: 'view',
  fileType: ['js', 'xml', 'phtml', 'html'],
  name: 'Missing script or Knockout template',
  level: 'warning',
  message: 'RequireJS is asked for a script or a Knockout template that does not exist.',
  longDescription:
    'Nothing on the server checks these names. In the browser the request fails, and all that depends on it never runs: one wrong mixin can leave the checkout at its spinner.\n\nChecked are requirejs-config.js, the dependencies of `define()` and `require()`, `data-mage-init` and `text/x-magento-init`, and the `component` and templates of UI components. An alias that nothing in the project uses gives a note, as do a script that no page is known to load and a mixin for a script that this Magento release lacks.',
  howToFix:
    'Name a script as `Vendor_Module/js/name`, without `web/` or `.js`, and a template as `Vendor_Module/name`, without `template/`.',
  example: 'view/frontend/requirejs-config.js',

  process: (_, { model }) => danglingReferences(model, MISSING_SCRIPT),
};

export default processor;
