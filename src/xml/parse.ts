import type { Span } from '../core/source-text';
import type { XmlDocument } from './document';
import { checkEncoding } from './encoding';
import { Malformed, readWellFormed } from './well-formed';

export interface XmlResult {
  xml?: XmlDocument;
  directives?: (Span & { text: string })[];
  syntaxError?: Span & { message: string };
  skipped?: string;
}

/** `encoding` is the one in which the text had to be read. */
export function parseXml(text: string, encoding?: string): XmlResult {
  try {
    if (encoding) checkEncoding(text, encoding);
    const xml = readWellFormed(text);
    const directives = xml.comments
      .filter((comment) => comment.text.includes('easyaudit-ignore'))
      .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }));
    return { xml, directives: directives.length > 0 ? directives : undefined };
  } catch (error) {
    if (error instanceof Malformed) return { syntaxError: { ...error.at, message: error.message } };
    if (error instanceof RangeError) return { skipped: error.message };
    throw error;
  }
}
