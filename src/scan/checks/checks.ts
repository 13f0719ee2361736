import { builtinProcessors } from 'builtin:processors';
import { memoize, unique } from '../../core/collections';
import type { Finding } from '../../core/finding';
import { unrecorded } from '../../core/reads';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { idleFilesOf } from '../../model/packages/store-files';
import type { FindingInput, Processor, ProcessorContext } from '../../model/processor';
import { onRunningPhp } from '../findings/older-php';
import { inDeadCode, inIdleModule } from '../findings/tone-down';
import type { Task } from './jobs';
import { runProcessor } from './run-processor';

/** Rules on what Magento reads of every registered module, whether it is enabled or not. */
const ON_ANY_MODULE = new Set(['unusedModules', 'magento.module.registration', 'magento.module.sequence-cycle']);
const CUSTOM = 'custom ';

/** One processor on one model. */
export interface Check extends Task {
  processor: Processor;
  model: Model;
}

/**
 * The checks of one model. Code that does not run in the store is judged as it would be once enabled, since its own
 * preferences, plugins and layout are what it is written for, and its findings are toned down.
 */
export function checksOf(processors: readonly Processor[], context: ProcessorContext): Check[] {
  const { model } = context;
  const idle = idleFilesOf(model);
  const isAboutState = ({ needsBase, identifier }: Processor): boolean => needsBase ?? ON_ANY_MODULE.has(identifier);
  // The missing registration is the one finding of a module that Magento never sees.
  const isRegistered = memoize((file: ProjectFile): boolean => {
    const module = model.moduleOf(file);
    return !module || !model.modules.isUnregistered(module);
  });
  const tonedDown = (finding: Finding, input: FindingInput, isIdle: boolean): Finding => {
    const { file } = input;
    const module = isIdle ? idle.get(file) : undefined;
    return inDeadCode(module ? inIdleModule(finding, file, module, model) : finding, input, model);
  };
  const check = (processor: Processor, judged: ProcessorContext): Check => {
    const isIdle = judged !== context;
    const types = [processor.fileType].flat();
    const all = (): readonly ProjectFile[] => judged.model.filesOfTypes(types);
    const isOfType = (file: ProjectFile): boolean =>
      types.some((type) => type === file.kind) || judged.model.di.areaOf(file) !== undefined;
    const isWanted = (file: ProjectFile): boolean =>
      isAboutState(processor) || (idle.has(file) === isIdle && isRegistered(file));
    return {
      id: `${builtinProcessors.includes(processor) ? '' : CUSTOM}${judged.model.id} ${processor.identifier}`,
      processor,
      model: judged.model,
      perFile: processor.perFile ?? false,
      // Another file decides whether an area exists, so each di.xml is a candidate, and its verdict notes that.
      files: unrecorded(() => (types.includes('di') ? unique([...all(), ...diFilesOf(judged.model)]) : all())),
      run(some) {
        const files = some?.filter(isOfType) ?? all();
        if (some && files.length === 0) return { findings: [], failures: [] };
        return runProcessor(processor, files, judged, isWanted, (finding, input) =>
          tonedDown(onRunningPhp(finding, input, judged.model), input, isIdle),
        );
      },
    };
  };

  const checks = processors.map((processor) => check(processor, context));
  if (idle.size === 0) return checks;
  const enabled = { ...context, model: model.withAllEnabled(new Set(idle.keys())) };
  return [...checks, ...processors.flatMap((processor) => (isAboutState(processor) ? [] : check(processor, enabled)))];
}

function diFilesOf(model: Model): ProjectFile[] {
  return model.filesLike(/di\.xml$/).filter((file) => model.reportsOn(file));
}

/** Another thread or a later scan has the same code, and needs nothing but the model to run it. */
export function isPortable(processor: Processor): boolean {
  return builtinProcessors.includes(processor) && !processor.needsBase && !processor.needsUpgrade;
}

export function isCustomCheck(id: string): boolean {
  return id.startsWith(CUSTOM);
}
