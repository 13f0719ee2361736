import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../package.json';

export const TOOL_NAME = 'EasyAudit';
export const TOOL_VERSION: string = version;

/** A path inside this package, whether the code runs from dist/ or from src/. */
export function packagePath(...segments: string[]): string {
  const parent = dirname(__dirname);
  return join(existsSync(join(parent, 'data')) ? parent : dirname(parent), ...segments);
}
