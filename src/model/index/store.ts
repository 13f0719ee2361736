import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compareText, memoize, once } from '../../core/collections';
import { messageOf, UserError } from '../../core/errors';
import { asObject } from '../packages/composer';
import { type Line, Table } from './table';
import { compareReleases } from '../packages/version';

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
    const tag = this.tagOf(version);
    const line = this.table(table)
      .linesOf(key)
      .find(({ tags }) => tags.includes(tag));
    return line && this.parse<T>(table, line);
  }

  /** A whole table, for one version. */
  records<T>(table: string, version: string): Map<string, T> {
    return new Map(this.linesIn(table, version).map((line) => [line.key, this.parse<T>(table, line)]));
  }

  /** The same, with each record parsed when it is first asked for. */
  lazyRecords(table: string, version: string): Map<string, () => unknown> {
    return new Map(this.linesIn(table, version).map((line) => [line.key, once(() => this.parse(table, line))]));
  }

  /** The keys of one version, or those of them that end in a text. */
  keys(table: string, version: string, ending?: string): string[] {
    const tag = this.tagOf(version);
    const lines = ending === undefined ? this.table(table).lines() : this.table(table).linesEndingIn(ending);
    return lines.filter(({ tags }) => tags.includes(tag)).map(({ key }) => key);
  }

  versionsWith(table: string, key: string): string[] {
    const lines = this.table(table).linesOf(key);
    return this.versions.filter((version) => lines.some(({ tags }) => tags.includes(this.tagOf(version))));
  }

  /** Everything that the index holds for one version. */
  export(version: string): Tables {
    const recordsOf = (table: string): Map<string, string> =>
      new Map(this.linesIn(table, version).map((line) => [line.key, line.json()]));
    return new Map(this.tableNames().map((table) => [table, recordsOf(table)]));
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

  private linesIn(table: string, version: string): Line[] {
    const tag = this.tagOf(version);
    return this.table(table)
      .lines()
      .filter(({ tags }) => tags.includes(tag));
  }

  private parse<T>(table: string, line: Line): T {
    try {
      return JSON.parse(line.json()) as T;
    } catch (error) {
      throw new UserError(
        `The index table ${join(this.folder, table)}.txt is damaged at ${line.key}: ${messageOf(error)}`,
      );
    }
  }

  private readonly table = memoize((table: string) => new Table(this.read(table)));

  private read(table: string): Buffer {
    try {
      return readFileSync(join(this.folder, `${table}.txt`));
    } catch (error) {
      if (/^(ENOENT|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? '')) return Buffer.alloc(0);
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
  const versions = [...byVersion.keys()].sort((a, b) => compareReleases(a, b) || compareText(a, b));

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
