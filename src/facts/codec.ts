import type { MethodFacts, PhpFacts } from '../php/facts';
import type { FileFacts } from './file-facts';
import { NodeReader } from './node-reader';
import { NodeWriter } from './node-writer';

/** The bytes of each number, then how many there are. */
const HEADER_BYTES = 8;

/**
 * Facts as bytes, for threads and the cache: a header, the bodies of code as numbers, and the rest as JSON.
 * Encode them before the model links their nodes.
 */
export function encodeFacts(facts: FileFacts): Uint8Array {
  const writer = new NodeWriter();
  const php = facts.php && withoutBodies(facts.php, writer);
  const json = Buffer.from(JSON.stringify([{ ...facts, php }, writer.strings]));
  const numbers = new (writer.numbers.some((number) => number > 0xffff) ? Uint32Array : Uint16Array)(writer.numbers);
  const bytes = new Uint8Array(HEADER_BYTES + numbers.byteLength + json.length);
  new Uint32Array(bytes.buffer, 0, 2).set([numbers.BYTES_PER_ELEMENT, numbers.length]);
  bytes.set(new Uint8Array(numbers.buffer), HEADER_BYTES);
  bytes.set(json, HEADER_BYTES + numbers.byteLength);
  return bytes;
}

export function decodeFacts(encoded: Uint8Array): FileFacts {
  // A view of numbers must be aligned.
  const { buffer, byteOffset, length } = encoded.byteOffset % 4 === 0 ? encoded : new Uint8Array(encoded);
  const [width = 0, count = 0] = new Uint32Array(buffer, byteOffset, 2);
  const json = Buffer.from(buffer, byteOffset, length).toString('utf8', HEADER_BYTES + width * count);
  const [facts, strings] = JSON.parse(json) as [FileFacts, string[]];
  if (!facts.php) return facts;

  const numbers = new (width === 4 ? Uint32Array : Uint16Array)(
    buffer as ArrayBuffer,
    byteOffset + HEADER_BYTES,
    count,
  );
  const reader = new NodeReader(numbers, strings);
  facts.php.script = reader.optional();
  for (const method of facts.php.functions) method.body = reader.optional();
  for (const owner of facts.php.classes) for (const method of owner.methods) method.body = reader.optional();
  return facts;
}

function withoutBodies(php: PhpFacts, writer: NodeWriter): object {
  // The null keeps a slot for the body in the parsed object.
  const strip = (method: MethodFacts): object => {
    writer.node(method.body);
    return { ...method, body: null };
  };
  writer.node(php.script);
  const functions = php.functions.map(strip);
  const classes = php.classes.map((owner) => ({ ...owner, methods: owner.methods.map(strip) }));
  return { ...php, script: null, functions, classes };
}
