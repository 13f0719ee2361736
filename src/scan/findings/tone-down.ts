// A fault in code that does not run is not an error.
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import { isAfterExit, isSpareCopy, isUnloadedComponent, uncalledMethodAt } from '../../model/classes/dead-code';
import type { Model } from '../../model/model';
import type { IdleModule } from '../../model/packages/store-files';
import { rulesOutCheckedRelease } from '../../model/packages/target-php';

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
const ON_RUNNING = /^magento\.code\.(undefined-|missing-class|argument-|null-|return-type|dynamic-property)/;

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
  if (ON_UNREAD_FILE.has(finding.ruleId) && !model.modules.isWholeStore()) return finding;
  if (isSpareCopy(file, model)) return said(finding, 'note', 'This file is a spare copy, which Magento does not load.');
  if (finding.level === 'error' && isUnloadedComponent(file, model)) {
    return said(finding, 'warning', 'Nothing in the checkout loads this UI component.');
  }
  if (!ON_RUNNING.test(finding.ruleId)) return finding;
  if (isAfterExit(file, file.source.offset(finding.startLine, finding.startColumn), model))
    return said(finding, 'note', 'This line is never reached.');
  if (finding.level === 'error' && rulesOutCheckedRelease(file, model) && ON_RELEASE.test(finding.ruleId))
    return said(finding, 'warning', 'The package cannot be installed on the Magento version checked.');
  const method = finding.level === 'error' ? uncalledMethodAt(file, finding.startLine, model) : undefined;
  return method ? said(finding, 'warning', `Nothing in the checkout calls \`${method}()\`.`) : finding;
}

function said(finding: Finding, level: Finding['level'], sentence: string): Finding {
  return { ...finding, level, message: `${finding.message} ${sentence}` };
}
