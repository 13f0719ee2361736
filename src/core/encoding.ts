import { isUtf8 } from 'node:buffer';

export interface Encoding {
  /** `utf-8`, `utf-16le`, `utf-16be`, or the WHATWG name of a legacy encoding. */
  encoding: string;
  bom: boolean;
}

const BOMS: Record<string, readonly number[] | undefined> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};
const FALLBACK = 'windows-1252';
// Bytes 0x80 to 0x9f. Some Node releases decode this label as plain Latin-1, and output must not depend on the release.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Never fails: bytes that are not UTF-8, and name no other encoding, are read as Windows-1252. */
export function decode(bytes: Uint8Array, isXml = false): Encoding & { text: string } {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const marked = Object.keys(BOMS).find((name) => BOMS[name]?.every((byte, at) => all[at] === byte));
  const body = all.subarray(marked ? BOMS[marked]?.length : 0);
  const named = marked ?? (isXml ? xmlEncoding(body) : undefined) ?? 'utf-8';
  const encoding = named === 'utf-8' && !isUtf8(body) ? FALLBACK : named;
  return { text: decodeAs(body, encoding), encoding, bom: marked !== undefined };
}

/** The inverse of `decode`. Throws for a character that the encoding lacks. */
export function encode(text: string, { encoding, bom }: Encoding): Uint8Array {
  return Buffer.concat([Buffer.from(bom ? (BOMS[encoding] ?? BOMS['utf-8'] ?? []) : []), encodeAs(text, encoding)]);
}

function xmlEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] === 0x3c) return 'utf-16be';
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  try {
    return label && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString('utf8');
  if (encoding === FALLBACK)
    return bytes
      .toString('latin1')
      .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  // A copy, because not every release of Node decodes shared memory.
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(Buffer.from(bytes));
}

function encodeAs(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text, 'utf8');
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const byteOf = new Map(Array.from({ length: 256 }, (_, byte) => [decodeAs(Buffer.of(byte), encoding), byte]));
  return Buffer.from(
    Array.from(text, (character) => {
      const byte = character === '\ufffd' ? undefined : byteOf.get(character);
      if (byte === undefined) throw new RangeError(`"${character}" cannot be written as a single byte of ${encoding}`);
      return byte;
    }),
  );
}
