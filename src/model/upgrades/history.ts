import { readFileSync } from 'node:fs';
import { memoize, once } from '../../core/collections';
import { messageOf, UserError } from '../../core/errors';
import { packagePath } from '../../core/package';
import { Table } from '../index/table';
import { type Timeline, unpackTimeline } from './timeline';

export const HISTORY_MANIFEST = 'index.json';
export const ELEMENTS_TABLE = 'layout-elements';
/** Among the members of a class, its traits and parent. */
export const PARENTS = '<';

export interface HistoryManifest {
  formatVersion: 1;
  /** Oldest first. */
  releases: string[];
  /** By the name of the module, theme or library. `folder` is where an installation has it. */
  components: Record<string, { folder: string; namespace?: string }>;
}

/** A file of core, by its path in a module, theme or library. */
export interface CoreFile {
  component: string;
  path: string;
}

export interface FileHistory extends CoreFile {
  digests: Timeline;
  /** Of a class, by the name of the method. */
  members: ReadonlyMap<string, Timeline>;
}

export function tableOf(component: string): string {
  return component.replaceAll('/', '.');
}

/** Digests of core's files and methods in every release. Each component has a table of `path<TAB>timeline<TAB>members`. */
export class History {
  readonly releases: readonly string[];
  readonly components: ReadonlyMap<string, HistoryManifest['components'][string]>;

  constructor(private readonly read: (file: string) => Buffer) {
    const manifest = JSON.parse(read(HISTORY_MANIFEST).toString()) as HistoryManifest;
    this.releases = manifest.releases;
    this.components = new Map(Object.entries(manifest.components));
  }

  file({ component, path }: CoreFile): FileHistory | undefined {
    const [line] = this.components.has(component) ? this.table(component).linesOf(path) : [];
    if (!line) return undefined;
    const members = Object.entries(JSON.parse(line.json()) as Record<string, string>);
    return {
      component,
      path,
      digests: this.unpack(line.tags),
      members: new Map(members.map(([name, packed]) => [name, this.unpack(packed)])),
    };
  }

  readonly class = memoize((name: string): FileHistory | undefined => {
    for (const [component, { namespace }] of this.components) {
      if (!namespace || !name.startsWith(namespace)) continue;
      const file = this.file({ component, path: `${name.slice(namespace.length).replaceAll('\\', '/')}.php` });
      if (file) return file;
    }
    return undefined;
  });

  /** The releases whose layout declares a block or container in an area, and the file that last did. */
  element(area: string, name: string): FileHistory | undefined {
    const [line] = this.table(ELEMENTS_TABLE).linesOf(`${area}/${name}`);
    return line && { ...(JSON.parse(line.json()) as CoreFile), digests: this.unpack(line.tags), members: new Map() };
  }

  private unpack(packed: string): Timeline {
    return unpackTimeline(packed, this.releases.length);
  }

  private readonly table = memoize((name: string) => new Table(this.read(`${tableOf(name)}.txt`)));
}

export const bundledHistory = once(
  () =>
    new History((file) => {
      try {
        return readFileSync(packagePath('data/history', file));
      } catch (error) {
        throw new UserError(`Cannot read the history of Magento's releases: ${messageOf(error)}`);
      }
    }),
);
