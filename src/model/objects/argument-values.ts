// What Magento's argument interpreters, and then PHP, make of an `<argument>` or `<item>`.
import { didYouMean } from '../../core/suggest';
import type { ParameterDeclaration } from '../../php/declarations';
import { shortName } from '../../php/names';
import { classOfType, splitType } from '../../php/type-names';
import { attribute, type XmlElement } from '../../xml/document';
import type { DiArea } from '../di/area';
import type { DiArgument } from '../di/declarations';
import type { Model } from '../model';
import { misfitOf } from './fit';

export interface Mismatch {
  /** What is passed, as in "`$limit` is given an array". */
  given: string;
  /**
   * - `compile`: `setup:di:compile` fails, and so does building the class.
   * - `build`: building the class throws.
   * - `developer`: it throws only before compilation.
   * - `silent`: the class gets something else than was meant.
   */
  breaks: 'compile' | 'build' | 'developer' | 'silent';
  advice: string;
}

const NUMERIC = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SCALAR = /^(string|int|float|bool|true|false)$/;
const A_VALUE: Record<string, string> = {
  array: 'an array',
  boolean: 'a boolean',
  number: 'a number',
  string: 'a string',
  init_parameter: 'an init parameter',
};

/** Why the text of an element is no value of its `xsi:type`, as a sentence without its end, and what to do. */
export function valueFaultOf(element: XmlElement, model: Model): { fault: string; advice: string } | undefined {
  const { text } = element;
  const type = attribute(element, 'xsi:type');
  const shown = text ? `\`${text}\`` : 'An empty value';
  if (type === 'boolean' && !/^(true|false|1|0)$/.test(text))
    return { fault: `${shown} is not a boolean`, advice: 'Write `true`, `false`, `1` or `0`, in lower case.' };
  if (type === 'number' && !NUMERIC.test(text))
    return { fault: `${shown} is not a number`, advice: 'Write digits alone, or use `xsi:type="string"`.' };
  if (type === 'object' && (!text || text.includes('::')))
    return { fault: `${shown} is not a class name`, advice: 'Write the name of a class or virtual type alone.' };
  if (type !== 'const' && type !== 'init_parameter') return undefined;

  const [className = '', name] = text.split('::');
  if (name === undefined) {
    const mayBeGlobal = /^\\?(\w+\\)*([A-Z_][A-Z\d_]*|true|false|null)$/.test(text);
    const advice = 'Write it as `Class::NAME`, or use `xsi:type="string"`.';
    return mayBeGlobal ? undefined : { fault: `${shown} is not the name of a constant`, advice };
  }
  if (name === 'class')
    return { fault: `${shown} is not a constant to Magento`, advice: 'Give the class name as `xsi:type="string"`.' };
  const constant = model.members.constant(className, name)?.declaration;
  if (constant?.visibility) return { fault: `The constant ${shown} is not public`, advice: 'Make it public.' };
  if (!model.classes.get(className) || model.members.hasConstant(className, name) !== 'no') return undefined;
  const { lineage, interfaces } = model.classes.ancestry(className);
  const known = [...lineage, ...interfaces].flatMap(({ declaration }) => declaration.constants.map((own) => own.name));
  return {
    fault: `The constant ${shown} does not exist`,
    advice: didYouMean(name, known).trim() || 'Correct its name.',
  };
}

/** How an argument fails to fit the constructor parameter of its name. */
export function mismatchOf(
  argument: DiArgument,
  parameter: ParameterDeclaration,
  areas: readonly DiArea[],
  model: Model,
): Mismatch | undefined {
  const types = splitType(parameter.type);
  if (argument.type === 'null') {
    const isAllowed = types.length === 0 || types.includes('null') || types.includes('mixed') || parameter.optional;
    return isAllowed ? undefined : { given: '`null`', breaks: 'developer', advice: 'Pass a value of that type.' };
  }
  const className = classOfType(parameter.type);
  if (className) return forObject(argument, className, areas, model);
  if (argument.type === 'object') return objectForValue(parameter);
  return types.length === 0 || types.includes('mixed') ? undefined : forValue(argument, types);
}

function forObject(
  { type, value, items }: DiArgument,
  className: string,
  areas: readonly DiArea[],
  model: Model,
): Mismatch | undefined {
  if (type === 'object') {
    const misfit =
      value && model.classes.exists(className) !== 'no' && misfitOf(value, { types: [className] }, areas, model);
    if (!misfit) return undefined;
    const advice = `Pass a \`${shortName(className)}\`.`;
    return { given: `a \`${misfit.name}\``, breaks: 'build', advice };
  }
  // To the object manager, an object is an array with this key.
  const given = items?.some(({ name }) => name === 'instance') ? undefined : A_VALUE[type];
  return given ? { given, breaks: 'compile', advice: 'Use `xsi:type="object"` and name a class.' } : undefined;
}

/** Magento builds an object only for a parameter whose type is one class. Any other gets `['instance' => …]`. */
function objectForValue({ type, docType }: ParameterDeclaration): Mismatch | undefined {
  const types = splitType(type);
  const given = 'an object, which Magento builds only for a parameter of one class. It passes an array instead';
  if (types.length === 0 || types.includes('mixed'))
    return classOfType(docType) ? { given, breaks: 'silent', advice: 'Declare the class as its type.' } : undefined;
  if (types.includes('array') || types.includes('iterable'))
    return { given, breaks: 'silent', advice: 'Put the object in an `<item>` of an array.' };
  const advice = types.includes('string') ? 'Use `xsi:type="string"`.' : 'Declare one class as its type.';
  return { given, breaks: 'build', advice };
}

/** The object manager is not in strict mode, so PHP converts one scalar to another. A number arrives as a string. */
function forValue({ type, origin }: DiArgument, types: readonly string[]): Mismatch | undefined {
  const given = A_VALUE[type];
  if (!given || type === 'init_parameter' || types.includes('callable')) return undefined;
  const takesArray = types.includes('array') || types.includes('iterable');
  const scalars = types.filter((member) => SCALAR.test(member));
  if (type === 'array') return takesArray ? undefined : { given, breaks: 'build', advice: 'Pass a single value.' };
  if (scalars.length === 0)
    return { given, breaks: 'build', advice: takesArray ? 'Use `xsi:type="array"`.' : 'Pass a value of that type.' };
  const text = origin?.element.text;
  if (text === undefined || type === 'boolean' || scalars.includes('string')) return undefined;
  if (scalars.includes('bool'))
    return /^(false|no|off)$/i.test(text)
      ? { given: `the string \`${text}\`, which is true`, breaks: 'silent', advice: 'Use `xsi:type="boolean"`.' }
      : undefined;
  const fits = NUMERIC.test(text) && (scalars.includes('float') || Number.isInteger(Number(text)));
  const advice = scalars.includes('float') ? 'Pass a number.' : 'Pass a whole number.';
  return fits ? undefined : { given: text ? `\`${text}\`` : 'an empty string', breaks: 'build', advice };
}
