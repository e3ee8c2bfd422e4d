import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../decode.js';
import { InputError } from '../input-error.js';

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'a part of this path is not a folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full; free some space and run again',
  EDQUOT: 'the disk quota is used up; free some space and run again',
  EFBIG: 'the file is larger than the system allows',
  ERR_FS_FILE_TOO_LARGE: 'is too large to read at once',
};

/** Turns the system's complaint about `file` into an InputError. Other errors pass through. */
export function fileError(error: unknown, file: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  const reason = SYSTEM_REASONS[code ?? ''] ?? (syscall && message);
  return reason ? new InputError(reason, { file }) : error;
}

export function readBytes(file: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw fileError(error, file);
  }
}

/** Reads a text file in whatever encoding it has. */
export function readText(file: string, encoding?: string): string {
  return decodeText(readBytes(file), { file, encoding });
}

type Piece = string | Uint8Array;
type Content = Piece | Iterable<Piece> | AsyncIterable<Piece>;

const unfinished = new Set<string>();
let temporaries = 0;
process.on('exit', () => unfinished.forEach((file) => fs.rmSync(file, { force: true })));

/** Replaces `file` only once all of `content` is on disk. A link keeps pointing, and a mode is kept. */
export async function writeAtomically(file: string, content: Content): Promise<void> {
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a named pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return await writePieces(file, content);
    const target = existing ? fs.realpathSync(file) : file;
    const temporary = join(dirname(target), `.${basename(target)}.${process.pid}-${temporaries++}.tmp`);
    unfinished.add(temporary);
    try {
      await writePieces(temporary, content);
      if (existing) fs.chmodSync(temporary, existing.mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
      unfinished.delete(temporary);
    }
  } catch (error) {
    throw fileError(error, file);
  }
}

async function writePieces(file: string, content: Content): Promise<void> {
  const descriptor = fs.openSync(file, 'w');
  try {
    const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for await (const piece of pieces) fs.writeFileSync(descriptor, piece);
    if (fs.fstatSync(descriptor).isFile()) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
