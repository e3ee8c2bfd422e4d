// Plain text of any size is read in blocks of bytes that each decode on their own.
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/inputs';
import { InputError } from '@lexmill/io';
import { chooseEncoding, fileError } from '@lexmill/io/node';
import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';

const BLOCK_BYTES = 1 << 20;

export interface Bytes {
  /** The first chunk, which is also the first of `chunks`. */
  readonly head: Buffer;
  readonly chunks: AsyncIterable<Buffer>;
  readonly isCompressed?: boolean;
}

/** Reads ahead until there are `wanted` bytes, or no more. */
async function peek(source: AsyncIterable<Buffer>, wanted: number, file: string): Promise<Bytes> {
  const iterator = source[Symbol.asyncIterator]();
  const next = async (): Promise<Buffer | undefined> => {
    try {
      return (await iterator.next()).value;
    } catch (error) {
      const isGzipError = (error as NodeJS.ErrnoException).code?.startsWith('Z_');
      if (isGzipError) throw new InputError('this gzip is damaged or cut short; copy it again', { file });
      throw fileError(error, file);
    }
  };
  let head: Buffer = Buffer.alloc(0);
  for (let chunk; head.length < wanted && (chunk = await next());) head = Buffer.concat([head, chunk]);
  async function* chunks(): AsyncIterable<Buffer> {
    try {
      for (let chunk: Buffer | undefined = head; chunk; chunk = await next()) yield chunk;
    } finally {
      await iterator.return?.();
    }
  }
  return { head, chunks: chunks() };
}

/** The bytes of a file or of standard input, unpacked if they are gzip. */
export async function openBytes(file: string, headBytes: number): Promise<Bytes> {
  const source = file === STANDARD_INPUT ? process.stdin : createReadStream(file);
  const bytes = await peek(source, headBytes, displayName(file));
  if (bytes.head[0] !== 0x1f || bytes.head[1] !== 0x8b) return bytes;
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  const unpacked = pipeline(bytes.chunks, createGunzip(), () => {});
  return { ...(await peek(unpacked, headBytes, displayName(file))), isCompressed: true };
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
  options: { file: string; encoding?: string; eager?: boolean },
): AsyncIterable<Block> {
  const separators = options.eager ? ['\n'] : ['\n\n', '\n\r\n', '\n', ' '];
  const guess = (bytes: Buffer): string => chooseEncoding(bytes, options.encoding, options.file);
  let settled: string | undefined;
  const block = (bytes: Buffer): Block => {
    const encoding = settled ?? guess(bytes);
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
