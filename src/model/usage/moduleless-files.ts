// Files that are part of no module.
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { isStoreCode } from '../packages/component';
import { holdsStore } from '../packages/store-files';

const IN_CODE = /^(?<folder>(?:.*?\/)?app\/code\/(?<vendor>\w+)\/(?<name>\w+)\/)/;

/** Magento reads configuration and views only from registered folders, but Composer autoloads any class in app/code. */
export function isOutsideModules(file: ProjectFile, model: Model): boolean {
  const { folder, vendor = '', name = '' } = IN_CODE.exec(file.path)?.groups ?? {};
  const holder = model.moduleOf(file);
  if (!folder || (holder && (holder.kind !== 'library' || isStoreCode(holder))) || !holdsStore(model)) return false;
  const registers = ({ path }: ProjectFile): boolean => file.path.startsWith(path.replace(/[^/]+$/, ''));
  if (model.filesLike(/app\/code\/.*registration\.php$/).some(registers)) return false;
  if (file.kind !== 'php') return true;
  const namespace = `${vendor}\\${name}\\`;
  const written = new RegExp(`${vendor}[\\\\/]+${name}\\b`);
  return (
    (file.facts.php?.classes ?? []).every((it) => it.name?.startsWith(namespace)) &&
    !model.modules.ofNamespace(namespace) &&
    !model.words.some(name, ({ path, source }) => !path.startsWith(folder) && written.test(source.text))
  );
}

const PLACEHOLDER = /\{\{ *[$\w][^{}\n]*\}\}|\{%-? *\w+[^{}\n]*%\}/;
const IN_TEMPLATES = /(^|\/)(templates?|stubs?|skeletons?|scaffolds?|blueprints?)\//;

/** A code generator's input: it parses only once its placeholders are filled, and lies where Magento reads nothing. */
export function isGeneratorTemplate(file: ProjectFile, model: Model): boolean {
  if (!file.facts.syntaxError || (file.kind !== 'php' && file.kind !== 'xml')) return false;
  const holder = model.moduleOf(file);
  const registration = holder?.files.get('registration.php');
  const isRegistered = holder && registration && !registration.facts.syntaxError;
  const path = isRegistered ? file.path.slice(holder.folder.length) : file.path;
  if (isRegistered && (holder.kind === 'theme' || /^(etc|view)\//.test(path))) return false;
  return IN_TEMPLATES.test(path) && PLACEHOLDER.test(file.source.text);
}
