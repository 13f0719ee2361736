import type { ProjectFile } from '../../facts/project-file';
import { shortName } from '../../php/names';
import { type Call, isVariable, type Node, type NodeOf } from '../../php/node';
import { isClassType, splitType } from '../../php/type-names';
import type { ClassInfo } from '../classes/class-info';
import { PHP_FUNCTIONS } from '../classes/php-library';
import { parameterFor } from '../code/call-arguments';
import { originsOf } from '../code/definitions';
import type { Model } from '../model';
import { evidentlyRejectedTypeOf, isRejected, rejectedTypeOf } from '../values/acceptance';
import { premiseOfTypeError } from '../values/php-7';
import { isQuiet } from '../values/sinks';
import { builtClassesOf, evidentTypesOf, isTypeInDoubt } from './evident-types';
import { quoted, type Slip } from './expressions';

const SERIALIZER = 'Magento\\Framework\\Serialize\\Serializer\\Json';

/** The objects of a file that are used as a list, an array or text, and the arrays that are used as objects. */
export function misusedObjectsIn(file: ProjectFile, printed: readonly Node[], model: Model): Slip[] {
  const code = model.code(file);
  const { classes, members } = model;
  const misuse = (at: Node, allows: (info: ClassInfo) => boolean, failure: string): Slip | undefined => {
    const [type, other] = (!isVariable(at, 'this') && evidentTypesOf(at, model)) || [];
    const built = type && !other ? builtClassesOf(type, model) : undefined;
    // PHP's own classes, such as `SimpleXMLElement`, have handlers that no declaration shows.
    const isPlain = (info: ClassInfo): boolean =>
      classes.ancestry(info).lineage.every(({ name }) => name.includes('\\') || name.startsWith('DateTime'));
    if (!type || !built?.every((info) => isPlain(info) && !allows(info))) return undefined;
    return { at, message: `${quoted(at)} is a \`${shortName(type)}\`, so ${failure}` };
  };
  const is = (type: string) => (info: ClassInfo) => classes.isSubtype(info, type) !== 'no';
  const isLoopable = (info: ClassInfo): boolean =>
    is('Traversable')(info) ||
    !(members.method(info, 'getItems') ?? classes.is(info, 'Magento\\Framework\\DataObject'));
  return [
    ...code
      .nodes('foreach')
      .map(({ source }) => misuse(source, isLoopable, 'this loop never runs. Loop over its items or its data.')),
    ...code
      .nodes('index')
      .map((node) =>
        isQuiet(node)
          ? undefined
          : (misuse(node.target, is('ArrayAccess'), 'using it as an array throws an `Error`. Call its getter.') ??
            keyOfDecodedObject(node, model)),
      ),
    ...printed.map((value) =>
      misuse(
        value,
        (info) => members.method(info, '__toString') !== undefined,
        'using it as text throws an `Error`. Use the field that was meant.',
      ),
    ),
    ...code.nodes('property').map((node) => propertyOfDecodedArray(node, model)),
    ...[...code.nodes('functionCall'), ...code.nodes('methodCall')].flatMap((call) => misfitArguments(call, model)),
  ].flatMap((slip) => slip ?? []);
}

function keyOfDecodedObject({ target: at, key }: NodeOf<'index'>, model: Model): Slip | undefined {
  if (key?.kind !== 'string' || /^\d+$/.test(key.value) || at.kind === 'property' || at.kind === 'index')
    return undefined;
  const makesObject = (origin: Node): boolean =>
    origin.kind === 'functionCall' && origin.name === 'json_decode' && origin.args.length === 1;
  const message = `\`json_decode()\` makes objects, so asking ${quoted(at)} for a key throws an \`Error\`. Pass \`true\` as its second argument.`;
  return isAlways(at, makesObject, model) ? { at, message } : undefined;
}

function propertyOfDecodedArray(node: NodeOf<'property'>, model: Model): Slip | undefined {
  const { target: at } = node;
  const makesArray = (origin: Node): boolean =>
    origin.kind === 'functionCall'
      ? origin.name === 'json_decode' && origin.args[1]?.kind === 'constant' && origin.args[1].name === 'true'
      : origin.kind === 'methodCall' && origin.name === 'unserialize' && model.types.is(origin.target, SERIALIZER);
  const message = `${quoted(at)} is decoded into an array, so it has no property \`${node.name}\`. Write \`['${node.name}']\`.`;
  return node.name && !isVariable(at, 'this') && isAlways(at, makesArray, model) ? { at, message } : undefined;
}

function isAlways(value: Node, matches: (origin: Node) => boolean, model: Model): boolean {
  const origins = originsOf(value);
  return origins.length > 0 && origins.every(matches) && !isTypeInDoubt(value, model);
}

/** The rule on argument types reports what native types show, and a misfit for a class or an array. */
function misfitArguments(call: Call & { name: string }, model: Model): Slip[] {
  const { classes, types } = model;
  if (!call.args.some(({ kind }) => kind === 'variable' || kind === 'methodCall')) return [];
  const [callee, other] =
    call.kind === 'functionCall'
      ? [PHP_FUNCTIONS.get(call.name)]
      : types.methodsCalledBy(call).map(({ declaration }) => declaration);
  return (callee && !other ? call.args : []).flatMap((at) => {
    const parameter = parameterFor(call, at, callee?.parameters ?? []);
    if (!parameter?.type || parameter.byReference || (at.kind !== 'variable' && at.kind !== 'methodCall')) return [];
    const check = { declared: splitType(parameter.type), isStrict: false };
    const given = evidentTypesOf(at, model) ?? [];
    const isMisfit = (type: string): boolean =>
      isClassType(type)
        ? originsOf(at).every(({ kind }) => kind === 'methodCall') &&
          (builtClassesOf(type, model)?.every(({ name }) => isRejected(name, { ...check, isExact: true }, classes)) ??
            false)
        : isRejected(type, check, classes);
    if (given.length === 0 || !given.every(isMisfit)) return [];
    if (rejectedTypeOf(at, check, model) ?? evidentlyRejectedTypeOf(at, check, model)) return [];
    const message = `${quoted(at)} is ${described(given)}, but \`${call.name}()\` takes \`${check.declared.map(shortName).join('|')}\` and throws a \`TypeError\`. Pass the value that was meant.`;
    return { at, message, premise: premiseOfTypeError(call, at) };
  });
}

export function described(types: readonly string[]): string {
  return `\`${types.map(shortName).join('|')}\``;
}
