import { append, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { liveTextOf } from './live-text';

/** The last piece of a name, after a quote, a variable or a placeholder. */
const NAME_ENDING = /(?:%s|\$\w+|['"}])([\w/-]*\.phtml)/g;

/** The other files that name a template, or may put its name together. Undefined when an unseen one may. */
export function filesNamingTemplate(template: ProjectFile, model: Model): ProjectFile[] | undefined {
  const { id = '', area = '' } = model.templates.identify(template) ?? {};
  const [moduleName = '', path] = id.split('::');
  const module = model.modules.get(moduleName);
  if (!path || !module) return undefined;
  // The code of a packaged module, or of a parent theme, is not searched. It names no template that it lacks.
  if (model.templates.isPackaged(id, area)) return undefined;
  if (model.moduleOf(template)?.kind === 'theme' && model.templates.lacksParentTheme()) return undefined;
  const naming = model.words
    .filesWith(path)
    .filter(
      (file) => namesTemplate(liveTextOf(file), moduleName, path) && !meansNamesake(file, moduleName, path, model),
    );
  const isNear = (file: ProjectFile): boolean =>
    model.moduleOf(file) === module || file.path.includes(`/${moduleName}/`);
  const piecing = [...Array(path.length).keys()]
    .flatMap((start) => filesByEnding(model).get(path.slice(start)) ?? [])
    .filter((file) => isNear(file) || file.source.text.includes(`${moduleName}::`));
  return unique([...naming, ...piecing]).filter((file) => file !== template);
}

/** Not as the end of a longer name, nor under another module's. */
function namesTemplate(text: string, moduleName: string, path: string): boolean {
  return text
    .split(path)
    .slice(0, -1)
    .map((before) => /(\w+::)?[\w/-]*$/.exec(before.slice(-200))?.[0] ?? '')
    .some((start) => start.replace(/\/$/, '') === `${moduleName}::` || /^$|^[^:]*\/$/.test(start));
}

/** In layout, a path without a module is sought in the module of its block's class. */
function meansNamesake(file: ProjectFile, moduleName: string, path: string, model: Model): boolean {
  const { blocks = [], area = '' } = model.layout.of(file) ?? {};
  const bare = blocks.filter(({ template }) => template === path);
  const isOfOther = (className: string | undefined): boolean =>
    className !== undefined &&
    [className, model.di.area(area).instanceClass(className)]
      .map((each) => model.templates.qualify(path, each))
      .every((id) => id !== path && id !== `${moduleName}::${path}`);
  return (
    bare.length === liveTextOf(file).split(path).length - 1 &&
    bare.every((block) => isOfOther(model.layout.classOf(block, area)))
  );
}

const filesByEnding = perModel(({ words }) => {
  const files = new Map<string, ProjectFile[]>();
  for (const file of words.filesWith('phtml').filter(({ kind }) => kind === 'php' || kind === 'phtml')) {
    for (const [, ending = ''] of file.source.text.matchAll(NAME_ENDING)) append(files, ending, file);
  }
  return files;
});
