import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { memoize, memoizeWeakly } from '../../core/collections';
import { ASSET_EXTENSIONS } from '../../facts/file-facts';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import type { Model } from '../model';
import { type Component, isCore, type Topic } from '../packages/component';
import { WEB_LIBRARY } from '../packages/find-components';
import { perModel } from '../per-model';

/** A static file as pages ask for it: by its path below `web/`, in a module or else in a theme or lib/web. */
export interface Asset {
  module?: string;
  path: string;
}

/** Who asks for an asset, and in which area. `base` stands for any. */
export interface Asker {
  file: ProjectFile;
  component: Component;
}

/** The paths of a component's static files and email templates. Empty, never absent, so that an old index shows. */
export const WEB_FILES: Topic<string[]> = {
  table: 'web-files',
  extract: ({ name, files, resources }) =>
    [files, resources]
      .flatMap((some) => filesLike(some, name === WEB_LIBRARY ? /^/ : /(^|\/)(web|email)\//))
      .flatMap(([path]) => (/\/_[^/]+\.less$|\.ts$/.test(path) ? [] : path)),
};

const IN_MODULE = /^view\/(?<area>\w+)\/web\/(?:i18n\/\w+\/)?(?<path>.+)/;
const IN_THEME = /^(?:(?<module>\w+)\/)?web\/(?:i18n\/\w+\/)?(?<path>.+)/;
/** Folders that a scan does not list. */
const UNLISTED = /(^|\/)(\.|node_modules\/|tests?\/|_[^/]+\.less$)/i;
const BUILD_SOURCE = /(^|\/)package\.json$|\.(s[ac]ss|tsx?|jsx|vue)$/;
const SLIP = 2;

export function parseAssetId(id: string): Asset {
  // A file is served under its module's folder, so a slash does as well as the two colons.
  const [first = '', path] = id.replace(/^([A-Z][A-Za-z0-9]*_[A-Z]\w*)\//, '$1::').split('::');
  return path === undefined ? { path: tidy(first) } : { module: first, path: tidy(path) };
}

/** The area that a file of a module's view folder or of a theme is for. */
export function viewAreaOf({ file, component }: Asker): string {
  if (component.kind === 'theme') return component.name.split('/')[0] ?? 'frontend';
  return /^view\/(\w+)\//.exec(file.path.slice(component.folder.length))?.[1] ?? 'base';
}

/** Whether a file is in the admin's view folder, seen from the storefront, or the other way round. */
export function isInOtherViewArea({ path }: ProjectFile, area: string): boolean {
  const other = { frontend: 'adminhtml', adminhtml: 'frontend' }[area];
  return other !== undefined && path.includes(`view/${other}/`);
}

/** How pages would ask for a file in a `web/` folder. */
export function assetOf({ file, component }: Asker): Asset | undefined {
  return placeOf(component, file.path.slice(component.folder.length));
}

/** Follows Magento's fallback: any theme of the area, then the module or lib/web. */
export function assetExists(model: Model, asset: Asset, asker: Asker): Answer {
  const extension = posix.extname(asset.path).slice(1).toLowerCase();
  if (!(ASSET_EXTENSIONS.has(extension) || /^(js|html)$/.test(extension)) || UNLISTED.test(asset.path))
    return 'unknown';
  const area = viewAreaOf(asker);
  const has = (path: string): boolean => hasAsset(model, { ...asset, path }, area);
  if (has(asset.path) || has(asset.path.replace(/\.css$/, '.less'))) return 'yes';
  // With minification on, Magento serves a file that is minified already.
  if (has(asset.path.replace(/\.(js|css)$/, '.min.$1'))) return 'unknown';

  const { component: user } = asker;
  const owner = model.modules.get(asset.module ?? WEB_LIBRARY);
  if (!owner)
    return asset.module &&
      !user.sequence.includes(asset.module) &&
      nearAssets(model, asset, asker).some(({ module }) => module !== asset.module)
      ? 'no'
      : 'unknown';
  if (owner.approximate || !owner.read(WEB_FILES))
    return !asset.module && isOwnAsset(asset, user, area) ? 'no' : 'unknown';
  if (mayBeBuilt(model, asset, asset.module ? owner : user, area)) return 'unknown';
  if (owner === user || isOwnAsset(asset, user, area)) return 'no';
  const isInStoreLibrary = !asset.module && storeLibrary(model).has(asset.path);
  return isInStoreLibrary || mayUseAbsentTheme(model, asker) ? 'unknown' : 'no';
}

export function hasAsset(model: Model, asset: Asset, area: string): boolean {
  return holdersOf(model, asset, area).some((holder) => assetsOf(holder)(area).has(keyOf(asset)));
}

/** Whether any asset lies below this path. */
export function hasAssetFolder(model: Model, folder: Asset, area: string): boolean {
  const prefix = keyOf(folder).replace(/(?<![/:])$/, '/');
  return holdersOf(model, folder, area).some((holder) =>
    [...assetsOf(holder)(area).keys()].some((key) => key.startsWith(prefix)),
  );
}

/** What may have been meant: the same file in another folder or module, or a slip of the name. */
export function nearAssets(model: Model, asset: Asset, asker: Asker): Asset[] {
  const { module = '', path } = asset;
  const area = viewAreaOf(asker);
  const isSlip = (a: string, b: string): boolean => distance(a.toLowerCase(), b.toLowerCase()) <= SLIP;
  const lookalikes = model.modules.components.filter(({ name }) => isSlip(name, module));
  const holders = new Set([...holdersOf(model, asset, area), ...lookalikes, asker.component]);
  return [...holders]
    .flatMap((holder) => [...assetsOf(holder)(area).values()])
    .map((other) => (path.endsWith('.css') ? { ...other, path: other.path.replace(/\.less$/, '.css') } : other))
    .filter((other) =>
      other.module === asset.module
        ? isSlip(other.path, path) || posix.basename(other.path) === posix.basename(path)
        : other.path === path && (!module || isSlip(other.module ?? '', module)),
    );
}

/** A theme that is out of sight, such as Hyvä, can add a file to any module. */
export function mayUseAbsentTheme(model: Model, { file, component }: Asker): boolean {
  return (
    lacksParentTheme(model) ||
    /\/(hyva|breeze)[_/]/i.test(file.path) ||
    component.requires.some((name) => /theme|hyva/.test(name) && model.modules.inPackage(name).length === 0)
  );
}

export function themesOf(model: Model, area: string): Component[] {
  return allThemes(model).filter(({ name }) => area === 'base' || name.startsWith(`${area}/`));
}

const allThemes = perModel(({ modules }) => modules.components.filter(({ kind }) => kind === 'theme'));

const lacksParentTheme = perModel((model) =>
  allThemes(model).some(
    (theme) =>
      (theme.parentTheme !== undefined && !model.modules.get(theme.parentTheme)) ||
      (!isCore(theme) && !theme.read(WEB_FILES)),
  ),
);

/** A store may commit just its own additions to lib/web. */
const storeLibrary = perModel(
  ({ resources }) => new Set(resources.flatMap(({ path }) => /(?:^|\/)lib\/web\/(.+)/.exec(path)?.[1] ?? [])),
);

const hasBuildStep = perModel(({ resources }) =>
  resources.some(({ role, path }) => role !== 'vendor' && BUILD_SOURCE.test(path)),
);

/** What a build writes is seldom committed. It goes to a folder of its own, or beside its source. */
function mayBeBuilt(model: Model, { path }: Asset, owner: Component, area: string): boolean {
  if (owner.role === 'index' || owner.role === 'vendor') return false;
  const { dir, name, ext } = posix.parse(path);
  const others = [...assetsOf(owner)(area).values()].map((other) => posix.parse(other.path));
  const hasNeighbours = others.some((other) => other.dir === dir && other.ext === ext);
  if (/(^|\/)(dist|build)\//.test(path)) return !hasNeighbours;
  if (!hasBuildStep(model) || !/^\.(css|js)$/.test(ext)) return false;
  return (
    !hasNeighbours ||
    [...owner.resources.keys()].some((other) => BUILD_SOURCE.test(other) && posix.parse(other).name === name)
  );
}

/** The module's own file, named without the module. */
function isOwnAsset({ module, path }: Asset, user: Component, area: string): boolean {
  return !module && assetsOf(user)(area).has(keyOf({ module: user.name, path }));
}

function holdersOf(model: Model, { module }: Asset, area: string): Component[] {
  const owner = model.modules.get(module ?? WEB_LIBRARY);
  return [...(owner ? [owner] : []), ...themesOf(model, area)];
}

const assetsOf = memoizeWeakly((component: Component) =>
  memoize((area: string): ReadonlyMap<string, Asset> => {
    const all = (component.read(WEB_FILES) ?? []).flatMap((path) => placeOf(component, path) ?? []);
    const visible = all.filter((asset) => area === 'base' || [area, 'base'].includes(asset.area ?? area));
    return new Map(visible.map((asset) => [keyOf(asset), asset]));
  }),
);

function placeOf({ name, kind }: Component, path: string): (Asset & { area?: string }) | undefined {
  if (name === WEB_LIBRARY) return { path };
  const groups = (kind === 'theme' ? IN_THEME : IN_MODULE).exec(path)?.groups;
  return groups?.path
    ? { module: kind === 'theme' ? groups.module : name, path: groups.path, area: groups.area }
    : undefined;
}

function keyOf({ module = '', path }: Asset): string {
  return `${module}::${path}`;
}

function tidy(path: string): string {
  return posix.normalize(path.replace(/[?#].*/, '')).replace(/^\//, '');
}
