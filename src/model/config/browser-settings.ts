import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { settingBehind } from '../values/setting-reads';

const STOREFRONT_SCRIPT = /^view\/(frontend|base)\/web\/.+\.js$/;

/** The module of a system.xml puts a field's value under an array key that its storefront scripts read. */
export function isGivenToScripts(id: string, declaredIn: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(declaredIn);
  const scripts = [...(module?.resources ?? [])].flatMap(([path, file]) => (STOREFRONT_SCRIPT.test(path) ? file : []));
  if (scripts.length === 0) return false;
  return model.words
    .filesWith(id)
    .filter((file) => file.kind === 'php' && model.moduleOf(file) === module)
    .flatMap((file) => model.code(file).nodes('methodCall'))
    .some((call) => {
      const key = call.parent?.kind === 'pair' ? call.parent.key : undefined;
      if (key?.kind !== 'string' || !/^\w+$/.test(key.value)) return false;
      const read = new RegExp(`(config|options|settings)\\.${key.value}\\b`, 'i');
      return settingBehind(call, model)?.endsWith(`/${id}`) && scripts.some(({ source }) => read.test(source.text));
    });
}
