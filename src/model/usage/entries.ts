import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { sameName, shortName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import { isNamedInXml } from '../classes/class-mentions';
import type { Routine } from '../code/routine';
import { type WebapiRoute, webapiRoutes } from '../config/webapi-routes';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { isFullGrown } from '../packages/full-grown';
import { isOwnCode } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import { perModel } from '../per-model';
import { type Hook, hooksIn, subjectsOf } from '../plugins/hooks';
import { hookOf } from '../plugins/interception';
import { heirsOf, mayKnow } from './callers';
import { filesNamingClass, isFoundUnnamed } from './class-users';
import { isUndispatchedAction } from './dispatched-actions';
import { liveTextOf } from './live-text';
import type { Reach } from './reach';
import { isUnaskedByCore } from './unasked-methods';

/** PHP or Magento calls these on whatever object has them. */
const CALLED_BY_NAME = /^(__construct|__destruct|__invoke|execute|toOptionArray)$/i;
/** A magic method, or a directive of an email. */
const CALLED_BY_PATTERN =
  /^__(call|callStatic|get|set|isset|unset|sleep|wakeup|(un)?serialize|to(String|Array)|set_state|clone|debugInfo)$|Directive$/i;
/** The models of core's modules, other than those that are bases for everyone. */
const FEATURE_OF_CORE = /^Magento\\(?!Framework|Backend|Ui)\w+\\Model\\/;
const HOOK = /^(before|after|around)[A-Z_]/;
/** As in `$this->$name()` or `[$this, 'get' . $name]`. */
const CALL_BY_VALUE = /\$this->(\{|\$\w+\s*\()|\$this,\s*(\$\w+|'\w+'\s*\.[^\])]*)\s*\]/;

/** Whether something other than a call in the checkout runs a routine, given that its file is in use. */
export function entryOf(routine: Routine, model: Model): Reach {
  return entries(model)(routine);
}

const entries = perModel((model) =>
  memoize((routine: Routine): Reach => {
    const { method, owner, file } = routine;
    if (!method || !owner?.name || owner.kind !== 'class') return 'shown';
    if (method.name === 'execute' && isUndispatchedAction(model.classes.declaredBy(file, owner), model))
      return 'possible';
    if (CALLED_BY_NAME.test(method.name)) return 'shown';
    const hook = hooksIn([file], model).find((each) => each.method === method);
    if (hook) return lacksTarget(hook, model) ? 'none' : hasUnseenTarget(hook, model) ? 'possible' : 'shown';
    const info = model.classes.declaredBy(file, owner);
    const heirs = heirsOf(routine, model);
    if (isNeverAsked(routine, model)) return 'none';
    const overriders =
      method.visibility === 'private' ? [] : heirs.filter((heir) => overridesLibrary(heir, method.name, model));
    if (overriders.some((heir) => !isOnlyInjected(heir, model) && !isOwnVariant(heir, routine, model))) return 'shown';
    // A hook that has a `<plugin>` and is not in play is switched off.
    const isSwitchedOff = hookOf(method.name) && model.di.registrationsOf(info.name).length > 0;
    if (method.visibility !== 'private' && !isSwitchedOff) {
      if (!isInWholeStore(file, model) && isForOthers(info, routine, model)) return 'shown';
    }
    const texts = method.visibility ? [] : textsNaming(method.name, file, model);
    if (texts.some((text) => heirs.some((heir) => isConfiguredIn(text, heir, model)))) return 'shown';
    const isCalledByValue = heirs
      .flatMap((heir) => model.classes.ancestry(heir).lineage)
      .some((each) => isOwnCode(each) && CALL_BY_VALUE.test(each.file?.source.text ?? ''));
    // Another package may register a package's plugin.
    const mayBeHook = HOOK.test(method.name) && !isInWholeStore(file, model);
    return overriders.length > 0 ||
      texts.length > 0 ||
      isCalledByValue ||
      mayBeHook ||
      CALLED_BY_PATTERN.test(method.name)
      ? 'possible'
      : 'none';
  }),
);

/** The method is one that core or a package knows of, or may. */
function overridesLibrary(heir: ClassInfo, name: string, model: Model): boolean {
  if (isUnaskedByCore(heir, name, model)) return false;
  const { classes, members } = model;
  const { names, lineage, interfaces } = classes.ancestry(heir);
  return (
    [...names].some((each) => !classes.get(each)) ||
    [...lineage, ...interfaces].some((each) => !isOwnCode(each) && members.method(each, name))
  );
}

/**
 * The public methods of a module's concrete class are called by those who ask for that class. They get a subclass only
 * through configuration.
 */
function isOwnVariant(heir: ClassInfo, { file, method }: Routine, model: Model): boolean {
  if (!method || method.visibility || !isEstablished(file, model)) return false;
  const { names, lineage, interfaces } = model.classes.ancestry(heir);
  const declarers = [...lineage, ...interfaces].filter(
    (each) => !isOwnCode(each) && each.declaration.methods.some(({ name }) => sameName(name, method.name)),
  );
  const isOfModule = ({ name, declaration }: ClassInfo): boolean =>
    declaration.kind === 'class' && !declaration.abstract && FEATURE_OF_CORE.test(name);
  return (
    [...names].every((each) => model.classes.get(each)) &&
    declarers.length > 0 &&
    declarers.every(isOfModule) &&
    !isNamedInXml(heir.name, model)
  );
}

/**
 * A store's class that has only interfaces from Magento, and is named only as a type in the store's own classes.
 * Nothing shows that Magento gets hold of it.
 */
function isOnlyInjected(info: ClassInfo, model: Model): boolean {
  const { name, file, component, declaration } = info;
  if (!file || !component || declaration.parent || !isInWholeStore(file, model)) return false;
  if (!model.classes.ancestry(info).interfaces.every((it) => it.name.startsWith('Magento\\'))) return false;
  if (isFoundUnnamed(info, component, model)) return false;
  const onlyDeclaresType = (user: ProjectFile): boolean =>
    user.kind === 'php' &&
    user.facts.php !== undefined &&
    !user.source.text.includes(`${shortName(name)}Factory`) &&
    !model
      .code(user)
      .nodes('className')
      .some((it) => sameName(it.name, name)) &&
    !model
      .code(user)
      .nodes('string')
      .some(({ value }) => value.includes(shortName(name)));
  const users = filesNamingClass(info, model);
  return users.length > 0 && users.every(onlyDeclaresType);
}

/** Magento asks a controller for its exception only after `validateForCsrf()` has refused a request. */
export function isNeverAsked(routine: Routine, model: Model): boolean {
  return (
    routine.method?.name === 'createCsrfValidationException' &&
    heirsOf(routine, model).every((heir) => acceptsAnyRequest(heir, model))
  );
}

function acceptsAnyRequest(controller: ClassInfo, { members }: Model): boolean {
  const returns = members.routineOf(members.method(controller, 'validateForCsrf'))?.nodes('return') ?? [];
  return returns.length > 0 && returns.every(({ value }) => value?.kind === 'constant' && value.name === 'true');
}

/** A plugin method whose name matches no method of the concrete classes that it is declared on. */
function lacksTarget({ registrations, target }: Hook, model: Model): boolean {
  const { classes, members } = model;
  const lacksIt = (subject: string): boolean => {
    // The nearest index will do for a release that has none.
    const isInSight = classes
      .ancestry(subject)
      .lineage.every(({ declaration: { parent } }) => !parent || classes.get(parent));
    const { kind, abstract } = classes.get(subject)?.declaration ?? {};
    return kind === 'class' && !abstract && isInSight && !members.method(subject, target);
  };
  // Nothing asks for a class that is gone, so a preference for it changes nothing.
  const isGone = (name: string): boolean => classes.exists(model.di.realClass(name)) === 'no';
  return registrations.every(
    (entry) => isGone(entry.target) || subjectsOf(entry, model).every((it) => isGone(it) || lacksIt(it)),
  );
}

/** A core class that the nearest index lacks may be gone from the store's own release too. */
function hasUnseenTarget({ registrations }: Hook, { classes, di }: Model): boolean {
  return registrations.every(
    ({ target }) => !classes.get(di.realClass(target)) && classes.ownerOf(target)?.approximate,
  );
}

/** What a package offers as API. While it is small, so is any class that its own code has no use for. */
function isForOthers(info: ClassInfo, { file, method }: Routine, model: Model): boolean {
  const offers = (type: ClassInfo): boolean =>
    type.file?.source.text.includes('@api') === true && model.members.method(type, method?.name ?? '') !== undefined;
  return (
    [info, ...model.classes.ancestry(info).interfaces].some(offers) ||
    (!isFullGrown(model.moduleOf(file)) && !filesNamingClass(info, model).some(({ kind }) => kind === 'php'))
  );
}

/** Configuration and emails that have a method's name as a value, or at the end of one. */
function textsNaming(name: string, own: ProjectFile, model: Model): ProjectFile[] {
  const written = new RegExp(`(method=["']|::|\\.|>\\s*)${name}\\b`, 'i');
  return model.words
    .filesWith(name)
    .filter((file) => !file.facts.php && mayKnow(file, own, model) && written.test(liveTextOf(file)));
}

/** Layout may call a method of a block that another file declares. */
function isConfiguredIn(text: ProjectFile, heir: ClassInfo, model: Model): boolean {
  if (model.layout.of(text) && model.kinds.isBlock(heir)) return isNamedInXml(heir.name, model);
  const { lineage, interfaces } = model.classes.ancestry(heir);
  const live = liveTextOf(text);
  // A preference makes a class the service even if it does not implement the interface.
  const isServed = ({ serviceClass }: WebapiRoute): boolean =>
    model.di.global.instanceClass(serviceClass) === heir.name;
  return (
    [...lineage, ...interfaces].some(({ name, file }) => file && live.includes(name)) ||
    webapiRoutes([text]).some(isServed)
  );
}
