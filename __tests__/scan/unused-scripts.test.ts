import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const component = (parent, methods, template = 'Acme_Shop/card') =>
  `define(['${parent}'], function (Component) {
    return Component.extend({
      defaults: { template: '${template}' },
      ${Object.entries(methods).map(([name, slip]) => `${name}: function () { return this.show(${slip}); }`)}
    });
  });`;
const SCRIPTS = {
  card: component('uiComponent', { leftOver: 'response', copied: 'payload', bound: 'result', getTemplate: 'payload' }),
  heir: component('Magento_Ui/js/form/form', { perhapsHook: 'params' }),
  plain: component('uiComponent', { forCoreMarkup: 'options' }, 'Magento_Checkout/shipping'),
  spare: component('uiComponent', { initialize: 'args' }),
};

test('in a finished package, a fault in a script or method that nothing names is a note', async () => {
  const root = tempFolder({
    'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    ...Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`Model/M${n}.php`, '<?php'])),
    ...Object.fromEntries(Object.entries(SCRIPTS).map(([name, text]) => [`view/frontend/web/js/${name}.js`, text])),
    'view/frontend/web/template/card.html': `<a click="bound" render="'Acme_Shop/form/spare'"></a>`,
    'view/frontend/requirejs-config.js':
      "var config = { deps: ['Acme_Shop/js/card', 'Acme_Shop/js/heir', 'Acme_Shop/js/plain'] };",
  });
  const { findings } = await scan({ path: root });
  expect(
    Object.fromEntries(
      findings
        .filter(({ ruleId }) => ruleId === 'magento.js.undefined-name')
        .map(({ message, level }) => [message.split('`')[1], level]),
    ),
  ).toEqual({
    response: 'note',
    args: 'note',
    payload: 'warning',
    result: 'warning',
    params: 'warning',
    options: 'warning',
  });
});
