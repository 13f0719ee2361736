import { modelOf, moduleXml } from '../support/model';

const shop = (code, more = {}, options = {}) =>
  modelOf(
    { 'etc/module.xml': moduleXml('Acme_Shop'), 'All.php': `<?php namespace Acme\\Shop; ${code}`, ...more },
    options,
  );

describe('existence', () => {
  const model = shop('class Cart {} interface ItemInterface {}', { 'Model/Broken.php': '<?php class {' });

  test.each([
    ['Acme\\Shop\\Cart', 'yes'],
    ['\\acme\\shop\\CART', 'yes'],
    ['Acme\\Shop\\CartFactory', 'yes'],
    ['Acme\\Shop\\CartFactory\\Proxy', 'yes'],
    ['Acme\\Shop\\ItemExtensionInterface', 'yes'],
    ['Acme\\Shop\\ItemExtensionFactory', 'yes'],
    ['Acme\\Shop\\Cart\\Factory', 'no'],
    ['Acme\\Shop\\CartProxy', 'no'],
    ['Acme\\Shop\\BasketFactory', 'no'],
    ['Acme\\Shop\\Model\\Broken', 'unknown'],
    ['Acme\\Shop\\Model\\BrokenFactory', 'unknown'],
    ['Other\\Feed\\Export', 'unknown'],
    ['Magento\\Catalog\\Model\\Product', 'yes'],
    ['Magento\\Catalog\\Model\\Produce', 'no'],
    ['Magento\\Framework\\Nothing', 'no'],
    ['Magento\\GiftCard\\Model\\Giftcard', 'unknown'],
    ['Zend_Db_Expr', 'yes'],
    ['Zend_Validate', 'no'],
  ])('%s: %s', (name, answer) => expect(model.classes.exists(name)).toBe(answer));

  test('follows the Magento version', () => {
    expect(shop('', {}, { magentoVersions: ['2.4.5'] }).classes.exists('Zend_Validate')).toBe('yes');
  });

  test('is never denied for a core that has no index', () => {
    const newer = shop('', {}, { magentoVersions: ['2.4.9'] });
    expect(newer.classes.exists('Magento\\Catalog\\Model\\Produce')).toBe('unknown');
    expect(newer.members.hasMethod('Magento\\Framework\\Escaper', 'escapeMore')).toBe('unknown');
    expect(newer.classes.exists('Acme\\Shop\\Basket')).toBe('no');
    expect(newer.notices[0].message).toContain('no index of Magento 2.4.9');
  });

  test('is unknown where a required SDK shares the namespace', () => {
    const composer = JSON.stringify({ require: { 'acme/shop-client-php': '^2' } });
    expect(shop('', { 'composer.json': composer }).classes.exists('Acme\\Shop\\Client')).toBe('unknown');
  });
});

describe('ancestry and members', () => {
  const { classes, members, kinds } = shop(`
    trait Greets { public function hello() {} }
    class Orders extends \\Magento\\Sales\\Model\\ResourceModel\\Order\\Collection { use Greets { hello as hi; } }
    class OrderCollection {}
    class Feed extends \\Other\\Base {}
    class Ping extends Pong {} class Pong extends Ping {}
    class Mailer extends \\Exception {
      public function __construct(string $text, private Feed $feed, Orders $orders) { parent::__construct($text); $this->list = $orders; }
    }`);

  test('reach into core', () => {
    expect(kinds.isDbCollection('Acme\\Shop\\Orders')).toBe(true);
    expect(kinds.isCollectionFactory('Acme\\Shop\\OrdersFactory')).toBe(true);
    expect(kinds.isCollection('Acme\\Shop\\OrderCollection')).toBe(false);
    expect(members.method('Acme\\Shop\\Orders', 'GETSIZE').owner.name).toBe(
      'Magento\\Framework\\Data\\Collection\\AbstractDb',
    );
  });

  test('include traits and their aliases', () => {
    expect(members.method('Acme\\Shop\\Orders', 'hi').owner.name).toBe('Acme\\Shop\\Greets');
  });

  test('are unknown behind an unknown parent or __call', () => {
    expect(members.hasMethod('Acme\\Shop\\Feed', 'run')).toBe('unknown');
    expect(classes.isSubtype('Acme\\Shop\\Feed', 'Countable')).toBe('unknown');
    expect(members.hasMethod('Magento\\Catalog\\Model\\Product', 'getColour')).toBe('unknown');
    expect(members.hasMethod('Acme\\Shop\\Mailer', 'run')).toBe('no');
  });

  test('end on a cycle', () => {
    expect(classes.ancestry('Acme\\Shop\\Ping').lineage.map(({ name }) => name)).toEqual([
      'Acme\\Shop\\Ping',
      'Acme\\Shop\\Pong',
    ]);
  });

  test('say where constructor parameters go', () => {
    expect(
      members
        .dependenciesOf('Acme\\Shop\\Mailer')
        .map(({ className, property, passedToParent }) => [className, property, passedToParent]),
    ).toEqual([
      [undefined, undefined, true],
      ['Acme\\Shop\\Feed', 'feed', false],
      ['Acme\\Shop\\Orders', 'list', false],
    ]);
  });
});

describe('the Magento version', () => {
  const lock = (name, version, extra) => ({
    'composer.lock': JSON.stringify({ packages: [{ name, version, extra }] }),
  });

  test.each([
    [{}, { version: '2.4.8-p1', source: 'default', index: '2.4.8-p1' }],
    [
      lock('magento/product-community-edition', '2.4.6-p3'),
      { version: '2.4.6-p3', source: 'composer.lock', index: '2.4.6-p11' },
    ],
    [
      lock('magento/product-enterprise-edition', '2.3.7'),
      { version: '2.3.7', source: 'composer.lock', index: '2.4.4-p13' },
    ],
    [
      lock('mage-os/product-community-edition', '1.0.3'),
      { version: '2.4.7-p1', source: 'composer.lock', index: '2.4.7-p6' },
    ],
    [
      lock('mage-os/product-community-edition', '9.0.0', { magento_version: '2.4.8-p4' }),
      { version: '2.4.8-p4', source: 'composer.lock', index: '2.4.8-p1' },
    ],
    [{ 'composer.lock': '{ not json' }, { version: '2.4.8-p1', source: 'default', index: '2.4.8-p1' }],
  ])('is read from %j', (files, expected) => expect(modelOf(files).magento).toEqual(expected));

  test('must look like a version', () => {
    expect(() => modelOf({}, { magentoVersions: ['latest'] })).toThrow('"latest" is not a Magento version');
  });

  describe('with an installed module', () => {
    const installed = {
      ...lock('magento/product-community-edition', '2.4.8'),
      'vendor/magento/module-cms/etc/module.xml': moduleXml('Magento_Cms'),
      'vendor/magento/module-cms/Model/Patched.php': '<?php namespace Magento\\Cms\\Model; class Patched {}',
    };

    test('vendor/ wins over the index', () => {
      const { classes } = modelOf(installed);
      expect([classes.exists('Magento\\Cms\\Model\\Patched'), classes.exists('Magento\\Cms\\Model\\Page')]).toEqual([
        'yes',
        'no',
      ]);
    });

    test('an upgrade check sets it aside', () => {
      const { classes } = modelOf(installed, { magentoVersions: ['2.4.6'] });
      expect([classes.exists('Magento\\Cms\\Model\\Patched'), classes.exists('Magento\\Cms\\Model\\Page')]).toEqual([
        'no',
        'yes',
      ]);
    });
  });
});
