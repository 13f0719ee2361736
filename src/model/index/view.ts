import { memoize, once } from '../../core/collections';
import type { ClassDeclaration } from '../../php/declarations';
import type { Component, ComponentSummary, Topic } from '../packages/component';
import { type ClassRecord, classTable, fromRecord } from './class-record';
import type { IndexStore } from './store';

export const COMPONENTS_TABLE = 'components';

/** One version of an index. It does not depend on the checkout, so several models can share it. */
export class IndexView {
  readonly components: readonly Component[];

  constructor(
    private readonly store: IndexStore,
    readonly version: string,
    approximate: boolean,
  ) {
    const records = memoize((table: string) => store.lazyRecords(table, version));
    this.components = [...store.records<ComponentSummary>(COMPONENTS_TABLE, version)].map(([name, summary]) => {
      const read = <T>({ table }: Topic<T>): T | undefined => records(table).get(name)?.() as T | undefined;
      return { ...summary, role: 'index', folder: '', files: new Map(), resources: new Map(), approximate, read };
    });
  }

  /** By name in lower case. */
  readonly findClass = memoize((key: string): { declaration: ClassDeclaration; component: string } | undefined => {
    const record = this.store.record<ClassRecord>(classTable(key), key, this.version);
    return record && { declaration: fromRecord(record), component: record.component };
  });

  /** All versions of the index, oldest first. */
  get versions(): readonly string[] {
    return this.store.versions;
  }

  /** As the newest version that has it. */
  findInAnyVersion(name: string): { declaration: ClassDeclaration; component: string } | undefined {
    const version = this.versionsWithClass(name).at(-1) ?? this.version;
    const record = this.store.record<ClassRecord>(classTable(name), name.toLowerCase(), version);
    return record && { declaration: fromRecord(record), component: record.component };
  }

  /** As one version of the index has it. */
  findIn(version: string, name: string): ClassDeclaration | undefined {
    const record = this.store.record<ClassRecord>(classTable(name), name.toLowerCase(), version);
    return record && fromRecord(record);
  }

  /** The names, in lower case, of the classes that share a table with this one. */
  classesBeside(name: string): string[] {
    return this.keysOf(classTable(name));
  }

  /** In lower case. This reads every table of classes. */
  readonly classesNamed = memoize((shortKey: string): string[] =>
    this.classTables().flatMap((table) => this.store.keys(table, this.version, `\\${shortKey}`)),
  );

  private readonly keysOf = memoize((table: string) => this.store.keys(table, this.version));

  private readonly classTables = once(() => this.store.tableNames().filter((table) => table.startsWith('classes/')));

  versionsWithClass(name: string): string[] {
    return this.store.versionsWith(classTable(name), name.toLowerCase());
  }
}
