import { join } from 'node:path';
import fc from 'fast-check';
import { planFixes } from '../../src/fix/plan';
import { writeChanges } from '../../src/fix/write';
import { Scanner } from '../../src/scan/analysis';
import { diXml, fixed, php } from '../support/fixing';
import { runPhp, testWithPhp } from '../support/php';
import { observers, plugins, templates } from './varied-code';

const SAMPLE = { seed: Number(process.env.SEED ?? 11), numRuns: 40 };
/** The rules whose findings are deprecations. */
const DEPRECATED = ['magento.code.dynamic-property', 'magento.code.php-version'];

function variedModule() {
  const targets = Array.from({ length: SAMPLE.numRuns }, (_, n) => n);
  const files = Object.assign(
    {
      'etc/di.xml': diXml(`<type name="Acme\\Shop\\Model\\DraftFactory"><arguments>
        <argument name="instanceName" xsi:type="string">Acme\\Shop\\Model\\Note</argument></arguments></type>
        ${targets.map((n) => `<type name="Acme\\Shop\\Model\\T${n}"><plugin name="p" type="Acme\\Shop\\Plugin\\P${n}"/></type>`).join('\n')}`),
    },
    php('Model/Note.php', "class Note { function __construct(public $text = 'none') {} }"),
    php('Model/Draft.php', 'class Draft {}'),
    ...targets.map((n) => php(`Model/T${n}.php`, `class T${n} { function run($a) { return $a; } }`)),
    ...fc.sample(observers, SAMPLE).map((code, n) => php(`Observer/O${n}.php`, code(`O${n}`))),
    ...fc.sample(plugins, SAMPLE).map((code, n) => php(`Plugin/P${n}.php`, code(`P${n}`))),
    ...fc.sample(templates, SAMPLE).map((text, n) => ({ [`view/frontend/templates/t${n}.phtml`]: text })),
  );
  const lineEnds = ['\n', '\n', '\r\n', '\r'];
  return Object.fromEntries(Object.keys(files).map((path, n) => [path, files[path].replaceAll('\n', lineEnds[n % 4])]));
}

const filesWithDeprecations = (findings) =>
  findings.filter(({ ruleId }) => DEPRECATED.includes(ruleId)).map(({ file }) => file);

testWithPhp(
  'safe fixes leave varied classes and templates doing what they did, and end their deprecations',
  async () => {
    const { root, scanner, files, fixes, withheld, notices } = await fixed(variedModule());
    const run = (findings) =>
      JSON.parse(
        runPhp(
          '-d',
          'error_reporting=-1',
          // With OPcache, a deprecation at compile time passes the error handler by.
          '-d',
          'opcache.enable=0',
          join(__dirname, 'php/run-module.php'),
          root,
          filesWithDeprecations(findings).join(),
        ),
      );
    const before = run((await scanner.analyze()).findings);
    writeChanges(root, files);

    expect(notices).toEqual([]);
    expect(Object.keys(before)).toHaveLength(3 * SAMPLE.numRuns);
    expect(run(withheld.map(({ finding }) => finding))).toEqual(before);
    expect((await planFixes(await Scanner.open({ path: root, threads: 0 }))).fixes).toEqual([]);

    const fixedRules = fixes.flatMap(({ findings }) => findings.map(({ ruleId }) => ruleId));
    const expected = [
      ...DEPRECATED,
      'replaceObjectManager',
      'noProxyUsedForHeavyClasses',
      'aroundToBeforePlugin',
      'aroundToAfterPlugin',
      'useEscaper',
      'thisToBlock',
      'magento.code.useless-object-manager-import',
    ];
    expect(expected.filter((rule) => fixedRules.filter((each) => each === rule).length < 3)).toEqual([]);
  },
);
