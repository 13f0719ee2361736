import type { Finding } from '../core/finding';
import type { ProjectFile } from '../facts/project-file';
import { idleFilesOf } from '../model/packages/store-files';
import type { Processor, ProcessorContext } from '../model/processor';
import { inDeadCode, inIdleModule } from './findings/tone-down';
import { type Failure, runProcessor } from './run-processor';

/** Rules on what Magento reads of every registered module, whether it is enabled or not. */
const ON_ANY_MODULE = new Set(['unusedModules', 'magento.module.registration', 'magento.module.sequence-cycle']);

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
        return place ? inIdleModule(finding, place.file, place.module, model) : finding;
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
