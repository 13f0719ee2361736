import type { ProjectFile } from '../../facts/project-file';
import { sameName, shortName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import { useOf } from '../classes/class-uses';
import { CORE } from '../classes/kinds';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { filesNamingClass, isFoundUnnamed } from './class-users';

/** An action that has been in use only as a service: no route leads to it or to a subclass, and no router is given one. */
export function isUndispatchedAction(info: ClassInfo, model: Model): boolean {
  const { classes } = model;
  if (!info.file || !classes.is(info, CORE.action) || !isEstablished(info.file, model)) return false;
  return [info, ...classes.descendantsOf(info)].every(
    (each) =>
      each.component &&
      !isFoundUnnamed(each, each.component, model) &&
      !filesNamingClass(each, model).some((user) => handsOn(user, each.name, model)),
  );
}

function handsOn(user: ProjectFile, name: string, model: Model): boolean {
  if (!user.facts.php || user.source.text.includes(`${shortName(name)}Factory`)) return true;
  const code = model.code(user);
  return (
    code.nodes('string').some(({ value }) => value.endsWith(`\\${shortName(name)}`)) ||
    code.classNames().some((it) => sameName(it.name, name) && useOf(it, user) === 'names') ||
    // A router may return an action that it was given.
    model.classes.in(user).some((it) => model.classes.is(it, 'Magento\\Framework\\App\\RouterInterface'))
  );
}
