import { createHash } from 'node:crypto';
import type { ClassFacts, MethodFacts, PhpFacts } from '../php/facts';
import type { FileFacts } from './file-facts';
import { NodeWriter } from './node-writer';

/** The facts of a file that an edit to a signature can change, beside the members of its classes. */
export const FILE_MEMBERS = ['functions', 'references'] as const;
export const CLASS_MEMBERS = ['methods', 'properties', 'constants'] as const;
/** Those that an edit to a body can change. */
export const DETAILS = ['imports', 'script', 'hints', 'noEscape', 'features', 'otherImports', 'compileErrors'] as const;

/** All that a file which is not PHP says. */
export const DOCUMENTS = ['xml', 'script'] as const;

export type FileMembers = Pick<PhpFacts, (typeof FILE_MEMBERS)[number]> & { classes: ClassMembers[] };
export type ClassMembers = Pick<ClassFacts, (typeof CLASS_MEMBERS)[number]>;

/** The bodies of code as numbers, and the rest as texts of JSON. */
export interface Sections {
  numbers: Uint16Array | Uint32Array;
  /** What is left of the facts without the others: for PHP, which classes there are. */
  outline: Buffer;
  directives: Buffer;
  members: Buffer;
  /** With the strings that the numbers refer to. Of a file that is not PHP, its document. */
  details: Buffer;
}

/** The bytes of each number, how many there are, and the lengths of all texts but the last. */
const HEADER_FIELDS = 5;
const HEADER_BYTES = 4 * HEADER_FIELDS;
const POSITION = /"(start|end|nameStart)":\d+/g;

const without = (names: readonly string[]): object => Object.fromEntries(names.map((name) => [name, undefined]));
const NO_CLASS_MEMBERS = without(CLASS_MEMBERS);
const NO_MEMBERS_OR_DETAILS = without([...FILE_MEMBERS, ...DETAILS]);

/** Facts as bytes, for threads and the cache. Encode them before the model links their nodes. */
export function encodeFacts({ directives, php, xml, script, ...rest }: FileFacts): Uint8Array {
  const writer = new NodeWriter();
  if (php) for (const body of [php.script, ...methodsOf(php).map((method) => method.body)]) writer.node(body);
  const texts = [
    { ...rest, php: php && outlineOf(php), xml: xml && true, script: script && true },
    directives,
    php && membersOf(php),
    php ? [detailsOf(php), writer.strings] : (xml ?? script),
  ].map((value) => (value ? JSON.stringify(value) : ''));
  const lengths = texts.map((text) => Buffer.byteLength(text));
  const numbers = new (writer.numbers.some((number) => number > 0xffff) ? Uint32Array : Uint16Array)(writer.numbers);

  const textsAt = HEADER_BYTES + numbers.byteLength;
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, textsAt));
  const header = [numbers.BYTES_PER_ELEMENT, numbers.length, ...lengths.slice(0, -1)];
  new Uint32Array(bytes.buffer, 0, HEADER_FIELDS).set(header);
  bytes.set(new Uint8Array(numbers.buffer), HEADER_BYTES);
  const buffer = Buffer.from(bytes.buffer);
  texts.reduce((at, text) => at + buffer.write(text, at), textsAt);
  return bytes;
}

export function sectionsOf(encoded: Uint8Array): Sections {
  // A view of numbers must be aligned.
  const { buffer, byteOffset, length } = encoded.byteOffset % 4 === 0 ? encoded : new Uint8Array(encoded);
  const header = new Uint32Array(buffer, byteOffset, HEADER_FIELDS);
  const [width = 0, count = 0, outline = 0, directives = 0, members = 0] = header;
  let at = HEADER_BYTES + width * count;
  const next = (size: number): Buffer => Buffer.from(buffer, byteOffset + (at += size) - size, size);
  return {
    numbers: new (width === 4 ? Uint32Array : Uint16Array)(buffer as ArrayBuffer, byteOffset + HEADER_BYTES, count),
    outline: next(outline),
    directives: next(directives),
    members: next(members),
    details: next(length - at),
  };
}

/** Of what a section says, wherever in the file that stands. */
export function digestOf(section: Buffer): string {
  return createHash('sha256').update(section.toString('latin1').replace(POSITION, ''), 'latin1').digest('binary');
}

/** In the order in which their bodies are written. */
export function methodsOf({ functions, classes }: Omit<FileMembers, 'references'>): MethodFacts[] {
  return [...functions, ...classes.flatMap(({ methods }) => methods)];
}

function outlineOf(php: PhpFacts): object {
  return { ...php, ...NO_MEMBERS_OR_DETAILS, classes: php.classes.map((owner) => ({ ...owner, ...NO_CLASS_MEMBERS })) };
}

function detailsOf(php: PhpFacts): object {
  return Object.fromEntries(DETAILS.map((name) => [name, name === 'script' ? undefined : php[name]]));
}

function membersOf({ functions, references, classes }: PhpFacts): FileMembers {
  const withoutBody = (method: MethodFacts): MethodFacts => ({ ...method, body: undefined });
  return {
    functions: functions.map(withoutBody),
    references,
    classes: classes.map(({ methods, properties, constants }) => ({
      methods: methods.map(withoutBody),
      properties,
      constants,
    })),
  };
}
