import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decode } from '../../core/encoding';
import { messageOf } from '../../core/errors';
import { SourceText } from '../../core/source-text';
import { extractFacts } from '../../facts/extract';
import { type FileFacts, type FileKind, isXml } from '../../facts/file-facts';
import type { FileRole, ProjectFile } from '../../facts/project-file';
import { allocateShared } from './work-queue';

const MIB = 1024 * 1024;
/** The largest code file in Magento has about 0.5 MiB. JSON costs far less to parse. */
const sizeLimit = (kind: FileKind): number => (kind === 'json' ? 32 : 4) * MIB;

/** A file whose bytes, text and facts are each got on first use, unless the loader has set the facts by then. */
export class CheckoutFile implements ProjectFile {
  private knownFacts: FileFacts | undefined;
  private knownBytes: Uint8Array | undefined;
  private knownDigest: string | undefined;
  private knownSource: SourceText | undefined;

  constructor(
    readonly path: string,
    readonly kind: FileKind,
    readonly role: FileRole,
    /** An absolute path, or the contents that an overlay gives it. */
    readonly origin: string | Uint8Array,
  ) {}

  get hasFacts(): boolean {
    return this.knownFacts !== undefined;
  }

  get isRead(): boolean {
    return this.knownBytes !== undefined;
  }

  /** Of all that its facts depend on, in Latin-1. */
  get digest(): string {
    const bytes = this.bytes();
    return (this.knownDigest ??= createHash('sha256')
      .update(bytes.length > 0 ? this.kind : `${this.kind} ${this.knownFacts?.skipped}`)
      .update(bytes)
      .digest('binary'));
  }

  get facts(): FileFacts {
    const bytes = this.knownFacts ? undefined : this.bytes();
    return (this.knownFacts ??= extractFacts(this.kind, bytes ?? new Uint8Array()));
  }

  set facts(facts: FileFacts) {
    this.knownFacts = facts;
  }

  get source(): SourceText {
    return (this.knownSource ??= new SourceText(decode(this.bytes(), isXml(this.kind)).text));
  }

  /** Empty for an asset, and for a file that cannot be read, whose facts then say why. */
  bytes(): Uint8Array {
    try {
      return (this.knownBytes ??= this.read());
    } catch (error) {
      this.knownFacts = {
        skipped:
          error instanceof RangeError
            ? error.message
            : `it cannot be read (${(error as NodeJS.ErrnoException).code ?? messageOf(error)})`,
      };
      return (this.knownBytes = new Uint8Array());
    }
  }

  private read(): Uint8Array {
    if (this.kind === 'asset') return new Uint8Array();
    if (typeof this.origin !== 'string') return this.origin.subarray(0, this.checkedSize(this.origin.length));
    const descriptor = openSync(this.origin, 'r');
    try {
      const buffer = allocateShared(this.checkedSize(fstatSync(descriptor).size));
      return buffer.subarray(0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  }

  private checkedSize(size: number): number {
    if (size > sizeLimit(this.kind))
      throw new RangeError(`it is larger than the limit of ${sizeLimit(this.kind) / MIB} MiB`);
    return size;
  }
}
