import { join, relative } from 'node:path';
import { processorFiles } from '../../scripts/processor-files.cjs';

const ROOT = join(__dirname, '../..');

/** Each built-in processor as `subject/name`, with its file and the folder of its fixtures. */
export const FIXTURE_FOLDERS: [name: string, file: string, fixtures: string][] = processorFiles().map((file) => {
  const name = relative(join(ROOT, 'src/processors'), file).replace(/\.ts$/, '').replaceAll('\\', '/');
  return [name, file, join(ROOT, 'fixtures', name)];
});

export function builtinFixtures() {
  return Promise.all(
    FIXTURE_FOLDERS.map(async ([name, file, fixtures]) => ({
      name,
      processor: (await import(file)).default,
      fixtures,
    })),
  );
}
