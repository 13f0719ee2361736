// Reasons why Magento does not load a file, or does not build an entry of it.
import type { ProjectFile } from '../../facts/project-file';
import { isForeignScript } from '../../model/classes/autoloading';
import { isSpareCopy } from '../../model/classes/dead-code';
import { compilerChecksPreferences } from '../../model/di/compiler-checks';
import { isBundledInStore } from '../../model/packages/bundled-libraries';
import { isEstablished } from '../../model/packages/established';
import { isInWholeStore, unlistedModuleOf } from '../../model/packages/store-files';
import { idleEntryAt, isInReplacedPlugin } from '../../model/usage/di-users';
import { isInRemovedBlock } from '../../model/usage/idle-entries';
import { absentParentAt } from '../../model/usage/layout-parents';
import { filesLoadingComponent } from '../../model/usage/layout-users';
import { isGeneratorTemplate, isOutsideModules } from '../../model/usage/moduleless-files';
import { hasControllers } from '../../model/usage/page-actions';
import { doubtAboutHandle, isSurelyBuilt } from '../../model/usage/shown-layout';
import { absentModuleNeededBy } from '../../model/usage/stranded-scripts';
import { isUnreadXml } from '../../model/usage/unread-xml';
import { isUnused, mayBeNamedByContent } from '../../model/usage/unused-files';
import { bindsNoComponent } from '../../model/usage/web-users';
import { isSecurity, isSettled, type Judge } from './judge';
import { ON_UNBUILDABLE, showsOnBuilding, showsOnRunning } from './occasion';

const ON_UNREAD_FILE = new Set(['magento.code.unloadable-class', 'magento.config.unread-file']);

/** In a package, a stray copy is itself worth removing before a release. */
export const strayFileOfPackage: Judge = ({ ruleId }, { file }, model) =>
  ON_UNREAD_FILE.has(ruleId) && !isInWholeStore(file, model) ? 'stands' : undefined;

export const spareCopy: Judge = (_, { file }, model) =>
  isSpareCopy(file, model) ? ['note', 'This file is a spare copy, which Magento does not load.'] : undefined;

export const generatorTemplate: Judge = (_, { file }, model) =>
  isGeneratorTemplate(file, model)
    ? ['note', 'This is a template with placeholders, which Magento does not load.']
    : undefined;

export const unreadXml: Judge = ({ ruleId }, { file }, model) =>
  !ON_UNREAD_FILE.has(ruleId) && !ruleId.startsWith('magento.module.') && isUnreadXml(file, model)
    ? ['note', 'Magento never reads this file.']
    : undefined;

export const outsideModules: Judge = ({ ruleId }, { file }, model) =>
  !ruleId.startsWith('magento.module.') && isOutsideModules(file, model)
    ? ['note', 'This file belongs to no module, so Magento does not load it.']
    : undefined;

export const strandedScript: Judge = ({ ruleId }, { file }, model) => {
  const name = /^magento\.js\.(?!missing-file)/.test(ruleId) && absentModuleNeededBy(file, model);
  return name ? ['note', `This script runs only with \`${name}\`, which the store does not have.`] : undefined;
};

/** Magento reads the files of a UI component only when a page asks for it. */
export const unshownComponent: Judge = ({ level }, { file }, model) =>
  level === 'error' &&
  isInWholeStore(file, model) &&
  filesLoadingComponent(file, model)?.every((user) => !mayLoadComponents(user) || isUnused(user, model))
    ? ['warning', 'No page is known to load this UI component.']
    : undefined;

/** A table, a cache tag or a registry key often has the same name as a component. */
function mayLoadComponents({ kind, path, source }: ProjectFile): boolean {
  return kind === 'php' ? /component|['"]namespace['"]|mui\//i.test(source.text) : !path.includes('/db_schema');
}

export const foreignScript: Judge = (_, { file }, model) =>
  isForeignScript(file, model) ? ['note', 'Magento does not load this file.'] : undefined;

export const bundledLibrary: Judge = (finding, input, model) =>
  showsOnRunning(finding, input) && isBundledInStore(input.file, model) && !isSecurity(finding)
    ? ['note', 'This is a bundled library, of which the module may use only a part.']
    : undefined;

export const unboundComponent: Judge = ({ metadata }, { file }, model) =>
  metadata.kind === 'knockout-template' && bindsNoComponent(file, model)
    ? ['note', 'No `scope` binding is known to show this component.']
    : undefined;

export const removedBlock: Judge = (finding, { file, at }, model) =>
  showsOnBuilding(finding, file) && isInRemovedBlock(file, at, model)
    ? ['note', 'Layout removes this block, so it is not built.']
    : undefined;

export const emptyRoute: Judge = ({ ruleId }, { file }, model) => {
  const area = ruleId === 'magento.config.undeclared-name' && /etc\/(\w+)\/routes\.xml$/.exec(file.path)?.[1];
  const module = model.moduleOf(file);
  return area && module && isEstablished(file, model) && !hasControllers(module, area, model)
    ? ['note', `As yet \`${module.name}\` has no controller in this area.`]
    : undefined;
};

export const orphanedBlock: Judge = (finding, { file, at }, model) => {
  const parent = showsOnBuilding(finding, file) && isEstablished(file, model) && absentParentAt(file, at, model);
  return parent ? ['note', `The page has no \`${parent}\`, so Magento drops this block unbuilt.`] : undefined;
};

/** Magento validates only the handles of the page at hand, and links only their assets. */
export const unshownHandle: Judge = ({ ruleId, level }, { file }, model) => {
  const needsPage =
    ruleId === 'magento.layout.missing-asset' || (level === 'error' && ruleId === 'magento.config.invalid-xml');
  const doubt = needsPage && doubtAboutHandle(file, model);
  return doubt ? [doubt.level, doubt.sentence] : undefined;
};

/** Themes, content and code all rearrange the pages of a store. */
export const unsureBlock: Judge = (finding, { file, at }, model) =>
  finding.level === 'error' &&
  showsOnBuilding(finding, file) &&
  model.layout.of(file) &&
  isInWholeStore(file, model) &&
  !isSurelyBuilt(file, at, model)
    ? ['warning', 'It fails if a page renders this block.']
    : undefined;

const ON_NAMED_CLASS = /^magento\.(config\.(missing-class|wrong-class-kind)|code\.class-name-case)$/;

export const idleDiEntry: Judge = ({ ruleId, level }, { file, at }, model) => {
  const isOfBuilding = file.kind === 'xml' && (ON_UNBUILDABLE.test(ruleId) || ON_NAMED_CLASS.test(ruleId));
  const entry = isOfBuilding && isEstablished(file, model) && idleEntryAt(file, at, model);
  // Since 2.4.8 the compiler rejects a preference for a missing class, whether or not anything asks for it.
  // It has loaded all classes by then, so it finds a miscased one.
  if (!entry) return undefined;
  if (entry.kind === 'preference' && ruleId.startsWith('magento.config.'))
    return level === 'error' && !compilerChecksPreferences(model) && isInWholeStore(file, model)
      ? ['warning', `Nothing in use asks the object manager for \`${entry.name}\`.`]
      : undefined;
  const isLeftover = entry.kind === 'preference' || isInWholeStore(file, model);
  return [isLeftover ? 'note' : 'warning', `Nothing in use asks the object manager for \`${entry.name}\`.`];
};

export const unusedFile: Judge = (finding, input, model) => {
  const { file } = input;
  const [isError, isLeftover] = [finding.level === 'error', isSettled(finding, input, model)];
  // Magento parses all layout files of an area together, whichever handles the page has.
  if (finding.ruleId === 'magento.config.malformed-xml' && model.layout.of(file)) return undefined;
  if (!(isError || isLeftover) || !isUnused(file, model)) return undefined;
  const mayYetRun = !isLeftover || (isSecurity(finding) && mayBeNamedByContent(file));
  return [isError && mayYetRun ? 'warning' : 'note', `Nothing in the checkout loads this ${nounFor(file)}.`];
};

/** Others may extend the abstract class of a package, so this is no note. */
export const unextendedController: Judge = ({ ruleId, level }, { file }, { classes }) => {
  const [info] = level === 'error' && ruleId === 'brokenAcl' && file.kind === 'php' ? classes.in(file) : [];
  return info?.declaration.abstract && classes.descendantsOf(info).length === 0
    ? ['warning', 'Nothing in the checkout extends this abstract class.']
    : undefined;
};

export const replacedPlugin: Judge = ({ ruleId }, { file, at }, model) =>
  ON_NAMED_CLASS.test(ruleId) && isInReplacedPlugin(file, at, model)
    ? ['note', 'A later `<plugin>` of the same name gives another class, so this one is not used.']
    : undefined;

export const unlistedModule: Judge = ({ level }, { file }, model) => {
  const name = level === 'error' ? unlistedModuleOf(file, model) : undefined;
  if (!name) return undefined;
  const unlisted = `app/etc/config.php does not list \`${name}\``;
  // The next deployment enables the module, and then reads its configuration unasked.
  return file.path.startsWith(`${model.moduleOf(file)?.folder}etc/`)
    ? ['error', `${unlisted}, so this shows once \`setup:upgrade\` has enabled it.`]
    : ['warning', `${unlisted}, so this does not run until it is enabled.`];
};

/** A store that runs cannot have both modules enabled. */
export const unsureRival: Judge = ({ level, ruleId, metadata }, { file }, model) =>
  level === 'error' &&
  ruleId === 'magento.config.duplicate-name' &&
  metadata.other !== model.moduleOf(file)?.name &&
  isInWholeStore(file, model) &&
  model.modules.switches().size === 0
    ? ['warning', 'That takes both modules to be enabled, and the checkout has no app/etc/config.php to tell.']
    : undefined;

function nounFor({ kind, path }: ProjectFile): string {
  if (kind === 'xml') return path.includes('/ui_component/') ? 'UI component' : 'handle';
  return kind === 'php' ? 'class' : kind === 'js' ? 'script' : 'template';
}
