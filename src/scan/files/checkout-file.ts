import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decode } from '../../core/encoding';
import { messageOf } from '../../core/errors';
import { Input, noteRead, unrecorded } from '../../core/reads';
import { SourceText } from '../../core/source-text';
import { digestOf, sectionsOf } from '../../facts/codec';
import { decodeFacts } from '../../facts/decode';
import { extractFacts } from '../../facts/extract';
import { type FileFacts, type FileKind, isXml } from '../../facts/file-facts';
import type { FileInputs, FileRole, ProjectFile } from '../../facts/project-file';
import { allocateShared, inSharedMemory } from './work-queue';

const MIB = 1024 * 1024;
/** The largest code file in Magento has about 0.5 MiB. JSON costs far less to parse. */
const sizeLimit = (kind: FileKind): number => (kind === 'json' ? 32 : 4) * MIB;

/** A change to a file of another kind leaves no answer standing. */
const FOLLOWED_KINDS = new Set<FileKind>(['php', 'phtml', 'xml', 'html', 'js', 'csv', 'asset']);

export function isFollowed({ kind, role }: Pick<ProjectFile, 'kind' | 'role'>): boolean {
  return role !== 'vendor' && FOLLOWED_KINDS.has(kind);
}

class PartsOf implements FileInputs {
  readonly content: Input;
  readonly members: Input;
  private outline: string | undefined;

  constructor(private readonly file: CheckoutFile) {
    [this.content, this.members] = inputsOf(file.path);
  }

  outlineDigest(): string {
    const { file } = this;
    return (this.outline ??= file.encodedFacts
      ? digestOf(sectionsOf(file.encodedFacts).outline)
      : unrecorded(() => file.digest));
  }
}

export function inputsOf(path: string): [content: Input, members: Input] {
  return [new Input(path), new Input(`${path}\0members`)];
}

export interface SharedFile extends Pick<CheckoutFile, 'path' | 'kind' | 'role' | 'origin' | 'skipped'> {
  facts: Uint8Array | undefined;
  recordsReads: boolean;
}

/** A file whose bytes, text and facts are each got on first use. */
export class CheckoutFile implements ProjectFile {
  readonly inputs: FileInputs | undefined = undefined;
  /** Set by the loader. A file without them is parsed when it is asked for its facts. */
  encodedFacts: Uint8Array | undefined;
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
    recordsReads = false,
  ) {
    if (recordsReads && isFollowed(this)) this.inputs = new PartsOf(this);
  }

  static from({ path, kind, role, origin, facts, skipped, recordsReads }: SharedFile): CheckoutFile {
    const file = new CheckoutFile(path, kind, role, origin, recordsReads);
    file.encodedFacts = facts;
    if (skipped) file.facts = { skipped };
    return file;
  }

  get hasFacts(): boolean {
    return this.knownFacts !== undefined || this.encodedFacts !== undefined;
  }

  get isRead(): boolean {
    return this.knownBytes !== undefined;
  }

  /** Why it was not read, once it has facts. */
  get skipped(): string | undefined {
    return this.knownFacts?.skipped;
  }

  /** Of all that its facts depend on, in Latin-1. */
  get digest(): string {
    const bytes = this.bytes();
    return (this.knownDigest ??= createHash('sha256')
      .update(bytes.length > 0 ? this.kind : `${this.kind} ${this.skipped}`)
      .update(bytes)
      .digest('binary'));
  }

  partDigests(): { outline: string; members?: string } {
    const outline = this.inputs?.outlineDigest() ?? this.digest;
    return this.inputs && this.encodedFacts
      ? { outline, members: digestOf(sectionsOf(this.encodedFacts).members) }
      : { outline };
  }

  /** What another thread needs to make the same file. Bytes and facts are not copied for each. */
  shared(): SharedFile {
    const { path, kind, role, origin, knownBytes: bytes, skipped } = this;
    const facts = (this.encodedFacts &&= inSharedMemory(this.encodedFacts));
    return { path, kind, role, origin: bytes ?? origin, facts, skipped, recordsReads: this.inputs !== undefined };
  }

  get facts(): FileFacts {
    return (this.knownFacts ??= this.readFacts());
  }

  set facts(facts: FileFacts) {
    this.knownFacts = facts;
  }

  get source(): SourceText {
    noteRead(this.inputs?.content);
    return (this.knownSource ??= new SourceText(decode(this.bytes(), isXml(this.kind)).text));
  }

  /** Empty for an asset, and for a file that cannot be read, whose facts then say why. */
  bytes(): Uint8Array {
    noteRead(this.inputs?.content);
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

  private readFacts(): FileFacts {
    if (this.encodedFacts) return decodeFacts(this.encodedFacts, this.inputs);
    const bytes = this.bytes();
    return this.knownFacts ?? extractFacts(this.kind, bytes);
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
