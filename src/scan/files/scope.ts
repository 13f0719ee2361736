import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { expand } from 'brace-expansion';
import ignore, { type Ignore } from 'ignore';
import { memoize, once } from '../../core/collections';
import { ASSET_EXTENSIONS, type FileKind } from '../../facts/file-facts';
import type { FileRole, Overlay } from '../../facts/project-file';
import type { ScanOptions } from '../options';
import { isComponentFolder, isStoreFolder, pathWithin, type ProjectFolders } from './project-folders';
import { withFolders } from './tracked';

const KINDS = new Map<string, FileKind>([
  ['php', 'php'],
  ['phtml', 'phtml'],
  ['xml', 'xml'],
  ['graphqls', 'graphql'],
  ['xsd', 'xsd'],
]);
const JSON_FILES = new Set(['composer.json', 'composer.lock', 'db_schema_whitelist.json']);
const WEB_FOLDER = /(^|\/)web\//;
const UNREAD_SCRIPT = /[.-]min\.js$|\.(test|spec)\.js$|\/__(tests|mocks)__\//;
const REQUIREJS_CONFIG = /^require-?(js)?[-_.]?config\.js$/i;
/** A module's or theme's dictionary, or that of a language pack. */
const TRANSLATIONS = /(^|\/)(i18n|i8n|il8n|l18n)\/|(^|\/)[a-z]{2,3}(_[A-Z][a-z]{3})?_[A-Z]{2}\.csv$/;
const STORE_FOLDERS = new Set(['generated', 'var', 'pub', 'setup', 'lib', 'dev', 'phpserver', 'update']);
const TEST_SUITES = ['Unit', 'Integration', 'Mftf'];

interface Folder {
  role: FileRole;
  /** The .gitignore files in force, outermost first. */
  ignores: readonly { prefix: string; rules: Ignore }[];
}

export function kindOf(path: string): FileKind | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const extension = name.slice(name.lastIndexOf('.') + 1);
  if (JSON_FILES.has(name)) return 'json';
  if (!name.includes('.')) return undefined;
  if (extension === 'html') return /(^|\/)(view|web|email)\//.test(path) ? 'html' : undefined;
  if (extension === 'csv') return TRANSLATIONS.test(path) ? 'csv' : undefined;
  if (extension === 'js' && REQUIREJS_CONFIG.test(name)) return 'js';
  if (extension === 'js' && WEB_FOLDER.test(path)) return UNREAD_SCRIPT.test(path) ? 'asset' : 'js';
  // A package.json tells that assets may be built, and so be missing from a checkout.
  const isAsset = name === 'package.json' || (ASSET_EXTENSIONS.has(extension.toLowerCase()) && WEB_FOLDER.test(path));
  return isAsset || (extension === 'txt' && /(^|\/)email\//.test(path)) ? 'asset' : KINDS.get(extension);
}

/** Decides by position what each folder and file is to a scan. Paths are from the root. */
export class Scope {
  private readonly excluded: Ignore | undefined;
  private readonly excludedEndings: readonly string[];
  /** The scanned path, and the targets of links in it. */
  private readonly named: string[];
  /** A .gitignore has no say over what is committed, and an overlay holds the files of a commit. */
  private readonly tracked: () => ReadonlySet<string>;

  constructor(
    private readonly folders: ProjectFolders,
    { exclude = [], excludeExtensions = [], trackedFiles = [] }: ScanOptions,
    private readonly overlay: Overlay = new Map(),
    linked: readonly string[] = [],
  ) {
    const patterns = exclude.flatMap((pattern) => expand(asIgnorePattern(pattern, folders.root)));
    this.excluded =
      patterns.length > 0 ? ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) : undefined;
    this.excludedEndings = excludeExtensions.map((extension) => `.${extension.replace(/^\*?\./, '')}`);
    this.named = [folders.path, ...linked];
    this.tracked = once(() =>
      withFolders([...trackedFiles, ...[...overlay.keys()].filter((path) => overlay.get(path))]),
    );
  }

  /** Undefined for a folder that is not read at all. */
  folderRole(path: string): FileRole | undefined {
    return this.folder(path)?.role ?? (this.leadsToNamed(path) || this.isStoreLibrary(path) ? 'context' : undefined);
  }

  fileRole(path: string): FileRole | undefined {
    if (this.named.includes(path)) return 'project';
    const slash = path.lastIndexOf('/');
    const parent = this.folder(path.slice(0, Math.max(0, slash)));
    // env.php holds a store's secrets, and tells a scan nothing.
    if (!parent || path[slash + 1] === '.' || /(^|\/)app\/etc\/env\.php$/.test(path)) return undefined;
    if (parent.role === 'vendor') return 'vendor';
    // A class that .gitignore lists may yet be shipped, and a download does not tell what git tracks.
    if (isIgnored(parent, path) && !this.tracked().has(path))
      return /(^|\/)(app\/etc\/[^/]+|[A-Z]\w*\.php)$/.test(path) ? 'context' : undefined;
    return this.isExcluded(path) || this.excludedEndings.some((ending) => path.endsWith(ending))
      ? 'context'
      : parent.role;
  }

  private readonly folder: (path: string) => Folder | undefined = memoize((path: string): Folder | undefined => {
    const slash = path.lastIndexOf('/');
    const parentPath = path.slice(0, Math.max(0, slash));
    const parent = path ? this.folder(parentPath) : undefined;
    if (this.named.includes(path) || path === this.folders.project) {
      const role = this.named.includes(path) ? 'project' : 'context';
      // What the user names is scanned even if git ignores it.
      const inherited = parent?.role === 'vendor' ? [] : this.ignoresAbove(path);
      return this.enter(path, role, isIgnored({ role, ignores: inherited }, `${path}/`) ? [] : inherited);
    }
    const name = path.slice(slash + 1);
    if (name === 'web' && this.isStoreLibrary(parentPath)) return { role: 'vendor', ignores: [] };
    if (!parent || name.startsWith('.') || name === 'node_modules' || this.isTestFolder(parentPath, name))
      return undefined;
    const has = this.within(parentPath);
    if (name === 'vendor' && (has('composer.json') || isStoreFolder(has))) return { role: 'vendor', ignores: [] };
    if (STORE_FOLDERS.has(name) && isStoreFolder(has)) return undefined;
    if (parent.role === 'vendor') return parent;
    if (isIgnored(parent, `${path}/`) && !path.endsWith('app/etc') && !this.tracked().has(`${path}/`)) return undefined;
    // Code that supports tests is not reported on, but other code may name it.
    const isContext = name === 'TestFramework' || this.isExcluded(`${path}/`);
    return this.enter(path, isContext ? 'context' : parent.role, parent.ignores);
  });

  private enter(path: string, role: FileRole, ignores: Folder['ignores']): Folder {
    const own = this.gitignoreOf(path);
    return { role, ignores: own ? [...ignores, own] : ignores };
  }

  private ignoresAbove(path: string): Folder['ignores'] {
    const segments = path ? path.split('/') : [];
    return segments.flatMap((_, depth) => this.gitignoreOf(segments.slice(0, depth).join('/')) ?? []);
  }

  private gitignoreOf(path: string): Folder['ignores'][number] | undefined {
    const file = `${this.folders.root}/${path}/.gitignore`;
    if (!existsSync(file) || !lstatSync(file).isFile()) return undefined;
    return {
      prefix: path && `${path}/`,
      rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, 'utf8')),
    };
  }

  /** `Controller/Adminhtml/Test` is real code, so the name alone is not enough. */
  private isTestFolder(parentPath: string, name: string): boolean {
    if (name === '_files') return /(^|\/)tests?(\/|$)/i.test(parentPath);
    if (!/^tests?$/i.test(name)) return false;
    const has = this.within(parentPath);
    if (
      parentPath === this.folders.project ||
      /(^|\/)dev$/.test(parentPath) ||
      has('composer.json') ||
      isComponentFolder(has)
    )
      return true;
    return !/(^|\/)Controller(\/|$)/.test(parentPath) && TEST_SUITES.some((suite) => has(`${name}/${suite}`));
  }

  /** A pattern may be written from the root or from the scanned path. */
  private isExcluded(path: string): boolean {
    const { excluded, folders } = this;
    if (!excluded || !path.startsWith(folders.path && `${folders.path}/`)) return false;
    const inner = path.slice(folders.path ? folders.path.length + 1 : 0);
    return (
      excluded.ignores(inner) ||
      (folders.path !== '' && excluded.ignores(path) && !excluded.ignores(`${folders.path}/`))
    );
  }

  /** Of a store's lib folder, only lib/web is listed. */
  private isStoreLibrary(path: string): boolean {
    if (!/(^|\/)lib$/.test(path)) return false;
    const store = path.slice(0, Math.max(0, path.length - 4));
    return (this.folder(store)?.role ?? 'vendor') !== 'vendor' && isStoreFolder(this.within(store));
  }

  private leadsToNamed(path: string): boolean {
    return this.named.some((named) => named.startsWith(`${path}/`));
  }

  private within(folder: string): (path: string) => boolean {
    return (inner) => {
      const path = folder ? `${folder}/${inner}` : inner;
      return this.overlay.has(path) ? this.overlay.get(path) !== null : existsSync(join(this.folders.root, path));
    };
  }
}

/** `./` and the root's absolute path both anchor a pattern, as a leading slash does. */
function asIgnorePattern(written: string, root: string): string {
  const inner = isAbsolute(written) ? pathWithin(root, written) : undefined;
  return inner ? `/${inner}` : written.replaceAll('\\', '/').replace(/^\.\//, '/');
}

function isIgnored({ ignores }: Folder, path: string): boolean {
  let ignored = false;
  for (const { prefix, rules } of ignores) {
    const verdict = rules.test(path.slice(prefix.length));
    ignored = verdict.ignored || (ignored && !verdict.unignored);
  }
  return ignored;
}
