import fc from 'fast-check';
import { ConsoleWriter } from '../../src/cli/console-writer';
import { inertLine } from '../../src/report/log-text';
import { Progress } from '../../src/cli/progress';
import { userCacheDir } from '../../src/cli/user-cache';

function sink(isTTY: boolean) {
  const stream = { isTTY, text: '', write: (text: string) => (stream.text += text) };
  return stream;
}

beforeEach(() => void jest.replaceProperty(process, 'env', { TERM: 'xterm' }));
afterEach(() => void jest.restoreAllMocks());

describe('inertLine', () => {
  test.each(['Foo::bar() and Foo::class', '$this->logger::error($e)', 'Acme_Shop::cart.phtml', 'größe ## 1'])(
    'keeps %s',
    (text) => expect(inertLine(text)).toBe(text),
  );

  test('leaves nothing that a terminal or a runner would obey', () => {
    const pieces = [':', '::', '#', '##', '[', 'vso', 'error', 'add-mask', ' ', 'file=a', '\n', '\r', '\x1b', '\x9b'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
        expect(inertLine(parts.join(''))).not.toMatch(/\p{Cc}|^\s*::|::(error|add-mask)(::| file=)|##\w*\[/u);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('ConsoleWriter', () => {
  const written = (isTTY: boolean) => {
    const stream = sink(isTTY);
    new ConsoleWriter(stream).error('bad');
    return stream.text;
  };

  test('colours only on a terminal, and not under NO_COLOR', () => {
    expect(written(true)).toBe('\x1b[31m✖ bad\x1b[0m\n');
    expect(written(false)).toBe('✖ bad\n');
    process.env.NO_COLOR = '1';
    expect(written(true)).toBe('✖ bad\n');
  });

  test('guards every line of a text', () => {
    const stream = sink(false);
    new ConsoleWriter(stream).line('first\n  ::unknown::second');
    expect(stream.text).toBe('first\n  :\\:unknown::second\n');
  });
});

describe('Progress', () => {
  function shown(isTTY: boolean, steps: [milliseconds: number, parsed: number][]) {
    const now = jest.spyOn(Date, 'now').mockReturnValue(0);
    const stream = sink(isTTY);
    const progress = new Progress(stream);
    for (const [time, parsed] of steps) {
      now.mockReturnValue(time);
      progress.update(parsed, 9);
    }
    progress.clear();
    return stream.text;
  }

  test('is silent on a short scan', () => expect(shown(true, [[500, 9]])).toBe(''));

  test('writes a log line now and then', () => {
    const steps = [1500, 2000, 7000, 7100].map((time, index) => [time, index * 3] as [number, number]);
    expect(shown(false, steps)).toBe('Reading files: 0 of 9\nReading files: 6 of 9\nChecking 9 files\n');
  });

  test('leaves a terminal clean', () => expect(shown(true, [[1500, 1]])).toBe('\r\x1b[KReading files: 1 of 9\r\x1b[K'));
});

test('the cache follows the platform', () => {
  expect(userCacheDir({ XDG_CACHE_HOME: '/xdg' }, 'linux')).toBe('/xdg/easyaudit');
  expect(userCacheDir({ XDG_CACHE_HOME: 'relative' }, 'linux')).toMatch(/\/\.cache\/easyaudit$/);
  expect(userCacheDir({}, 'darwin')).toMatch(/Library\/Caches\/easyaudit$/);
  expect(userCacheDir({ LOCALAPPDATA: '/local' }, 'win32')).toBe('/local/easyaudit');
});
