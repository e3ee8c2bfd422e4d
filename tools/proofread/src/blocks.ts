// Plain text of any size is read in blocks of bytes that each decode on their own.
import {
  compressionOf,
  copies,
  decompress,
  displayName,
  peek,
  type Peeked,
  readChunks,
} from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { type EncodingOptions, settleEncoding } from '@lexmill/io/internal';
import { chooseEncoding } from '@lexmill/io/node';
import { isAscii } from 'node:buffer';

const BLOCK_BYTES = 1 << 20;

export interface Bytes extends Peeked {
  readonly isCompressed?: boolean;
}

/** The bytes of a file or of standard input, unpacked if they are compressed. Chunks may be kept. */
export async function openBytes(
  file: string,
  headBytes: number,
  onBytes?: (bytes: number) => void,
): Promise<Bytes> {
  const bytes = await peek(copies(readChunks(file, undefined, onBytes)), headBytes);
  const compression = compressionOf(bytes.head);
  if (!compression) return bytes;
  const unpacked = decompress(bytes.chunks, compression, { file: displayName(file), maxRatio: Infinity });
  return { ...(await peek(copies(unpacked), headBytes)), isCompressed: true };
}

export interface Block {
  readonly bytes: Buffer;
  readonly encoding: string;
}

/** The end of the last `separator` in `bytes`, or 0. */
function cutAfter(bytes: Buffer, separator: string, encoding = 'utf-8'): number {
  const isWide = encoding.startsWith('utf-16');
  const needle = Buffer.from(separator, isWide ? 'utf16le' : 'latin1');
  if (encoding === 'utf-16be') needle.swap16();
  let at = bytes.lastIndexOf(needle);
  while (isWide && at % 2 === 1) at = bytes.lastIndexOf(needle, at - 1);
  return at < 0 ? 0 : at + needle.length;
}

/** Blocks end with a paragraph where they can. With `eager`, a line is passed on as soon as it is whole. */
export async function* textBlocks(
  { chunks }: Bytes,
  options: EncodingOptions & { eager?: boolean },
): AsyncIterable<Block> {
  const separators = options.eager ? ['\n'] : ['\n\n', '\n\r\n', '\n', ' '];
  const guess = (bytes: Buffer): string => chooseEncoding(bytes, options.encoding, options.file);
  let settled: string | undefined;
  const block = async (bytes: Buffer): Promise<Block> => {
    const encoding = settled ?? (await settleEncoding(bytes, options));
    // ASCII says nothing about what follows it.
    if (!isAscii(bytes)) settled = encoding;
    return { bytes, encoding };
  };

  let held: Buffer[] = [];
  let size = 0;
  let due = options.eager ? 0 : BLOCK_BYTES;
  for await (const chunk of chunks) {
    held.push(chunk);
    if ((size += chunk.length) < due) continue;
    const bytes = Buffer.concat(held);
    // UTF-16 has zero bytes, and must be known before the first cut.
    if (!settled && bytes.includes(0) && guess(bytes).startsWith('utf-16')) settled = guess(bytes);
    const cut = separators.map((separator) => cutAfter(bytes, separator, settled)).find(Boolean) ?? 0;
    if (cut > 0) yield block(bytes.subarray(0, cut));
    held = [bytes.subarray(cut)];
    size = bytes.length - cut;
    due = size > BLOCK_BYTES ? size * 2 : options.eager ? 0 : BLOCK_BYTES;
  }
  if (size > 0) yield block(Buffer.concat(held));
}

/** Moves an error in a block to its line in the whole file. */
export function afterLines(error: unknown, lines: number): unknown {
  if (!(error instanceof InputError) || error.place.line === undefined) return error;
  return new InputError(error.reason, { ...error.place, line: error.place.line + lines });
}
