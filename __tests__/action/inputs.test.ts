import { INPUT_NAMES, readInputs } from '../../src/action/inputs';
import { METADATA } from '../support/github/run-action';

const read = (values: Record<string, string>) => readInputs((name) => values[name] ?? '');

test('action.yml declares every input, with the defaults that an empty one gets', () => {
  expect(Object.keys(METADATA.inputs).sort()).toEqual([...INPUT_NAMES].sort());
  const declared = readInputs((name) => (name === 'token' ? '' : (METADATA.inputs[name].default ?? '')));
  expect(read({})).toEqual(declared);
});

test('splits lists at commas and new lines, but not inside a glob', () => {
  expect(read({ exclude: 'a, b c\n**/*.{xml,html},\n\nd' }).exclude).toEqual(['a', 'b c', '**/*.{xml,html}', 'd']);
});

test('names every bad input', () => {
  expect(() => read({ comment: 'yes', fix: 'on' })).toThrow(
    'The input `comment` must be true or false, not "yes".\n' +
      'The input `fix` must be one of off, suggest, commit, pull-request, not "on".',
  );
});
