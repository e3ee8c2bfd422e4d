// The one answer to "which files of a folder or an archive are skipped?".
import { fileKind, type FileKind, refusalOf } from '@lexmill/io/internal';
import { basename } from 'node:path';
import { compressionOf } from './sources/compressions.js';

/** Enough to tell binary data from text. */
export const STRAY_BYTES = 1 << 13;

/** What file managers, word processors and editors leave beside people's files. */
const LITTER = /^(?:(?:eh)?thumbs\.db|desktop\.ini|Icon\r|~\$.*|~wrl\d+\.tmp|#.*#|.*~|.*\.(?:lnk|swp))$/i;

const WITHOUT_PROSE: Partial<Record<FileKind, string>> = {
  picture: 'it is a picture',
  media: 'it is sound or video',
  binary: 'it holds no text',
  code: 'it is source code',
};

export interface Listener {
  readonly onNote?: (message: string) => void;
  readonly onWarning?: (message: string) => void;
}

/** Files and folders that nobody sees, and that are left out without a word. */
export const isHidden = (name: string): boolean => name.startsWith('.') || name === '__MACOSX';

/** Whether to skip a file that the user did not name, having said so. Lost text is worth a warning. */
export function skipsStray(file: string, head: Buffer, { onNote, onWarning = onNote }: Listener): boolean {
  const kind = fileKind(file, compressionOf(head) ? undefined : head.subarray(0, STRAY_BYTES));
  const why = LITTER.test(basename(file)) ? 'it is a system, lock or backup file' : WITHOUT_PROSE[kind];
  const refusal = refusalOf(kind);
  if (why) onNote?.(`${file}: skipped, as ${why}`);
  else if (refusal) onWarning?.(`${file}: skipped, as it ${refusal}`);
  return Boolean(why ?? refusal);
}
