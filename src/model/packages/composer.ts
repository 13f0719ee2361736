import { memoizeWeakly } from '../../core/collections';
import { messageOf } from '../../core/errors';
import type { Notice } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';

export interface ComposerManifest {
  name?: string;
  type?: string;
  version?: string;
  /** Package → constraint. */
  require: Record<string, string>;
  suggest: Record<string, string>;
  conflict: Record<string, string>;
  /** The PHP that a store tells Composer it runs on. A package's own setting has no effect where it is installed. */
  platformPhp?: string;
  /** PSR-4 prefixes, with folders relative to the manifest that are empty or end in a slash. */
  autoload: { prefix: string; folder: string }[];
}

interface Parsed {
  json: Record<string, unknown>;
  fault?: string;
}

/** A manifest that cannot be read is an empty one. */
export const readManifest = memoizeWeakly((file: ProjectFile): ComposerManifest => {
  const json = readJsonObject(file);
  return {
    name: asText(json.name)?.toLowerCase(),
    type: asText(json.type),
    version: asText(json.version),
    require: textEntries(json.require),
    suggest: textEntries(json.suggest),
    conflict: textEntries(json.conflict),
    platformPhp: json.type === 'project' ? textEntries(asObject(json.config).platform).php : undefined,
    autoload: Object.entries(asObject(asObject(json.autoload)['psr-4'])).flatMap(([prefix, folders]) =>
      [folders].flat().map((folder) => ({ prefix, folder: asFolder(asText(folder) ?? '') })),
    ),
  };
});

export function readJsonObject(file: ProjectFile): Record<string, unknown> {
  return parse(file).json;
}

/** Why a file is not a JSON object. */
export function jsonFaultOf(file: ProjectFile): string | undefined {
  return parse(file).fault;
}

export function isComposerFile({ path, role, kind }: ProjectFile): boolean {
  return kind === 'json' && role !== 'vendor' && /(^|\/)composer\.(json|lock)$/.test(path);
}

export function composerNotices(files: readonly ProjectFile[]): Notice[] {
  return files.filter(isComposerFile).flatMap((file): Notice[] => {
    const fault = jsonFaultOf(file);
    const message = `Not read: ${fault}. The versions that it names are unknown, so fixes that depend on them are unsafe.`;
    return fault ? [{ level: 'warning', file: file.path, message }] : [];
  });
}

const parse = memoizeWeakly((file: ProjectFile): Parsed => parseText(file.source.text));

function parseText(text: string): Parsed {
  try {
    const json: unknown = JSON.parse(text);
    return json === asObject(json) && !Array.isArray(json)
      ? { json: asObject(json) }
      : { json: {}, fault: 'it is not a JSON object' };
  } catch (error) {
    // The parser's own message quotes the text, which may hold a repository's password.
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = position && ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    return { json: {}, fault: `it is not valid JSON${place ?? ''}` };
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
  return path
    .replaceAll('\\', '/')
    .replace(/^\.(\/|$)/, '')
    .replace(/([^/])$/, '$1/');
}
