import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { UserError } from '../core/errors';
import { readJsonObject } from '../core/json-file';
import type { Rule } from '../core/report';
import { BASELINE_FILE } from '../scan/hiding/baseline';
import { findProjectFolders, pathWithin } from '../scan/files/project-folders';
import type { RuleSettings, ScanOptions } from '../scan/options';
import { findRuleId, resolveRuleId, unknownRule } from '../scan/rule-ids';
import { nameableRules } from '../scan/rule-policy';
import { EXTENSION_KEYS, parseSettings } from './settings-parse';
import type { Settings } from './settings-types';

export const SETTINGS_FILE = '.easyaudit.json';

type Layer = Pick<
  ScanOptions,
  'preset' | 'rules' | 'exclude' | 'overrides' | 'magentoVersions' | 'indexes' | 'baseline'
>;

/** What another commit has in place of some files, by absolute path. `null` where it has none. */
export type Revision = ReadonlyMap<string, Uint8Array | null>;

/** `options` win over `configured`, which wins over the nearest `.easyaudit.json`. */
export function withProjectSettings(
  options: ScanOptions,
  configured?: Settings,
  revision: Revision = new Map(),
): ScanOptions {
  const { root, path } = findProjectFolders(options.path, options.root);
  const rules = nameableRules(options.processors);
  const file = nearest(root, path, SETTINGS_FILE, revision);
  const own = file && parseSettings(readJsonObject(file, 'settings file', revision.get(file) ?? undefined), file);
  const layers: Layer[] = [
    own ? confined(layerOf(own, rules), own.file, root) : {},
    configured ? layerOf(configured, rules) : {},
    options,
  ];
  const last = <K extends 'preset' | 'magentoVersions' | 'baseline'>(key: K): Layer[K] =>
    layers.findLast((layer) => (layer[key]?.length ?? 0) > 0)?.[key];
  const levels = layers.flatMap((layer) => Object.entries(layer.rules ?? {}));

  return {
    ...options,
    preset: last('preset'),
    magentoVersions: last('magentoVersions'),
    baseline: last('baseline') ?? nearest(root, path, BASELINE_FILE, revision),
    rules: Object.fromEntries(levels.map(([id, level]) => [resolveRuleId(id, rules), level])),
    exclude: layers.flatMap((layer) => layer.exclude ?? []),
    overrides: layers.flatMap((layer) => layer.overrides ?? []),
    indexes: layers.flatMap((layer) => layer.indexes ?? []),
  };
}

/** The settings that the file of `configured` has in a revision. */
export function settingsOfRevision(configured: Settings | undefined, revision: Revision): Settings | undefined {
  const content = configured && revision.get(configured.file);
  if (!configured || content === undefined) return configured;
  if (content === null) return undefined;
  return parseSettings(readJsonObject(configured.file, 'configuration file', content), configured.file, EXTENSION_KEYS);
}

function layerOf(settings: Settings, rules: readonly Rule[]): Layer {
  const { file, preset, exclude, overrides = [], magentoVersion, indexes, baseline } = settings;
  const levels: (RuleSettings | undefined)[] = [settings.rules, ...overrides.map((override) => override.rules)];
  const unknown = levels.flatMap((each) => Object.keys(each ?? {})).find((id) => !findRuleId(id, rules));
  if (unknown !== undefined) throw new UserError(`${file}: ${unknownRule(unknown, rules)}`);
  return {
    preset,
    rules: settings.rules,
    exclude,
    overrides,
    magentoVersions: [magentoVersion ?? []].flat(),
    indexes: indexes?.map((index) => resolve(dirname(file), index)),
    baseline: baseline && resolve(dirname(file), baseline),
  };
}

/** A file of the checkout is untrusted: its paths stay in the checkout, and its globs start at its own folder. */
function confined(layer: Layer, file: string, root: string): Layer {
  for (const path of [...(layer.indexes ?? []), layer.baseline ?? root]) requireInside(root, path, `${file}: ${path}`);
  const folder = (pathWithin(root, dirname(file)) ?? '').replace(/[*?[\]{}()!]/g, '[$&]');
  const fromRoot = (glob: string): string => posix.join(folder, glob.replaceAll('\\', '/'));
  const isBareName = (pattern: string): boolean => !/[\\/]./.test(pattern);
  return {
    ...layer,
    exclude: layer.exclude?.map((pattern) =>
      folder ? fromRoot(isBareName(pattern) ? `**/${pattern}` : pattern) : pattern,
    ),
    overrides: layer.overrides?.map(({ files, rules }) => ({ files: files.map(fromRoot), rules })),
  };
}

function nearest(root: string, path: string, name: string, revision: Revision): string | undefined {
  const segments = path.split('/').filter(Boolean);
  const candidates = [0, ...segments.map((_, at) => at + 1)].map((depth) =>
    join(root, ...segments.slice(0, depth), name),
  );
  const file = candidates.findLast((candidate) =>
    revision.has(candidate) ? revision.get(candidate) !== null : existsSync(candidate),
  );
  if (file !== undefined) requireInside(root, file, file);
  return file;
}

function requireInside(root: string, path: string, subject: string): void {
  if (pathWithin(root, existsSync(path) ? realpathSync(path) : path) === undefined) {
    throw new UserError(`${subject} leads out of the repository.`);
  }
}
