import type * as z from 'zod/mini';
import { UserError } from '../core/errors';
import { didYouMean } from '../core/suggest';
import { overrideSchema, settingsSchema } from './settings-schema';
import type { Settings } from './settings-types';

export const EXTENSION_KEYS = ['reporters', 'defaultFormat', 'commands', 'fixer', 'processorDirs'];

/** `otherKeys` may stand beside the settings, and are left to the caller. */
export function parseSettings(json: object, file: string, otherKeys: readonly string[] = []): Settings {
  const own = Object.entries(json).filter(([key]) => !otherKeys.includes(key));
  const parsed = settingsSchema.safeParse(Object.fromEntries(own));
  if (parsed.success) return { ...parsed.data, file };
  throw new UserError(`${file}: ${parsed.error.issues.map((issue) => describe(issue, otherKeys)).join(' ')}`);
}

function describe(issue: z.core.$ZodIssue, otherKeys: readonly string[]): string {
  if (issue.code !== 'unrecognized_keys') return `"${issue.path.join('.')}" ${issue.message}.`;
  const isTopLevel = issue.path.length === 0;
  const known = isTopLevel ? [...Object.keys(settingsSchema.shape), ...otherKeys] : Object.keys(overrideSchema.shape);
  const faults = issue.keys.map((key) =>
    isTopLevel && EXTENSION_KEYS.includes(key)
      ? `"${key}" belongs in the file that --config names: this file is data only and never loads code.`
      : `There is no key "${[...issue.path, key].join('.')}".${didYouMean(key, known)}`,
  );
  return faults.join(' ');
}
