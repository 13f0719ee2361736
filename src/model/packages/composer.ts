import type { ProjectFile } from '../../facts/project-file';

export interface ComposerManifest {
  name?: string;
  type?: string;
  version?: string;
  /** Package → constraint. */
  require: Record<string, string>;
  suggest: Record<string, string>;
  /** PSR-4 prefixes, with folders relative to the manifest that are empty or end in a slash. */
  autoload: { prefix: string; folder: string }[];
}

const manifests = new WeakMap<ProjectFile, ComposerManifest>();

/** A manifest that cannot be read is an empty one. */
export function readManifest(file: ProjectFile): ComposerManifest {
  const known = manifests.get(file);
  if (known) return known;
  const json = readJsonObject(file);
  const manifest = {
    name: asText(json.name)?.toLowerCase(),
    type: asText(json.type),
    version: asText(json.version),
    require: textEntries(json.require),
    suggest: textEntries(json.suggest),
    autoload: Object.entries(asObject(asObject(json.autoload)['psr-4'])).flatMap(([prefix, folders]) =>
      [folders].flat().map((folder) => ({ prefix, folder: asFolder(asText(folder) ?? '') })),
    ),
  };
  manifests.set(file, manifest);
  return manifest;
}

export function readJsonObject(file: ProjectFile): Record<string, unknown> {
  try {
    return asObject(JSON.parse(file.source.text));
  } catch {
    return {};
  }
}

export function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function textEntries(value: unknown): Record<string, string> {
  return Object.fromEntries(
    Object.entries(asObject(value)).map(([key, text]) => [key.toLowerCase(), asText(text) ?? '']),
  );
}

function asFolder(path: string): string {
  return path.replace(/^\.(\/|$)/, '').replace(/([^/])$/, '$1/');
}
