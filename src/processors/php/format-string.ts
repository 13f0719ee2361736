import { constantTextOf } from '../../model/code/fixed-text';
import { routineOf } from '../../model/code/routine';
import { quoted, textOf } from '../../model/logic/expressions';
import { faultOfPattern } from '../../model/logic/patterns';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { rejectedTypeOf } from '../../model/values/acceptance';
import { isStrict } from '../../model/values/sinks';
import { isPositional, type Node, type NodeOf } from '../../php/node';

/** As `php_formatted_print()` reads one: position, flags, width, precision, an ignored `l`, and the specifier. */
const CONVERSION = /%(?:(\d+)\$)?(?:[-+ 0]|'.)*(?:\*(?:\d+\$)?|\d*)(?:\.(?:\*(?:\d+\$)?|\d*))?l?(.?)/gs;
const SPECIFIER = /[%bcdeEfFgGhHosuxX]/;
const DATE_FAULTS: readonly [RegExp, string][] = [
  [/\b[HhGg]:m\b/, '`m` is the month, so the time is wrong. Write `i` for minutes.'],
  [/\bY-i-d\b/, '`i` is the minute, so the date is wrong. Write `m` for the month.'],
  [/YYYY|yyyy|\bdd\b|\bDD\b/, 'PHP prints the part once for each letter. Write `Y`, `m` and `d` once.'],
  [/^Y-m-d h:i(:s)?$/, '`h` counts to 12, so an afternoon becomes a morning. Write `H`.'],
];

const processor: Processor = {
  identifier: 'magento.code.format-string',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Wrong format string',
  level: 'warning',
  message:
    'A format lacks or drops an argument, has an unknown placeholder or uses the wrong letter for a part of a date, or a regular expression does not compile.',
  longDescription:
    '`sprintf()` throws when its format has more placeholders than it has arguments, and since PHP 8.0 when it has one that PHP does not know, such as `%v`. It drops a value that has no placeholder, and an exception fills in none. A date format with `H:m` prints the month for the minute, and `Y-m-d h:i:s` is twelve hours out every afternoon. A regular expression without delimiters, or with an open bracket, raises a warning that Magento throws.',
  howToFix:
    'Pass one argument for each placeholder. Write a timestamp as `Y-m-d H:i:s`. Escape what a pattern means literally.',
  example: 'Model/Export.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      for (const call of [...code.nodes('functionCall'), ...code.nodes('methodCall')]) {
        const fault = faultOfFormat(call, model);
        const message = fault?.message ?? wrongLetter(call, model) ?? brokenPattern(call, model);
        if (message) yield { file, at: call, message, premise: fault?.premise };
      }
      for (const at of code.nodes('new')) {
        const message = unformattedMessage(at, model);
        if (message) yield { file, at, message };
      }
    }
  },
};

export default processor;

function faultOfFormat(
  call: NodeOf<'functionCall' | 'methodCall'>,
  model: Model,
): Pick<FindingInput, 'message' | 'premise'> | undefined {
  if (call.kind !== 'functionCall' || !/^v?s?printf$/.test(call.name) || !isPositional(call)) return undefined;
  const [format] = call.args;
  const values = valuesOf(call);
  if (!values) return undefined;
  const isPhrase = format?.kind === 'functionCall' && format.name === '__' && format.args.length === 1;
  const text = constantTextOf(isPhrase ? format.args[0] : format, model) ?? '';
  const [ofPhrase] = /(?<!\S)["']?%[1-9](?=[\s"',:)]|\.?$|\. )/.exec(text) ?? [];
  if (ofPhrase)
    return {
      message: `\`${call.name}()\` does not know the \`%${ofPhrase.at(-1)}\` of \`__()\`, and throws. Write \`%s\`.`,
    };
  const conversions = [...text.matchAll(CONVERSION)].filter(([text]) => text !== '%%');
  const [unknown] = conversions.find(([, , specifier = '']) => !SPECIFIER.test(specifier)) ?? [];
  if (unknown)
    return {
      message: `\`${call.name}()\` does not know the placeholder \`${unknown.trim()}\`, and throws. Write \`%s\` for a value, and \`%%\` for a percent sign.`,
      premise: { php: '8.0' },
    };
  const numbered = conversions.flatMap(([, position]) => (position ? Number(position) : []));
  const needed = Math.max(conversions.length - numbered.length, ...numbered);
  // A translation may have placeholders that the phrase lacks, and `*` takes a value of its own.
  if (text && needed < values.length && !isPhrase && numbered.length === 0 && !text.includes('*'))
    return lostValue(call, needed, model);
  return needed > values.length
    ? {
        message: `The format takes ${needed} value${needed > 1 ? 's' : ''} and gets ${values.length}, so \`${call.name}()\` throws. Pass one for each placeholder, and write a percent sign as \`%%\`.`,
      }
    : undefined;
}

/** `new Exception('No %s', $id)`. A value that is evidently no code is for the rule on argument types. */
function unformattedMessage(call: NodeOf<'new'>, model: Model): string | undefined {
  const [text, value] = call.args;
  const placeholder = value && text?.kind === 'string' && /(?<![\w%])%[sd1]\b/.exec(text.value)?.[0];
  if (!placeholder || !isPositional(call) || !model.nativeTypes.is(call, 'Throwable')) return undefined;
  const owner = model.members.constructorOf(model.nativeTypes.classesOf(call)[0])?.owner;
  const check = { declared: ['int'], isStrict: isStrict(routineOf(call).file) };
  if (owner?.name !== 'Exception' || rejectedTypeOf(value, check, model)) return undefined;
  return `An exception does not fill in \`${placeholder}\`, and takes ${quoted(value)} as its code, which must be an integer. Build the message with \`sprintf()\`.`;
}

/** `vsprintf()` takes them as one array, which must be written out to be counted. */
function valuesOf({ name, args }: NodeOf<'functionCall'>): readonly Node[] | undefined {
  const [, list] = args;
  if (!name.startsWith('v')) return args.slice(1);
  return list?.kind === 'array' && list.items.every(({ kind }) => kind !== 'spread') ? list.items : undefined;
}

/** A surplus value that is empty, or repeats one that is printed, loses nothing. */
function lostValue(call: NodeOf<'functionCall'>, needed: number, model: Model): { message: string } | undefined {
  const values = valuesOf(call) ?? [];
  const printed = values.slice(0, needed).map(textOf);
  const lost = values
    .slice(needed)
    .find((each) => !printed.includes(textOf(each)) && constantTextOf(each, model) !== '');
  return (
    lost && {
      message: `The format has no placeholder left for ${quoted(lost)}, so \`${call.name}()\` drops it. Write a \`%s\` for each value.`,
    }
  );
}

function brokenPattern(call: NodeOf<'functionCall' | 'methodCall'>, model: Model): string | undefined {
  const takesPattern =
    call.kind === 'functionCall' && /^preg_(match(_all)?|replace(_callback)?|split|grep)$/.test(call.name);
  const [pattern] = takesPattern ? call.args : [];
  const fault =
    pattern?.kind === 'string' || pattern?.kind === 'classConstant'
      ? faultOfPattern(constantTextOf(pattern, model) ?? '')
      : undefined;
  return fault && `\`${call.name}()\` raises a warning, which Magento throws, because its pattern ${fault}.`;
}

/** Magento's own formatters take ICU patterns, whose letters differ, so only PHP's count. */
function wrongLetter(call: NodeOf<'functionCall' | 'methodCall'>, model: Model): string | undefined {
  const isDate =
    call.kind === 'functionCall'
      ? /^(gm)?date$/.test(call.name)
      : (call.name === 'format' && model.types.is(call.target, 'DateTimeInterface')) ||
        (/^(gmtD|d)ate$/.test(call.name) &&
          model.types.is(call.target, 'Magento\\Framework\\Stdlib\\DateTime\\DateTime'));
  const format = isDate ? constantTextOf(call.args[0], model) : undefined;
  return format === undefined ? undefined : DATE_FAULTS.find(([pattern]) => pattern.test(format))?.[1];
}
