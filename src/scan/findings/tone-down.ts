// A fault in code that does not run is not an error.
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import { isForeignScript } from '../../model/classes/autoloading';
import { isAfterExit, isSpareCopy } from '../../model/classes/dead-code';
import type { Model } from '../../model/model';
import { isBundledInStore } from '../../model/packages/bundled-libraries';
import { type IdleModule, isInWholeStore, unlistedModuleOf } from '../../model/packages/store-files';
import { rulesOutCheckedRelease } from '../../model/packages/target-php';
import { uncalledMethodAt } from '../../model/usage/uncalled-methods';
import { isInFinishedModule, isUnused, mayBeUsedUnseen } from '../../model/usage/unused-files';
import { bindsNoComponent } from '../../model/usage/web-users';
import { restsOnGuessedRelease } from './unknown-release';

/** `setup:di:compile` loads the classes of disabled modules too, and so meets these faults. */
const ON_LOADING = new Set([
  'magento.code.syntax-error',
  'magento.code.name-clash',
  'magento.code.compile-warning',
  'magento.code.incompatible-override',
  'magento.code.unimplemented-method',
  'magento.code.invalid-inheritance',
]);

/** In a package, a stray copy is itself worth removing before a release. */
const ON_UNREAD_FILE = new Set(['magento.code.unloadable-class', 'magento.config.unread-file']);
/** Rules on faults that show only when their line runs. */
const ON_RUNNING =
  /^magento\.(code\.(undefined-|missing-class|argument-|surplus-argument|null-|return-type|dynamic-property|throwing-stub|illegal-access|unassigned-property)|security\.(sql-injection|tainted-input|unescaped-output))/;
/** Rules on faults that show only when their class is used. */
const ON_USE =
  /^(brokenAcl|magento\.(security\.admin-controller-acl|layout\.missing-template|code\.(skipped-constructor|command-)|di\.(missing-preference|circular-dependency)))/;

/** Those of them whose verdict may differ on an older release. */
const ON_RELEASE = /\.(undefined-member|missing-class|dynamic-property)$/;

export function inIdleModule(finding: Finding, file: ProjectFile, { name, state }: IdleModule, model: Model): Finding {
  if (state === 'absent')
    return said(finding, 'note', `app/etc/config.php does not list \`${name}\`, so this does not run now.`);
  // Setup reads every module.xml to learn which modules there are.
  if (file.path.endsWith('etc/module.xml') && finding.ruleId === 'magento.config.malformed-xml') return finding;
  return finding.level === 'error' && isMetByCompiler(finding, file, model)
    ? said(finding, 'warning', `\`${name}\` is disabled, but \`setup:di:compile\` still loads its classes.`)
    : said(finding, 'note', `\`${name}\` is disabled, so this does not run now.`);
}

function isMetByCompiler({ ruleId, startLine, metadata }: Finding, file: ProjectFile, model: Model): boolean {
  if (file.kind !== 'php' || model.moduleOf(file)?.kind !== 'module') return false;
  if (ON_LOADING.has(ruleId)) return true;
  if (ruleId === 'magento.code.php-version') return metadata.nullableType !== undefined;
  if (ruleId !== 'magento.code.missing-class') return false;
  const isOnLine = ({ start, end }: { start: number; end: number }): boolean => {
    const region = file.source.region({ start, end });
    return region.startLine <= startLine && startLine <= region.endLine;
  };
  return (file.facts.php?.classes ?? []).some(
    ({ parent, interfaces, traits, methods }) =>
      [parent, ...interfaces, ...traits].some((name) => name !== undefined && name === metadata.class) ||
      methods.some(({ name, parameters }) => name === '__construct' && parameters.some(isOnLine)),
  );
}

export function inDeadCode(finding: Finding, file: ProjectFile | undefined, model: Model): Finding {
  if (!file || finding.level === 'note') return finding;
  const judged = byReach(finding, file, model);
  return judged.level === 'error' && restsOnGuessedRelease(finding, file, model)
    ? said(finding, 'warning', 'That depends on the Magento and PHP versions, which the store does not name.')
    : judged;
}

function byReach(finding: Finding, file: ProjectFile, model: Model): Finding {
  if (ON_UNREAD_FILE.has(finding.ruleId) && !isInWholeStore(file, model)) return finding;
  if (isSpareCopy(file, model)) return said(finding, 'note', 'This file is a spare copy, which Magento does not load.');
  if (showsOnRunning(finding) && isAfterExit(file, file.source.offset(finding.startLine, finding.startColumn), model))
    return said(finding, 'note', 'This line is never reached.');
  // That nothing loads an override any more is what an upgrade check has to tell.
  if (finding.ruleId === 'magento.upgrade.changed-original') return finding;
  const isError = finding.level === 'error';
  if (isError && rulesOutCheckedRelease(file, model) && ON_RELEASE.test(finding.ruleId))
    return said(finding, 'warning', 'The package cannot be installed on the Magento version checked.');
  const showsOnUse = showsOnRunning(finding) || ON_USE.test(finding.ruleId);
  if (file.kind === 'php' && (!showsOnUse || isMetByCompiler(finding, file, model))) return finding;
  if (isForeignScript(file, model)) return said(finding, 'note', 'Magento does not load this file.');
  if (showsOnRunning(finding) && isBundledInStore(file, model) && !finding.ruleId.startsWith('magento.security.'))
    return said(finding, 'note', 'This is a bundled library, of which the module may use only a part.');
  if (
    finding.ruleId === 'magento.js.missing-file' &&
    finding.message.includes('Knockout template') &&
    bindsNoComponent(file, model)
  )
    return said(finding, 'note', 'No `scope` binding is known to show this component.');
  const unreached = isError || isInFinishedModule(file, model) ? whyUnreached(finding, file, model) : undefined;
  if (unreached) return said(finding, isError && mayBeUsedUnseen(file, model) ? 'warning' : 'note', unreached);
  const unlisted = isError ? unlistedModuleOf(file, model) : undefined;
  return unlisted
    ? said(
        finding,
        'warning',
        `app/etc/config.php does not list \`${unlisted}\`, so this does not run until it is enabled.`,
      )
    : finding;
}

function whyUnreached(finding: Finding, file: ProjectFile, model: Model): string | undefined {
  if (isNeverRead(finding, file, model)) return unusedSentence(file);
  const offset = file.source.offset(finding.startLine, finding.startColumn);
  const method = showsOnRunning(finding) ? uncalledMethodAt(file, offset, model) : undefined;
  return method && `Nothing in the checkout calls \`${method}()\`.`;
}

function showsOnRunning({ ruleId, message }: Finding): boolean {
  // That rule also reports syntax, which fails on loading.
  return ruleId === 'magento.code.php-version' ? /when (it|this) runs/.test(message) : ON_RUNNING.test(ruleId);
}

function isNeverRead({ ruleId }: Finding, file: ProjectFile, model: Model): boolean {
  // Magento parses all layout files of an area together, whichever handles the page has.
  return !(ruleId === 'magento.config.malformed-xml' && model.layout.of(file)) && isUnused(file, model);
}

function unusedSentence({ kind, path }: ProjectFile): string {
  const ofXml = path.includes('/ui_component/') ? 'UI component' : 'handle';
  const what = kind === 'xml' ? ofXml : kind === 'php' ? 'class' : kind === 'js' ? 'script' : 'template';
  return `Nothing in the checkout loads this ${what}.`;
}

function said(finding: Finding, level: Finding['level'], sentence: string): Finding {
  return { ...finding, level, message: `${finding.message} ${sentence}` };
}
