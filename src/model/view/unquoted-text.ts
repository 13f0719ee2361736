import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { originsOf } from '../code/definitions';
import type { Model } from '../model';
import { tagsOf } from './markup';
import { outputPlaceOf } from './output-places';

const KEEPS_TEXT = /^(escape(Html(Attr)?|Js(Quote)?|Url|Quote)|htmlspecialchars|addslashes|trim)$/;
const GIVES_URL = /^get(Base|ViewFile)?Url$/;
const OPENS_VALUE = /[:(,=+?[]\s*<\?(=|php\s+echo)\s*(\/\*[^*]*\*\/\s*)?$/;
const LONGEST_OPENING = 80;

/** The phrases and URLs that a template prints into a script where a value belongs, without quotes. */
export function unquotedTextsIn(file: ProjectFile, model: Model): Node[] {
  if (file.kind !== 'phtml' || !file.source.text.includes('<script')) return [];
  const opensValue = ({ start }: Node): boolean =>
    OPENS_VALUE.test(file.source.slice({ start: Math.max(0, start - LONGEST_OPENING), end: start }));
  return model
    .code(file)
    .nodes('construct')
    .flatMap(({ name, args }) => (name === 'echo' && args.length === 1 ? args : []))
    .filter((output) => opensValue(output) && isText(output))
    .filter((output) => /^(code|json)$/.test(outputPlaceOf(output, tagsOf(file)) ?? ''));
}

function isText(value: Node, depth = 0): boolean {
  const origins = depth < 3 ? originsOf(value) : [];
  return (
    origins.length > 0 &&
    origins.every((origin) => {
      const name = calledName(origin);
      const [first] = 'args' in origin ? origin.args : [];
      // A phrase may bring its own quotes, or be a keyword.
      if (name === '__') return first?.kind === 'string' && /^(?!(true|false|null)$)[a-z]/i.test(first.value);
      return GIVES_URL.test(name) || (KEEPS_TEXT.test(name) && first !== undefined && isText(first, depth + 1));
    })
  );
}
