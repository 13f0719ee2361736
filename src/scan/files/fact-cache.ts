import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, writevSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { removeOldCacheFiles } from './cache-folder';

const KEY_BYTES = 20;
const HEADER_BYTES = 8 + KEY_BYTES;
/** New records are written as they gather, since holding them all would cost more than the writes. */
const MOST_PENDING_BYTES = 1024 * 1024;

/**
 * Encoded facts by content, in one file. A record is its length, a checksum, the key, the payload and padding to four
 * bytes. New records are appended; the file is rewritten when it is damaged or mostly stale.
 */
export class FactCache {
  private readonly stored = new Map<string, Buffer>();
  private readonly used = new Set<string>();
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  private isDamaged = false;
  private isWritten = false;

  constructor(private readonly file: string) {
    if (existsSync(file)) this.index(readFileSync(file));
  }

  /** `digest` is that of the file's kind and bytes, in Latin-1. Ask for every file before the first `set`. */
  get(digest: string): Buffer | undefined {
    const key = digest.slice(0, KEY_BYTES);
    this.used.add(key);
    const record = this.stored.get(key);
    return record?.subarray(HEADER_BYTES, record.readUInt32LE(0));
  }

  set(digest: string, payload: Uint8Array): void {
    const header = Buffer.alloc(HEADER_BYTES);
    header.write(digest, 8, KEY_BYTES, 'latin1');
    header.writeUInt32LE(HEADER_BYTES + payload.length, 0);
    header.writeUInt32LE(crc32(payload, crc32(header.subarray(8))), 4);
    this.pending.push(header, payload, Buffer.alloc(-payload.length & 3));
    if ((this.pendingBytes += payload.length) > MOST_PENDING_BYTES) this.save();
  }

  save(): void {
    const kept = this.isWritten ? undefined : [...this.used].flatMap((key) => this.stored.get(key) ?? []);
    const mustRewrite = kept !== undefined && (this.isDamaged || kept.length * 2 < this.stored.size);
    if (!mustRewrite && this.pending.length === 0) return;
    const records = mustRewrite ? [...kept, ...this.pending] : this.pending;
    [this.pending, this.pendingBytes] = [[], 0];

    mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
    const target = mustRewrite ? `${this.file}.${process.pid}` : this.file;
    const descriptor = openSync(target, mustRewrite ? 'w' : 'a');
    try {
      writevSync(descriptor, records);
    } finally {
      closeSync(descriptor);
    }
    if (mustRewrite) renameSync(target, this.file);
    if (!this.isWritten) removeOldCacheFiles(dirname(this.file));
    this.isWritten = true;
  }

  private index(pack: Buffer): void {
    for (let at = 0; at < pack.length && !this.isDamaged;) {
      const length = at + HEADER_BYTES <= pack.length ? pack.readUInt32LE(at) : 0;
      const padded = length + (-length & 3);
      const record = pack.subarray(at, at + padded);
      this.isDamaged =
        length < HEADER_BYTES || record.length < padded || record.readUInt32LE(4) !== crc32(record.subarray(8, length));
      if (!this.isDamaged) this.stored.set(record.toString('latin1', 8, HEADER_BYTES), record);
      at += padded;
    }
  }
}
