import { scan } from '../../src/index';
import { runCli, tempFolder } from '../support/run-cli';
import { MODULE_FILES } from '../support/sample-module';

const TEMPLATE = 'view/frontend/templates/a.phtml';
const FILES = {
  ...MODULE_FILES,
  [TEMPLATE]: `<?= $this->getTitle() ?>\n<?= $_GET['q'] ?>\n<?= $block->escapeHtml('a') ?>\n`,
};
const XSS = 'magento.security.unescaped-output';

async function rulesFound(options, files = {}) {
  const { findings } = await scan({ path: tempFolder({ ...FILES, ...files }), threads: 0, ...options });
  return findings.map(({ ruleId }) => ruleId).sort();
}

test.each([
  [{ onlyRules: ['thisToBlock'] }, ['thisToBlock']],
  [{ onlyRules: ['Security', 'useEscaper'] }, [XSS, 'useEscaper']],
  [{ skipRules: ['view'] }, [XSS]],
  [{ onlyRules: ['view'], skipRules: ['useEscaper'] }, ['thisToBlock']],
  [{ onlyRules: ['thisToBlock'], rules: { thisToBlock: 'off' } }, ['thisToBlock']],
  [{ onlyRules: ['view'], rules: { thisToBlock: 'off' } }, ['useEscaper']],
  [{ skipRules: ['view'], overrides: [{ files: ['view'], rules: { thisToBlock: 'error' } }] }, [XSS]],
])('%j', async (options, expected) => {
  expect(await rulesFound(options)).toEqual(expected);
});

test('a comment is not called unused when its rule was left out', async () => {
  const files = { [TEMPLATE]: '<?php // easyaudit-ignore\n$this->getTitle(); ?>' };
  expect(await rulesFound({ skipRules: ['thisToBlock'] }, files)).toEqual([]);
});

test('an unknown name is refused with the nearest one', async () => {
  await expect(rulesFound({ onlyRules: ['securty'] })).rejects.toThrow(/no rule or subject "securty".*"security"/);
});

test('the flags select, the cache tells selections apart, and a rule in --exclude gets a hint', async () => {
  const options = { cwd: tempFolder(FILES), env: { XDG_CACHE_HOME: tempFolder() } };
  const printed = async (...flags) => (await runCli(['scan', '--format=sarif', ...flags], options)).stdout;
  const rulesIn = (text) => text.match(/(?<= \[)[\w.-]+(?=\]$)/gm);
  expect(rulesIn(await printed('--rule=security'))).toEqual([XSS]);
  expect(rulesIn(await printed('--skip-rule=security,useEscaper'))).toEqual(['thisToBlock']);
  expect(await printed('--exclude=thisToBlock')).toMatch(/"thisToBlock" is a rule.*--skip-rule=thisToBlock/);
});
