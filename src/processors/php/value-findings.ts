import type { Level } from '../../core/level';
import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import { isOwnFile } from '../../model/packages/ownership';
import type { FindingInput } from '../../model/processor';
import { type CauseKind, stepsOf } from '../../model/values/cause';
import type { NullFault } from '../../model/values/null-faults';
import { isNull } from '../../php/node';
import { splitType } from '../../php/type-names';

/** A longer path shows its two ends. */
const MOST_STEPS = 10;

const ADVICE: Partial<Record<CauseKind, string>> = {
  setting: 'Give the setting a default, or cast the value.',
  request: 'Give the parameter a default, or check the value first.',
  column: 'Cast the value, or check it first.',
};

export function levelOf({ isCertain, isArguable }: NullFault): Level | undefined {
  return isCertain ? 'error' : isArguable ? 'note' : undefined;
}

export function adviceOn({ cause, sink }: NullFault): string {
  return (cause.value === 'null' && sink.kind !== 'call' && ADVICE[cause.kind]) || 'Check the value first.';
}

/** The value's way to the fault, and the later places that fail for the same cause. */
export function pathOf({ cause, sink, repeats }: NullFault): FindingInput['related'] {
  const steps = stepsOf(cause).filter(({ at }) => at !== sink.value);
  if (steps.length > MOST_STEPS) steps.splice(MOST_STEPS / 2, steps.length - MOST_STEPS);
  return [
    ...steps.map(({ file, at, message }) => ({ file, at, message })),
    ...repeats.slice(0, MOST_STEPS).map((at) => ({ file: routineOf(at).file, at, message: 'It also fails here.' })),
  ];
}

export function because(reason: string): string {
  return reason && `, because ${reason}`;
}

/** A caller in the project writes `null` for a parameter that the method cannot do without. The fault is the caller's. */
export function isPassedAsLiteral({ cause: { parameter, source, step }, sink }: NullFault, model: Model): boolean {
  if (!parameter || !source || !isNull(source) || step.previous?.at !== source || sink.kind === 'return') return false;
  const isMeant = isNull(parameter.default) || splitType(parameter.type).includes('null');
  return !isMeant && isOwnFile(step.previous.file, model);
}

/** For a value of a type that a declaration does not take. */
export function conversionAdvice(type: string, declared: readonly string[]): string {
  const scalar = declared.find((name) => /^(string|int|float|bool)$/.test(name));
  const isCastable = type.split('|').every((name) => /^(string|int|float|bool|true|false|.*\\Phrase)$/.test(name));
  return scalar && isCastable ? `Cast it with \`(${scalar})\`, or change the type.` : 'Correct the value or the type.';
}
