import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { liveTextOf } from './live-text';

/** The last piece of a name, with what it follows: a quote, a variable or a placeholder. */
const NAME_ENDING = /(%s|\$\w+|['"}])[\w/-]*\.phtml/g;

/** The other files that name a template, or may put its name together. Undefined when an unseen one may. */
export function filesNamingTemplate(template: ProjectFile, model: Model): ProjectFile[] | undefined {
  const { id = '', area = '' } = model.templates.identify(template) ?? {};
  const [moduleName = '', path] = id.split('::');
  const module = model.modules.get(moduleName);
  if (!path || !module) return undefined;
  // The code of a packaged module, or of a parent theme, is not searched. It names no template that it lacks.
  if (model.templates.isPackaged(id, area)) return undefined;
  if (model.moduleOf(template)?.kind === 'theme' && model.templates.lacksParentTheme()) return undefined;
  const isNaming = (file: ProjectFile): boolean => {
    const text = liveTextOf(file);
    if (text.includes(path)) return true;
    if (file.kind !== 'php' && file.kind !== 'phtml') return false;
    const isNear =
      [module, model.moduleOf(template)].includes(model.moduleOf(file)) || text.includes(`${moduleName}::`);
    return (
      isNear && (text.match(NAME_ENDING) ?? []).some((ending) => path.endsWith(ending.replace(/^(%s|\$\w+|.)/, '')))
    );
  };
  return model.words.filesWith('phtml').filter((file) => file !== template && isNaming(file));
}
