import { groupBy } from '../../core/collections';
import { messageOf } from '../../core/errors';
import type { Finding } from '../../core/finding';
import { LEVELS } from '../../core/level';
import type { Notice, Rule } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';
import { isCopiedFromMagento } from '../../model/packages/store-files';
import { type FindingInput, type Processor, type ProcessorContext, rulesOf } from '../../model/processor';
import { buildFinding } from '../findings/build-finding';
import type { CausedFinding } from '../findings/fold-causes';

/** A processor that fails on this many files in a row is broken, and retrying the rest would only cost time. */
const MAX_FAILURES_IN_A_ROW = 25;

export interface Failure {
  ruleIds: string[];
  notice: Notice;
}

interface Fault {
  message: string;
  file?: string;
}

export interface Run {
  findings: CausedFinding[];
  failures: Failure[];
}

/** Runs one processor. Whatever it throws or returns, the scan goes on. */
export function runProcessor(
  processor: Processor,
  files: readonly ProjectFile[],
  context: ProcessorContext,
  isWanted: (file: ProjectFile) => boolean,
  judge: (finding: Finding, input: FindingInput) => Finding = (finding) => finding,
): Run {
  const faults: Fault[] = [];
  const inputs = collect(processor, files, context, faults);
  if (inputs.length === 0 && faults.length === 0) return { findings: [], failures: [] };
  const rules = rulesOf(processor);
  const findings: CausedFinding[] = [];
  for (const input of inputs) {
    try {
      const rule = ruleOf(checked(input), rules);
      const { file } = input;
      if (file.role === 'project' && isWanted(file) && !isCopiedFromMagento(file, context.model))
        findings.push({
          ...judge(buildFinding(input, rule, context.model), input),
          ...(input.cause && { cause: input.cause }),
        });
    } catch (error) {
      faults.push({ message: `gave an invalid finding, which was dropped: ${messageOf(error)}` });
    }
  }
  const failures = [...groupBy(faults, ({ message }) => message)].map(([message, same]): Failure => {
    const file = same[0]?.file;
    const others = same.slice(1).flatMap((fault) => fault.file ?? []);
    const also = others.length > 0 ? ` (also on ${others.join(', ')})` : '';
    return {
      ruleIds: rules.map(({ id }) => id),
      notice: {
        level: 'warning',
        message: `Processor ${processor.identifier} ${message}${also}`,
        ...(file && { file }),
      },
    };
  });
  return { findings, failures };
}

function collect(
  processor: Processor,
  files: readonly ProjectFile[],
  context: ProcessorContext,
  faults: Fault[],
): FindingInput[] {
  try {
    // A copy, since a custom processor may sort or shorten it.
    return outputOf(processor, files.slice(), context);
  } catch (error) {
    const inputs = fileByFile(processor, files, context, faults);
    if (faults.length === 0) faults.push({ message: `failed, so its findings may be incomplete: ${messageOf(error)}` });
    return inputs;
  }
}

function fileByFile(
  processor: Processor,
  files: readonly ProjectFile[],
  context: ProcessorContext,
  faults: Fault[],
): FindingInput[] {
  const outputs: FindingInput[][] = [];
  let inARow = 0;
  for (const file of files) {
    if (inARow === MAX_FAILURES_IN_A_ROW) {
      faults.push({ message: `was stopped after failing on ${inARow} files in a row, and checked no further ones.` });
      break;
    }
    try {
      outputs.push(outputOf(processor, [file], context));
      inARow = 0;
    } catch (error) {
      faults.push({ message: `failed and did not check this file: ${messageOf(error)}`, file: file.path });
      inARow++;
    }
  }
  return outputs.flat();
}

function outputOf(processor: Processor, files: readonly ProjectFile[], context: ProcessorContext): FindingInput[] {
  const output: unknown = processor.process(files, context);
  if (!isObject(output) || !(Symbol.iterator in output)) {
    // The rejection of an async process() must not end the program.
    Promise.resolve(output).catch(() => undefined);
    throw new Error('process() must return a list of findings or yield them, and cannot be async');
  }
  return [...(output as Iterable<FindingInput>)];
}

/** A custom processor is plain JavaScript, so the types promise nothing. */
function checked(input: FindingInput): FindingInput {
  if (!isObject(input)) throw new Error('it must be an object');
  const { file, at, level, message = '', key = '', related = [], metadata = {} } = input;
  if (!isFile(file)) throw new Error('"file" must be a file of the scan, not its path');
  if (!isSpan(at)) throw new Error('"at" must hold the offsets "start" and "end"');
  if (level !== undefined && !LEVELS.includes(level)) throw new Error(`"level" must be one of ${LEVELS.join(', ')}`);
  if (typeof message !== 'string' || typeof key !== 'string') throw new Error('"message" and "key" must be strings');
  if (!Array.isArray(related) || !related.every(isRelated)) {
    throw new Error('"related" must be a list of { message, file, at }');
  }
  if (!isObject(metadata) || !isJson(metadata)) throw new Error('"metadata" must be an object that JSON can hold');
  return input;
}

function ruleOf({ rule: id }: FindingInput, rules: readonly Rule[]): Rule {
  const rule = id === undefined && rules.length === 1 ? rules[0] : rules.find((candidate) => candidate.id === id);
  if (!rule) throw new Error(`"rule" must be one of ${rules.map((candidate) => candidate.id).join(', ')}`);
  return rule;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isFile(value: unknown): boolean {
  return isObject(value) && typeof value.path === 'string' && 'source' in value;
}

function isSpan(value: unknown): boolean {
  return isObject(value) && [value.start, value.end].every((offset) => Number.isInteger(offset) && Number(offset) >= 0);
}

function isRelated(value: unknown): boolean {
  if (!isObject(value) || typeof value.message !== 'string') return false;
  return !value.file || (isFile(value.file) && (value.at === undefined || isSpan(value.at)));
}

function isJson(value: unknown): boolean {
  try {
    return JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}
