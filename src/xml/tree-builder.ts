import type { Span } from '../core/source-text';
import type { XmlAttribute, XmlElement } from './document';

/** With its entities and line breaks as they stand in the file. */
export interface WrittenAttribute extends Span {
  value: string;
}

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Makes elements of the tags and text of a document, which arrive in order. */
export class TreeBuilder {
  root: XmlElement | undefined;
  /** Each with the namespaces that it declares, by prefix. */
  private readonly path: { element: XmlElement; namespaces: Map<string, string> | undefined }[] = [];

  open(name: string, written: ReadonlyMap<string, WrittenAttribute>, { start, end }: Span): void {
    const colon = name.indexOf(':');
    const attributes: Record<string, XmlAttribute> = {};
    const element: XmlElement = {
      name: name.slice(colon + 1),
      start,
      end,
      openEnd: end,
      attributes,
      children: [],
      text: '',
    };
    this.path.at(-1)?.element.children.push(element);
    this.root ??= element;
    this.path.push({ element, namespaces: namespacesIn(written) });

    const prefix = name.slice(0, Math.max(0, colon));
    const namespace = this.namespaceOf(prefix) ?? prefix;
    if (namespace) element.namespace = namespace;
    for (const [key, { value, start, end }] of written) {
      const decoded = decodeEntities(value.replace(/\r\n|[\t\r\n]/g, ' '));
      if (key !== '__proto__') this.addAttribute(attributes, key, { value: decoded, start, end });
    }
  }

  characters(run: string): void {
    this.append(decodeEntities(withLineFeeds(run)));
  }

  cdata(run: string): void {
    this.append(withLineFeeds(run));
  }

  close(end: number): void {
    const element = this.path.pop()?.element;
    if (!element) return;
    const raw = element.text;
    element.end = end;
    element.text = raw.trim();
    if (raw !== element.text && (element.children.length === 0 || /[^ \t\r\n]/.test(raw))) element.rawText = raw;
  }

  private addAttribute(attributes: Record<string, XmlAttribute>, key: string, attribute: XmlAttribute): void {
    const colon = key.indexOf(':');
    const prefix = key.slice(0, Math.max(0, colon));
    const namespace = prefix === '' || prefix === 'xmlns' || prefix === 'xml' ? '' : this.namespaceOf(prefix);
    const isInstance = namespace === SCHEMA_INSTANCE;
    if (namespace === undefined || (prefix === 'xsi' && !isInstance)) attribute.unbound = true;
    attributes[isInstance ? `xsi${key.slice(colon)}` : key] = attribute;
  }

  private namespaceOf(prefix: string): string | undefined {
    return this.path.findLast(({ namespaces }) => namespaces?.has(prefix))?.namespaces?.get(prefix);
  }

  private append(text: string): void {
    const element = this.path.at(-1)?.element;
    if (element) element.text += text;
  }
}

function namespacesIn(attributes: ReadonlyMap<string, WrittenAttribute>): Map<string, string> | undefined {
  let namespaces: Map<string, string> | undefined;
  for (const [key, { value }] of attributes) {
    if (key === 'xmlns' || key.startsWith('xmlns:'))
      (namespaces ??= new Map()).set(key.slice('xmlns:'.length), decodeEntities(value));
  }
  return namespaces;
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** An entity that a DOCTYPE declares stays as written. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x?[\da-fA-F]+)|(lt|gt|amp|quot|apos));/g, (_, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (PREDEFINED[name ?? ''] ?? ''),
  );
}
