import { isUtf8 } from 'node:buffer';
import { encode } from '../core/encoding';
import { Malformed } from './well-formed';

const DECLARED = /^(<\?xml[^>]*\sencoding\s*=\s*["'])([\w.:-]+)/;

/** Throws `Malformed` for a file that had to be read in another encoding than it declares, which is UTF-8 by default. */
export function checkEncoding(text: string, encoding: string): void {
  const [, before = '', declared = 'utf-8'] = DECLARED.exec(text.slice(0, 200)) ?? [];
  const at = { start: before.length, end: before.length + declared.length };
  if (/^u(ft|tf(?!-?(7|8|16|32)))/i.test(declared)) throw new Malformed(`there is no encoding "${declared}"`, at);
  if (encoding === 'utf-8' && /^utf-?16/i.test(declared))
    throw new Malformed('it declares UTF-16, but is saved as UTF-8', at);
  if (encoding.startsWith('utf') || !/^utf-?8$/i.test(declared)) return;
  // The encoding that is fallen back on has one byte for each character.
  const bytes = encode(text, { encoding, bom: false });
  for (const { index: start, 0: run } of text.matchAll(/[\u0080-\uffff]+/g)) {
    const end = start + run.length;
    if (!isUtf8(bytes.subarray(start, end))) throw new Malformed('it is not saved as UTF-8', { start, end });
  }
}
