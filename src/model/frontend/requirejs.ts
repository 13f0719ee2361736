import { posix } from 'node:path';
import { groupBy, memoize } from '../../core/collections';
import { decode } from '../../core/encoding';
import type { ProjectFile } from '../../facts/project-file';
import type { Answer } from '../answer';
import type { Model } from '../model';
import { type Component, isCore, type Topic, unlessEmpty } from '../packages/component';
import { perModel } from '../per-model';
import { mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import {
  type Asker,
  type Asset,
  assetExists,
  assetOf,
  hasAsset,
  hasAssetFolder,
  nearAssets,
  viewAreaOf,
  WEB_FILES,
} from './web-files';

type Alias = [area: string, id: string, target: string];

/** The keys of `map` and `paths`. A target that is computed, or on another host, is empty. */
export const SCRIPT_ALIASES: Topic<Alias[]> = {
  table: 'script-aliases',
  extract: (component) =>
    unlessEmpty(
      [...component.resources.values()]
        .filter((file) => isLoaderConfig({ file, component }))
        .flatMap((file) => {
          const { map = [], paths = [] } = file.facts.script?.config ?? {};
          const area = viewAreaOf({ file, component });
          return [...map, ...paths].map(({ key, values: [target] }): Alias => [
            area,
            key.name,
            target && !isUrl(target.name) ? target.name : '',
          ]);
        }),
    ),
};

/** What RequireJS provides, and what core defines in its templates and at deployment. */
const BUILT_IN = new Set(
  'require exports module mixins buildTools jsbuild statistician baseUrlInterceptor analyticsPopupConfig googleMaps globalNavigationScroll globalNavigation globalSearch modalPopup useDefault loadingPopup js/theme collapsable Magento_Csp/js/nonce-injector'.split(
    ' ',
  ),
);
const MODULE_PREFIX = /^([A-Za-z0-9]+_[A-Z]\w*|[A-Z][A-Za-z0-9]*_\w+)(?:\/|$)(.*)/;

/** Whether Magento merges the file into the configuration of RequireJS. */
export function isLoaderConfig({ file, component }: Asker): boolean {
  if (!file.path.endsWith('requirejs-config.js')) return false;
  const place =
    component.kind === 'theme'
      ? /^(\w+_\w+\/)?requirejs-config\.js$/
      : /^view\/(frontend|adminhtml|base)\/requirejs-config\.js$/;
  return place.test(file.path.slice(component.folder.length));
}

/** Whether RequireJS can load an id, such as `Vendor_Module/js/name`, `./name`, an alias or `text!…`. */
export function scriptExists(model: Model, written: string, asker: Asker): Answer {
  const request = requestOf(written, asker);
  if (!request) return 'unknown';
  const { id, extension } = request;
  if (BUILT_IN.has(id)) return 'yes';
  const aliases = aliasesIn(model)(viewAreaOf(asker));
  // What an alias stands for is checked where it is declared.
  if (aliases.has(id) || aliases.has(written.replace(/^text!/, ''))) return 'yes';
  const answers = [id, ...throughPrefixes(id, aliases)].map((each) => fileExists(model, each, extension, asker));
  if (answers.includes('yes')) return 'yes';
  if (answers.includes('unknown') || isDefinedAtRunTime(model, id)) return 'unknown';
  const mayBeAlias =
    !MODULE_PREFIX.test(id) &&
    !isMisshapen(model, id) &&
    nearScripts(model, written, asker).every((near) => !near.endsWith(`/${id}`));
  return mayBeAlias && mayBeHiddenAlias(model, id, asker) ? 'unknown' : 'no';
}

/** The target of `paths` is a script, a template or a folder, never an alias. */
export function pathExists(model: Model, path: string, asker: Asker): Answer {
  if (isUrl(path) || path.startsWith('.')) return 'unknown';
  const area = viewAreaOf(asker);
  const template = assetOfId(path.replace(/(\.html)?$/, '.html'));
  return hasAssetFolder(model, assetOfId(path), area) || hasAsset(model, template, area)
    ? 'yes'
    : fileExists(model, path, '.js', asker);
}

/** The target of `map` may also be an alias. */
export function mappedIdExists(model: Model, id: string, asker: Asker): Answer {
  return /\.(css|json|svg)$/.test(id)
    ? 'unknown'
    : pathExists(model, id, asker) === 'yes'
      ? 'yes'
      : scriptExists(model, id, asker);
}

/** A mixin is applied by the path that an id comes to, so one that names an alias never is. */
export function mixinTargetExists(model: Model, path: string, asker: Asker): Answer {
  if (isUrl(path) || path.includes('!')) return 'unknown';
  const answer = fileExists(model, path, '.js', asker);
  if (answer !== 'no' || targetsOfAlias(model, path, asker).length > 0) return answer;
  return isDefinedAtRunTime(model, path) || (!MODULE_PREFIX.test(path) && mayBeHiddenAlias(model, path, asker))
    ? 'unknown'
    : 'no';
}

export function targetsOfAlias(model: Model, id: string, asker: Asker): string[] {
  return (aliasesIn(model)(viewAreaOf(asker)).get(id) ?? []).flatMap(([, , target]) => target || []);
}

/** The ids that may have been meant. */
export function nearScripts(model: Model, written: string, asker: Asker): string[] {
  const request = requestOf(written, asker);
  if (!request) return [];
  const { id, extension } = request;
  const mended = id
    .replace(/\.js$/, '')
    .replace('::', '/')
    .replace(/^([A-Z]\w+)\/([A-Z]\w+)\//, '$1_$2/');
  const files = nearAssets(model, assetOfId(mended + extension), asker).map(({ module, path }) =>
    module ? `${module}/${path}` : path,
  );
  return files.flatMap((path) =>
    path.endsWith(extension) ? (extension === '.js' ? path.slice(0, -3) : `text!${path}`) : [],
  );
}

export function aliasNames(model: Model, asker: Asker): string[] {
  return [...aliasesIn(model)(viewAreaOf(asker)).keys()];
}

/** The id under which Magento_Ui's loader asks for a Knockout template. */
export function templateRequest(name: string): string {
  return `text!${name.replace('/', '/template/')}${name.includes('.') ? '' : '.html'}`;
}

function requestOf(written: string, asker: Asker): { id: string; extension: string } | undefined {
  const [, text, path = ''] = /^(text!)?([^!?\s]+)$/.exec(written) ?? [];
  if (!path || isUrl(path) || (text && !path.endsWith('.html'))) return undefined;
  const [id, extension] = text ? [path.slice(0, -'.html'.length), '.html'] : [path, '.js'];
  if (!id.startsWith('.')) return { id, extension };
  const own = asker.file.kind === 'js' ? assetOf(asker) : undefined;
  return own && { id: posix.join(own.module ?? '', own.path, '..', id), extension };
}

function fileExists(model: Model, id: string, extension: string, asker: Asker): Answer {
  if (id === '' || id.startsWith('.')) return 'unknown';
  return isMisshapen(model, id) ? 'no' : assetExists(model, assetOfId(id + extension), asker);
}

/** Layout's `Vendor_Module::path`, or a file's name, which RequireJS takes for a URL beside the page. */
function isMisshapen({ modules }: Model, id: string): boolean {
  return /^\w+::/.test(id) || (id.endsWith('.js') && modules.get(id.split('/')[0] ?? '') !== undefined);
}

function assetOfId(id: string): Asset {
  const [, module, path = ''] = MODULE_PREFIX.exec(id) ?? [];
  return module ? { module, path: path.replace(/\/+/g, '/') } : { path: id };
}

function throughPrefixes(id: string, aliases: ReadonlyMap<string, Alias[]>): string[] {
  return [...id.matchAll(/\//g)].flatMap(({ index }) =>
    (aliases.get(id.slice(0, index)) ?? []).map(
      ([, , target]) => target && target.replace(/\/$/, '') + id.slice(index),
    ),
  );
}

function isUrl(path: string): boolean {
  return /^(\/|[a-z]+:(?!:))/i.test(path);
}

const aliasesIn = perModel(({ modules }) => {
  const all = modules.components.flatMap((component) => component.read(SCRIPT_ALIASES) ?? []);
  return memoize((area: string) =>
    groupBy(
      all.filter(([own]) => area === 'base' || own === 'base' || own === area),
      ([, id]) => id,
    ),
  );
});

function mayBeHiddenAlias(model: Model, id: string, asker: Asker): boolean {
  if (/^(mage|ui\/template)\//.test(id)) return false;
  // A theme's file for a module runs only with that module, and so with its aliases.
  const overridden = assetOf(asker)?.module;
  if (overridden && !model.modules.get(overridden)) return true;
  const known = (): string[] => [...aliasNames(model, asker), ...nearScripts(model, id, asker)];
  return hasOldIndex(model) || mayBeDeclaredOutOfSight(model, asker.component, id, known);
}

const hasOldIndex = perModel(({ modules }) =>
  modules.components.some(
    (component) => component.kind === 'module' && component.role === 'index' && !component.read(WEB_FILES),
  ),
);

/** By `define('id', …)` or `require.config()`, often in text that PHP puts together, so only the words are sought. */
function isDefinedAtRunTime(model: Model, id: string): boolean {
  const { named, configurations } = runTimeDefinitions(model);
  const first = (id.split('/')[0] ?? '').replace(/\W/g, '\\$&');
  const key = new RegExp(`(?<![\\w/-])(${id.replace(/\W/g, '\\$&')}|${first})\\\\?['"]?\\]?\\s*[:=](?!:)`);
  return named.has(id) || configurations.some((text) => key.test(text));
}

const runTimeDefinitions = perModel(({ modules, words }) => {
  const wordy = new Set(['define', 'require.config', 'requirejs.config'].flatMap((text) => words.filesWith(text)));
  const mayDefine = (file: ProjectFile): boolean => file.kind === 'js' || file.role === 'vendor' || wordy.has(file);
  const named = new Set<string>();
  const configurations: string[] = [];
  for (const component of modules.components) {
    for (const file of mayHoldScripts(component).filter(mayDefine)) {
      // Not `file.source`, which would keep the text of every script in the store.
      const { text } = decode(file.bytes());
      for (const [, id = ''] of text.matchAll(/\bdefine\(\s*\\?['"]([^'"\\]+)/g)) named.add(id);
      const isComputed =
        isLoaderConfig({ file, component }) && (!file.facts.script?.config || /\bconfig\s*[.[]|\bif\s*\(/.test(text));
      if (isComputed || /\brequire(js)?\.config\(/.test(text)) configurations.push(text);
    }
  }
  return { named, configurations };
});

/** Core's scripts are known without reading them, and so are the classes of installed packages. */
export function mayHoldScripts(component: Component): ProjectFile[] {
  const isInstalled = component.role === 'vendor';
  if (isInstalled && (isCore(component) || component.kind === 'library')) return [];
  return [...component.files.values(), ...component.resources.values()].filter(
    ({ kind, path }) =>
      kind === 'js' ||
      kind === 'phtml' ||
      kind === 'html' ||
      (kind === 'php' && (!isInstalled || path.includes('/Block/'))),
  );
}
