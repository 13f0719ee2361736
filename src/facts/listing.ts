// Records which files an answer has looked for, so that a new or deleted file outdates only those that could see it.
import { memoize } from '../core/collections';
import { Input, noteRead } from '../core/reads';
import type { ProjectFile } from './project-file';

const EXACT = '\0at\0';
const PATTERN = '\0like\0';
const ANY = /^/;

/** Which of the paths in a folder that match a pattern there are. */
export function listingInput(folder: string, { source, flags }: RegExp = ANY): Input {
  return new Input(`${PATTERN}${folder}\0${flags}\0${source}`);
}

export function pathInput(path: string): Input {
  return new Input(EXACT + path);
}

/** Whether an input stands for a listing that would have one of the paths. */
export function listsAny(name: Input['name'], paths: readonly string[]): boolean {
  if (typeof name !== 'string' || !name.startsWith(PATTERN)) return false;
  const [folder = '', flags, source = ''] = name.slice(PATTERN.length).split('\0');
  return paths.some((path) => path.startsWith(folder) && new RegExp(source, flags).test(path.slice(folder.length)));
}

type Entry = [path: string, file: ProjectFile];

/** The files of a folder, by their path from there. */
export class Listing extends Map<string, ProjectFile> {
  private readonly all: Input;
  private readonly inputAt = memoize((path: string) => pathInput(this.folder + path));

  constructor(private readonly folder: string) {
    super();
    this.all = listingInput(folder);
  }

  override get size(): number {
    noteRead(this.all);
    return super.size;
  }

  override get(path: string): ProjectFile | undefined {
    noteRead(this.inputAt(path));
    return super.get(path);
  }

  override has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  override keys(): MapIterator<string> {
    noteRead(this.all);
    return super.keys();
  }

  override values(): MapIterator<ProjectFile> {
    noteRead(this.all);
    return super.values();
  }

  override entries(): MapIterator<Entry> {
    noteRead(this.all);
    return super.entries();
  }

  override [Symbol.iterator](): MapIterator<Entry> {
    return this.entries();
  }

  override forEach(visit: (file: ProjectFile, path: string, map: Map<string, ProjectFile>) => void): void {
    for (const [path, file] of this) visit(file, path, this);
  }

  like(pattern: RegExp): Entry[] {
    noteRead(listingInput(this.folder, pattern));
    return entriesLike(super.entries(), pattern);
  }
}

/** Prefer this to a walk over all files: the answer then outlasts the coming and going of the others. */
export function filesLike(files: ReadonlyMap<string, ProjectFile>, pattern: RegExp): Entry[] {
  return files instanceof Listing ? files.like(pattern) : entriesLike(files, pattern);
}

function entriesLike(entries: Iterable<Entry>, pattern: RegExp): Entry[] {
  const found: Entry[] = [];
  for (const entry of entries) if (pattern.test(entry[0])) found.push(entry);
  return found;
}

/** The same for as long as a file stays where it is and keeps its outline. */
export function identityOfFile({ path, inputs }: ProjectFile): string {
  return `${path} ${inputs?.outlineDigest() ?? ''}`;
}
