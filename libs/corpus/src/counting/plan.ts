// Cuts a corpus into parts. The cuts depend on the files alone, never on the number of threads or machines.
import { InputError } from '@lexmill/io';
import { COUNTS_SIGNATURE } from '@lexmill/io/internal';
import { contentHash, fileError } from '@lexmill/io/node';
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import pLimit from 'p-limit';
import { jsonLinesPaths } from '../formats/json-lines.js';
import { displayName, listInputs, STANDARD_INPUT } from '../inputs.js';
import { MEBIBYTE } from '../limits.js';
import type { ReadOptions, Shard } from '../options.js';
import { afterFirstEnd, type Unit } from '../sources/blocks.js';
import { abandon, readAt, withFile } from '../sources/chunks.js';
import { codePageOf, HEAD_BYTES, mayNeedWords } from '../sources/code-page.js';
import { compressionOf } from '../sources/compressions.js';
import { openSource } from '../sources/open-source.js';
import type { Layout, Part } from '../sources/source.js';
import { SAMPLE_BYTES } from '../sources/transcode.js';
import { guessRowStart } from './row-start.js';

export interface PlanOptions extends ReadOptions {
  readonly shard?: Shard;
  readonly partBytes?: number;
  /** For a caller that plans again if a part fails with MISPLACED_CUT. */
  readonly mayGuessCuts?: boolean;
}

export interface InputFile {
  readonly file: string;
  /** Absent for a pipe. */
  readonly size?: number;
  readonly modified?: number;
  readonly headHash?: string;
  readonly mayBeCodePage?: boolean;
  readonly kind: 'counts' | 'compressed' | 'plain' | 'stream';
}

export interface Plan {
  readonly files: readonly InputFile[];
  readonly parts: readonly Part[];
  /** What reading all the parts reads, if that is known. */
  readonly bytes?: number;
  /** The same on any machine that has these files, wherever it keeps them. */
  readonly corpus: string;
}

const OPEN_FILES = 16;
const PART_BYTES = 8 * MEBIBYTE;
/** Compressed parts are this many times smaller, to hold about as much text. */
const USUAL_RATIO = 4;
/** A file is taken for one stream if no other starts this soon, which saves searching all of it. */
const LONGEST_FIRST_STREAM = 32 * MEBIBYTE;
const SPLITTABLE_ENCODING = /^(?:utf-8|windows-\d+|iso-8859-.*|koi8-.|ibm866)$/;

async function inspect(file: string): Promise<InputFile> {
  try {
    const stats = file === STANDARD_INPUT ? undefined : await stat(file);
    if (!stats?.isFile()) return { file, kind: 'stream' };
    const handle = await open(file);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES)).finally(() => handle.close());
    const head = buffer.subarray(0, bytesRead);
    const isCounts = head.toString('latin1', 0, COUNTS_SIGNATURE.length) === COUNTS_SIGNATURE;
    const kind =
      isCounts || file.endsWith('.counts') ? 'counts' : compressionOf(head) ? 'compressed' : 'plain';
    return {
      file,
      size: stats.size,
      modified: stats.mtimeMs,
      headHash: contentHash(head),
      kind,
      mayBeCodePage: mayNeedWords(head, stats.size),
    };
  } catch (error) {
    throw fileError(error, file);
  }
}

async function hasStreams(file: string, size: number): Promise<boolean> {
  const { nextStream } = await import('../sources/stream-starts.js');
  const limit = Math.min(size, LONGEST_FIRST_STREAM);
  return withFile(file, (descriptor) => {
    const compression = compressionOf(readAt(descriptor, 0, 16));
    return compression !== undefined && nextStream(descriptor, compression, 1, limit) < limit;
  });
}

/** The layout of a file that can be read in stretches, with its `cuts` if they are known; undefined for any other. */
async function splittableLayout(
  { file, kind, size = 0 }: InputFile,
  codePage: string | undefined,
  options: PlanOptions,
): Promise<(Layout & { cuts?: readonly number[] }) | undefined> {
  if (kind !== 'plain' && !(kind === 'compressed' && (await hasStreams(file, size)))) return undefined;
  const source = await openSource({ file, codePage }, { ...options, knows: undefined });
  await abandon(source.chunks);
  const { format, encoding, seekableBut: compression } = source;
  if (!(source.isSeekable || compression) || !SPLITTABLE_ENCODING.test(encoding ?? 'utf-8')) return undefined;
  if (format === 'parquet' && source.isSeekable) {
    const groups = await (await import('../formats/parquet.js')).parquetCuts(source);
    return groups && { format, encoding: 'utf-8', ...groups };
  }
  if ((format === 'tsv' || format === 'csv') && source.isSeekable) {
    const table = (await import('../formats/table.js')).splittableTable(
      source,
      options.mayGuessCuts ?? false,
    );
    return table && { format, encoding, table };
  }
  const packing = compression && { compression, size, recordEnd: '\n' };
  if (format === 'jsonl') return { format, encoding, fields: await jsonLinesPaths(source), packing };
  if (format !== 'mediawiki' || !packing)
    return format === 'text' ? { format, encoding, packing } : undefined;
  if ((encoding ?? 'utf-8') !== 'utf-8') return undefined;
  const pages = (await import('../formats/mediawiki-frame.js')).frameOfPages(source.sample);
  return pages && { format, encoding, packing: { ...packing, ...pages } };
}

/** The first place at or after `position` where a unit starts. */
function nextStart(descriptor: number, position: number, unit: Unit): number {
  for (let at = position - 1; ; at += HEAD_BYTES) {
    const bytes = readAt(descriptor, at, HEAD_BYTES);
    const end = afterFirstEnd(bytes, 'line') || afterFirstEnd(bytes, unit);
    if (end > 0 || bytes.length < HEAD_BYTES) return at + (end || bytes.length);
  }
}

/** The parts of the file for a shard that runs from `from` to `to`, counted from this file's start. */
async function partsOf(input: InputFile, from: number, to: number, options: PlanOptions): Promise<Part[]> {
  const { file, size = 0 } = input;
  const { partBytes = input.kind === 'compressed' ? PART_BYTES / USUAL_RATIO : PART_BYTES } = options;
  const ownsStart = from <= 0 && to > 0;
  if (!ownsStart && (to <= 0 || from >= size)) return [];
  const isShared = from > 0 || to < size;
  const codePage = input.mayBeCodePage ? await codePageOf(file, options) : undefined;
  const found = isShared || size > partBytes ? await splittableLayout(input, codePage, options) : undefined;
  if (!found) {
    if (to - from < size) options.onNote?.(`${file}: cannot be split, so one shard reads all of it`);
    return ownsStart ? [codePage ? { file, codePage } : { file }] : [];
  }
  const { cuts, ...layout } = found;
  const { packing, table } = layout;
  const streams = packing && (await import('../sources/stream-starts.js'));
  return withFile(file, (descriptor) => {
    function cutFrom(position: number): number {
      if (position === 0) return 0;
      if (cuts) return cuts.find((cut) => cut >= position) ?? size;
      if (packing && streams) return streams.nextStream(descriptor, packing.compression, position, size);
      // The headings are somewhere in the sample, and belong to the first part.
      if (table) position = Math.min(size, Math.max(position, SAMPLE_BYTES));
      if (table?.dialect.quotes) return guessRowStart(descriptor, position, table.dialect.delimiter) ?? size;
      return nextStart(descriptor, position, layout.format === 'text' ? 'span' : 'line');
    }
    const last = Math.min(to, size);
    const parts: Part[] = [];
    for (let start = cutFrom(Math.max(0, from)); start < last;) {
      const end = cutFrom(Math.min(start + partBytes, last));
      if (end <= start) throw new InputError('shrank while it was being read', { file });
      parts.push({ file, range: { start, end }, layout });
      start = end;
    }
    return parts;
  });
}

/** In order, so that of several bad files the first is the one reported. */
async function inOrder<Value>(promises: Promise<Value>[]): Promise<Value[]> {
  return (await Promise.allSettled(promises)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

export async function planCorpus(inputs: readonly string[], options: PlanOptions): Promise<Plan> {
  const limit = pLimit(OPEN_FILES);
  const files = await inOrder((await listInputs(inputs, options)).map((file) => limit(inspect, file)));
  // A pipe could not be read a second time.
  if (files.some(({ kind }) => kind === 'stream')) options = { ...options, mayGuessCuts: false };
  const texts = files.filter(({ kind }) => kind !== 'counts');
  const { index, of } = options.shard ?? { index: 1, of: 1 };
  const whole = files.find(({ kind }) => kind === 'stream' || kind === 'counts');
  if (of > 1 && whole) throw new InputError('--shard needs files of text', { file: displayName(whole.file) });
  const total = texts.reduce((sum, { size = 0 }) => sum + size, 0);
  const from = Math.floor((total * (index - 1)) / of);
  const to = index === of ? Infinity : Math.floor((total * index) / of);
  let offset = 0;
  const lists = await inOrder(
    texts.map((input) => {
      const start = offset;
      offset += input.size ?? 0;
      return limit(partsOf, input, from - start, to - start, options);
    }),
  );
  const sizes = lists.flatMap((parts, at) =>
    parts.map(({ range }) => (range ? range.end - range.start : (texts[at].size ?? NaN))),
  );
  const names = texts.map(({ file, size, headHash }) => [basename(file), size, headHash]);
  return {
    files,
    parts: lists.flat(),
    bytes: sizes.reduce((sum, size) => sum + size, 0) || undefined,
    corpus: contentHash(JSON.stringify([names, options.fields])),
  };
}
