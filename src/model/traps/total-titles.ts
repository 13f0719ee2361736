import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Slip } from '../logic/expressions';
import type { Model } from '../model';

const TOTAL = 'Magento\\Quote\\Model\\Quote\\Address\\Total\\AbstractTotal';

/** `TotalsConverter` renders a title that is an object, and leaves any other out of the segment. */
export function plainTitlesIn(file: ProjectFile, model: Model): Slip[] {
  if (!file.source.text.includes('function fetch(')) return [];
  const isText = (value: Node): boolean =>
    value.kind === 'string'
      ? value.value !== ''
      : value.kind === 'concat' || (value.kind === 'unary' && value.operator === '(string)');
  const message =
    "Magento passes a total's title to the checkout and the web API only if it is a phrase, so there this one is empty. Wrap it in `__()`.";
  return model
    .code(file)
    .nodes('pair')
    .filter(
      (pair) => pair.key.kind === 'string' && pair.key.value === 'title' && routineOf(pair).method?.name === 'fetch',
    )
    .filter(({ parent }) => parent?.kind === 'array' && parent.items.some(isCode))
    .filter(({ value }) => model.classes.is(routineOf(value).owner?.name, TOTAL) && originsOf(value).some(isText))
    .filter(() => showsTitle(file, model))
    .map(({ value }) => ({ at: value, message }));
}

/** Most modules give their summary row a title in layout, and never read that of the segment. */
function showsTitle(file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  return (module ? filesLike(module.resources, /\.js$/) : []).some(
    ([, { source }]) => source.text.includes('getSegment(') && /(?<!this|self)\.title\b/.test(source.text),
  );
}

function isCode(item: Node): boolean {
  return item.kind === 'pair' && item.key.kind === 'string' && item.key.value === 'code';
}
