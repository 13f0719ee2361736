import { builtinProcessors } from 'builtin:processors';
import { rulesOf } from '../../src/model/processor';
import { conceptsOf, loadGlossary } from '../../src/report/glossary';
import { tempFolder } from '../support/run-cli';

const entry = (term) => ({ term, shortDefinition: `About ${term}.`, links: [], excludeFromAutoLink: false });
const termsOf = (glossary) => [...glossary.values()].map(({ term }) => term);

test('every concept that a built-in rule names is in the glossary', () => {
  const glossary = loadGlossary();
  const missing = builtinProcessors
    .flatMap(rulesOf)
    .flatMap(({ id, concepts }) => concepts.filter((slug) => !glossary.has(slug)).map((slug) => `${id}: ${slug}`));
  expect(missing).toEqual([]);
});

test('every entry is complete, and no term is defined twice', () => {
  const glossary = loadGlossary();
  for (const [slug, { links, ...fields }] of glossary) {
    expect({ slug, ...fields }).toEqual({
      slug: expect.stringMatching(/^[a-z_\d]+$/),
      term: expect.stringMatching(/^\w[\w -]*$/),
      shortDefinition: expect.stringMatching(/\.$/),
      excludeFromAutoLink: expect.any(Boolean),
    });
    for (const link of links)
      expect(link).toEqual({ label: expect.any(String), url: expect.stringMatching(/^https:/) });
  }
  expect(new Set(termsOf(glossary)).size).toBe(glossary.size);
});

describe('languages', () => {
  const folder = tempFolder({
    'en/glossary.json': JSON.stringify({ factory: entry('factory'), proxy: entry('proxy') }),
    'fr/glossary.json': JSON.stringify({ factory: entry('fabrique') }),
    'de/glossary.json': '{',
  });

  test.each([
    ['fr', ['fabrique', 'proxy']],
    ['fr_CA', ['fabrique', 'proxy']],
    ['it', ['factory', 'proxy']],
    ['en/../fr', ['factory', 'proxy']],
  ])('%s gives %j', (language, terms) => {
    expect(termsOf(loadGlossary(language, folder))).toEqual(terms);
  });

  test('a translation that cannot be read is unavailable', () => {
    expect(termsOf(loadGlossary('de', folder))).toEqual(['factory', 'proxy']);
  });

  test.each([[{ 'fr/glossary.json': '{}' }], [{ 'en/glossary.json': '{' }]])('English must be there: %j', (files) => {
    expect(() => loadGlossary('fr', tempFolder(files))).toThrow(/en.glossary\.json cannot be read/);
  });
});

test('an unknown slug stands for itself', () => {
  expect(conceptsOf({ concepts: ['fpc', 'constructor'] })).toMatchObject([
    { slug: 'fpc', term: 'full-page cache' },
    { slug: 'constructor', term: 'constructor', shortDefinition: '' },
  ]);
});
