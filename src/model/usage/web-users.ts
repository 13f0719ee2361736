import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { isInOtherViewArea } from '../frontend/web-files';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import { scriptFilesWith } from '../search/script-words';
import { liveTextOf } from './live-text';

const WEB_FILE =
  /^(?:view\/(?<area>\w+)|(?<themed>\w+_\w+))\/web\/(?:.*\/)?(?<folder>[^/]+)\/(?<stem>[^/]+?)(\.min)?\.(js|html)$/;
const MARKUP_SETTING = /\btemplate['"]?\s*:\s*['"][\w/-]+['"]/g;

/** The other files that name a script or a Knockout template of a module. Undefined when its name may be put together. */
export function filesNamingWebFile(file: ProjectFile, holder: Component, model: Model): ProjectFile[] | undefined {
  const { area = 'base', themed, folder, stem } = WEB_FILE.exec(file.path.slice(holder.folder.length))?.groups ?? {};
  const module = themed ? model.modules.get(themed) : holder;
  if (!folder || !stem || !module || !isOwnCode(module) || isCore(module)) return undefined;
  const readers = filesKnowing(model)(module).filter((other) => other !== file && !isInOtherViewArea(other, area));
  const isOpenFolder = ({ source }: ProjectFile): boolean =>
    ["/'", '/"', '/$', '/{', "'", '"'].some((end) => source.text.includes(`/${folder}${end}`));
  if (readers.some((other) => model.moduleOf(other) === module && isOpenFolder(other))) return undefined;
  // The id of a Knockout template leaves this folder out, so its name alone may be added to the module's.
  const before = /^templates?$/.test(folder) ? `[/'">]` : '[/:]';
  const written = new RegExp(`${before}${stem.replace(/\W/g, '\\$&')}(\\.min)?(\\.js|\\.html)?(?![\\w.>-])`);
  // A component and its markup often share a name.
  const outsideScripts = new RegExp(`\\b${module.name}/(?!js/|(view/\\w+/)?web/)[\\w/-]+`, 'g');
  const markup = file.path.includes('/web/js/') ? [MARKUP_SETTING, outsideScripts] : [MARKUP_SETTING];
  const textOf = (other: ProjectFile): string =>
    file.kind === 'js' ? markup.reduce((text, id) => text.replace(id, ''), liveTextOf(other)) : liveTextOf(other);
  return readers.filter((other) => other.source.text.includes(stem) && written.test(textOf(other)));
}

/** A module's own files, a theme's copies of them, and those that have its name, with which each id of it begins. */
export const filesKnowing = perModel((model) =>
  memoize(({ name, files, resources: own }: Component): ProjectFile[] =>
    unique([
      ...[...files.values(), ...own.values()].filter(({ kind }) => kind !== 'asset' && kind !== 'csv'),
      ...model.words.filesWith(name),
      ...[...model.resources.filter(({ path }) => path.includes(`/${name}/`)), ...scriptFilesWith(name, model)].filter(
        ({ kind, role }) => kind === 'js' && role !== 'vendor',
      ),
    ]),
  ),
);

/** Whether a template starts UI components that no `scope` binding shows, so that their markup is never requested. */
export function bindsNoComponent({ kind, source: { text } }: ProjectFile, { words }: Model): boolean {
  if (kind !== 'phtml' || /scope|template\s*:|"(parent|displayArea|children)"/.test(text)) return false;
  const names = [...text.matchAll(/"([\w-]+)"\s*:\s*\{\s*"component"/g)].map(([, name = '']) => name);
  const startsOwn = (other: string, name: string): boolean => other.includes(`"${name}": {`);
  const isBound = (name: string): boolean =>
    words.some(
      name,
      ({ source }) => source.text.includes('scope') && source.text.includes(name) && !startsOwn(source.text, name),
    );
  return names.length > 0 && !names.some(isBound);
}
