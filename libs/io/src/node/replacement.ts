// Puts a draft in a file's place, so that the file keeps its links, mode and owner.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../input-error.js';
import { copyBytes, type Draft } from './draft.js';
import { temporaryName } from './scratch.js';

/** Where a path leads once all links are followed, even if nothing is there yet. */
export function targetOf(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync.native(file);
  // This throws for links that go round in a circle.
  fs.statSync(file, { throwIfNoEntry: false });
  if (/[\\/]$/.test(file)) throw new InputError('names a folder, not a file', { file });
  const folder = fs.realpathSync.native(dirname(file));
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(folder, fs.readlinkSync(file))) : join(folder, basename(file));
}

export function checkReplaceable(file: string): void {
  const target = targetOf(file);
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new InputError('is a folder, not a file', { file });
  // The system would let a rename, or root, pass over this.
  if (existing && (existing.mode & 0o222) === 0)
    throw new InputError('is read-only, and was left as it is; make it writable first', { file });
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  fs.accessSync(dirname(target), fs.constants.W_OK);
}

function withOpen(file: string, flags: string, use: (descriptor: number) => void, mode?: number): void {
  const descriptor = fs.openSync(file, flags, mode);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** False if the system does not let this user give a file that owner or group. */
function takeOwner(descriptor: number, { uid, gid }: fs.Stats): boolean {
  const own = fs.fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

export class Replacement {
  private readonly target: string;
  private readonly temporary: string;
  private readonly existing?: fs.Stats;
  private backup?: string;
  /** A rename would part the file from its other hard links, or change its owner, so it is written over. */
  private keepsInode = false;
  /** The file is half written, so the whole copy beside it must stay. */
  private isTorn = false;

  constructor(readonly file: string) {
    checkReplaceable(file);
    this.target = targetOf(file);
    this.temporary = temporaryName(dirname(this.target));
    this.existing = fs.statSync(this.target, { throwIfNoEntry: false });
  }

  /** Does all that can run out of space, and changes nothing. */
  prepare(draft: Draft, { canUndo }: { canUndo: boolean }): void {
    const { existing, target } = this;
    const fill = (descriptor: number): void => {
      draft.moveTo(descriptor);
      if (existing) {
        this.keepsInode = existing.nlink > 1 || !takeOwner(descriptor, existing);
        if (!this.keepsInode) fs.fchmodSync(descriptor, existing.mode);
      }
      fs.fsyncSync(descriptor);
    };
    withOpen(this.temporary, 'wx', fill, existing ? 0o600 : 0o666);
    if (!canUndo || !existing) return;
    this.backup = temporaryName(dirname(target));
    fs.copyFileSync(target, this.backup, fs.constants.COPYFILE_FICLONE);
  }

  commit(): void {
    this.putInPlace(this.temporary);
  }

  undo(): void {
    if (this.backup === undefined) return fs.rmSync(this.target);
    this.keepsInode = true;
    this.putInPlace(this.backup);
  }

  tidy(): void {
    if (this.isTorn) return;
    for (const file of [this.temporary, this.backup]) if (file) fs.rmSync(file, { force: true });
  }

  private putInPlace(source: string): void {
    if (this.keepsInode) withOpen(source, 'r', (from) => this.writeOver(from, source));
    else fs.renameSync(source, this.target);
  }

  private writeOver(from: number, source: string): void {
    const [before, after] = [fs.statSync(this.target).size, fs.fstatSync(from).size];
    // The file grows first, so that a full disk is met while the old bytes are still whole.
    withOpen(this.target, 'a', (to) => {
      try {
        copyBytes(from, to, before);
      } catch (error) {
        fs.truncateSync(this.target, before);
        throw error;
      }
    });
    withOpen(this.target, 'r+', (to) => {
      try {
        copyBytes(from, to, 0, before);
        fs.ftruncateSync(to, after);
        fs.fsyncSync(to);
      } catch (error) {
        this.isTorn = true;
        const reason = `was left half written (${(error as Error).message}); its content is in ${source}`;
        throw new InputError(reason, { file: this.file });
      }
    });
  }
}
