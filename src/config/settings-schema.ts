import * as z from 'zod/mini';
import { LEVELS } from '../core/level';
import { PRESETS } from '../scan/options';

const described = <T extends z.ZodMiniType>(description: string, schema: T): T => {
  z.globalRegistry.add(schema, { description });
  return schema;
};
const key = <T extends z.ZodMiniType>(description: string, schema: T): z.ZodMiniOptional<T> =>
  described(description, z.optional(schema));

const oneOf = (values: readonly string[]): string => `must be one of ${values.join(', ')}`;
const SETTINGS = [...LEVELS, 'off'] as const;

const text = z.string('must be a string').check(z.minLength(1, 'must not be empty'));
const texts = z.array(text, 'must be a list of strings');
const rules = z.record(z.string(), z.enum(SETTINGS, oneOf(SETTINGS)), 'must be an object of rule ids and levels');

export const overrideSchema = z.strictObject(
  {
    files: described('Paths or globs, relative to this file.', texts),
    rules: described('Rule id to level, or "off", for these files.', rules),
  },
  'must be an object with "files" and "rules"',
);

/** The keys of `.easyaudit.json`. data/easyaudit.schema.json is generated from this. */
export const settingsSchema = z.strictObject(
  {
    $schema: key('Where an editor finds this schema.', z.string('must be a string')),
    preset: key('"all" adds the opt-in rules to "recommended".', z.enum(PRESETS, oneOf(PRESETS))),
    rules: key('Rule id to level, or "off". A level also switches an opt-in rule on.', rules),
    exclude: key('Folder names, or paths and globs relative to this file, that are not reported on.', texts),
    overrides: key('Rule settings for some files. Later entries win.', z.array(overrideSchema, 'must be a list')),
    magentoVersion: key(
      'The Magento version to check against, or several. By default that of composer.lock, else the newest indexed.',
      z.union([text, texts], 'must be a version such as "2.4.8", or a list of them'),
    ),
    indexes: key('Folders written by "easyaudit index", relative to this file.', texts),
    baseline: key('The baseline file, relative to this file. By default .easyaudit-baseline.json, if it exists.', text),
  },
  'must be a JSON object',
);
