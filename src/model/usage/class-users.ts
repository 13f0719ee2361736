import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassDeclaration } from '../../php/declarations';
import { namespaceOf, sameName, shortName } from '../../php/names';
import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import { perModel } from '../per-model';
import { liveTextOf } from './live-text';

/** A router puts a folder and a class after `Controller`. */
const ACTION_NAME = /\\Controller\\\w+\\/;
/** Setup lists a folder, and a container puts its form's or grid's name together. */
const FOUND_BY_PLACE = /\\Setup\\|\\Block\\.*\\(Form|Grid)$/;
/** As in `'Acme\Shop\Model\Export' . $type` or `"Acme\\Shop\\$name"`. */
const UNFINISHED_NAME = /(?<=['">]\\*)[A-Z]\w*(?:\\+\w+)+(?:\\+(?=['"<])|\\*(?=[$%{]|['"]\s*\.))/g;
/** To configure a class is not to use it. */
const CONFIGURED_TYPE = /<type\s+name="[^"]*"/g;
const OWN_NAME_EXTENDED = /__NAMESPACE__|(__CLASS__|::class|get_(called_)?class\([^)]*\))\s*\./;

/** Whether Magento or the module can get to a class without its name being written anywhere. */
export function isFoundUnnamed({ name, file, declaration }: ClassInfo, module: Component, model: Model): boolean {
  const resource = resourceAbove(name, model);
  const isGridWithoutContainer =
    /\\Block\\.*\\Grid$/.test(name) && file && isInWholeStore(file, model) && !mayHaveGridContainer(model)(module);
  return (
    (FOUND_BY_PLACE.test(name) && !isGridWithoutContainer) ||
    (resource !== undefined && !isOwnCode(resource)) ||
    (ACTION_NAME.test(name) && mayBeAction(declaration) && hasRoute(name, model)) ||
    openNamespacesOf(model)(module).some((prefix) => name.startsWith(prefix))
  );
}

const mayHaveGridContainer = perModel(({ classes }) =>
  memoize(({ files }: Component): boolean =>
    [...files.values()].some(
      (file) =>
        file.kind === 'php' &&
        file.path.includes('/Block/') &&
        classes
          .in(file)
          .some(
            (info) =>
              classes.is(info, 'Magento\\Backend\\Block\\Widget\\Grid\\Container') ||
              (/_blockGroup|_controller/.test(file.source.text) &&
                !classes.is(info, 'Magento\\Backend\\Block\\Widget\\Form\\Container')),
          ),
    ),
  ),
);

/** Whether a file outside its family names a class, or one of its subclasses. */
export function isNamedByOthers(info: ClassInfo, model: Model): boolean {
  const family = [info, ...model.classes.descendantsOf(info)];
  return family.some((each) => filesNamingClass(each, model).some((user) => family.every(({ file }) => file !== user)));
}

/** A model finds its collection below its resource model. */
export function resourceAbove(className: string, { classes }: Model): ClassInfo | undefined {
  return className.endsWith('\\Collection') ? classes.get(namespaceOf(className)) : undefined;
}

/** The router takes only an `ActionInterface`, but helpers lie among the controllers too. */
export function mayBeAction({ parent, interfaces, methods }: ClassDeclaration): boolean {
  const isHelper = methods.length > 0 && !methods.some(({ name }) => name === 'execute');
  return parent !== undefined || interfaces.length > 0 || !isHelper;
}

function hasRoute(className: string, { config }: Model): boolean {
  const area = /\\Controller\\Adminhtml\\/i.test(className) ? 'adminhtml' : 'frontend';
  const serves = (module: string): boolean =>
    className.toLowerCase().startsWith(`${module.toLowerCase().replaceAll('_', '\\')}\\`);
  return config.routes().some((route) => route.area === area && route.modules.some(serves));
}

/** Matches a class or virtual type, its factory and its proxy, with single or doubled backslashes. */
export function patternOfName(name: string): RegExp {
  return new RegExp(`(?<!\\w)${name.replace(/\W/g, '\\$&+')}(Factory)?(?!\\w|\\\\+(?!Proxy\\b)\\w)`, 'i');
}

export function filesThatMayName(name: string, { words }: Model): ProjectFile[] {
  const short = shortName(name);
  return unique([...words.filesWith(short), ...words.filesWith(`${short}Factory`)]);
}

/** The other files that name a class or its factory. */
export function filesNamingClass({ name, file: own, component }: ClassInfo, model: Model): ProjectFile[] {
  const short = shortName(name);
  const written = patternOfName(name);
  const isMeant = (other: { name: string }): boolean =>
    [name, `${name}Factory`, `${name}\\Proxy`].some((form) => sameName(form, other.name));
  // As in `[$group, 'Block', 'Mainform']`.
  const asPiece = new RegExp(`['"]\\\\*${short}['"]`);
  // Code that does not parse may name it, unless it never mentions its module.
  const modulePrefix = name.split('\\', 2).join('\\');
  // In PHP, a comment is no use.
  const isWrittenIn = (file: ProjectFile): boolean =>
    file.kind === 'php' && file.facts.php
      ? model
          .code(file)
          .nodes('string')
          .some(({ value }) => written.test(value))
      : written.test(file.path.endsWith('di.xml') ? liveTextOf(file).replace(CONFIGURED_TYPE, '') : liveTextOf(file));
  return filesThatMayName(name, model).filter(
    (file) =>
      file !== own &&
      (isWrittenIn(file) ||
        (model.moduleOf(file) === component && file.kind === 'php' && asPiece.test(file.source.text)) ||
        (file.kind === 'php' &&
          (file.facts.php
            ? file.facts.php.references.some(isMeant) || model.code(file).nodes('className').some(isMeant)
            : file.source.text.includes(modulePrefix)))),
  );
}

export function readsOnlyConstants(file: ProjectFile, name: string, model: Model): boolean {
  if (file.kind !== 'php' || !file.facts.php) return false;
  const code = model.code(file);
  const uses = code.classNames().filter((it) => it.name.toLowerCase().startsWith(name.toLowerCase()));
  const short = shortName(name);
  return (
    uses.length > 0 &&
    uses.every((it) => 'kind' in it && it.parent?.kind === 'classConstant' && it.parent.name !== 'class') &&
    !code.nodes('string').some(({ value }) => value.includes(short))
  );
}

/** The beginnings of the class names that a module's code may put together. */
const openNamespacesOf = perModel(() =>
  memoize(({ files }: Component): string[] =>
    unique(
      [...files.values()].flatMap((file) => {
        // composer.json names the whole namespace.
        if (file.kind === 'json') return [];
        const { text } = file.source;
        const begun = (text.match(UNFINISHED_NAME) ?? []).map((name) => name.replace(/\\+/g, '\\'));
        const own = file.kind === 'php' && OWN_NAME_EXTENDED.test(text) ? file.facts.php?.namespace?.name : undefined;
        return own ? [...begun, own] : begun;
      }),
    ),
  ),
);
