import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { builtinProcessors } from 'builtin:processors';
import { knownRules } from '../src/scan/rule-ids';
import { REPOSITORY } from './support/run-cli';

const PAGES = [
  'README.md',
  ...readdirSync(join(REPOSITORY, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];

const proseOf = (page: string) => readFileSync(join(REPOSITORY, page), 'utf8').replace(/^```[^]*?^```/gm, '');

const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.+)|<a id="(.+?)">/gm)].map(([, heading, id]) =>
    (heading ?? id)
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(REPOSITORY, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links every page and counts the rules', () => {
  const readme = proseOf('README.md');
  expect(PAGES.slice(1).filter((page) => !page.startsWith('docs/rules/') && !readme.includes(`](${page})`))).toEqual(
    [],
  );
  expect(readme).toContain(`[${knownRules(builtinProcessors).length} rules]`);
});

test("a link to a rule's anchor in rules.md leads to that rule", () => {
  const anchors = anchorsOf('docs/rules.md');
  const ids = knownRules(builtinProcessors).map(({ id }) => id.toLowerCase().replaceAll('.', ''));
  expect(ids.filter((id) => !anchors.includes(id))).toEqual([]);
});
