import { createHash } from 'node:crypto';
import type { FileKind } from '../../facts/file-facts';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
import { attribute, type XmlElement } from '../../xml/document';

// Baselines store fingerprints: a change to how they are made needs a new baseline version.
const CONTENT_DIGITS = 12;
const SCOPE_DIGITS = 4;
const MAX_TEXT = 20_000;

const STRING_OR_PHP_COMMENT =
  /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|\/\*.*?\*\/|(?<!\S)(?:\/\/|#(?!\[))(?:(?!\?>)[^\n])*/gs;
const MARKUP_COMMENT = /<!--.*?-->/gs;
const DECLARATION_HEAD = /^(?:\w+\s+)*(?:function|class|interface|trait|enum)\s[^{]*/;

/** A hash of the rule and the faulty code, then one of the method or XML element around it. */
export function fingerprintOf(ruleId: string, { file, at, key }: FindingInput, model: Pick<Model, 'symbolAt'>): string {
  const ownClasses = new Map(
    file.facts.php?.classes.map(({ name }) => [name.slice(name.lastIndexOf('\\') + 1), 'self']),
  );
  const content = key === undefined ? essenceOf(file.source.slice(at), file.kind, ownClasses) : words(key, ownClasses);
  const scope = file.facts.xml ? elementAt(file, at.start) : model.symbolAt(file, at.start).toLowerCase();
  return digest(`${ruleId}\n${content}`, CONTENT_DIGITS) + digest(scope, SCOPE_DIGITS);
}

/** The part of a fingerprint that stays when the method or element around the finding is renamed. */
export function withoutScope(fingerprint: string): string {
  return fingerprint.slice(0, CONTENT_DIGITS);
}

/** Code without what a formatter changes. A declaration counts by its head, so that its body may change. */
export function essenceOf(code: string, kind: FileKind, renamed: ReadonlyMap<string, string>): string {
  const text = code.slice(0, MAX_TEXT);
  const bare = (
    kind === 'php' || kind === 'phtml' ? text.replace(STRING_OR_PHP_COMMENT, '$1') : text.replace(MARKUP_COMMENT, '')
  ).trim();
  // A finding may be about a comment.
  return words(DECLARATION_HEAD.exec(bare)?.[0] ?? (bare || text), renamed);
}

/** Drops namespaces, blanks, case, the kind of quotes and trailing separators, and replaces the names in `renamed`. */
export function words(text: string, renamed: ReadonlyMap<string, string>): string {
  return text
    .replace(/\w+\\*|\\+/g, (word) => (word.endsWith('\\') ? '' : (renamed.get(word) ?? word)))
    .replace(/\s+/g, '')
    .replaceAll('"', "'")
    .replace(/[,;](?=[)\]]|\?>|$)/g, '')
    .toLowerCase();
}

/** The name of the innermost element at an offset that has one. Class names do not count: they get renamed. */
function elementAt(file: ProjectFile, offset: number): string {
  let scope = '';
  let element: XmlElement | undefined = file.facts.xml?.root;
  while (element) {
    const name = attribute(element, 'name') ?? attribute(element, 'id') ?? attribute(element, 'url');
    if (name !== undefined && !name.includes('\\')) scope = name;
    element = element.children.find(({ start, end }) => start <= offset && offset < end);
  }
  return scope;
}

function digest(text: string, digits: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, digits);
}
