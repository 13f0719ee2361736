import { basename, join } from 'node:path';
import { processorFiles } from '../../scripts/processor-files.cjs';

/** Each built-in processor's file, with the folder of its fixtures. */
export const FIXTURE_FOLDERS: [name: string, file: string, fixtures: string][] = processorFiles().map((file) => {
  const name = basename(file, '.ts').replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
  return [name, file, join(__dirname, '../../fixtures', name)];
});

export function builtinFixtures() {
  return Promise.all(
    FIXTURE_FOLDERS.map(async ([, file, fixtures]) => ({ processor: (await import(file)).default, fixtures })),
  );
}
