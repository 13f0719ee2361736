import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { packagePath, TOOL_VERSION } from '../../core/package';
import type { FileKind } from '../../facts/file-facts';

const KEY_BYTES = 20;
const HEADER_BYTES = 8;
const PACK_NAME = /^facts-[0-9a-f]{32}\.pack(\.\d+)?$/;
const KEEP_UNUSED_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * Encoded facts by content, in one file for each project and build of the tool. A record is its length, a checksum,
 * the key and the payload. New records are appended; the file is rewritten when it is damaged or mostly stale.
 */
export class FactCache {
  private readonly file: string;
  private readonly stored = new Map<string, Buffer>();
  private readonly used = new Set<string>();
  private added: Buffer[] = [];
  private isDamaged = false;

  constructor(
    private readonly folder: string,
    project: string,
  ) {
    // The worker bundle holds exactly the code that makes facts, so it tells builds of one version apart.
    const worker = packagePath('dist/worker.js');
    const name = createHash('sha256')
      .update(`${TOOL_VERSION}\n${project}\n`)
      .update(existsSync(worker) ? readFileSync(worker) : '');
    this.file = join(folder, `facts-${name.digest('hex').slice(0, 32)}.pack`);
    if (existsSync(this.file)) this.index(readFileSync(this.file));
  }

  static keyOf(kind: FileKind, bytes: Uint8Array): string {
    return createHash('sha256').update(kind).update(bytes).digest('binary').slice(0, KEY_BYTES);
  }

  get(key: string): Buffer | undefined {
    this.used.add(key);
    return this.stored.get(key)?.subarray(HEADER_BYTES + KEY_BYTES);
  }

  set(key: string, payload: Uint8Array): void {
    const record = Buffer.concat([Buffer.alloc(HEADER_BYTES), Buffer.from(key, 'latin1'), payload]);
    record.writeUInt32LE(record.length, 0);
    record.writeUInt32LE(crc32(record.subarray(HEADER_BYTES)), 4);
    this.added.push(record);
  }

  save(): void {
    const kept = [...this.used].flatMap((key) => this.stored.get(key) ?? []);
    const mustRewrite = this.isDamaged || kept.length * 2 < this.stored.size;
    if (!mustRewrite && this.added.length === 0) return;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    if (mustRewrite) {
      writeFileSync(`${this.file}.${process.pid}`, Buffer.concat([...kept, ...this.added]));
      renameSync(`${this.file}.${process.pid}`, this.file);
    } else appendFileSync(this.file, Buffer.concat(this.added));
    this.added = [];
    this.removeOldPacks();
  }

  private index(pack: Buffer): void {
    for (let at = 0; at < pack.length && !this.isDamaged;) {
      const length = at + HEADER_BYTES <= pack.length ? pack.readUInt32LE(at) : 0;
      const record = pack.subarray(at, at + length);
      this.isDamaged =
        record.length < HEADER_BYTES + KEY_BYTES || record.readUInt32LE(4) !== crc32(record.subarray(HEADER_BYTES));
      if (!this.isDamaged) this.stored.set(record.toString('latin1', HEADER_BYTES, HEADER_BYTES + KEY_BYTES), record);
      at += length;
    }
  }

  private removeOldPacks(): void {
    for (const path of readdirSync(this.folder)
      .filter((name) => PACK_NAME.test(name))
      .map((name) => join(this.folder, name))) {
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (age > KEEP_UNUSED_MS) rmSync(path, { force: true });
    }
  }
}
