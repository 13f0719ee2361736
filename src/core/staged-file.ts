import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** New contents for a file, written beside it. The file is whole at every moment, whatever fails. */
export class StagedFile {
  private readonly target: string;
  private readonly beside: string;

  /** Follows a link, and keeps the mode and, where it may, the owner. Leaves nothing behind if it throws. */
  constructor(path: string, content: string | Uint8Array) {
    const old = statSync(path, { throwIfNoEntry: false });
    this.target = old ? realpathSync(path) : path;
    this.beside = join(dirname(this.target), `.easyaudit-${randomBytes(6).toString('hex')}.tmp`);
    // A rename would replace a file that its owner has protected.
    if (old) accessSync(this.target, constants.W_OK);
    else mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(this.beside, content, { flag: 'wx', mode: old?.mode, flush: true });
      if (old) copyAccess(old, this.beside);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  commit(): void {
    renameSync(this.beside, this.target);
  }

  /** Does nothing after `commit()`. */
  discard(): void {
    rmSync(this.beside, { force: true });
  }
}

function copyAccess({ uid, gid, mode }: Stats, file: string): void {
  // Only root may give a file away, but a member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      chownSync(file, owner, gid);
      break;
    } catch {
      continue;
    }
  }
  chmodSync(file, mode);
}
