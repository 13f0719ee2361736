// A setting without a default has a value once the form that switches its feature on has been saved.
import { type Node, subtree } from '../../../php/node';
import { attribute, child, children, descendants, type XmlElement } from '../../../xml/document';
import { enclosing, guardsOf } from '../../code/control';
import { originsOf } from '../../code/definitions';
import { type Routine, routineOf } from '../../code/routine';
import { resolveSystemPath, systemEntries, type SystemEntry } from '../../config/system-structure';
import type { Model } from '../../model';
import { rootElement } from '../../packages/component';
import type { Cause } from '../cause';
import { settingBehind, settingReadBy } from '../setting-reads';
import { asksSwitch, mentions, partsOf } from './conditions';
import type { Barriers } from './ways-in';

/** Saving the form always stores a choice, a required field and a table of rows. */
export function isSavedWithForm(cause: Cause, model: Model): boolean {
  if (cause.field?.endsWith('/specificcountry')) return true;
  return fieldsOf(cause, model).some(
    ({ element }) =>
      attribute(element, 'type') === 'select' ||
      isRequired(element) ||
      child(element, 'backend_model')?.text.includes('Serialized'),
  );
}

/** The form requires it along with another setting, and the code reads it only behind a test of that one. */
export function isRequiredWhereRead(cause: Cause, model: Model): boolean {
  const { source } = cause;
  const masters = fieldsOf(cause, model).flatMap(({ element, path }) =>
    (isRequired(element) ? children(child(element, 'depends'), 'field') : []).map((master) => ({
      setting: resolveSystemPath(path, attribute(master, 'id') ?? ''),
      values: master.text.split(',').map((value) => value.trim()),
    })),
  );
  if (!source || masters.length === 0) return false;
  // A value in words shows which setting is tested, wherever that was read.
  const isOfMaster = (part: Node): boolean =>
    masters.some(({ setting, values }) =>
      part.kind === 'string'
        ? /[a-z]/i.test(part.value) && values.includes(part.value)
        : part.kind === 'methodCall' && settingBehind(part, model) === setting,
    );
  const tests = [enclosing(source, 'switch')?.subject ?? [], enclosing(source, 'case')?.tests ?? []].flat();
  return [...guardsOf(source).map(({ condition }) => condition), ...tests]
    .flatMap(subtree)
    .some((part) => originsOf(part).flatMap(subtree).some(isOfMaster));
}

function fieldsOf({ field, source }: Cause, model: Model): SystemEntry[] {
  const module = source && model.moduleOf(routineOf(source).file);
  return (module ? systemEntries(module) : []).filter(
    ({ element, path }) =>
      element.name === 'field' && (child(element, 'config_path')?.text.trim() ?? path.join('/')) === field,
  );
}

function isRequired(field: XmlElement): boolean {
  return child(field, 'validate')?.text.includes('required-entry') === true;
}

/** What lets code run only once its module has been set up. */
export function barriersOfSetUp(model: Model): Barriers {
  const readsSetting = (node: Node): boolean => node.kind === 'methodCall' && settingReadBy(node, model) !== undefined;
  const isGetterOfSetting = (node: Node): boolean =>
    node.kind === 'methodCall' &&
    model.calls.targetsOf(node).some((each) => each.nodes('methodCall').some(readsSetting));
  return {
    condition: (each) => asksSwitch(each) || mentions(each, /config|setting/i) || partsOf(each).some(isGetterOfSetting),
    routine: (routine) => isShownBySetting(routine, model),
  };
}

/** Its module's layout has the class or the template only in blocks with an `ifconfig`. */
function isShownBySetting({ file, owner }: Routine, model: Model): boolean {
  const name = owner?.name ?? /\/templates\/(.+)/.exec(file.path)?.[1];
  const module = model.moduleOf(file);
  if (!name || !module) return false;
  const isNamed = (block: XmlElement): boolean =>
    attribute(block, owner ? 'class' : 'template')?.replace(/^\\|^\w+::/, '') === name;
  const blocks = [...module.files]
    .filter(([path, { source }]) => path.includes('/layout/') && source.text.includes(name))
    .flatMap(([path]) => descendants(rootElement(module, path), 'block').filter(isNamed));
  return blocks.length > 0 && blocks.every((block) => attribute(block, 'ifconfig'));
}
