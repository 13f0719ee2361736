// Branches that are taken only if something outside the checkout steps in.
import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { heldAbsentBy } from '../classes/required-objects';
import { type Guard, guardsOf } from '../code/control';
import { originsOf } from '../code/definitions';
import { settingPathsOf } from '../config/setting-paths';
import type { Model } from '../model';
import { settingBehind } from '../values/setting-reads';
import { alwaysComesFrom } from './sure-objects';

const PATH = /^\w+(\/\w+){2,}$/;
const STORES_SETTINGS = /saveConfig|WriterInterface|core_config_data|setDataByPath|\\Config\\Value/;
const REPOSITORY = /^Magento\\(Sales|Quote|Customer|Catalog|Cms)\\(Api|Model)\\(\w+\\)*\w*Repository(Interface)?$/;

/** A setting in the project's own section that has to be on for a place to run, and that nothing declares or saves. */
export function undeclaredSettingGuarding(node: Node, model: Model): string | undefined {
  return guardsOf(node)
    .map((guard) => settingRequiredBy(guard, model))
    .find((path) => path !== undefined && isNeverSet(path, model));
}

/** Core's repositories throw when they find nothing. */
export function needsEmptyRepositoryResult(node: Node, model: Model): boolean {
  return guardsOf(node).some((guard) => holdsRepositoryResultEmpty(guard, model));
}

export function holdsRepositoryResultEmpty(guard: Guard, model: Model): boolean {
  const loadsEntity = (call: Node): boolean => {
    const isLoad = call.kind === 'methodCall' && /^get(ById|Active)?$/.test(call.name);
    const receivers = isLoad ? model.types.classesOf(call.target) : [];
    return receivers.length > 0 && receivers.every((name) => REPOSITORY.test(name));
  };
  const absent = heldAbsentBy(guard);
  return absent !== undefined && alwaysComesFrom(absent, loadsEntity);
}

function settingRequiredBy(guard: Guard, model: Model): string | undefined {
  const value = heldAbsentBy({ ...guard, holds: !guard.holds }) ?? comparedWithOn(guard);
  const [read, other] = value ? originsOf(value) : [];
  const path = read?.kind === 'methodCall' && !other ? settingBehind(read, model) : undefined;
  return path && PATH.test(path) ? path : undefined;
}

function comparedWithOn({ condition, holds }: Guard): Node | undefined {
  if (condition.kind !== 'binary' || !(holds ? /^===?$/ : /^!==?$/).test(condition.operator)) return undefined;
  const { left, right } = condition;
  return (right.kind === 'number' || right.kind === 'string') && right.value === '1' ? left : undefined;
}

function isNeverSet(path: string, model: Model): boolean {
  const { declared, owned } = settingPathsOf(model);
  const maySet = (file: ProjectFile): boolean =>
    /(^|\/)app\/etc\/(config|env)\.php$/.test(file.path) || STORES_SETTINGS.test(file.source.text);
  return (
    !declared.has(path) &&
    [1, 2].some((depth) => owned.has(path.split('/', depth).join('/'))) &&
    !model.words.some(path, maySet)
  );
}
