// Threads and workers have the dictionary's letters but not its words. So where the words are needed, they
// are asked once, before the work is shared out, and the answer travels with the part.
import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { STANDARD_INPUT } from '../inputs.js';
import type { ReadOptions } from '../options.js';
import { abandon, readAt, withFile } from './chunks.js';
import { compressionOf } from './compressions.js';
import { openSource } from './open-source.js';
import type { Source } from './source.js';

/** How much of a file is looked at before it is opened. */
export const HEAD_BYTES = 1 << 14;
/** In a longer text the letters leave no doubt, and opening a compressed file twice would cost more. */
const SMALL_PACKED_BYTES = 1 << 14;

/** Whether a file may be in a code page, to judge by its first bytes. Their last character may be cut. */
export function mayNeedWords(head: Buffer, size: number): boolean {
  if (compressionOf(head)) return size <= SMALL_PACKED_BYTES;
  return ![0, 1, 2, 3].some(
    (cut) => (cut === 0 || head.length < size) && isUtf8(head.subarray(0, head.length - cut)),
  );
}

/** The code page that the dictionary's words choose for a file; undefined if it needs none. */
export async function codePageOf(file: string, options: ReadOptions): Promise<string | undefined> {
  if (!options.knows || options.encoding !== undefined) return undefined;
  const source = await openSource({ file }, options);
  await abandon(source.chunks);
  return source.encoding?.startsWith('utf-') ? undefined : source.encoding;
}

/** Opens a whole file as a count of it would. */
export async function openAsCounted(file: string, options: ReadOptions): Promise<Source> {
  const stats = file === STANDARD_INPUT ? undefined : statSync(file, { throwIfNoEntry: false });
  const isDoubtful =
    !stats?.isFile() ||
    mayNeedWords(
      withFile(file, (open) => readAt(open, 0, HEAD_BYTES)),
      stats.size,
    );
  return openSource({ file }, isDoubtful ? options : { ...options, knows: undefined });
}
