import { compareText, once } from '../core/collections';
import type { Notice } from '../core/report';
import { isResource } from '../facts/file-facts';
import type { FileRole, Overlay, ProjectFile } from '../facts/project-file';
import { CheckoutFile } from './files/checkout-file';
import { discover, type Listing } from './files/discover';
import { FactLoader } from './files/fact-loader';
import { findProjectFolders, type ProjectFolders } from './files/project-folders';
import { kindOf, Scope } from './files/scope';
import { trackedDespiteIgnore } from './files/tracked';
import type { ScanOptions } from './options';

export interface LoadedFiles {
  /** By path. */
  files: CheckoutFile[];
  notices: Notice[];
  hasMagentoCode: boolean;
}

const MAGENTO_FILE = /(^|\/)(etc\/(\w+\/)?(module|di)\.xml|theme\.xml|layout\/[^/]+\.xml)$|\.phtml$/;

/** The files of a scan. Loading again, with another overlay, reuses every file that is unchanged. */
export class Checkout {
  /** Absolute, with links resolved. */
  readonly root: string;
  /** The scanned path from the root; `.` for the root itself. */
  readonly path: string;
  /** Another analysis may follow, of this process or a later one, which can then keep answers of this one. */
  readonly recordsReads: boolean;
  /** A worker that ran rules failed. */
  hadRuleTrouble = false;
  private readonly listing: Listing;
  private readonly loader: FactLoader;
  private readonly onDisk = new Map<string, CheckoutFile>();
  private readonly overlaid = new Map<string, CheckoutFile>();

  private constructor(
    private readonly folders: ProjectFolders,
    private readonly options: ScanOptions,
  ) {
    this.root = folders.root;
    this.path = folders.path || '.';
    const { cacheDir, base, rescans = false } = options;
    this.recordsReads = rescans || cacheDir !== undefined || (base !== undefined && 'files' in base);
    this.listing = discover(folders, options);
    this.loader = new FactLoader(folders, options);
  }

  static async open(options: ScanOptions): Promise<Checkout> {
    const folders = findProjectFolders(options.path, options.root);
    return new Checkout(folders, {
      ...options,
      trackedFiles: options.trackedFiles ?? (await trackedDespiteIgnore(folders.root)),
    });
  }

  /** What discovery has to say, such as links that it did not follow. */
  get notices(): readonly Notice[] {
    return this.listing.notices;
  }

  /** A worker or the cache failed, which the next scan need not repeat. */
  get hadTrouble(): boolean {
    return this.loader.notices.length > 0 || this.hadRuleTrouble;
  }

  /** The files on disk, by path. None is read yet. */
  readonly listedFiles = once((): readonly CheckoutFile[] => this.filesWith(this.listing.roles, new Map()));

  /** Whether a scan would read any of the files that an overlay adds. */
  readsAnyOf(overlay: Overlay): boolean {
    const scope = new Scope(this.folders, this.options, overlay, this.listing.linked);
    return [...overlay].some(([path, bytes]) => bytes && kindOf(path) && scope.fileRole(path));
  }

  async load(overlay: Overlay = new Map()): Promise<LoadedFiles> {
    const roles = new Map(this.listing.roles);
    const scope = new Scope(this.folders, this.options, overlay, this.listing.linked);
    for (const [path, bytes] of overlay) {
      const role = bytes ? (roles.get(path) ?? scope.fileRole(path)) : undefined;
      if (role) roles.set(path, role);
      else roles.delete(path);
    }
    const files = overlay.size === 0 ? [...this.listedFiles()] : this.filesWith(roles, overlay);
    await this.loader.load(files.filter(isParsedUpFront));
    for (const file of files) if (file.role === 'project') file.bytes();

    const skipped = files.filter((file) => file.role === 'project' && file.skipped);
    return {
      files,
      notices: [
        ...this.listing.notices,
        ...this.loader.notices,
        ...skipped.map(({ path, skipped: why }): Notice => ({
          level: 'warning',
          file: path,
          message: `Not scanned: ${why}.`,
        })),
      ],
      hasMagentoCode: hasMagentoCode(files),
    };
  }

  private filesWith(roles: ReadonlyMap<string, FileRole>, overlay: Overlay): CheckoutFile[] {
    return [...roles]
      .flatMap(([path, role]) => this.file(path, role, overlay.get(path)) ?? [])
      .sort((a, b) => compareText(a.path, b.path));
  }

  private file(path: string, role: FileRole, bytes: Uint8Array | null | undefined): CheckoutFile | undefined {
    const known = (bytes ? this.overlaid : this.onDisk).get(path);
    if (known && (!bytes || Buffer.compare(known.bytes(), bytes) === 0)) return known;
    const kind = kindOf(path);
    // What `join()` returns takes ten times the memory, and a store has 50,000 files.
    const file = kind && new CheckoutFile(path, kind, role, bytes ?? `${this.root}/${path}`, this.recordsReads);
    if (file) (bytes ? this.overlaid : this.onDisk).set(path, file);
    return file;
  }
}

/** Of installed packages only the configuration is always needed; classes are parsed when they are asked for. */
function isParsedUpFront({ role, kind, path }: ProjectFile): boolean {
  if (isResource({ kind })) return role === 'project' && kind !== 'asset';
  return (
    kind !== 'json' && (role !== 'vendor' || (kind === 'xml' && /\/(di|module|acl|theme)\.xml$|\/layout\//.test(path)))
  );
}

function hasMagentoCode(files: readonly ProjectFile[]): boolean {
  const own = files.filter(({ role, kind }) => role === 'project' && kind !== 'asset');
  const scanned = own.filter((file) => !isResource(file));
  const isPartOfModule =
    own.length > 0 && files.some(({ role, path }) => role === 'context' && path.endsWith('etc/module.xml'));
  return (
    isPartOfModule ||
    scanned.some(({ path }) => MAGENTO_FILE.test(path)) ||
    scanned.some((file) => /Magento\\|urn:magento:|"(magento|mage-os)\\?\//.test(file.source.text))
  );
}
