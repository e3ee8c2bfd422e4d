import { InputError } from '@lexmill/io';
import {
  changeFinder,
  changeReason,
  settleEncoding,
  utf16Order,
  type EncodingOptions,
} from '@lexmill/io/internal';
import { isAscii, isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { countLines } from './blocks.js';
import { abandon, type Chunks, peek, prepend } from './chunks.js';

export const SAMPLE_BYTES = 1 << 16;

export interface Decoding extends EncodingOptions {
  readonly file: string;
  /** Reports a stretch in another encoding, by throwing unless such stretches are being skipped. */
  reject(reason: string, line?: number): void;
  /** For a stretch of a file: the file, whose first byte above ASCII decides for every stretch. */
  readonly wholeFile?: WholeFile;
}

interface WholeFile {
  readonly path: string;
  read(): Chunks;
}

/** The encoding of a file that starts with `head`, or undefined while it has shown only ASCII. */
export async function encodingOf(head: Buffer, options: EncodingOptions): Promise<string | undefined> {
  // The usual case, which Node can see many times faster.
  const lines = head.subarray(0, head.lastIndexOf(10) + 1 || undefined);
  const isUsual = options.encoding === undefined && !utf16Order(head) && isUtf8(lines);
  if (isUsual && isAscii(head)) return undefined;
  if (isUsual && !isAscii(lines)) return 'utf-8';
  return settleEncoding(head, options);
}

async function* decoded(chunks: Chunks, encoding: string, { file, reject }: Decoding): Chunks {
  let line = 1;
  const decoder = new TextDecoder(encoding);
  const changesIn = changeFinder(encoding);
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    let kept = '';
    let from = 0;
    let changeLine = line;
    for (const { start, end } of changesIn?.(text) ?? []) {
      changeLine += text.slice(from, start).split('\n').length - 1;
      reject(changeReason(encoding, text.slice(start, end)), changeLine);
      kept += `${text.slice(from, start)} `;
      from = end;
    }
    const bytes = Buffer.from(from === 0 ? text : kept + text.slice(from));
    line += countLines(bytes);
    yield bytes;
  }
  if (decoder.decode() !== '')
    throw new InputError(`ends in the middle of a ${encoding} character`, { file });
}

/** Passes on ASCII, and returns the rest of the stream with the encoding that its start shows. */
async function* untilKnown(
  chunks: Chunks,
  options: EncodingOptions,
): AsyncGenerator<Buffer, { encoding: () => Promise<string>; rest: Chunks } | undefined> {
  const input = chunks[Symbol.asyncIterator]();
  for (let next = await input.next(); !next.done; next = await input.next()) {
    if (!isAscii(next.value)) {
      const from = Math.max(0, next.value.findIndex((byte) => byte >= 0x80) - 1);
      const { head, chunks: rest } = await peek(prepend(next.value, input), from + SAMPLE_BYTES);
      return { encoding: () => settleEncoding(head.subarray(from, from + SAMPLE_BYTES), options), rest };
    }
    yield next.value;
  }
  return undefined;
}

/** Only the last is kept, since a thread reads the stretches of one file after another. */
let lastFile: { key: string; encoding: Promise<string> } | undefined;

function encodingOfFile({ path, read }: WholeFile, options: EncodingOptions): Promise<string> {
  const { size, mtimeMs } = statSync(path);
  const key = JSON.stringify([path, size, mtimeMs, options.dictionary]);
  async function find(): Promise<string> {
    const chunks = read();
    try {
      for (const search = untilKnown(chunks, options); ;) {
        const { done, value } = await search.next();
        if (done) return (await value?.encoding()) ?? 'utf-8';
      }
    } finally {
      await abandon(chunks);
    }
  }
  if (lastFile?.key !== key) lastFile = { key, encoding: find() };
  return lastFile.encoding;
}

/** ASCII passes through until another byte shows what the encoding is. */
async function* decodedOnceKnown(chunks: Chunks, options: Decoding): Chunks {
  const { wholeFile, file } = options;
  const search = untilKnown(chunks, options);
  let isAtStart = true;
  try {
    for (let next = await search.next(); ; next = await search.next()) {
      if (next.done) {
        if (!next.value) return;
        const encoding = await (wholeFile ? encodingOfFile(wholeFile, options) : next.value.encoding());
        if (encoding.startsWith('utf-16'))
          throw new InputError('turns from ASCII to UTF-16; give its parts as separate files', { file });
        // Counting the lines of the ASCII would slow every plain file, so a later change is placed by its text.
        const reject = (reason: string, line?: number): void =>
          options.reject(reason, isAtStart ? line : undefined);
        return yield* toUtf8(next.value.rest, encoding, { ...options, reject });
      }
      isAtStart = false;
      yield next.value;
    }
  } finally {
    await abandon(chunks);
  }
}

/** UTF-8 is passed on unchecked, since only its reader can say where the damage is. */
export function toUtf8(chunks: Chunks, encoding: string | undefined, options: Decoding): Chunks {
  if (encoding === undefined) return decodedOnceKnown(chunks, options);
  return encoding === 'utf-8' ? chunks : decoded(chunks, encoding, options);
}
