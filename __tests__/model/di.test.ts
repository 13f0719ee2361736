import { configXml, fileOf, modelOf, moduleXml } from '../support/model';

const CLASSES = `<?php namespace Acme\\A;
  interface Runs { public function run(); }
  class Base implements Runs { public function __construct(array $list = [], Runs $next = null) {} public function run() {} }
  class Child extends Base {}
  class Hook { public function beforeRun() {} public function aroundrun() {} public function afterRUN() {} }`;

const twoModules = (a, b, more = {}) =>
  modelOf({
    'A/etc/module.xml': moduleXml('Acme_A', 'Acme_B'),
    'A/All.php': CLASSES,
    'A/etc/di.xml': configXml(a),
    'B/etc/module.xml': moduleXml('Acme_B'),
    'B/etc/di.xml': configXml(b),
    ...more,
  });
const list = (type, ...items) =>
  `<type name="${type}"><arguments><argument name="list" xsi:type="array">${items.map((item) => `<item name="${item}" xsi:type="object">${item}</item>`).join('')}</argument></arguments></type>`;
const plugin = (type, name, attributes) => `<type name="${type}"><plugin name="${name}" ${attributes}/></type>`;
const items = (area, type) => area.injections(type)[0].requested;
const order = (area, type) => area.plugins(type).map(({ name, sortOrder }) => `${name}:${sortOrder}`);
const HOOK = 'type="Acme\\A\\Hook"';

describe('load order', () => {
  const preferences = ['<preference for="X" type="FromA"/>', '<preference for="\\X" type="FromB"/>'];

  test('puts core first and follows sequence', () => {
    const model = twoModules(...preferences);
    expect(
      model.modules
        .ordered()
        .slice(-2)
        .map(({ name }) => name),
    ).toEqual(['Acme_B', 'Acme_A']);
    expect(model.di.global.preferred('X')).toBe('FromA');
  });

  test('follows config.php, which can disable a module', () => {
    const config = (modules) => ({ 'app/etc/config.php': `<?php return ['modules' => [${modules}]];` });
    expect(twoModules(...preferences, config("'Acme_A' => 1, 'Acme_B' => 1")).di.global.preferred('X')).toBe('FromB');
    const model = twoModules(...preferences, config("'Acme_A' => 1, 'Acme_B' => 0"));
    expect(model.di.global.preferred('X')).toBe('FromA');
    expect(model.di.global.preferred('Psr\\Log\\LoggerInterface')).toBe('Magento\\Framework\\Logger\\LoggerProxy');
  });
});

describe('arguments', () => {
  test('accumulate within a stage and are replaced by an area', () => {
    const { di } = twoModules(list('Acme\\A\\Base', 'a'), list('Acme\\A\\Base', 'b'), {
      'A/etc/frontend/di.xml': configXml(list('Acme\\A\\Base', 'f')),
    });
    expect(items(di.global, 'Acme\\A\\Base')).toEqual(['b', 'a']);
    expect(items(di.area('frontend'), 'Acme\\A\\Base')).toEqual(['f']);
  });

  test('are inherited by subclasses and virtual types', () => {
    const { di } = twoModules(
      list('Acme\\A\\Base', 'a') + list('Acme\\A\\Child', 'c'),
      '<virtualType name="Virtual" type="Acme\\A\\Child"/>',
    );
    expect(items(di.global, 'Virtual')).toEqual(['a', 'c']);
    expect(di.realClass('Virtual')).toBe('Acme\\A\\Child');
  });
});

describe('plugins', () => {
  test('are inherited, sorted and can be disabled for a subclass', () => {
    const { di } = twoModules(
      plugin('Acme\\A\\Runs', 'late', `${HOOK} sortOrder="20"`) +
        plugin('Acme\\A\\Base', 'early', `${HOOK} sortOrder="10"`) +
        plugin('Acme\\A\\Child', 'late', 'disabled="true"'),
      plugin('Acme\\A\\Base', 'classless', 'sortOrder="5"'),
    );
    expect(order(di.global, 'Acme\\A\\Base')).toEqual(['early:10', 'late:20']);
    expect(order(di.global, 'Acme\\A\\Child')).toEqual(['early:10']);
  });

  test('keep their order within a stage and lose it when an area redeclares them', () => {
    const again = plugin('Acme\\A\\Base', 'p', HOOK);
    const { di } = twoModules(again, plugin('Acme\\A\\Base', 'p', `${HOOK} sortOrder="30"`), {
      'A/etc/adminhtml/di.xml': configXml(again),
    });
    expect(order(di.global, 'Acme\\A\\Base')).toEqual(['p:30']);
    expect(order(di.area('adminhtml'), 'Acme\\A\\Base')).toEqual(['p:0']);
  });

  test('match a method by case, except for its first letter', () => {
    const [link] = twoModules(plugin('Acme\\A\\Base', 'p', HOOK), '').pluginChain('Acme\\A\\Child', 'run', 'global');
    expect(Object.keys(link.hooks)).toEqual(['before', 'around']);
  });

  test("include core's", () => {
    const chain = modelOf({}).pluginChain('Magento\\Framework\\App\\FrontController', 'dispatch', 'frontend');
    expect(chain.map(({ plugin: { name } }) => name)).toContain('front-controller-builtin-cache');
  });
});

test('cyclic preferences and virtual types end', () => {
  const { di } = twoModules(
    '<preference for="P" type="Q"/><preference for="Q" type="P"/>',
    '<virtualType name="V" type="W"/><virtualType name="W" type="V"/>',
  );
  expect([di.global.preferred('P'), di.global.realClass('V'), di.global.arguments('V')]).toEqual(['Q', 'W', []]);
});

test('a di.xml counts only in a registered area', () => {
  const areas =
    '<type name="Magento\\Framework\\App\\AreaList"><arguments><argument name="areas" xsi:type="array"><item name="feed" xsi:type="null"/></argument></arguments></type>';
  const model = twoModules(areas, '', { 'A/etc/feed/di.xml': configXml(''), 'A/etc/admin/di.xml': configXml('') });
  expect(['A/etc/feed/di.xml', 'A/etc/admin/di.xml'].map((path) => model.di.areaOf(fileOf(model, path)))).toEqual([
    'feed',
    undefined,
  ]);
});

describe('plugins through inheritance', () => {
  test('an entry without a class is dropped where it stands', () => {
    const model = twoModules(plugin('Acme\\A\\Runs', 'hook', 'disabled="true"'), plugin('Acme\\A\\Base', 'hook', HOOK));
    expect(order(model.di.global, 'Acme\\A\\Child')).toEqual(['hook:0']);
  });

  test('ties keep the order in which the parent sorted them', () => {
    const model = twoModules(
      plugin('Acme\\A\\Child', 'late', 'sortOrder="1"'),
      plugin('Acme\\A\\Base', 'late', `${HOOK} sortOrder="9"`) +
        plugin('Acme\\A\\Base', 'early', `${HOOK} sortOrder="1"`),
    );
    expect(order(model.di.global, 'Acme\\A\\Child')).toEqual(['early:1', 'late:1']);
  });
});

test('a loop of preferences is found from its members only', () => {
  const { global } = twoModules(
    '<preference for="X" type="Y"/><preference for="Y" type="X"/>',
    '<preference for="W" type="X"/>',
  ).di;
  expect(global.preferenceLoop('X')).toEqual(['X', 'Y']);
  expect(global.preferenceLoop('W')).toBeUndefined();
});
