import type { Node, NodeOf } from '../../../php/node';
import { ANY_KEY, type Trail } from './trail';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** The result holds the text of the first argument. */
const KEEP_TEXT = names(
  'trim ltrim rtrim strtolower strtoupper mb_strtolower mb_strtoupper ucfirst lcfirst ucwords strval nl2br substr mb_substr ' +
    'wordwrap stripslashes urldecode rawurldecode base64_decode html_entity_decode htmlspecialchars_decode ' +
    'print_r var_export strip_tags addslashes htmlspecialchars htmlentities',
);
/** The result has the elements of the first argument, under their keys, if only once it is decoded. */
const KEEP_ELEMENTS = names(
  'array_filter array_unique array_values array_slice array_reverse json_encode json_decode serialize unserialize',
);
const ONE_ELEMENT = names('reset end current array_shift array_pop');
const DECODING_METHODS = /^(unserialize|jsonDecode|decode|decrypt|serialize|jsonEncode|get(Absolute|Relative)Path)$/;

/** Where the result of one of PHP's functions comes from. Any that is not listed is taken to give a new value. */
export function throughFunction({ name, args }: NodeOf<'functionCall'>, trail: Trail): Trail[] {
  const [first, second, third] = args;
  const from = (node: Node | undefined, keys: readonly string[] = []): Trail[] =>
    node ? [{ ...trail, node, keys }] : [];
  if (/^(mb_)?substr$/.test(name) && isFewCharacters(second, third)) return [];
  if (KEEP_TEXT.has(name)) return from(first);
  if (KEEP_ELEMENTS.has(name)) return from(first, trail.keys);
  if (ONE_ELEMENT.has(name)) return from(first, [ANY_KEY, ...trail.keys]);
  switch (name) {
    case 'implode':
    case 'join':
      return from(second?.kind === 'string' ? first : (second ?? first), [ANY_KEY]);
    case 'explode':
      // Cutting at path characters is how some code takes a file's name or extension.
      return first?.kind === 'string' && !/[./\\]/.test(first.value) ? from(second) : [];
    case 'array_merge':
    case 'array_replace':
      return args.flatMap((argument) => from(argument, trail.keys));
    case 'array_column':
      return second?.kind === 'string' ? from(first, [ANY_KEY, second.value]) : [];
    case 'array_map':
      return first?.kind === 'string' && first.value === 'trim' ? from(second, trail.keys) : [];
    case 'str_replace':
      // Replacing quotes, brackets or path characters is somebody's own escaping.
      return first?.kind === 'string' && !/[<>'"./\\]/.test(first.value) ? [...from(second), ...from(third)] : [];
    case '__':
    case 'sprintf':
      return args.flatMap((argument) => from(argument));
    default:
      return [];
  }
}

/** As in `substr($number, -4)`: too little to carry a script or a query. */
function isFewCharacters(offset: Node | undefined, length: Node | undefined): boolean {
  const count = length ?? (offset?.kind === 'unary' && offset.operator === '-' ? offset.value : undefined);
  return count?.kind === 'number' && Number(count.value) <= 4;
}

/** The same for the framework's methods that only change a value's form. */
export function throughMethod(call: NodeOf<'methodCall' | 'staticCall'>, trail: Trail): Trail[] {
  const [first, , content, isText] = call.args;
  if (call.name === 'renderTag' && content && isText?.kind === 'constant' && isText.name === 'false')
    return [{ ...trail, node: content }];
  if (first && DECODING_METHODS.test(call.name)) return [{ ...trail, node: first }];
  return call.target.kind === 'functionCall' && /^(render|__toString)$/.test(call.name)
    ? [{ ...trail, node: call.target }]
    : [];
}
