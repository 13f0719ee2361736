import type { ProjectFile } from '../../facts/project-file';
import { type Node, type NodeOf, subtree } from '../../php/node';
import { enclosing } from '../code/control';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { nodesNamed } from '../search/nodes';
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

/** A storefront template prints what a getter of the field's module reads from it. */
export function isPrintedByTemplate(id: string, declaredIn: ProjectFile, model: Model): boolean {
  const readsField = (value: Node | undefined): boolean =>
    value !== undefined &&
    subtree(value).some((call) => call.kind === 'methodCall' && settingBehind(call, model)?.endsWith(`/${id}`));
  const isPrinted = (call: Node): boolean =>
    enclosing(call, 'construct')?.name === 'echo' &&
    model.templates.identify(routineOf(call).file)?.area === 'frontend';
  return model.words
    .filesWith(id)
    .filter((file) => file.kind === 'php' && model.moduleOf(file) === model.moduleOf(declaredIn))
    .flatMap((file) => model.code(file).routines)
    .some((getter) => {
      const name = getter.method?.name;
      if (!name || !getter.nodes('return').some(({ value }) => readsField(value))) return false;
      // A template seldom declares the type of its view model, and many classes have a `getApiKey()`.
      const mayCall = (call: NodeOf<'methodCall'>): boolean =>
        model.calls.targetsOf(call).includes(getter) || /^get\w+(Api|Licen[cs]e)Key$/i.test(name);
      return nodesNamed(name, model.words, 'methodCall').some((call) => isPrinted(call) && mayCall(call));
    });
}
