import type { ProjectFile } from '../../facts/project-file';
import { enclosing, returnsOf } from '../code/control';
import { definitionsOf } from '../code/definitions';
import { isFormatCall, patternOf, piecesBuiltWith, wholeString } from '../code/strings';
import { CORE } from '../classes/kinds';
import type { Model } from '../model';
import { contains, type Node } from '../../php/node';
import { calledName } from '../code/call-arguments';

const GRID_RENDERER = 'Magento\\Backend\\Block\\Widget\\Grid\\Column\\Renderer\\AbstractRenderer';
const HTML_BUILDERS = [
  CORE.block,
  CORE.viewModel,
  'Magento\\Ui\\Component\\Listing\\Columns\\Column',
  'Magento\\Framework\\Data\\Form\\Element\\AbstractElement',
];
const TAG =
  /<\/?(a|b|i|p|u|br|hr|em|h[1-6]|[uod]l|li|d[dt]|t[rdh]|div|span|img|input|label|option|select|button|strong|small|table|tbody|script|style|form|iframe|textarea|pre|code|meta|link|font)(\s|\/?>|$)/i;
const ESCAPING =
  /escape|sanit|purif|strip_?tags|^html(specialchars|entities)$|encode|^serialize$|json$|^(add)slashes$|^get\w*Url$/i;

export function isEscaping(node: Node | undefined): boolean {
  const name = calledName(node);
  return ESCAPING.test(name) && !/unescape/i.test(name);
}

/** The expressions whose text a template prints, except those that a comment vouches for. */
export function printedBy(template: ProjectFile, model: Model): Node[] {
  return model
    .code(template)
    .nodes('construct')
    .flatMap(({ name, args }) => (name === 'echo' ? args : []))
    .filter((node) => !isVouchedFor(node, template));
}

/** The strings that a block, view model, grid column or form element turns into HTML. */
export function htmlBuiltIn(file: ProjectFile, model: Model): Node[] {
  if (!model.classes.in(file).some((info) => model.classes.is(info, ...HTML_BUILDERS))) return [];
  const code = model.code(file);
  const tags = code.nodes('string').filter(({ value }) => TAG.test(value));
  const pieces = tags.map(wholeString).flatMap(piecesBuiltWith);
  const cells = code.routines
    .filter(({ owner, method }) => method?.name === 'render' && model.classes.is(owner?.name, GRID_RENDERER))
    .flatMap((routine) => returnsOf(routine.body, routine.nodes('return')).flatMap(({ value }) => value ?? []));
  return [...new Set([...pieces, ...cells])].filter((node) => !isEscapedOrThrown(node) && !isVouchedFor(node, file));
}

/** Whether an expression is, or a variable holds, a string that `htmlBuiltIn()` gives for its own file. */
export function buildsHtml(node: Node, model: Model): boolean {
  const strings =
    node.kind === 'variable'
      ? definitionsOf(node).flatMap((write) =>
          write.kind === 'extended' && write.operator === '.=' ? write.value : [],
        )
      : [node].filter((value) => value.kind === 'concat' || isFormatCall(value));
  return (
    strings.length > 0 &&
    model.classes.is(model.types.ownerOf(node), ...HTML_BUILDERS) &&
    strings.some((value) => piecesBuiltWith(wholeString(value)).some((piece) => TAG.test(patternOf(piece).text)))
  );
}

export function isEscapedOrThrown(node: Node): boolean {
  const { parent } = wholeString(node);
  return isEscaping(parent) || calledName(parent).startsWith('preg_') || enclosing(node, 'construct')?.name === 'throw';
}

export function isVouchedFor(node: Node, file: ProjectFile): boolean {
  return (file.facts.php?.noEscape ?? []).some((comment) => {
    const [from, to] = comment.end <= node.start ? [comment.end, node.start] : [node.end, comment.start];
    const gap = to - from < 200 ? file.source.text.slice(from, to) : 'too far';
    const isBeside =
      comment.end <= node.start ? /^[\s(]*((\?>\s*)?(<\?=|(<\?php\s+)?(echo|print)))?[\s(]*$/ : /^[ ;)]*$/;
    return !contains(node, comment) && isBeside.test(gap);
  });
}
