import { XMLParser } from 'fast-xml-parser';
import type { Span } from '../core/source-text';
import type { XmlAttribute, XmlDocument, XmlElement } from './document';
import { ATTRIBUTE, checkWellFormed, Malformed } from './well-formed';

export interface XmlResult {
  xml?: XmlDocument;
  directives?: (Span & { text: string })[];
  syntaxError?: Span & { message: string };
  skipped?: string;
}

/** A node of fast-xml-parser's ordered output. Its one key is `#text`, `#cdata` or `element`. */
interface ParsedNode {
  '#text'?: string;
  '#cdata'?: ParsedNode[];
  element?: ParsedNode[];
  [metadata: symbol]: { startIndex: number; endIndex: number } | undefined;
}

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const TAG_NAME = /<([^\s/>]+)/y;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  cdataPropName: '#cdata',
  // Names and attributes are read from the text: the parser gives attributes no offsets and refuses some tag names.
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
  ignoreAttributes: true,
  ignorePiTags: true,
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: Infinity,
});

export function parseXml(text: string): XmlResult {
  try {
    const { root, comments } = checkWellFormed(text);
    const [node] = parser.parse(text.slice(root.start, root.end)) as ParsedNode[];
    const directives = comments
      .filter((comment) => comment.text.includes('easyaudit-ignore'))
      .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }));
    return {
      xml: { root: new ElementReader(text, root.start).read(node ?? {}), comments },
      directives: directives.length > 0 ? directives : undefined,
    };
  } catch (error) {
    if (error instanceof Malformed) return { syntaxError: { ...error.at, message: error.message } };
    if (error instanceof RangeError) return { skipped: error.message };
    throw error;
  }
}

class ElementReader {
  private readonly instancePrefixes = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly offset: number,
  ) {}

  read(node: ParsedNode): XmlElement {
    const start = this.offset + (node[METADATA]?.startIndex ?? 0);
    TAG_NAME.lastIndex = start;
    const name = TAG_NAME.exec(this.text)?.[1] ?? '';
    const { attributes, end: attributesEnd } = this.attributesAt(start + 1 + name.length);
    const children: XmlElement[] = [];
    let text = '';
    for (const inner of node.element ?? []) {
      if (inner.element) children.push(this.read(inner));
      else text += inner['#cdata']?.[0]?.['#text'] ?? decodeEntities(inner['#text'] ?? '');
    }
    const end = this.offset + (node[METADATA]?.endIndex ?? 0);
    return {
      name: name.slice(name.indexOf(':') + 1),
      start,
      end,
      openEnd: this.text.indexOf('>', attributesEnd) + 1,
      attributes,
      children,
      text: text.trim(),
    };
  }

  private attributesAt(from: number): { attributes: Record<string, XmlAttribute>; end: number } {
    const attributes: Record<string, XmlAttribute> = {};
    let end = (ATTRIBUTE.lastIndex = from);
    for (let match = ATTRIBUTE.exec(this.text); match; match = ATTRIBUTE.exec(this.text)) {
      const [, blanks = '', name = '', doubleQuoted, singleQuoted] = match;
      const value = decodeEntities((doubleQuoted ?? singleQuoted ?? '').replace(/\r\n|[\t\r\n]/g, ' '));
      end = ATTRIBUTE.lastIndex;
      if (value === SCHEMA_INSTANCE && name.startsWith('xmlns:'))
        this.instancePrefixes.add(name.slice('xmlns:'.length));
      const colon = name.indexOf(':');
      const key = colon > 0 && this.instancePrefixes.has(name.slice(0, colon)) ? `xsi${name.slice(colon)}` : name;
      if (key !== '__proto__') attributes[key] = { value, start: match.index + blanks.length, end };
    }
    return { attributes, end };
  }
}

/** An entity that a DOCTYPE declares stays as written. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x?[\da-fA-F]+)|(lt|gt|amp|quot|apos));/g, (_, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (PREDEFINED[name ?? ''] ?? ''),
  );
}
