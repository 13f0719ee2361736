import { decode } from '../core/encoding';
import { messageOf } from '../core/errors';
import { parsePhp } from '../php/parse';
import { parseXml } from '../xml/parse';
import { type FileFacts, type FileKind, isXml } from './file-facts';
import { directivesByPattern, readScriptFile } from './script/read-script';

const COMMENTS = {
  html: /<!--\s*easyaudit-ignore[^]{0,1000}?-->/g,
  graphql: /#\s*easyaudit-ignore.*/g,
};

/** Never throws: a file that cannot be read says why in `skipped`. */
export function extractFacts(kind: FileKind, bytes: Uint8Array): FileFacts {
  if (kind === 'json' || kind === 'csv' || kind === 'asset') return {};
  try {
    const { text, encoding, bom } = decode(bytes, isXml(kind));
    if (kind === 'xml' || kind === 'xsd') return parseXml(text, encoding);
    if (kind === 'js') return readScriptFile(text);
    if (kind === 'php') return parsePhp(text, bom);
    if (kind === 'phtml') return withScriptComments(parsePhp(text), text);
    return {
      directives: [...text.matchAll(COMMENTS[kind])].map(({ index, 0: comment }) => ({
        start: index,
        end: index + comment.length,
        text: comment,
      })),
    };
  } catch (error) {
    return { skipped: `reading it failed (${messageOf(error)})` };
  }
}

/** PHP does not see the comments of a template's scripts. */
function withScriptComments(facts: FileFacts, text: string): FileFacts {
  const { directives } = facts;
  if (!directives || !/<script|renderTag\(/i.test(text)) return facts;
  const inScripts = directivesByPattern(text).filter(
    ({ start }) => !directives.some((known) => known.start <= start && start < known.end),
  );
  return { ...facts, directives: [...directives, ...inScripts].sort((a, b) => a.start - b.start) };
}
