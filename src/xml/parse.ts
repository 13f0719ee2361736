import type { Span } from '../core/source-text';
import type { XmlDocument } from './document';
import { Malformed, readWellFormed } from './well-formed';

export interface XmlResult {
  xml?: XmlDocument;
  directives?: (Span & { text: string })[];
  syntaxError?: Span & { message: string };
  skipped?: string;
}

export function parseXml(text: string): XmlResult {
  try {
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
