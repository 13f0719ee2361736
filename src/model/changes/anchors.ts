import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { child, openingTag } from '../../xml/document';
import type { Model } from '../model';

export interface Anchor {
  file: ProjectFile;
  at: Span;
}

/**
 * Where to report something that a module no longer has, so that a suppression comment can stand there: the root of
 * the file that held it, else its `<module>`. Nowhere when the module itself is gone.
 */
export function anchorIn(
  moduleName: string | undefined,
  path: string | undefined,
  { modules }: Model,
): Anchor | undefined {
  const files = moduleName === undefined ? undefined : modules.get(moduleName)?.files;
  const own = path === undefined ? undefined : files?.get(path);
  if (own?.facts.xml) return { file: own, at: openingTag(own.facts.xml.root) };
  const declaration = files?.get('etc/module.xml');
  const element = child(declaration?.facts.xml?.root, 'module');
  return declaration && element && { file: declaration, at: openingTag(element) };
}

/** What seems gone from a module may only be in a file that cannot be read, which has a finding of its own. */
export function hasUnreadableFile(pattern: RegExp, { files }: Model): boolean {
  return files.some(
    (file) => file.role !== 'vendor' && pattern.test(file.path) && (file.facts.syntaxError ?? file.facts.skipped),
  );
}
