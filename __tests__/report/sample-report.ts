import type { Finding } from '../../src/core/finding';
import type { Report, Rule } from '../../src/core/report';

export const HOSTILE = '<script>alert(1)</script> @octocat #12 [x](https://evil.test) a|b {0} </script><!--';

export function rule(fields: Partial<Rule> = {}): Rule {
  return {
    id: 'useEscaper',
    name: 'Escaping through the block',
    level: 'note',
    shortDescription: 'A template escapes through its block.',
    longDescription: 'The `escape*` methods of a block are deprecated.\n\nA view model has none of them.',
    howToFix: 'Call `$escaper` instead.',
    concepts: ['escaper', 'view_model'],
    optIn: false,
    ...fields,
  };
}

export function finding(fields: Partial<Finding> = {}): Finding {
  return {
    ruleId: 'useEscaper',
    level: 'note',
    file: 'view/frontend/templates/list.phtml',
    startLine: 2,
    startColumn: 9,
    endLine: 2,
    endColumn: 34,
    message: 'Use `$escaper->escapeHtml()`.',
    related: [],
    metadata: {},
    fingerprint: '0a1b2c3d4e5f6071',
    lineHash: '271789c17abda88f:1',
    snippet: { startLine: 1, lines: ['<ul class="items">', '<li><?= $block->escapeHtml($name) ?></li>', '</ul>'] },
    module: 'Acme_Blog',
    ...fields,
  };
}

export function report(fields: Partial<Report> = {}): Report {
  return {
    toolVersion: '1.0.0',
    projectName: 'acme/shop',
    root: '/home/build/shop',
    path: '.',
    magento: [{ version: '2.4.7-p3', source: 'composer.lock', index: '2.4.7-p6' }],
    hasMagentoCode: true,
    scannedFiles: 12,
    rules: [rule()],
    findings: [finding()],
    suppressed: { inline: 0, baseline: 0 },
    fileHashes: {},
    notices: [],
    ...fields,
  };
}

const step = { module: 'Acme_Price', hooks: ['around'], current: false };

/** A report that uses every field. */
export const fullReport = report({
  rules: [
    rule({
      id: 'deepPluginStack',
      name: 'Stacked around plugins',
      level: 'warning',
      shortDescription: 'Several around plugins wrap one method.',
      longDescription: 'Each around plugin adds a closure to the interceptor.\n\nAround plugins hide each other.',
      howToFix: 'Use `before` or `after`.',
      concepts: ['around_plugin', 'interceptor'],
    }),
    rule({
      id: 'magento.security.sql-injection',
      name: 'SQL injection',
      level: 'error',
      shortDescription: 'A value is spliced into a query.',
      longDescription: 'A visitor can change the query.',
      howToFix: 'Bind the value.',
      concepts: ['query_builder'],
      securitySeverity: 8,
    }),
    rule({ id: 'unusedModules', name: 'Unused module', concepts: [] }),
    rule(),
  ],
  findings: [
    finding({
      ruleId: 'magento.security.sql-injection',
      level: 'error',
      file: 'Model/Search.php',
      startLine: 31,
      startColumn: 24,
      endLine: 31,
      endColumn: 34,
      message: "`$_GET['id']` reaches `where()`.",
      snippet: { startLine: 30, lines: ['        // By id', '        $select->where("id = $id");'] },
      fingerprint: '1111111111111111',
      isNew: true,
    }),
    finding({
      ruleId: 'deepPluginStack',
      level: 'warning',
      file: 'etc/di.xml',
      startLine: 4,
      startColumn: 5,
      endLine: 5,
      endColumn: 37,
      message: '2 around plugins wrap `Product::getPrice`.',
      snippet: {
        startLine: 3,
        lines: ['<type name="Product">', '    <plugin name="acme_round"', '            type="Acme\\Price\\Round"/>'],
      },
      related: [
        { message: 'Core plugin `tax`' },
        {
          message: 'Plugin `acme_round`',
          place: { file: 'Plugin/Round.php', startLine: 9, startColumn: 21, endLine: 9, endColumn: 35 },
        },
      ],
      metadata: {
        pluginChain: [
          { ...step, name: 'tax', class: 'Magento\\Tax\\Plugin', module: 'Magento_Tax', sortOrder: 0 },
          { ...step, name: 'acme_round', class: 'Acme\\Price\\Round', sortOrder: 10, current: true },
        ],
      },
      module: 'Acme_Price',
      magentoVersions: ['2.4.7-p3'],
      fingerprint: '2222222222222222',
      isNew: false,
    }),
    finding({
      isNew: false,
      fix: {
        description: 'Call `$escaper`.',
        safe: true,
        diff: [
          '--- a/view/frontend/templates/list.phtml',
          '+++ b/view/frontend/templates/list.phtml',
          '@@ -2 +2 @@',
          '-<li><?= $block->escapeHtml($name) ?></li>',
          '+<li><?= $escaper->escapeHtml($name) ?></li>',
          '',
        ].join('\n'),
      },
    }),
  ],
  suppressed: { inline: 1, baseline: 2 },
  fileHashes: {
    'view/frontend/templates/list.phtml': 'c'.repeat(64),
    'Model/Search.php': 'a'.repeat(64),
    'etc/di.xml': 'b'.repeat(64),
  },
  notices: [{ level: 'warning', message: 'Syntax error on line 3.', file: 'Model/Broken.php' }],
  comparison: { method: 'base', base: 'main', fixed: [finding({ file: 'view/frontend/templates/old.phtml' })] },
});
