import * as z from 'zod/mini';
import { UserError } from '../core/errors';
import { LEVELS } from '../core/level';
import type { Reporter } from '../core/report';
import type { Fixer } from '../fix/fixer';
import type { FileType, Processor } from '../model/processor';
import type { Command } from './registry-types';

/** Returns a module's export as `T`, or throws with everything that it lacks. */
export type Contract<T> = (exported: object) => T;

const FILE_TYPES = [
  'php',
  'phtml',
  'xml',
  'di',
  'html',
  'graphql',
  'json',
  'xsd',
  'js',
  'csv',
] as const satisfies FileType[];

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isFileType = (value: unknown): boolean => FILE_TYPES.some((type) => type === value);

const member = (expected: string, accepts: (value: unknown) => boolean): z.ZodMiniType => z.custom(accepts, expected);

const text = member('a non-empty string', isText);
const method = member('a function', isFunction);
const flag = z.optional(z.boolean('true or false'));

const rule = {
  identifier: member('a string without spaces or commas', (value) => isText(value) && !/[\s,]/.test(value)),
  name: text,
  message: text,
  longDescription: text,
  howToFix: z.optional(z.string('a string')),
  concepts: z.optional(z.array(text, 'a list of glossary slugs')),
  level: z.optional(z.enum(LEVELS, `one of ${LEVELS.join(', ')}`)),
  optIn: flag,
  securitySeverity: z.optional(
    member('a number from 0.1 to 10', (value) => typeof value === 'number' && value >= 0.1 && value <= 10),
  ),
};

const check = {
  fileType: member(`one of ${FILE_TYPES.join(', ')}, or a list of them`, (value) =>
    Array.isArray(value) ? value.length > 0 && value.every(isFileType) : isFileType(value),
  ),
  process: method,
};

const rules = z.array(z.object(rule, 'an object'), 'a list of rules').check(z.minLength(1, 'a list of rules'));

function contract<T>(kind: string, members: Record<string, z.ZodMiniType>): Contract<T> {
  return (exported) => {
    const result = z.object(members).safeParse(exported, { reportInput: true });
    // The export itself is returned: the parsed copy would lose its prototype and private fields.
    if (result.success) return exported as T;
    const faults = result.error.issues.map(({ path, input, message }) =>
      input === undefined ? `${path.join('.')} is missing (${message})` : `${path.join('.')} must be ${message}`,
    );
    throw new UserError(`it is not a ${kind}: ${faults.join('; ')}`);
  };
}

export const asReporter = contract<Reporter>('reporter', {
  generate: method,
  extension: z.optional(text),
  showsFixes: flag,
});

export const asCommand = contract<Command>('command', {
  description: text,
  help: member('a string, or a function that returns one', (value) => isText(value) || isFunction(value)),
  run: method,
});

export const asFixer = contract<Fixer>('fixer', {
  requestFileFix: method,
  getAllowedTypes: method,
  getRemainingCredits: method,
});

export const asProcessor: Contract<Processor> = (exported) => {
  const members = 'rules' in exported ? { identifier: rule.identifier, rules } : rule;
  return contract<Processor>('processor', { ...members, ...check })(exported);
};
