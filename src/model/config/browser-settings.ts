import type { ProjectFile } from '../../facts/project-file';
import type { NodeOf } from '../../php/node';
import { enclosing } from '../code/control';
import { type Routine, routineOf } from '../code/routine';
import type { Model } from '../model';
import { nodesNamed } from '../search/nodes';
import { settingBehind } from '../values/setting-reads';

type MethodCall = NodeOf<'methodCall'>;

const STOREFRONT_SCRIPT = /^view\/(frontend|base)\/web\/.+\.js$/;

/** The module of a system.xml puts a field's value under an array key that its storefront scripts read. */
export function isGivenToScripts(id: string, declaredIn: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(declaredIn);
  const scripts = [...(module?.resources ?? [])].flatMap(([path, file]) => (STOREFRONT_SCRIPT.test(path) ? file : []));
  if (scripts.length === 0) return false;
  return readsOf(id, declaredIn, model).some(({ call }) => {
    const entry = call.parent?.kind === 'assign' ? call.parent.target : call.parent;
    const key = entry?.kind === 'pair' || entry?.kind === 'index' ? entry.key : undefined;
    if (key?.kind !== 'string' || !/^\w+$/.test(key.value)) return false;
    const read = new RegExp(`(config|options|settings)\\.${key.value}\\b`, 'i');
    return model.moduleOf(routineOf(call).file) === module && scripts.some(({ source }) => read.test(source.text));
  });
}

/** A storefront template prints what it reads from the field, or what a getter of the field's module does. */
export function isPrintedByTemplate(id: string, declaredIn: ProjectFile, model: Model): boolean {
  return readsOf(id, declaredIn, model).some(
    ({ call, getter }) =>
      enclosing(call, 'construct')?.name === 'echo' &&
      /^(frontend|base)$/.test(model.templates.identify(routineOf(call).file)?.area ?? '') &&
      // A template seldom declares the type of its view model, and many classes have a `getApiKey()`.
      (!getter || model.calls.targetsOf(call).includes(getter) || /^get\w+(Api|Licen[cs]e)Key$/i.test(call.name)),
  );
}

/** The reads of a field, by its module or under its whole path, and the calls that are named like a getter which returns one. */
function readsOf(id: string, declaredIn: ProjectFile, model: Model): { call: MethodCall; getter?: Routine }[] {
  return model.words
    .filesWith(id)
    .filter((file) => /^ph(p|tml)$/.test(file.kind))
    .flatMap((file) => model.code(file).nodes('methodCall'))
    .filter((call) => namesField(call, id, declaredIn, model))
    .flatMap((read) => {
      const getter = routineOf(read);
      const name = enclosing(read, 'return') && getter.method?.name;
      const calls = name ? nodesNamed(name, model.words, 'methodCall') : [];
      return [{ call: read }, ...calls.map((call) => ({ call, getter }))];
    });
}

/** Wrappers build the path in many ways, so it is enough that a getter of settings is given the field's id. */
function namesField(call: MethodCall, id: string, declaredIn: ProjectFile, model: Model): boolean {
  const [first] = call.args;
  if (model.moduleOf(routineOf(call).file) !== model.moduleOf(declaredIn)) {
    const path = first?.kind === 'string' ? first.value.split('/') : [];
    return path.length > 2 && path.at(-1) === id && path.every((part) => declaredIn.source.text.includes(`"${part}"`));
  }
  const given = first?.kind === 'string' && /config|value|setting/i.test(call.name) ? `/${first.value}` : undefined;
  return [given, settingBehind(call, model)].some((path) => path?.endsWith(`/${id}`));
}
