import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { liveTextOf } from './live-text';

/** Whether a module's script or Knockout template is named nowhere, by its own name or by that of its folder. */
export function isUnnamedWebFile(file: ProjectFile, module: Component, model: Model): boolean {
  const [, folder, stem] =
    /(?:^|\/)view\/\w+\/web\/(?:.*\/)?([^/]+)\/([^/]+?)(\.min)?\.(js|html)$/.exec(file.path) ?? [];
  if (!folder || !stem) return false;
  const names = (other: ProjectFile): boolean => other !== file && liveTextOf(other).includes(stem);
  const own = [...module.files.values(), ...module.resources.values()].filter(({ kind }) => kind !== 'asset');
  const isOpenFolder = ({ source }: ProjectFile): boolean =>
    ["/'", '/"', '/$', '/{', "'", '"'].some((end) => source.text.includes(`/${folder}${end}`));
  return (
    !model.words.some(stem, names) &&
    !own.some((other) => names(other) || isOpenFolder(other)) &&
    !model.resources.some((other) => other.kind === 'js' && other.role !== 'vendor' && names(other))
  );
}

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
