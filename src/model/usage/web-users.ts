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
