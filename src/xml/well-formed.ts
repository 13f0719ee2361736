import type { Span } from '../core/source-text';
import type { XmlComment, XmlDocument } from './document';
import { TreeBuilder, type WrittenAttribute } from './tree-builder';

/** libxml's own limit. */
const DEEPEST = 256;

const NAME = String.raw`[A-Za-z_:\u00c0-\uffff][\w:.\-\u00b7-\uffff]*`;
const SPACE = '[ \\t\\r\\n]';
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(`(${SPACE}+)(${NAME})${SPACE}*=${SPACE}*(?:"([^<"]*)"|'([^<']*)')`, 'y');
const INSTRUCTION = new RegExp(`<\\?(${NAME})(?=${SPACE}|\\?>|$)`, 'y');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');
const REFERENCE = new RegExp(`&(?:#(\\d+)|#x([\\da-fA-F]+)|(${NAME}));`, 'y');
const pseudoAttribute = (name: string, value: string): string =>
  `${SPACE}+${name}${SPACE}*=${SPACE}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `<\\?xml${pseudoAttribute('version', '1\\.\\d*')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${SPACE}*\\?>`,
  'y',
);
const DOCTYPE_PART = /<!--[^]*?-->|"[^"]*"|'[^']*'|[[\]>]/g;
// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

export class Malformed extends Error {
  constructor(
    message: string,
    readonly at: Span,
  ) {
    super(message);
  }
}

/** Checks what libxml checks. Throws `Malformed` at the first fault. */
export function readWellFormed(text: string): XmlDocument {
  return new Checker(text).run();
}

class Checker {
  private at = 0;
  private readonly open: (Span & { name: string })[] = [];
  private readonly comments: XmlComment[] = [];
  private readonly entities = new Set(['lt', 'gt', 'amp', 'quot', 'apos']);
  private hasExternalDtd = false;
  private hasDoctype: true | undefined;
  private readonly tree = new TreeBuilder();

  constructor(private readonly text: string) {}

  run(): XmlDocument {
    const { text } = this;
    const forbidden = text.search(FORBIDDEN);
    if (forbidden >= 0) this.fail('it holds a control character', forbidden);
    if (/^<\?xml\s/.test(text) && !this.take(DECLARATION)) this.fail('the XML declaration is malformed', 0, 5);
    while (this.at < text.length) {
      const next = text.indexOf('<', this.at);
      this.characters(next < 0 ? text.length : next);
      if (next >= 0) this.markup();
    }
    const unclosed = this.open.at(-1);
    if (unclosed) this.fail(`<${unclosed.name}> is never closed`, unclosed.start, unclosed.end);
    const root = this.tree.root ?? this.fail('it has no root element', 0);
    return { root, comments: this.comments, hasDoctype: this.hasDoctype };
  }

  private characters(end: number): void {
    const run = this.text.slice(this.at, end);
    const stray = this.open.length === 0 ? run.search(/[^ \t\r\n]/) : run.indexOf(']]>');
    if (stray >= 0)
      this.fail(
        this.open.length === 0 ? 'there is text outside the root element' : '"]]>" stands outside CDATA',
        this.at + stray,
      );
    this.references(run, this.at);
    this.tree.characters(run);
    this.at = end;
  }

  private references(run: string, offset: number): void {
    for (let at = run.indexOf('&'); at >= 0; at = run.indexOf('&', at + 1)) {
      REFERENCE.lastIndex = at;
      const [whole, decimal, hex, name] = REFERENCE.exec(run) ?? this.fail('"&" does not start an entity', offset + at);
      const isValid = name
        ? this.entities.has(name) || this.hasExternalDtd
        : isCharacter(decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16));
      if (!isValid) this.fail(`the entity ${whole} is not defined`, offset + at, offset + at + whole.length);
    }
  }

  private markup(): void {
    const { text, at: start } = this;
    if (text[start + 1] === '/') this.closingTag();
    else if (text[start + 1] === '?') {
      const target = this.take(INSTRUCTION)?.[1];
      if (!target) this.fail('the name of a processing instruction is not valid', start, start + 3);
      if (/^xml$/i.test(target)) this.fail('an XML declaration may stand only at the very start', start, start + 5);
      this.at = start;
      this.skipPast('?>', 2, 'a processing instruction');
    } else if (text.startsWith('<!--', start)) {
      this.skipPast('--', 4, 'a comment');
      if (text[this.at++] !== '>') this.fail('a comment holds "--"', this.at - 3, this.at - 1);
      this.comments.push({ start, end: this.at, text: text.slice(start + 4, this.at - 3) });
    } else if (text.startsWith('<![CDATA[', start) && this.open.length > 0) {
      this.skipPast(']]>', 9, 'a CDATA section');
      this.tree.cdata(text.slice(start + 9, this.at - 3));
    } else if (text.startsWith('<!DOCTYPE', start) && !this.tree.root) this.doctype();
    else this.openingTag();
  }

  private openingTag(): void {
    const start = this.at++;
    const name = this.take(TAG_NAME)?.[0] ?? this.fail('"<" does not start a tag', start);
    if (this.open.length === 0 && this.tree.root) this.fail(`<${name}> is a second root element`, start, this.at);
    const attributes = new Map<string, WrittenAttribute>();
    for (let match = this.take(ATTRIBUTE); match; match = this.take(ATTRIBUTE)) {
      const [, blanks = '', key = '', doubleQuoted, singleQuoted] = match;
      const value = doubleQuoted ?? singleQuoted ?? '';
      const from = match.index + blanks.length;
      if (attributes.has(key)) this.fail(`<${name}> has the attribute ${key} twice`, from, this.at);
      this.references(value, this.at - 1 - value.length);
      attributes.set(key, { value, start: from, end: this.at });
    }
    const end =
      this.take(TAG_END)?.[0] ??
      this.fail(`the tag <${name}> is malformed: look for a missing quote, "=", blank or ">"`, start, this.at);
    this.tree.open(name, attributes, { start, end: this.at });
    if (end.endsWith('/>')) this.tree.close(this.at);
    else this.open.push({ name, start, end: this.at });
    if (this.open.length > DEEPEST) throw new RangeError(`its elements are nested more than ${DEEPEST} deep`);
  }

  private closingTag(): void {
    const start = this.at;
    this.at += 2;
    const name = this.take(TAG_NAME)?.[0];
    if (!name || this.take(TAG_END)?.[0].endsWith('/>') !== false)
      this.fail('a closing tag is malformed', start, this.at);
    const opened = this.open.pop();
    if (opened?.name !== name)
      this.fail(`</${name}> closes ${opened ? `<${opened.name}>` : 'nothing'}`, start, this.at);
    this.tree.close(this.at);
  }

  /** Declared entities are only noted: none is ever expanded or fetched. */
  private doctype(): void {
    const start = this.at;
    let isInSubset = false;
    this.hasDoctype = true;
    DOCTYPE_PART.lastIndex = start;
    for (let part = DOCTYPE_PART.exec(this.text); part; part = DOCTYPE_PART.exec(this.text)) {
      if (part[0] === '[' || part[0] === ']') isInSubset = part[0] === '[';
      if (part[0] !== '>' || isInSubset) continue;
      this.at = part.index + 1;
      const declaration = this.text.slice(start, this.at);
      for (const [, name = ''] of declaration.matchAll(/<!ENTITY\s+([^\s%]+)/g)) this.entities.add(name);
      this.hasExternalDtd = /^<!DOCTYPE\s+\S+\s+(SYSTEM|PUBLIC)\b|<!ENTITY\s+%/.test(declaration);
      return;
    }
    this.fail('the DOCTYPE is never closed', start, start + 9);
  }

  private skipPast(terminator: string, openerLength: number, what: string): void {
    const end = this.text.indexOf(terminator, this.at + openerLength);
    if (end < 0) this.fail(`${what} is never closed`, this.at, this.at + openerLength);
    this.at = end + terminator.length;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private fail(message: string, start: number, end = start + 1): never {
    throw new Malformed(message, { start, end: Math.min(end, this.text.length) });
  }
}

function isCharacter(code: number): boolean {
  return (
    code === 9 ||
    code === 10 ||
    code === 13 ||
    (code >= 0x20 && code <= 0xd7ff) ||
    (code >= 0xe000 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= 0x10ffff)
  );
}
