import { execFileSync, spawnSync } from 'node:child_process';

/** Such as `8.2`. Empty where PHP is not installed. */
export const PHP_VERSION =
  spawnSync('php', ['-n', '-r', 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;']).stdout?.toString() ?? '';

/** Says what it skips, where PHP is not installed. */
export function testWithPhp(name: string, body: () => unknown) {
  if (PHP_VERSION) return test(name, async () => void (await body()));
  process.stderr.write(`Skipped, because PHP is not installed: ${name}\n`);
  test.skip(name, () => {});
}

/** What a script prints. Throws if it fails. */
export function runPhp(...args: string[]) {
  return execFileSync('php', args, { encoding: 'utf8' });
}
