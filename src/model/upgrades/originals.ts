import { sameName } from '../../php/names';
import { bulletinFixedIn, missingFrom } from '../packages/releases';
import { lineOf, patchOf } from '../packages/version';
import { type CoreFile, type FileHistory, type History, PARENTS } from './history';
import type { Timeline } from './timeline';

/** What core had in one release. */
export interface State {
  digest: string;
  file: CoreFile;
  /** What that file had for it in each release. */
  digests: Timeline;
  /** Of a method: the class that declared it. */
  owner?: string;
}

/** Something of core that is overridden, by the position of a release. Which file has it may differ between them. */
export type Original = (position: number) => State | undefined;

export interface Change {
  before: State;
  /** Absent when it went away. */
  after?: State;
  /** Whose diff shows it. */
  file: CoreFile;
  /** The releases on the way that changed it. */
  releases: string[];
  /** The security patch releases whose change to it the upgrade brings, also those of a line that it leaves. */
  patches: string[];
  /** The nearest two releases whose diff shows all of it. */
  between: [string, string];
}

/** How core's files, methods and layout elements differ between two releases of a history. */
export class Originals {
  private readonly from: number;
  private readonly to: number;
  /** The releases that an upgrade passes through. The patches of a line that it leaves are a side road. */
  private readonly route: number[];
  /** The patch releases, of any line on the way, that answer a bulletin which the upgrade fixes. */
  private readonly patches: number[];

  constructor(
    readonly history: History,
    { from, to }: { from: string; to: string },
  ) {
    const { releases } = history;
    this.from = releases.indexOf(from);
    this.to = releases.indexOf(to);
    this.route = releases.flatMap((release, position) =>
      position > this.from && position <= this.to && (patchOf(release) === 0 || lineOf(release) === lineOf(to))
        ? position
        : [],
    );
    const [open, left] = [missingFrom(from), missingFrom(to)];
    this.patches = releases.flatMap((release, position) => {
      const bulletin = position > this.from && position <= this.to ? bulletinFixedIn(release) : undefined;
      return bulletin && open.includes(bulletin) && !left.includes(bulletin) ? position : [];
    });
  }

  /** The first of these files that a release has. */
  file(candidates: readonly CoreFile[]): Original {
    return firstOf(candidates.map((candidate) => this.history.file(candidate)));
  }

  class(name: string): Original {
    return firstOf([this.history.class(name)]);
  }

  element(areas: readonly string[], name: string): Original {
    return firstOf(areas.map((area) => this.history.element(area, name)));
  }

  /** The method that a class of core declares or inherits. */
  method(className: string, name: string): Original {
    return (position) => {
      for (const [owner, file] of this.lineage(className, position)) {
        const declared = [...file.members].find(([member, digests]) => sameName(member, name) && digests[position]);
        if (declared) return { digest: declared[1][position] ?? '', file, digests: declared[1], owner };
      }
      return undefined;
    };
  }

  /** The methods that a class itself gained, lost or changed. */
  changedMethodsOf(className: string): string[] {
    return [...(this.history.class(className)?.members ?? [])]
      .filter(([name, digests]) => name !== PARENTS && digests[this.from] !== digests[this.to])
      .map(([name]) => name);
  }

  /** Undefined for what is the same in both releases, and for what the first does not have. */
  changeOf(original: Original): Change | undefined {
    const [before, after] = [original(this.from), original(this.to)];
    if (!before || before.digest === after?.digest) return undefined;
    const { releases } = this.history;
    const named = (position: number): string => releases[position] ?? '';
    const digestAt = (position: number): string | undefined => original(position)?.digest;
    const previous = (position: number): number => this.route[this.route.indexOf(position) - 1] ?? this.from;

    // A newer line begins without the fixes that later patches brought to the older one, and then gets them too.
    const earlier = releases.flatMap((release, position) =>
      position <= this.from && lineOf(release) === lineOf(named(this.from)) ? [digestAt(position)] : [],
    );
    const isNew = (position: number): boolean =>
      digestAt(position) === after?.digest || !earlier.includes(digestAt(position));
    const steps = this.route.filter(
      (position) => digestAt(position) !== digestAt(previous(position)) && isNew(position),
    );
    const patches = this.patches.filter((position) => digestAt(position) !== digestAt(position - 1)).map(named);
    const [first = this.to, last = first] = [steps[0], steps.at(-1)];
    const start = digestAt(previous(first)) === before.digest ? previous(first) : this.from;
    return {
      before,
      after,
      // Where another class or theme has begun to override it, the old one may be as it was.
      file: after && before.digests[this.to] === before.digest ? after.file : before.file,
      releases: steps.map(named),
      patches,
      between: [named(start), named(last)],
    };
  }

  private lineage(className: string, position: number): [string, FileHistory][] {
    const file = this.history.class(className);
    if (!file?.digests[position]) return [];
    const parents = file.members.get(PARENTS)?.[position];
    return [[className, file], ...(parents ? parents.split(',') : []).flatMap((name) => this.lineage(name, position))];
  }
}

function firstOf(files: readonly (FileHistory | undefined)[]): Original {
  return (position) => {
    const file = files.find((each) => each?.digests[position]);
    return file && { digest: file.digests[position] ?? '', file, digests: file.digests };
  };
}
