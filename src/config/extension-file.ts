import * as z from 'zod/mini';
import { UserError } from '../core/errors';
import { readJsonObject } from '../core/json-file';
import { parseSettings } from './settings-parse';
import type { Settings } from './settings-types';

const modulePath = z.string('must be a path').check(z.minLength(1, 'must be a path'));
const pathsByName = z.optional(z.record(z.string(), modulePath, 'must be an object of names and paths'));

const extensionKeys = z.object({
  reporters: pathsByName,
  defaultFormat: z.optional(z.string('must be the name of a format')),
  commands: pathsByName,
  fixer: z.optional(modulePath),
  processorDirs: pathsByName,
});

export type ExtensionFile = z.infer<typeof extensionKeys> & { settings: Settings };

/** Reads the file named by `--config`: the extension keys, beside any key of `.easyaudit.json`. */
export function readExtensionFile(file: string): ExtensionFile {
  const json = readJsonObject(file, 'configuration file');
  const parsed = extensionKeys.safeParse(json);
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}`);
    throw new UserError(`${file}: ${faults.join('; ')}.`);
  }
  return { ...parsed.data, settings: parseSettings(json, file, Object.keys(extensionKeys.shape)) };
}
