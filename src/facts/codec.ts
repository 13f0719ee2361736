import type { FileFacts } from './file-facts';

/** Facts as bytes, for threads and the cache. Encode them before the model links their nodes. */
export function encodeFacts(facts: FileFacts): Uint8Array {
  return Buffer.from(JSON.stringify(facts));
}

export function decodeFacts(bytes: Uint8Array): FileFacts {
  return JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()) as FileFacts;
}
