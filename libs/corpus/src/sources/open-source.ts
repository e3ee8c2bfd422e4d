// Opens a file as UTF-8 and works out what it holds.
import { InputError } from '@lexmill/io';
import { fileKind } from '@lexmill/io/internal';
import { statSync } from 'node:fs';
import { binaryFormatOf, textFormatOf } from '../formats/detect.js';
import { displayName, STANDARD_INPUT } from '../inputs.js';
import type { ReadOptions } from '../options.js';
import { abandon, type Chunks, peek, prepend, readChunks } from './chunks.js';
import { compressionOf } from './compressions.js';
import { decompress } from './decompress.js';
import type { Part, Source } from './source.js';
import { encodingOf, SAMPLE_BYTES, toUtf8 } from './transcode.js';

export interface SourceOptions extends ReadOptions {
  readonly onBytes?: (bytes: number) => void;
  readonly onSkip?: () => void;
  /** Set when the file is wanted as a list of weights, which need not be whole, and not as a corpus. */
  readonly takesWeights?: boolean;
}

const BYTE_ORDER_MARK = Buffer.from('\ufeff');

async function withoutByteOrderMark(chunks: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const peeked = await peek(chunks, SAMPLE_BYTES);
  if (!peeked.head.subarray(0, 3).equals(BYTE_ORDER_MARK)) return peeked;
  const rest = peeked.chunks[Symbol.asyncIterator]();
  await rest.next();
  const head = peeked.head.subarray(3);
  return { head, chunks: prepend(head, rest) };
}

/** Old Macintosh files end their lines with a carriage return alone. */
async function* withLineFeeds(chunks: Chunks): Chunks {
  let wasReturn = false;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === 13) chunk[at] = 10;
      else if (byte === 10 && wasReturn) chunk[at] = 32;
      wasReturn = byte === 13;
    }
    yield chunk;
  }
}

const isPlainFile = (file: string): boolean => file !== STANDARD_INPUT && statSync(file).isFile();

function sampleOf(head: Buffer): string {
  const text = head.toString('utf8', 0, SAMPLE_BYTES).replace(/\r\n?/g, '\n');
  const end = text.lastIndexOf('\n');
  return head.length < SAMPLE_BYTES || end < 0 ? text : text.slice(0, end + 1);
}

export async function openSource(part: Part, options: SourceOptions): Promise<Source> {
  const { file } = part;
  const name = displayName(file);
  const common = {
    file,
    name,
    maxRatio: options.maxRatio,
    takesWeights: options.takesWeights,
    reject(reason: string, line?: number): void {
      const cure = options.takesWeights ? 'mend it' : 'mend it or give --skip-bad';
      if (!options.skipBad) throw new InputError(`${reason}; ${cure}`, { file: name, line });
      options.onSkip?.();
    },
    note: (message: string) => options.onNote?.(`${name}: ${message}`),
  };
  const raw = readChunks(file, part.range, options.onBytes);
  if (part.range) {
    const { chunks } = await withoutByteOrderMark(toUtf8(raw, part.layout.encoding, name));
    return { ...common, ...part.layout, chunks, sample: '', isSeekable: true };
  }
  let { head, chunks } = await peek(raw, SAMPLE_BYTES);
  try {
    const compression = compressionOf(head);
    if (compression) {
      const unpacked = decompress(chunks, compression, { file: name, maxRatio: options.maxRatio });
      ({ head, chunks } = await peek(unpacked, SAMPLE_BYTES));
    }
    const kind = fileKind(file, head);
    const found = { ...common, fields: options.fields, isSeekable: !compression && isPlainFile(file) };
    const binary = binaryFormatOf(name, kind, options);
    if (binary) return { ...found, format: binary, chunks, sample: '' };
    const encoding = encodingOf(head, options.encoding, name);
    ({ head, chunks } = await withoutByteOrderMark(toUtf8(chunks, encoding, name)));
    const sample = sampleOf(head);
    const format = await textFormatOf(file, kind, sample, options);
    const hasOldLineEnds = head.includes(13) && !head.includes(10) && head.indexOf(13) < head.length - 1;
    if (!hasOldLineEnds) return { ...found, format, encoding, chunks, sample };
    return { ...found, format, encoding, chunks: withLineFeeds(chunks), sample, isSeekable: false };
  } catch (error) {
    await abandon(chunks);
    throw error;
  }
}
