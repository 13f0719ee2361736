// XML files that no reader of Magento opens, whatever is in them.
import type { ProjectFile } from '../../facts/project-file';
import { child } from '../../xml/document';
import { properPathOf } from '../config/config-places';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isWrittenInCode } from '../references/out-of-sight';
import { liveTextOf } from './live-text';

/** Layout is collected as `layout/*.xml`, and from a theme's two folders of overrides. */
const BELOW_LAYOUT = {
  module: /^view\/\w+\/(page_)?layout\/.+\//,
  theme: /^\w+_\w+\/(page_)?layout\/(?!override\/(base|theme\/[^/]+\/[^/]+)\/[^/]+$).+\//,
};
const RENAMED_AREA = /^view\/(frontend|adminhtml|base)[-_. =][^/]*\//;

export function isUnreadXml(file: ProjectFile, model: Model): boolean {
  const module = file.kind === 'xml' ? model.moduleOf(file) : undefined;
  if (module?.kind !== 'module' && module?.kind !== 'theme') return false;
  const path = file.path.slice(module.folder.length);
  if (module.kind === 'theme') return BELOW_LAYOUT.theme.test(path);
  if (isFragment(path, file)) return !isIncluded(path, model);
  const isAstray = BELOW_LAYOUT.module.test(path) || RENAMED_AREA.test(path) || properPathOf(model, path, file);
  return Boolean(isAstray) && !isReadByModule(module, path);
}

/** A reader of the module's own names its file in PHP or di.xml, and system.xml names what it includes. */
export function isReadByModule(module: Component, path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const mentions = (text: string): boolean =>
    [`>${name}<`, `::${path.replace('etc/adminhtml/', '')}"`].some((it) => text.includes(it));
  return (
    isWrittenInCode(module, `'${name}'`) ||
    [...module.files].some(([other, file]) => other.startsWith('etc/') && mentions(file.source.text))
  );
}

/** Settings in another file than system.xml. */
function isFragment(path: string, { facts }: ProjectFile): boolean {
  const root = path.startsWith('etc/adminhtml/') && path !== 'etc/adminhtml/system.xml' ? facts.xml?.root : undefined;
  return root?.name === 'include' || child(root, 'system') !== undefined;
}

/** Any module's system.xml may include a fragment. */
function isIncluded(path: string, { words }: Model): boolean {
  const written = path.replace('etc/adminhtml/', '');
  return words.some(written, (other) => liveTextOf(other).includes(written));
}
