import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { Written } from '../../facts/script/script-facts';

/** From the folder of a module or theme. */
export const EMAIL_FILE = /^(view\/\w+|\w+_\w+)\/email\/.+\.p?html$/;

/** One `{{…}}` of an email template. */
export interface EmailDirective extends Span {
  /** In lower case, with the slash of a closing one. Empty when no letter follows the braces. */
  name: string;
  /** All that follows the name. */
  body: string;
}

/** What Magento cuts out before it reads directives. */
const NOT_RENDERED = /<!--@(?:vars|styles)[^]*?@-->|\{\*[^]*?\*\}/g;
const PARAMETER = /([^\s=]+)\s*=(?:"((?:[^"\\]|\\.)*)"?|'((?:[^'\\]|\\.)*)'?|(\S*))/g;

export function directivesIn(file: ProjectFile): EmailDirective[] {
  const blank = (found: string): string => ' '.repeat(found.length);
  const text = file.source.text
    .replace(/^<!--[^]+?-->/m, (comment) => (comment.includes('Copyright') ? blank(comment) : comment))
    .replace(NOT_RENDERED, blank);
  const end = text.lastIndexOf('}}') + 2;
  const closed = [...text.slice(0, end).matchAll(/\{\{(\/?[a-z]{0,10})(.*?)\}\}/gis)];
  return closed.map(({ 0: written, 1: name = '', 2: body = '', index }) => ({
    name: name.toLowerCase(),
    body,
    start: index,
    end: index + written.length,
  }));
}

/** The `name=value` pairs, each at its own place. */
export function parametersOf({ name, body, start }: EmailDirective, from = 0): Map<string, Written> {
  const offset = start + '{{'.length + name.length + from;
  return new Map(
    [...body.slice(from).matchAll(PARAMETER)].map(
      ({ 0: written, 1: key = '', 2: double, 3: single, 4: bare, index }) => [
        key,
        { name: double ?? single ?? bare ?? '', start: offset + index, end: offset + index + written.length },
      ],
    ),
  );
}

/** The fixed values of one parameter in all directives of some names. */
export function parameterValues(file: ProjectFile, names: readonly string[], parameter: string): Written[] {
  return directivesIn(file)
    .flatMap((directive) => (names.includes(directive.name) && parametersOf(directive).get(parameter)) || [])
    .filter(({ name }) => name !== '' && !/^\$|\{\{/.test(name));
}
