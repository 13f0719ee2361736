// A fault in code that does not run is not an error.
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import { isForeignScript } from '../../model/classes/autoloading';
import { isAfterExit, isSpareCopy } from '../../model/classes/dead-code';
import type { Model } from '../../model/model';
import { isBundledInStore } from '../../model/packages/bundled-libraries';
import { isFullGrown } from '../../model/packages/full-grown';
import { type IdleModule, isInWholeStore, unlistedModuleOf } from '../../model/packages/store-files';
import { rulesOutCheckedRelease } from '../../model/packages/target-php';
import type { FindingInput } from '../../model/processor';
import { isInDeadBranch, nodeAt } from '../../model/usage/dead-branches';
import { isInIdlePreference, isInRemovedBlock } from '../../model/usage/idle-entries';
import { methodAt, reachOf, reachOfBranch } from '../../model/usage/reach';
import { isInFinishedModule, isUnused, mayBeNamedByContent } from '../../model/usage/unused-files';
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
/** Rules on faults that show only when their line runs, by the beginnings of their ids. */
const ON_RUNNING = [
  ...['undefined-', 'missing-class', 'argument-', 'surplus-argument', 'null-', 'return-type', 'missing-return'],
  ...['dynamic-property', 'throwing-stub', 'illegal-access', 'unassigned-property', 'invalid-operand'],
  ...['invalid-result', 'format-string', 'class-name-case', 'debug-output', 'exit'],
]
  .map((name) => `magento.code.${name}`)
  .concat(['sql-injection', 'tainted-input', 'unescaped-output'].map((name) => `magento.security.${name}`))
  .concat(['missing-preference', 'missing-argument', 'not-instantiable'].map((name) => `magento.di.${name}`))
  .concat('magento.plugin.broken-contract', 'magento.performance.', 'aroundTo');
/** Rules on faults that show only when their class is used. */
const ON_USE =
  /^(brokenAcl|replaceObjectManager|statefulModelInjection|collectionMustUseFactory|magento\.(security\.admin-controller-acl|layout\.missing-template|code\.(skipped-constructor|command-)|di\.circular-dependency))/;
/** Rules on faults in XML that show only when the entry is built. */
const ON_BUILDING =
  /^magento\.(config\.(missing-class|wrong-class-kind)|layout\.missing-template|js\.missing-file|di\.)/;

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

export function inDeadCode(finding: Finding, input: FindingInput, model: Model): Finding {
  if (finding.level === 'note') return finding;
  const judged = byReach(finding, input, model);
  return judged.level === 'error' && restsOnGuessedRelease(input.premise ?? {}, input.file, model)
    ? said(finding, 'warning', 'That depends on the Magento and PHP versions, which the store does not name.')
    : judged;
}

function byReach(finding: Finding, input: FindingInput, model: Model): Finding {
  const { file, at, premise } = input;
  const showsOnRunning = premise?.running ?? ON_RUNNING.some((start) => finding.ruleId.startsWith(start));
  if (ON_UNREAD_FILE.has(finding.ruleId) && !isInWholeStore(file, model)) return finding;
  if (isSpareCopy(file, model)) return said(finding, 'note', 'This file is a spare copy, which Magento does not load.');
  if (showsOnRunning && isAfterExit(file, at.start, model)) return said(finding, 'note', 'This line is never reached.');
  const node = showsOnRunning && finding.level === 'error' ? nodeAt(file, at.start, model) : undefined;
  if (node && isInDeadBranch(node, model)) return said(finding, 'note', 'The branch around this line is never taken.');
  // That nothing loads an override any more is what an upgrade check has to tell.
  if (finding.ruleId === 'magento.upgrade.changed-original') return finding;
  const isError = finding.level === 'error';
  if (isError && rulesOutCheckedRelease(file, model) && ON_RELEASE.test(finding.ruleId))
    return said(finding, 'warning', 'The package cannot be installed on the Magento version checked.');
  const showsOnUse = showsOnRunning || ON_USE.test(finding.ruleId);
  if (file.kind === 'php' && (!showsOnUse || isMetByCompiler(finding, file, model))) return finding;
  if (isForeignScript(file, model)) return said(finding, 'note', 'Magento does not load this file.');
  if (showsOnRunning && isBundledInStore(file, model) && !isSecurity(finding))
    return said(finding, 'note', 'This is a bundled library, of which the module may use only a part.');
  if (finding.metadata.kind === 'knockout-template' && bindsNoComponent(file, model))
    return said(finding, 'note', 'No `scope` binding is known to show this component.');
  if (file.kind === 'xml' && ON_BUILDING.test(finding.ruleId) && isInRemovedBlock(file, at, model))
    return said(finding, 'note', 'Layout removes this block, so it is not built.');
  const isFinished = isSettled(finding, file, model);
  if (
    finding.ruleId === 'magento.di.not-instantiable' &&
    isFullGrown(model.moduleOf(file)) &&
    isInIdlePreference(file, at, model)
  )
    return said(finding, 'note', 'Nothing in the checkout asks for that type.');
  if ((isError || isFinished) && isNeverRead(finding, file, model))
    return said(
      finding,
      isError && (!isFinished || (isSecurity(finding) && mayBeNamedByContent(file))) ? 'warning' : 'note',
      unusedSentence(file),
    );
  const uncalled = showsOnRunning && (isError || isFinished) ? inUncalledMethod(finding, input, model) : undefined;
  if (uncalled) return uncalled;
  const branch = node ? reachOfBranch(node, model) : 'shown';
  if (branch !== 'shown')
    return said(
      finding,
      branch === 'none' ? 'note' : 'warning',
      'No known call has the argument that leads to this branch.',
    );
  const unlisted = isError ? unlistedModuleOf(file, model) : undefined;
  return unlisted
    ? said(
        finding,
        'warning',
        `app/etc/config.php does not list \`${unlisted}\`, so this does not run until it is enabled.`,
      )
    : finding;
}

/** An error needs a known way to its line, and to where its value comes from. */
function inUncalledMethod(
  finding: Finding,
  { file, at, related = [] }: FindingInput,
  model: Model,
): Finding | undefined {
  const places = [{ file, at }, ...(isSecurity(finding) ? related : [])];
  const routines = places.flatMap(
    (place) => (place.file && place.at && methodAt(place.file, place.at.start, model)) ?? [],
  );
  const dead = routines.find((routine) => reachOf(routine, model) === 'none');
  if (dead) {
    const isClosed = isSettled(finding, file, model) || (dead.method?.visibility && isFullGrown(model.moduleOf(file)));
    return said(finding, isClosed ? 'note' : 'warning', `Nothing in the checkout calls \`${dead.method?.name}()\`.`);
  }
  const unshown = finding.level === 'error' && routines.find((routine) => reachOf(routine, model) === 'possible');
  return unshown ? said(finding, 'warning', `No known call leads to \`${unshown.method?.name}()\`.`) : undefined;
}

/** Whether code that nothing uses is a leftover, rather than new. Those who install a package may yet open its holes. */
function isSettled(finding: Finding, file: ProjectFile, model: Model): boolean {
  return (
    isInFinishedModule(file, model) ||
    (!isSecurity(finding) && !isInWholeStore(file, model) && isFullGrown(model.moduleOf(file)))
  );
}

function isSecurity({ ruleId }: Finding): boolean {
  return ruleId.startsWith('magento.security.');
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
