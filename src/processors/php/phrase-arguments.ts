import type { ProjectFile } from '../../facts/project-file';
import { calledName } from '../../model/code/call-arguments';
import { enclosing } from '../../model/code/control';
import { originsOf } from '../../model/code/definitions';
import { constantTextOf } from '../../model/code/fixed-text';
import { perCode } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { catchOf } from '../../model/values/caught';
import { isEscaping } from '../../model/view/html-sinks';
import { tagsOf } from '../../model/view/markup';
import { contains, isPositional, type Node, type NodeOf } from '../../php/node';

type PhraseCall = NodeOf<'functionCall' | 'new'>;

const PHRASE = 'Magento\\Framework\\Phrase';
// `%20` and `%2F` belong to an address, and `%1$s` to `sprintf()`.
const PLACEHOLDER = /%([1-9])(?![\dA-F$])/g;
// `%d/%m` belongs to the format of a date.
const PRINTF_PLACEHOLDER = /(?<![\w%]|%[mYy][-/.])%[sd]\b(?![-/.]%[mYy])/;
/** The placeholder of another library, one without its `%`, or an end that the value was meant to follow. */
const AWAITS_VALUE = /\{\d\}|\$\d\b|[ "'#]1["' .]|[:# ]$/;
const SINGLE_VALUE = /^get(\w*(Id|Name|Sku|Title|Label|Code|Email)|Message)$|^(count|implode|sprintf|__)$|^escape/;

const processor: Processor = {
  identifier: 'magento.code.phrase-arguments',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Placeholder without an argument',
  level: 'warning',
  message: 'A placeholder in `__()` gets no value, or a value has no placeholder.',
  longDescription:
    '`__()` replaces `%1` with its first argument, `%2` with its second, and so on. Any other placeholder stays as it is, so the reader sees `%2`, or the `%s` of Magento 1, where the value should be. The same holds for `new Phrase()`.',
  howToFix: 'Pass one argument for each placeholder, inside the parentheses of `__()`.',
  example: 'Model/Message.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      for (const call of [...code.nodes('functionCall'), ...code.nodes('new')]) {
        const given = valuesOf(call);
        if (!given) continue;
        const text = constantTextOf(call.args[0], model);
        const values = isTextDomain(given) && !text?.includes('%1') ? [] : given;
        if (text && values.length > 0 && !text.includes('%') && (AWAITS_VALUE.test(text) || values.some(isCause)))
          yield {
            file,
            at: call,
            message: 'This phrase has no `%1`, so its argument is never shown. Write `%1` where it belongs.',
          };
        else if (swallowsCause(call, values, text))
          yield {
            file,
            at: call,
            message:
              'The caught exception is passed to `__()`, which has no placeholder for it, so the new exception loses its cause. Close the parenthesis of `__()` before it.',
          };
        if (!text?.includes('%') || isFilledLater(call, file, values.length)) continue;
        const numbers = [...text.matchAll(PLACEHOLDER)].map(([, number]) => Number(number));
        const unfilled = numbers.find((number) => number > values.length);
        const [printf] =
          (numbers.length === 0 && (values.length > 0 || !isPrinted(call)) && PRINTF_PLACEHOLDER.exec(text)) || [];
        // An array as the first argument stands for all of them.
        if (
          (!unfilled && !printf) ||
          (values[0] && (printf ? values[0].kind === 'array' : !isSingleValue(values[0], model)))
        )
          continue;
        yield {
          file,
          at: call,
          message: printf
            ? `A phrase does not fill \`${printf}\`, so the reader sees it as it is. Write \`%1\`.`
            : `\`%${unfilled}\` gets no argument, so the reader sees it as it is. Pass a value for it.`,
        };
      }
    }
  },
};

export default processor;

/** What fills the placeholders of `__()` or `new Phrase()`. Undefined for other calls, and where it cannot be counted. */
function valuesOf(call: PhraseCall): Node[] | undefined {
  if (call.kind === 'functionCall') return call.name === '__' && isPositional(call) ? call.args.slice(1) : undefined;
  if (call.target.kind !== 'className' || call.target.name !== PHRASE || !isPositional(call)) return undefined;
  const [, list] = call.args;
  if (!list) return [];
  const isList = list.kind === 'array' && list.items.every(({ kind }) => kind !== 'pair' && kind !== 'spread');
  return isList ? list.items : undefined;
}

/** Code from gettext or WordPress names its catalogue there, which is not meant to be shown. */
function isTextDomain([value, other]: readonly Node[]): boolean {
  return value?.kind === 'string' && !other && /^[a-z][\w-]*$/.test(value.value);
}

function isCause(value: Node): boolean {
  return calledName(value) === 'getMessage';
}

/** `new LocalizedException(__('Failed', $e))`. */
function swallowsCause(call: PhraseCall, [value, other]: readonly Node[], text: string | undefined): boolean {
  const { parent, args } = call;
  if (call.kind !== 'functionCall' || !args[0] || !value || other || !catchOf(value)) return false;
  if (parent?.kind !== 'new' || parent.args.length > 1 || parent.target.kind !== 'className') return false;
  if (!parent.target.name.endsWith('Exception')) return false;
  return text === undefined ? originsOf(args[0]).every(lacksPlaceholder) : !text.includes('%');
}

/** Text without `%`, the message of an exception, or a chain of those. */
function lacksPlaceholder(part: Node): boolean {
  if (part.kind === 'concat') return part.parts.every(lacksPlaceholder);
  return part.kind === 'string' ? !part.value.includes('%') : isCause(part);
}

function isSingleValue(value: Node, { types }: Model): boolean {
  const type = types.of(value);
  const isTyped = type.length > 0 && !type.some((each) => /^(mixed|array|iterable)$|\[\]$/.test(each));
  return isTyped || SINGLE_VALUE.test(calledName(value));
}

/** A page may well explain a `%s` to its reader. */
function isPrinted(call: Node): boolean {
  return enclosing(call, 'construct')?.name === 'echo';
}

const tagsIn = perCode(tagsOf);

/** Scripts and `str_replace()` fill placeholders too, so a phrase without arguments counts only where it is shown at once. */
function isFilledLater(call: PhraseCall, file: ProjectFile, given: number): boolean {
  let user = call.parent;
  while (isEscaping(user)) user = user?.parent;
  if (/replace|printf|strtr/.test(calledName(user))) return true;
  if (user?.kind === 'construct' && user.name === 'echo') {
    return tagsIn(file).some((tag) => contains(tag, call) || (tag.content && contains(tag.content, call)));
  }
  const isThrown = user?.kind === 'new' && user.target.kind === 'className' && user.target.name.endsWith('Exception');
  return given === 0 && !isThrown && !/^add(Error|Success|Warning|Notice)(Message)?$/.test(calledName(user));
}
