import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { isStoreCode } from '../packages/component';

const STATIC_PATH =
  /["'`(]\/?(?:pub\/)?static\/(?:version\d+\/)?(?:frontend|adminhtml)\/(\w+\/[\w-]+)\/([a-z]{2,3}_\w+)\//g;
const LOOK_BEHIND = 2000;
const IN_COMMENT = /(^|\s)\/\/[^\n]*$|<!--(?![^]*-->)|(^|\s)\/\*(?![^]*\*\/)/;

/** The URLs that name one theme and locale in a module that any store may install. A store knows its own. */
export function fixedStaticPathsIn(file: ProjectFile, model: Model): { at: Span; theme: string; locale: string }[] {
  const module = file.kind === 'xml' ? undefined : model.moduleOf(file);
  if (module?.kind !== 'module' || isStoreCode(module) || !/(^|\/)view\/\w+\/(web|templates)\//.test(file.path))
    return [];
  const { text } = file.source;
  return [...text.matchAll(STATIC_PATH)]
    .filter(({ index }) => !IN_COMMENT.test(text.slice(Math.max(0, index - LOOK_BEHIND), index)))
    .map(({ index, 0: path, 1: theme = '', 2: locale = '' }) => ({
      at: { start: index + 1, end: index + path.length },
      theme,
      locale,
    }));
}
