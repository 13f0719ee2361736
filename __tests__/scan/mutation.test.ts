import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { withFixPreviews } from '../../src/fix/preview';
import { Scanner } from '../../src/scan/analysis';
import { REPOSITORY } from '../support/run-cli';

const FIXTURES = join(REPOSITORY, 'fixtures');
const TOKENS = [
  '',
  '$this',
  'null',
  '(',
  '}',
  '"',
  '<',
  '?>',
  '\\',
  '\0',
  '...',
  '&',
  'static',
  'parent',
  '__proto__',
  'constructor',
];

// Most mutations swap whole words, so that the file still parses and the rules get to see it.
const mutation = fc.record({ at: fc.nat(), from: fc.nat(), token: fc.option(fc.constantFrom(...TOKENS), { freq: 2 }) });

function mutate(text: string, { at, from, token }) {
  const parts = text.split(/(\$?\w+)/);
  const word = (n: number) => (n % (parts.length >> 1)) * 2 + 1;
  return parts.length < 3 ? text : parts.with(word(at), token ?? parts[word(from)]).join('');
}

const folders = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).filter((path) =>
  /(^|\/)(Bad|flawed)$/.test(path),
);

test.each(folders.sort())('no mutation of %s makes a rule or a fix fail', async (folder) => {
  const path = join(FIXTURES, folder);
  const { files } = await (await Scanner.open({ path, root: path })).analyze();
  for (const mutations of fc.sample(fc.array(mutation, { minLength: 12, maxLength: 12 }), { seed: 8, numRuns: 4 })) {
    const overlay = new Map(
      files.map((file, n) => [file.path, Buffer.from(mutate(file.source.text, mutations[n % 12]))]),
    );
    const scanner = await Scanner.open({ path, root: path, overlay, preset: 'all' });
    const { notices } = await withFixPreviews(await scanner.report(), scanner);
    expect(notices.filter(({ message }) => /failed|invalid finding/.test(message))).toEqual([]);
  }
});
