import { diXml, fixed, php } from '../support/fixing';

describe('a proxy', () => {
  const rule = 'noProxyUsedForHeavyClasses';
  const observer = (use = '$this->customer->getId(); $this->checkout->getQuote();') =>
    php(
      'Observer/O.php',
      `class O implements \\Magento\\Framework\\Event\\ObserverInterface {
        function __construct(private \\Magento\\Customer\\Model\\Session $customer, private \\Magento\\Checkout\\Model\\Session $checkout) {}
        function execute($observer) { ${use} }
      }`,
    );
  const proxies = (indent: string) =>
    ['Customer', 'Checkout']
      .map(
        (name) =>
          `${indent}<argument name="${name.toLowerCase()}" xsi:type="object">Magento\\${name}\\Model\\Session\\Proxy</argument>\n`,
      )
      .join('');
  const open = '<type name="Acme\\Shop\\Observer\\O"';

  test('creates di.xml', async () => {
    const { texts, files } = await fixed(observer(), { rule });
    expect(files.get('etc/di.xml')?.before).toBeNull();
    expect(texts['etc/di.xml']).toContain(
      `\n    ${open}>\n        <arguments>\n${proxies(' '.repeat(12))}        </arguments>\n    </type>\n</config>\n`,
    );
  });

  test.each([
    [
      '  <!-- none -->',
      `  <!-- none -->\n  ${open}>\n    <arguments>\n${proxies('      ')}    </arguments>\n  </type>`,
    ],
    [`\t${open} />`, `\t${open}>\n\t\t<arguments>\n${proxies('\t\t\t')}\t\t</arguments>\n\t</type>`],
    [
      `  ${open}>\n    <arguments>\n    </arguments>\n  </type>`,
      `  ${open}>\n    <arguments>\n${proxies('      ')}    </arguments>\n  </type>`,
    ],
  ])('extends %j', async (before, after) => {
    const { texts } = await fixed({ ...observer(), 'etc/di.xml': diXml(before) }, { rule });
    expect(texts).toEqual({ 'etc/di.xml': diXml(after) });
  });

  test('declares the xsi prefix where the file lacks it', async () => {
    const { texts } = await fixed({ ...observer(), 'etc/di.xml': '<config/>' }, { rule });
    expect(texts['etc/di.xml']).toMatch(/^<config xmlns:xsi=[^]*<\/config>$/);
  });

  test('is withheld for an object that is handed on', async () => {
    const { texts, risks } = await fixed(observer('f($this->customer); $this->checkout->getQuote();'), { rule });
    expect(texts['etc/di.xml']).not.toContain('Customer');
    expect(risks).toEqual([expect.stringContaining('other than by calling')]);
  });

  test('is withheld where an area sets the argument', async () => {
    const area = diXml(
      `${open}><arguments><argument name="customer" xsi:type="object">Magento\\Customer\\Model\\Session</argument></arguments></type>`,
    );
    expect((await fixed({ ...observer(), 'etc/frontend/di.xml': area }, { rule })).risks).toEqual([
      'other configuration sets this argument',
    ]);
  });

  test('never writes over a di.xml that the scan did not read', async () => {
    const { files, notices } = await fixed(
      { ...observer(), '.gitignore': 'di.xml', 'etc/di.xml': '<config/>' },
      { rule },
    );
    expect(files.size).toBe(0);
    expect(notices).toEqual([expect.objectContaining({ message: expect.stringContaining('may be changed') })]);
  });
});

describe('the whitelist', () => {
  const rule = 'magento.schema.whitelist';
  const WHITELIST = 'etc/db_schema_whitelist.json';
  const schema = {
    'etc/db_schema.xml': `<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><table name="acme_note">
      <column name="id"/><column name="text"/><constraint xsi:type="primary" referenceId="P"><column name="id"/></constraint>
    </table></schema>`,
  };
  const whole = { acme_note: { column: { id: true, text: true }, constraint: { PRIMARY: true } } };

  test('is created, on request', async () => {
    expect((await fixed(schema, { rule, unsafe: true })).texts[WHITELIST]).toBe(`${JSON.stringify(whole, null, 4)}\n`);
  });

  test('keeps its indentation and line ends', async () => {
    const written = (json) => JSON.stringify(json, null, 2).replaceAll('\n', '\r\n');
    const { texts } = await fixed(
      { ...schema, [WHITELIST]: written({ acme_note: { column: { id: true } } }) },
      { rule },
    );
    expect(texts[WHITELIST]).toBe(written(whole));
  });

  test('is left when it is not JSON', async () => {
    expect((await fixed({ ...schema, [WHITELIST]: '{ "a": ' }, { rule })).files.size).toBe(0);
  });
});
