import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORE_READERS } from '../../src/model/schemas/core-readers';
import { Grammars } from '../../src/model/schemas/grammars';
import { LANGUAGE } from '../../src/model/schemas/readers/framework';
import { configXml, modelOf, moduleXml } from '../support/model';
import { REPOSITORY, runCli, tempFolder } from '../support/run-cli';

const job = (name) => configXml(`<group id="default"><job name="${name}"><schedule>* * * * *</schedule></job></group>`);
const BAD_EVENTS = configXml('<event name="a"><observer name="b" method="c"/></event>');
const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const EMPTY_ROOT = '<xs:element name="feeds"><xs:complexType/></xs:element>';
const naming = (location) =>
  `<feeds xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${location}" x="1"/>`;

const inModule = (name, files, ...after) =>
  Object.fromEntries(
    Object.entries({ 'etc/module.xml': moduleXml(`Acme_${name}`, ...after), ...files }).map(([path, text]) => [
      `${name}/${path}`,
      text,
    ]),
  );

async function findingsIn(files, ...flags) {
  const rules = '--rule=magento.config.invalid-xml,magento.config.malformed-xml';
  const { stdout } = await runCli(['scan', '.', rules, '--format=json', '--output=-', ...flags], {
    cwd: tempFolder(files),
  });
  return JSON.parse(stdout)
    .rules.flatMap(({ files }) => files)
    .sort((a, b) => (a.file < b.file ? -1 : 1));
}
const placesOf = (findings) => findings.map(({ severity, file }) => `${severity} ${file}`).sort();

test('every indexed release has the grammar of every reader of its framework', () => {
  const { versions } = JSON.parse(readFileSync(join(REPOSITORY, 'data/core/index.json'), 'utf8'));
  const urns = [...CORE_READERS, LANGUAGE].flatMap(({ single, merged }) => [single, merged]).filter(Boolean);
  for (const version of versions) {
    const grammars = new Grammars(modelOf({}, { magentoVersions: [version] }).modules);
    expect(urns.filter((urn) => grammars.locate(urn) && !grammars.get(urn))).toEqual([]);
    expect(urns.filter((urn) => grammars.get(urn)).length).toBeGreaterThan(100);
  }
});

test('a module is blamed only for what no merge can supply, and by schemas that are in the checkout', async () => {
  const findings = await findingsIn({
    ...inModule('Base', {
      'etc/crontab.xml': configXml('<group id="default"><job name="shared" instance="A" method="b"/></group>'),
    }),
    ...inModule('Amends', { 'etc/crontab.xml': job('shared') }, 'Acme_Base'),
    ...inModule('Slips', { 'etc/crontab.xml': job('catalog_index_refresh_prize') }),
    ...inModule('Unseen', { 'etc/crontab.xml': job('other_feed_export') }, 'Other_Feed'),
    ...inModule('Within', { 'etc/crontab.xml': job('tidy').replace('default', 'acme_within') }, 'Other_Feed'),
    ...inModule('Reads', {
      'etc/feeds.xml': '<feeds x="1"/>',
      'etc/feeds.xsd': xsd(EMPTY_ROOT),
      'Model/Reader.php': `<?php namespace Acme\\Reads\\Model;
        class Reader extends \\Magento\\Framework\\Config\\Reader\\Filesystem {
          function __construct(Locator $schemaLocator, $fileName = 'feeds.xml') {} }`,
      'Model/Locator.php': `<?php namespace Acme\\Reads\\Model;
        class Locator { const FILE = 'feeds.xsd'; private $schema;
          function __construct($dirs) { $this->schema = $dirs->getModuleDir('etc', 'Acme_Reads') . '/' . self::FILE; }
          function getSchema() { return $this->schema; }
          function getPerFileSchema() { return null; } }`,
    }),
    ...inModule('Escapes', {
      'etc/a.xml': naming('../../outside.xsd'),
      'etc/b.xml': naming('https://example.invalid/feeds.xsd'),
      'etc/c.xml': naming('c.xsd'),
      'etc/c.xsd': xsd(`<xs:include schemaLocation="/etc/absent.xsd"/>${EMPTY_ROOT}`),
      'etc/events.xml': `<!DOCTYPE config [<!ENTITY e SYSTEM "absent.txt">]><config>&e;</config>`,
    }),
    'outside.xsd': xsd(EMPTY_ROOT),
    ...inModule('Latin', { 'etc/config.xml': Buffer.from('<config><!-- \xe9 --></config>', 'latin1') }),
    'theme/theme.xml': '<theme><title>T</title></theme>',
    'theme/Magento_Theme/layout/default.xml': '<page><bdy/></page>',
  });
  expect(placesOf(findings)).toEqual([
    'error Latin/etc/config.xml',
    'error Reads/etc/feeds.xml',
    'error Slips/etc/crontab.xml',
    'error Within/etc/crontab.xml',
    'error theme/Magento_Theme/layout/default.xml',
  ]);
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('not saved as UTF-8'),
    expect.stringContaining('`<feeds>` has no attribute `x`'),
    expect.stringContaining('To add to `catalog_index_refresh_price`'),
    expect.stringContaining('lacks the attributes `instance` and `method`'),
    expect.stringMatching(/`<page>` cannot hold `<bdy>`.*"body"/),
  ]);
});

test('a replaced schema silences its reader alone, and a disabled module gets notes', async () => {
  const findings = await findingsIn({
    'app/etc/config.php': "<?php return ['modules' => ['Acme_Off' => 0, 'Acme_Swaps' => 1]];",
    'app/code/Acme/Off/etc/module.xml': moduleXml('Acme_Off'),
    'app/code/Acme/Off/etc/acl.xml': configXml('<acls/>'),
    'app/code/Acme/Swaps/etc/module.xml': moduleXml('Acme_Swaps'),
    'app/code/Acme/Swaps/etc/di.xml': configXml(
      '<type name="Magento\\Framework\\Event\\Config\\SchemaLocator"><plugin name="a" type="A"/></type>',
    ),
    'app/code/Acme/Swaps/etc/events.xml': BAD_EVENTS,
    'app/code/Acme/Swaps/etc/cache.xml': configXml('<types/>'),
  });
  expect(placesOf(findings)).toEqual(['error app/code/Acme/Swaps/etc/cache.xml', 'note app/code/Acme/Off/etc/acl.xml']);
});

test('each release has its own grammar, and one without an index is held only to what every release rejects', async () => {
  const files = inModule('Shop', {
    'etc/di.xml': configXml('<type name="A"><param/></type>'),
    'etc/events.xml': BAD_EVENTS,
    'view/frontend/layout/default.xml': '<page><head><link src="a.css" integrity="x"/></head></page>',
  });
  const filesOf = async (version) => (await findingsIn(files, `--magento-version=${version}`)).map(({ file }) => file);
  expect(await filesOf('2.4.8')).toEqual(['Shop/etc/di.xml', 'Shop/etc/events.xml']);
  expect(await filesOf('2.4.4')).toEqual([
    'Shop/etc/di.xml',
    'Shop/etc/events.xml',
    'Shop/view/frontend/layout/default.xml',
  ]);
  expect(await filesOf('2.4.9')).toEqual(['Shop/etc/di.xml']);
});
