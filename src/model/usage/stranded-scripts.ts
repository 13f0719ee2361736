// Scripts that are written for a module which the store does not have.
import type { ProjectFile } from '../../facts/project-file';
import { scriptExists } from '../frontend/requirejs';
import { type Asker, assetOf } from '../frontend/web-files';
import type { Model } from '../model';
import { isInWholeStore } from '../packages/store-files';
import { storePackages } from '../references/out-of-sight';
import { filesKnowing } from './web-users';

const DEFINED_WITH = /^\s*define\s*\(\s*\[[^\]]*/m;

/** The absent module that a script's `define()` waits for, or whose script is all that it is a mixin of. */
export function absentModuleNeededBy(file: ProjectFile, model: Model): string | undefined {
  const component = model.moduleOf(file);
  if (file.kind !== 'js' || !component || !isInWholeStore(file, model)) return undefined;
  const asker = { file, component };
  const absent = (id: string): string | undefined => absentModuleOf(id, asker, model);
  const targets = mixinTargetsOf(asker, model).map(absent);
  return awaitedBy(file).map(absent).find(Boolean) ?? (targets.every(Boolean) ? targets[0] : undefined);
}

function awaitedBy({ facts, source: { text } }: ProjectFile): string[] {
  const list = text.match(/\bdefine\s*\(/g)?.length === 1 ? DEFINED_WITH.exec(text) : null;
  if (!list) return [];
  return (facts.script?.dependencies ?? []).flatMap(({ name, start }) =>
    start > list.index && start < list.index + list[0].length ? name : [],
  );
}

/** Empty where the script is named in any other way as well. */
function mixinTargetsOf(asker: Asker, model: Model): string[] {
  const asset = assetOf(asker);
  if (asset?.module !== asker.component.name) return [];
  const id = `${asset.module}/${asset.path.replace(/\.js$/, '')}`;
  const relative = id.replace(/.*\//, './');
  const others = filesKnowing(model)(asker.component).filter((other) => other !== asker.file);
  const targets = others.flatMap(({ facts, source }) => {
    const entries = (facts.script?.config?.mixins ?? []).filter(({ values }) => values.some(({ name }) => name === id));
    const mentions = source.text.split(id).length - 1;
    const isOther = mentions > entries.length || source.text.includes(relative);
    return isOther ? [undefined] : entries.map(({ key }) => key.name);
  });
  return targets.every((target) => target !== undefined) ? targets : [];
}

function absentModuleOf(id: string, asker: Asker, model: Model): string | undefined {
  const { modules } = model;
  const name = /^[A-Z][A-Za-z\d]*_[A-Z][A-Za-z\d]*(?=\/)/.exec(id)?.[0];
  if (!name || modules.get(name) || modules.switches().has(name) || scriptExists(model, id, asker) === 'yes')
    return undefined;
  return modules.isWholeStore() || !mayComeByComposer(name, model) ? name : undefined;
}

/** Without config.php, any locked package that shares a word with the module may bring it. */
function mayComeByComposer(name: string, model: Model): boolean {
  if (name.startsWith('Magento_') || !model.release) return true;
  const words = name.toLowerCase().split('_');
  return storePackages(model).some((other) => words.some((word) => other.toLowerCase().includes(word)));
}
