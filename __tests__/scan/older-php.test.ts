import { scan } from '../../src/scan/scan';
import { tempFolder } from '../support/run-cli';

const SHOP = 'app/code/Acme/Shop';
const php = (code) => `<?php\nnamespace Acme\\Shop\\Model;\n${code}`;
const config = (modules, off = '') => {
  const entries = `Store ${modules}`.split(' ').map((name) => `'Magento_${name}' => ${name === off ? 0 : 1}`);
  return { 'app/etc/config.php': `<?php return ['modules' => [${entries}, 'Acme_Shop' => 1]];` };
};
const release = (version, more = {}) => ({
  'composer.json': JSON.stringify({
    type: 'project',
    require: { 'magento/product-community-edition': version },
    ...more,
  }),
});

function run(files, ...rules) {
  const root = tempFolder({
    [`${SHOP}/etc/module.xml`]: '<config><module name="Acme_Shop"/></config>',
    [`${SHOP}/registration.php`]: '<?php',
    [`${SHOP}/etc/wiring.xml`]: '<used>Acme\\Shop\\Model\\Runs a Acme\\Shop\\Model\\Spaced</used>',
    ...files,
  });
  return scan({ path: root, root, threads: 0, onlyRules: rules.map((rule) => `magento.${rule}`) });
}

test.each([
  ['Elasticsearch6 LoginAsCustomer RemoteStorage', '2.4.2'],
  ['Elasticsearch6 Elasticsearch7 JwtUserToken GoogleGtag', '2.4.5'],
  ['Signifyd Csp GraphQl', '2.3.7'],
  // New modules may have been removed, and an old one may have been left in the list.
  ['LoginAsCustomer RemoteStorage', undefined],
  ['Elasticsearch6 OrderCancellation', undefined],
  ['Elasticsearch7', undefined],
])('a config.php with %s gives Magento %s', async (modules, version) => {
  const { magento } = await run(config(modules), 'code.syntax-error');
  expect(magento).toMatchObject([version ? { version, source: 'config.php' } : { source: 'default' }]);
});

test('what fails only on PHP 8 is advice for an upgrade in a store on PHP 7', async () => {
  const files = {
    [`${SHOP}/Model/Runs.php`]: php(`class Runs { function __construct(array $list) {
      echo implode($list, ', ');
      echo trim($list);
      echo mhash(1, 'a');
    } }`),
    [`${SHOP}/Model/Spaced.php`]: php('class Spaced { function __construct(\\ DateTime $date) {} }'),
  };
  const said = async (version) => {
    const rules = ['code.argument-type', 'code.syntax-error', 'code.php-version'];
    const { findings } = await run({ ...files, ...release(version) }, ...rules);
    return findings.map(({ level, message }) => [
      level === 'note',
      /upgrade from PHP 7.4|warning instead/.exec(message)?.[0],
    ]);
  };
  const advice = [true, 'upgrade from PHP 7.4'];
  expect(await said('2.4.3')).toEqual([advice, [false, 'warning instead'], advice]);
  expect(await said('2.4.6')).toEqual(Array(4).fill([false, undefined]));
});

test("a store's own PHP counts where its Magento also runs on a later one", async () => {
  const files = { [`${SHOP}/Model/Runs.php`]: php('class Runs { function __construct() { echo trim(null); } }') };
  const platform = { config: { platform: { php: '7.4.30' } } };
  const { findings } = await run({ ...files, ...release('2.4.5', platform) }, 'code.null-argument');
  expect(findings).toMatchObject([{ level: 'note', message: expect.stringContaining('from PHP 7.4 to 8.1') }]);
});

test('no script is blocked where the policy is off', async () => {
  const files = {
    [`${SHOP}/view/frontend/layout/checkout_index_index.xml`]:
      '<page><body><referenceContainer name="content"><block name="a" template="Acme_Shop::a.phtml"/></referenceContainer></body></page>',
    [`${SHOP}/view/frontend/templates/a.phtml`]: '<script>track();</script>',
  };
  const lifted = {
    [`${SHOP}/etc/config.xml`]:
      '<config><default><csp><mode><storefront_checkout_index_index><report_only>1</report_only></storefront_checkout_index_index></mode></csp></default></config>',
  };
  const count = async (more) => (await run({ ...files, ...more }, 'security.inline-script')).findings.length;
  expect(await count(config('Checkout Csp'))).toBe(1);
  expect([await count(config('Checkout Csp', 'Csp')), await count(config('Checkout')), await count(lifted)]).toEqual([
    0, 0, 0,
  ]);
});

test('old releases take the tag of a web API parameter by its position', async () => {
  const files = {
    [`${SHOP}/etc/webapi.xml`]:
      '<routes><route url="/V1/a" method="GET"><service class="Acme\\Shop\\Model\\Runs" method="a"/></route></routes>',
    [`${SHOP}/Model/Runs.php`]: php(
      'class Runs {\n/**\n * @param string $other\n * @return string\n */\nfunction a($size) {} }',
    ),
  };
  const count = async (version) => (await run({ ...files, ...release(version) }, 'webapi.docblock')).findings.length;
  expect([await count('2.4.1'), await count('2.4.6')]).toEqual([0, 1]);
});

test('links in a modifier are evaluated before Magento 2.4', async () => {
  const files = {
    [`${SHOP}/Model/Runs.php`]: php(`class Runs implements \\Magento\\Ui\\DataProvider\\Modifier\\ModifierInterface {
      function modifyMeta(array $meta) { return ['imports' => ['value' => '\${ $.provider }:data.id']]; }
    }`),
  };
  const count = async (version) => (await run({ ...files, ...release(version) }, 'code.misused-api')).findings.length;
  expect([await count('2.3.4'), await count('2.4.3')]).toEqual([0, 1]);
});
