import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../decode.js';
import { InputError } from '../input-error.js';
import { noteInput } from './guard.js';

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
  noteInput(file);
  try {
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, file);
  }
}

/** Reads a text file in whatever encoding it has. */
export function readText(file: string, encoding?: string): string {
  return decodeText(readBytes(file), { file, encoding });
}

/** False too for a path that cannot be looked at: whoever reads it says what is wrong. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
