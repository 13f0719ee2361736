import type { Finding } from '../core/finding';
import type { ProjectFile } from '../facts/project-file';
import { isAfterExit, isSpareCopy, isUnloadedComponent, uncalledMethodAt } from '../model/classes/dead-code';
import type { Model } from '../model/model';
import { type IdleModule, idleFilesOf } from '../model/packages/store-files';
import { rulesOutCheckedRelease } from '../model/packages/target-php';
import type { Processor, ProcessorContext } from '../model/processor';
import { type Failure, runProcessor } from './run-processor';

/** Rules on what Magento reads of every registered module, whether it is enabled or not. */
const ON_ANY_MODULE = new Set(['unusedModules', 'magento.module.registration', 'magento.module.sequence-cycle']);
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

export interface Run {
  findings: Finding[];
  failures: Failure[];
}

/**
 * Runs processors on one model. Code that does not run in the store is judged as it would be once enabled, since its
 * own preferences, plugins and layout are what it is written for, and its findings are toned down.
 */
export function runProcessors(processors: readonly Processor[], context: ProcessorContext): Run {
  const { model } = context;
  const idle = idleFilesOf(model);
  const isAboutState = ({ needsBase, identifier }: Processor): boolean => needsBase ?? ON_ANY_MODULE.has(identifier);
  // The missing registration is the one finding of a module that Magento never sees.
  const isRegistered = (file: ProjectFile): boolean => {
    const module = model.moduleOf(file);
    return !module || !model.modules.isUnregistered(module);
  };
  const runs = processors.map((processor) =>
    runProcessor(processor, context, (file) => isAboutState(processor) || (!idle.has(file) && isRegistered(file))),
  );
  if (idle.size > 0) {
    const enabled = { ...context, model: model.withAllEnabled(new Set(idle.keys())) };
    const byPath = new Map([...idle].map(([file, module]) => [file.path, { file, module }]));
    for (const processor of processors.filter((each) => !isAboutState(each))) {
      const { findings, failures } = runProcessor(processor, enabled, (file) => idle.has(file) && isRegistered(file));
      const quieter = findings.map((finding) => {
        const place = byPath.get(finding.file);
        return place ? tonedDown(finding, place.file, place.module, model) : finding;
      });
      runs.push({ findings: quieter, failures });
    }
  }
  const files = new Map([...model.files, ...model.resources].map((file) => [file.path, file]));
  const findings = runs
    .flatMap((run) => run.findings)
    .map((finding) => inDeadCode(finding, files.get(finding.file), model));
  return { findings, failures: runs.flatMap((run) => run.failures) };
}

function tonedDown(finding: Finding, file: ProjectFile, { name, state }: IdleModule, model: Model): Finding {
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

function inDeadCode(finding: Finding, file: ProjectFile | undefined, model: Model): Finding {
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
