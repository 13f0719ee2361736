// A setting without a default has a value once the form that switches its feature on has been saved.
import type { Node } from '../../../php/node';
import { attribute, child, descendants, type XmlElement } from '../../../xml/document';
import { type Routine, routineOf } from '../../code/routine';
import { systemEntries } from '../../config/system-structure';
import type { Model } from '../../model';
import { rootElement } from '../../packages/component';
import type { Cause } from '../cause';
import { settingReadBy } from '../setting-reads';
import { asksSwitch, mentions, partsOf } from './conditions';
import type { Barriers } from './ways-in';

/** Saving the form always stores a choice, a required field and a table of rows. */
export function isSavedWithForm({ field, source }: Cause, model: Model): boolean {
  if (field?.endsWith('/specificcountry')) return true;
  const module = source && model.moduleOf(routineOf(source).file);
  return (module ? systemEntries(module) : []).some(
    ({ element, path }) =>
      element.name === 'field' &&
      (child(element, 'config_path')?.text.trim() ?? path.join('/')) === field &&
      (attribute(element, 'type') === 'select' ||
        child(element, 'validate')?.text.includes('required-entry') === true ||
        child(element, 'backend_model')?.text.includes('Serialized')),
  );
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
