import type { ProjectFile } from '../../facts/project-file';
import type { Component } from '../packages/component';
import type { Reader } from './reader';
import { FRAMEWORK_READERS } from './readers/framework';
import { MODULE_READERS } from './readers/modules';
import { VIEW_READERS } from './readers/view';

/** The readers of core that take files of modules and themes. They are the same from Magento 2.4.4 to 2.4.8. */
export const CORE_READERS: readonly Reader[] = [...FRAMEWORK_READERS, ...MODULE_READERS, ...VIEW_READERS];

/** An XML file below a module's etc/ that core does not open. system.xml may include any in a folder of its own. */
export function isOfUnknownReader(file: ProjectFile, module: Component | undefined): boolean {
  const path = module?.kind === 'module' ? file.path.slice(module.folder.length) : '';
  const isCore =
    /^etc\/adminhtml\/(system|.+\/)|\/di\.xml$/.test(path) || CORE_READERS.some(({ files }) => files.test(path));
  return file.kind === 'xml' && path.startsWith('etc/') && !isCore;
}
