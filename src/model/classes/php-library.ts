import { memoize, once } from '../../core/collections';
import { packagePath } from '../../core/package';
import type { ClassDeclaration, MethodDeclaration } from '../../php/declarations';
import { type ClassRecord, fromRecord, unpackMethod } from '../index/class-record';
import { IndexStore } from '../index/store';

interface LibraryEntry {
  /** In lower case, such as `standard` or `intl`. */
  extension: string;
  /** No build of this version had it, so it is described as another version has it. */
  borrowed?: true;
  deprecated?: true;
}

export type PhpFunction = MethodDeclaration & LibraryEntry;
export type PhpClass = ClassDeclaration & LibraryEntry;
export type PhpConstant = { name: string } & LibraryEntry;

/** The PHP versions that change whether a name can be used. `added` is absent for what PHP 7.2 has. */
export interface Lifetime {
  added?: string;
  deprecated?: string;
  removed?: string;
}

/** Written by scripts/php-library.mjs. */
const store = once(() => new IndexStore(packagePath('data/php')));

/** The versions that the library describes, oldest first: `7.2` to `8.5`. */
export function phpLibraryVersions(): readonly string[] {
  return store().versions;
}

/** One kind of name in PHP's own library. An extension that is not part of PHP is absent. */
class Shelf<Stored, Entry extends LibraryEntry> {
  constructor(
    private readonly table: string,
    private readonly keyOf: (name: string) => string,
    private readonly unpack: (record: Stored, key: string) => Entry,
  ) {}

  /** As a PHP version has it; without one, as the newest that has it. Before PHP 8, parameters have few types. */
  get(name: string, version?: string): Entry | undefined {
    const key = this.keyOf(name);
    const versions = this.versionsWith(key);
    const wanted = version ?? versions.at(-1);
    return wanted !== undefined && versions.includes(wanted) ? this.entries(wanted)(key) : undefined;
  }

  /** Undefined for a name that no version has. */
  readonly lifetime = memoize((name: string) => lifetimeOf((version) => this.get(name, version)));

  /** Every name of the newest version: in lower case, except for constants. */
  readonly names = once(() => store().keys(this.table, phpLibraryVersions().at(-1) ?? ''));

  private readonly versionsWith = memoize((key: string) => store().versionsWith(this.table, key));

  private readonly entries = memoize((version: string) =>
    memoize((key: string) => {
      const record = store().record<Stored>(this.table, key, version);
      return record && this.unpack(record, key);
    }),
  );
}

/** Follows anything that a version may have, or have deprecated, through all versions. */
export function lifetimeOf(
  find: (version: string) => Omit<LibraryEntry, 'extension'> | undefined,
): Lifetime | undefined {
  const versions = phpLibraryVersions();
  const entries = versions.map((version) => find(version));
  const first = entries.findIndex(Boolean);
  if (first < 0) return undefined;
  // What is borrowed from a later version does not show that it was deprecated by then.
  const described = entries.findIndex((entry) => entry && !entry.borrowed);
  return {
    added: first > 0 ? versions[first] : undefined,
    deprecated: versions[entries.findIndex((entry, position) => position >= described && entry?.deprecated)],
    removed: versions[entries.findLastIndex(Boolean) + 1],
  };
}

const lowerCase = (name: string): string => name.toLowerCase();

export const PHP_FUNCTIONS = new Shelf(
  'functions',
  lowerCase,
  ({ signature, ...entry }: LibraryEntry & { signature: string }): PhpFunction => ({
    ...unpackMethod(signature),
    ...entry,
  }),
);

export const PHP_CLASSES = new Shelf('classes', lowerCase, (record: ClassRecord): PhpClass => ({
  ...fromRecord(record),
  extension: record.component,
}));

export const PHP_CONSTANTS = new Shelf(
  'constants',
  (name) => name,
  (record: Omit<PhpConstant, 'name'>, name): PhpConstant => ({ name, ...record }),
);
