import { createHash } from 'node:crypto';
import { termLinker } from '../../../src/report/html/glossary-links';
import { HtmlReporter } from '../../../src/report/html/html-reporter';
import { finding, fullReport, report, rule } from '../sample-report';

const render = (text) => new HtmlReporter().renderLongDescription(text, rule());
const link = (slug, label) => `<a class="term" href="#term-${slug}">${label}</a>`;

test('a subclass gets each paragraph escaped, and its result is trusted', () => {
  const calls = [];
  class Custom extends HtmlReporter {
    renderLongDescription(text, { id }) {
      calls.push([text, id]);
      return `<em>${text}</em>`;
    }
  }
  const page = new Custom().generate(report({ rules: [rule({ longDescription: 'A <b>\nproxy.\n\n"B" & C' })] }));
  expect(calls).toEqual([
    ['A &lt;b&gt; proxy.', 'useEscaper'],
    ['&quot;B&quot; &amp; C', 'useEscaper'],
  ]);
  expect(page).toContain('<p><em>A &lt;b&gt; proxy.</em></p>');
  expect(page).not.toContain('term-proxy');
});

test.each([
  ['An around plugin.', `An ${link('around_plugin', 'around plugin')}.`],
  ['Proxies and a proxy', `${link('proxy', 'Proxies')} and a proxy`],
  ['`plugin` or plugin', `<code>plugin</code> or ${link('plugin', 'plugin')}`],
  ['A block is excluded', 'A block is excluded'],
  ['acl.xml, Model\\Factory, etc/area, unhelpers', 'acl.xml, Model\\Factory, etc/area, unhelpers'],
])('terms in %j', (text, expected) => {
  expect(render(text)).toBe(expected);
});

test('a term is matched literally, and never inside an entity', () => {
  const entry = (term) => ({ term, shortDefinition: '', links: [], excludeFromAutoLink: false });
  const linker = termLinker(new Map(Object.entries({ amp: entry('amp'), c: entry('C++'), e: entry('dépôt') })));
  expect(linker('&amp; C++ Dépôts')).toBe(`&amp; ${link('c', 'C++')} ${link('e', 'Dépôts')}`);
});

test('the glossary section defines exactly the terms that are linked', () => {
  const page = new HtmlReporter().generate(
    report({ rules: [rule({ longDescription: 'A proxy.', concepts: ['fpc', 'own'] })] }),
  );
  expect(page.match(/(?<= id="term-)\w+/g)).toEqual(['fpc', 'proxy']);
  expect(page).toContain('<span>own</span>');
});

test('an unavailable language gives the English page', () => {
  expect(new HtmlReporter({ language: 'xx' }).generate(fullReport)).toBe(new HtmlReporter().generate(fullReport));
});

test("the policy allows only the page's own script and styles", () => {
  const page = new HtmlReporter().generate(fullReport);
  const hashOf = (tag) =>
    createHash('sha256')
      .update(page.split(`<${tag}>`)[1].split(`</${tag}>`)[0])
      .digest('base64');
  expect(page.replaceAll('&#39;', "'")).toContain(
    `default-src 'none'; script-src 'sha256-${hashOf('script')}'; style-src 'sha256-${hashOf('style')}';`,
  );
});

test.each([['a, b'], [['a']], [[null]], [[]]])('metadata %j is not taken for a plugin chain', (pluginChain) => {
  const page = new HtmlReporter().generate(report({ findings: [finding({ metadata: { pluginChain } })] }));
  expect(page).not.toContain('"pluginChain"');
});

test('a path without Magento code is not called clean', () => {
  const page = new HtmlReporter().generate(report({ findings: [], hasMagentoCode: false }));
  expect(page).toContain('<h2>No Magento code was found</h2>');
});
