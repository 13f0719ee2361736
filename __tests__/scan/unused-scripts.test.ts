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
  heir: component('Magento_Ui/js/form/form', { unnamed: 'params', onUpdate: 'item' }),
  plain: component('uiComponent', { forCoreMarkup: 'options' }, 'Magento_Checkout/shipping'),
  'step-mixin': component('Magento_Ui/js/form/form', { overriding: 'index' }),
  spare: component('uiComponent', { initialize: 'args' }),
};

test('in a finished package, a fault in a script or method that nothing names is a note', async () => {
  const root = tempFolder({
    'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    ...Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`Model/M${n}.php`, '<?php'])),
    ...Object.fromEntries(Object.entries(SCRIPTS).map(([name, text]) => [`view/frontend/web/js/${name}.js`, text])),
    'view/frontend/web/template/card.html': `<a click="bound" render="'Acme_Shop/form/spare'"></a>`,
    'view/frontend/requirejs-config.js':
      "var config = { deps: ['Acme_Shop/js/card', 'Acme_Shop/js/heir', 'Acme_Shop/js/plain', 'Acme_Shop/js/step-mixin'] };",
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
    params: 'note',
    item: 'warning',
    index: 'warning',
    options: 'note',
  });
});

test('in a finished package, a missing file is a warning only in a script that is asked for by its whole id', async () => {
  const names = ['listed', 'late', 'relative', 'aliased', 'idle', 'namesake', 'commented'];
  const root = tempFolder({
    'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
    ...Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`Model/M${n}.php`, '<?php'])),
    ...Object.fromEntries(
      names.map((name) => [`view/frontend/web/js/${name}.js`, `define(['Acme_Shop/js/gone-${name}'], () => 1);`]),
    ),
    'view/frontend/web/js/main.js': "define(['./relative', 'usedAlias'], () => ['/rest/namesake', '/rest/commented']);",
    'view/frontend/layout/default.xml': '<page><!-- Acme_Shop/js/commented --></page>',
    'view/frontend/requirejs-config.js': `var config = {
      deps: ['Acme_Shop/js/main', 'Acme_Shop/js/listed'],
      map: { '*': { usedAlias: 'Acme_Shop/js/aliased', idleAlias: 'Acme_Shop/js/idle' } },
      config: { mixins: {
        'Magento_Search/js/form-mini': { 'Acme_Shop/js/main': true },
        'Magento_Search/form-mini': { 'Acme_Shop/js/main': true }
      } }
    };
    if (window.isLate) config.deps.push('Acme_Shop/js/late');`,
  });
  const { findings } = await scan({ path: root });
  expect(
    Object.fromEntries(
      findings
        .filter(({ ruleId }) => ruleId === 'magento.js.missing-file')
        .map(({ message, level }) => [message.split('`')[1].replace('Acme_Shop/js/gone-', ''), level]),
    ),
  ).toEqual({
    listed: 'warning',
    late: 'warning',
    relative: 'warning',
    aliased: 'warning',
    idle: 'note',
    namesake: 'note',
    commented: 'note',
    'Magento_Search/form-mini': 'note',
  });
});
