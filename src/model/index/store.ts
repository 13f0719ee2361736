import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compareText, memoize } from '../../core/collections';
import { messageOf, UserError } from '../../core/errors';
import { asObject } from '../composer';

const FORMAT_VERSION = 1;
const MANIFEST = 'index.json';
/** A version's tag is one character. */
const MOST_VERSIONS = 36;

/** Table → key → JSON text. */
export type Tables = Map<string, Map<string, string>>;

/**
 * A folder of tables. Each line of a table is `key<TAB>versions<TAB>JSON`, where `versions` are positions in the
 * manifest's list. Versions that agree on a record share its line, and a table is read only when asked for.
 */
export class IndexStore {
  readonly versions: readonly string[];

  constructor(readonly folder: string) {
    let manifest: Record<string, unknown>;
    try {
      manifest = asObject(JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8')));
    } catch (error) {
      throw new UserError(`${folder} is not an index written by "easyaudit index": ${messageOf(error)}`);
    }
    if (manifest.formatVersion !== FORMAT_VERSION || !Array.isArray(manifest.versions)) {
      throw new UserError(
        `${folder} has index format ${String(manifest.formatVersion)}; this release reads format ${FORMAT_VERSION}.`,
      );
    }
    this.versions = manifest.versions.map(String);
  }

  record<T>(table: string, key: string, version: string): T | undefined {
    const line = this.linesOf(table, key).find(({ tags }) => tags.includes(this.tagOf(version)));
    try {
      return line && (JSON.parse(line.json) as T);
    } catch (error) {
      throw new UserError(`The index table ${join(this.folder, table)}.txt is damaged at ${key}: ${messageOf(error)}`);
    }
  }

  versionsWith(table: string, key: string): string[] {
    const tags = this.linesOf(table, key)
      .map((line) => line.tags)
      .join('');
    return this.versions.filter((version) => tags.includes(this.tagOf(version)));
  }

  keys(table: string, version: string): string[] {
    return [...this.table(table).keys()].filter((key) =>
      this.linesOf(table, key).some(({ tags }) => tags.includes(this.tagOf(version))),
    );
  }

  /** Everything that the index holds for one version. */
  export(version: string): Tables {
    const tag = this.tagOf(version);
    const recordsOf = (table: string): [string, string][] =>
      [...this.table(table).keys()].flatMap((key) =>
        this.linesOf(table, key)
          .filter(({ tags }) => tags.includes(tag))
          .map(({ json }): [string, string] => [key, json]),
      );
    return new Map(this.tableNames().map((table) => [table, new Map(recordsOf(table))]));
  }

  tableNames(): string[] {
    const files = readdirSync(this.folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.txt'),
    );
    return files.map((path) => path.slice(0, -'.txt'.length).replaceAll('\\', '/'));
  }

  private tagOf(version: string): string {
    return this.versions.indexOf(version).toString(MOST_VERSIONS);
  }

  private linesOf(table: string, key: string): { tags: string; json: string }[] {
    return (this.table(table).get(key) ?? []).map((rest) => {
      const tab = rest.indexOf('\t');
      return { tags: rest.slice(0, tab), json: rest.slice(tab + 1) };
    });
  }

  private readonly table = memoize((table: string): Map<string, string[]> => {
    const lines = new Map<string, string[]>();
    for (const line of this.read(table).split('\n')) {
      const tab = line.indexOf('\t');
      const key = line.slice(0, tab);
      if (tab > 0) lines.set(key, [...(lines.get(key) ?? []), line.slice(tab + 1)]);
    }
    return lines;
  });

  private read(table: string): string {
    try {
      return readFileSync(join(this.folder, `${table}.txt`), 'utf8');
    } catch (error) {
      if (/^(ENOENT|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? '')) return '';
      throw new UserError(`Cannot read the index in ${this.folder}: ${messageOf(error)}`);
    }
  }
}

/** Adds a version to the index in a folder, or replaces it, and keeps the other versions. */
export function writeVersion(folder: string, version: string, tables: Tables): void {
  mkdirSync(folder, { recursive: true });
  const existing = readdirSync(folder).length > 0 ? new IndexStore(folder) : undefined;
  const byVersion = new Map(existing?.versions.map((known) => [known, existing.export(known)])).set(version, tables);
  if (byVersion.size > MOST_VERSIONS) throw new UserError(`An index holds at most ${MOST_VERSIONS} versions.`);
  const versions = [...byVersion.keys()].sort(compareText);

  const tagsByLine = new Map<string, Map<string, string>>();
  versions.forEach((known, position) => {
    for (const [table, records] of byVersion.get(known) ?? []) {
      for (const [key, json] of records) {
        const lines = tagsByLine.get(table) ?? new Map<string, string>();
        tagsByLine.set(
          table,
          lines.set(`${key}\t${json}`, (lines.get(`${key}\t${json}`) ?? '') + position.toString(MOST_VERSIONS)),
        );
      }
    }
  });

  for (const table of existing?.tableNames() ?? []) if (!tagsByLine.has(table)) rmSync(join(folder, `${table}.txt`));
  for (const [table, lines] of tagsByLine) {
    const file = join(folder, `${table}.txt`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      [...lines]
        .map(([line, tags]) => `${line.replace('\t', `\t${tags}\t`)}\n`)
        .sort(compareText)
        .join(''),
    );
  }
  writeFileSync(join(folder, MANIFEST), `${JSON.stringify({ formatVersion: FORMAT_VERSION, versions }, null, 2)}\n`);
}
