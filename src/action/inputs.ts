import * as z from 'zod/mini';
import { UserError } from '../core/errors';
import { LEVELS } from '../core/level';
import { PRESETS } from '../scan/options';

const text = z.optional(z.string());

// A comma between braces belongs to a glob.
const list = z.optional(
  z.pipe(
    z.string(),
    z.transform((value) => (value.match(/(?:\{[^}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean)),
  ),
);

const isOn = z._default(z.stringbool({ truthy: ['true'], falsy: ['false'], error: 'true or false' }), true);

function choice<const T extends readonly string[]>(values: T): z.ZodMiniEnum<{ [K in T[number]]: K }> {
  return z.enum(values, `one of ${values.join(', ')}`);
}

const schema = z.object({
  path: z._default(z.string(), '.'),
  exclude: list,
  rules: list,
  'skip-rules': list,
  config: text,
  'settings-from': z._default(choice(['head', 'base']), 'head'),
  preset: z.optional(choice(PRESETS)),
  'magento-version': list,
  'fail-on': z._default(choice([...LEVELS, 'never']), 'error'),
  'upload-sarif': isOn,
  category: z.optional(z.string().check(z.regex(/^(?!\/+$).{1,200}$/, 'a name of at most 200 characters'))),
  annotations: z._default(
    z.union([z.literal('auto'), z.stringbool({ truthy: ['true'], falsy: ['false'] })], 'auto, true or false'),
    'auto',
  ),
  comment: isOn,
  fix: z._default(choice(['off', 'suggest', 'commit', 'pull-request']), 'off'),
  'fix-rules': list,
  fixer: z.optional(choice(['local', 'remote'])),
  'fixer-url': text,
  'cache-dir': text,
  token: z._default(z.string(), ''),
});

export type Inputs = z.infer<typeof schema>;

export const INPUT_NAMES = Object.keys(schema.shape);

/** An empty input, as an unset expression gives, counts as absent. */
export function readInputs(read: (name: string) => string): Inputs {
  const parsed = schema.safeParse(Object.fromEntries(INPUT_NAMES.map((name) => [name, read(name) || undefined])));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => {
    const name = String(path[0]);
    return `The input \`${name}\` must be ${message}, not "${read(name)}".`;
  });
  throw new UserError(faults.join('\n'));
}
