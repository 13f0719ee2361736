import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../core/collections';
import { decode, encode } from '../core/encoding';
import type { Overlay, ProjectFile } from '../facts/project-file';
import type { Analysis, Scanner } from '../scan/analysis';
import { pathWithin } from '../scan/files/project-folders';
import { applyEdits, type Edit } from './edits';

/** The checkout with some files replaced, and what a scan says about it. Nothing is written to disk. */
export class Workspace {
  private readonly files: ReadonlyMap<string, ProjectFile>;

  private constructor(
    private readonly scanner: Scanner,
    readonly overlay: Overlay,
    readonly analysis: Analysis,
  ) {
    this.files = new Map(analysis.files.map((file) => [file.path, file]));
  }

  static async open(scanner: Scanner, overlay: Overlay = new Map()): Promise<Workspace> {
    return new Workspace(scanner, overlay, await scanner.analyze(overlay));
  }

  file(path: string): ProjectFile | undefined {
    return this.files.get(path);
  }

  /** Throws when a file may not be written, or cannot hold the new text. */
  contentsAfter(edits: readonly Edit[]): Map<string, Uint8Array> {
    const contents = [...groupBy(edits, ({ file }) => file)].map(([path, own]): [string, Uint8Array] => {
      const file = this.file(path);
      if (file ? file.role === 'vendor' || file.facts.skipped : !this.mayCreate(path)) {
        throw new Error(`${path} is not among the files that may be changed`);
      }
      const bytes = file?.bytes() ?? new Uint8Array();
      const decoded = decode(bytes, file?.kind === 'xml');
      if (Buffer.compare(encode(decoded.text, decoded), bytes) !== 0) {
        throw new Error(`${path} cannot be written back in its encoding`);
      }
      return [path, encode(applyEdits(decoded.text, own), decoded)];
    });
    return new Map(contents);
  }

  after(edits: readonly Edit[]): Promise<Workspace> {
    return Workspace.open(this.scanner, new Map([...this.overlay, ...this.contentsAfter(edits)]));
  }

  /** A file that the scan did not read, such as an ignored one or a link, must not be written over. */
  private mayCreate(path: string): boolean {
    const { root } = this.scanner.checkout;
    if (this.overlay.get(path) !== null && lstatSync(join(root, path), { throwIfNoEntry: false })) return false;
    let folder = dirname(join(root, path));
    while (!existsSync(folder)) folder = dirname(folder);
    return pathWithin(root, realpathSync(folder)) !== undefined;
  }
}
