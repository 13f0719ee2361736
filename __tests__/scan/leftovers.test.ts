import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const M = 'Acme\\Shop\\Model';
const php = (name, code, folder = 'Model') => ({
  [`${folder}/${name}.php`]: `<?php\nnamespace Acme\\Shop\\${folder.replaceAll('/', '\\')};\nclass ${name} ${code}`,
});
const config = (entries) =>
  `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${entries.join('\n')}</config>`;
const observer = (name) =>
  php(
    name,
    `implements \\Magento\\Framework\\Event\\ObserverInterface { function execute($o) { new Gone${name}(); } }`,
  );
const action = (name, result) => ({
  ...php(
    name,
    `extends \\Magento\\Framework\\App\\Action\\Action { function execute() {
      $page = $this->resultFactory->create(\\Magento\\Framework\\Controller\\ResultFactory::TYPE_LAYOUT);
      $json = $this->resultFactory->create(\\Magento\\Framework\\Controller\\ResultFactory::TYPE_JSON);
      return ${result}; } }`,
    'Controller/Index',
  ),
  [`view/frontend/layout/acme_index_${name.toLowerCase()}.xml`]: `<layout><container name="root"><block class="${M}\\Gone${name}" name="it"/></container></layout>`,
});

const EVENTS = {
  GoneOwn: 'acme_shop_never',
  GoneOld: 'catalog_model_product_duplicate',
  GoneRoute: 'controller_action_predispatch_shop_index_index',
  GoneAction: 'controller_action_predispatch_acme_index_lost',
  GoneLiveAction: 'controller_action_predispatch_acme_index_json',
  GoneLiveRoute: 'controller_action_postdispatch_acme',
  GoneLiveCore: 'sales_order_place_after',
  GoneLiveModel: 'acme_shop_item_save_after',
  GoneLiveSent: 'acme_shop_sent',
  GoneLiveBuilt: 'acme_shop_step_one',
  GoneLiveForeign: 'other_vendor_thing',
  Deaf: 'acme_shop_unheard',
  LiveHearing: 'customer_login',
};
const EMAILS = { GoneUnsent: 'acme_unsent', GoneLiveNamed: 'acme_named', GoneLiveOffered: 'acme_general_mail' };

const FILES = {
  'registration.php': '<?php',
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
  'etc/wiring.xml': `<used>${M}\\Runs</used>`,
  'etc/frontend/routes.xml': config([
    '<router id="standard"><route id="acme" frontName="acme"><module name="Acme_Shop"/></route></router>',
  ]),
  'etc/events.xml': config(
    Object.entries(EVENTS).map(
      ([name, event]) => `<event name="${event}"><observer name="it" instance="${M}\\${name}"/></event>`,
    ),
  ),
  'etc/email_templates.xml': config(
    Object.entries(EMAILS).map(
      ([name, id]) =>
        `<template id="${id}" label="A" file="${name}.html" type="html" module="Acme_Shop" area="frontend"/>`,
    ),
  ),
  'etc/adminhtml/system.xml': config([
    '<system><section id="acme"><tab>general</tab><group id="general"><field id="on"/><field id="mail"/></group></section></system>',
  ]),
  'etc/di.xml': config([
    `<virtualType name="idleHandler" type="${M}\\Idle"/><virtualType name="busyHandler" type="${M}\\LiveBusy"/>`,
    `<type name="${M}\\Runs"><arguments><argument name="handler" xsi:type="object">busyHandler</argument></arguments></type>`,
  ]),
  ...observer('Deaf'),
  ...observer('LiveHearing'),
  ...action('Json', '$json'),
  ...action('LivePage', '$page'),
  ...php('Idle', '{ function execute() { new GoneIdle(); } }'),
  ...php('LiveBusy', '{ function execute() { new GoneLiveBusy(); } }'),
  ...php(
    'Runs',
    `{
    function __construct(
      private \\Magento\\Framework\\App\\Config\\ScopeConfigInterface $config,
      private \\Magento\\Sales\\Api\\OrderRepositoryInterface $orders,
      private $handler,
    ) {}
    function execute($events, $step) {
      $events->dispatch('acme_shop_sent', ['template' => 'acme_named']);
      $events->dispatch('acme_shop_step_' . $step);
      $hidden = $this->config->getValue('acme/general/hidden');
      if ($step && $hidden) new GoneHidden();
      if ($hidden == 1) new GoneCompared();
      if (!$hidden) new GoneLiveOff();
      if ($this->config->isSetFlag('acme/general/on')) new GoneLiveDeclared();
      if ($this->config->getValue('web/seo/use_rewrites')) new GoneLiveSetting();
      $step->setPath('*/*/');
      $order = $this->orders->get(1);
      if (!$order) new GoneOrder();
      try { $tried = $this->orders->get(2); } catch (\\Exception $e) {}
      if (!$tried) new GoneLiveCaught();
    } }`,
  ),
};

/** The level of each finding, by the name that it misses. */
async function levels(folder, others = {}) {
  const files = Object.entries(FILES).map(([path, text]) => [folder + path, text]);
  const root = tempFolder({ ...others, ...Object.fromEntries(files) });
  const onlyRules = ['code.missing-class', 'config.missing-class', 'email.missing-reference'].map(
    (id) => `magento.${id}`,
  );
  const { findings } = await scan({ path: root, root, threads: 0, onlyRules });
  return Object.fromEntries(findings.map(({ level, message }) => [/Gone(\w+)/.exec(message)?.[1], level]));
}

const DEAD = 'Own Old Route Action Deaf Unsent Json Idle Hidden Compared Order'.split(' ');
const LIVE = 'Action Route Core Model Sent Built Foreign Hearing Named Offered Page Busy Off Declared Setting Caught'
  .split(' ')
  .map((name) => `Live${name}`);
const all = (names, level) => Object.fromEntries(names.map((name) => [name, level]));

test('in a store, a fault in what probably never runs is no error', async () => {
  const found = await levels('app/code/Acme/Shop/', {
    'composer.json': JSON.stringify({ require: { 'magento/product-community-edition': '2.4.8-p1' } }),
  });
  expect(found).toEqual({ ...all(DEAD, 'warning'), ...all(LIVE, 'error'), Json: 'note' });
});

test('a small module keeps those errors', async () => {
  expect(await levels('')).toEqual(all([...DEAD, ...LIVE], 'error'));
});
