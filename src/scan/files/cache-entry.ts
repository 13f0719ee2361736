import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';

/** Undefined for a file that is absent or damaged. */
export function readEntry(file: string): Buffer | undefined {
  const bytes = existsSync(file) ? readFileSync(file) : undefined;
  return bytes && bytes.readUInt32LE(0) === crc32(bytes.subarray(4)) ? bytes.subarray(4) : undefined;
}

export function writeEntry(file: string, payload: Uint8Array): void {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(payload));
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.${process.pid}`, checksum);
  appendFileSync(`${file}.${process.pid}`, payload);
  renameSync(`${file}.${process.pid}`, file);
}

/** Any trouble with the cache is left to the fact cache to tell of. */
export function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Whether a release is still supported depends on the day. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}
