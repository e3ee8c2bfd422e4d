// Opens a file as UTF-8 and works out what it holds.
import { InputError } from '@lexmill/io';
import { declaredEncoding, fileKind } from '@lexmill/io/internal';
import { statSync } from 'node:fs';
import { binaryFormatOf, textFormatOf } from '../formats/detect.js';
import { displayName, STANDARD_INPUT } from '../inputs.js';
import { checkGrowth, DEEPEST_ARCHIVE } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { skipsStray } from '../strays.js';
import { abandon, type Chunks, peek, prepend, readChunks } from './chunks.js';
import { compressionOf } from './compressions.js';
import { decompress } from './decompress.js';
import { readPackedStretch } from './packed-stretch.js';
import type { Part, Source } from './source.js';
import { type Decoding, encodingOf, SAMPLE_BYTES, toUtf8 } from './transcode.js';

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

/** Undefined for a pipe, and for a file whose reader will say what is wrong with it. */
function sizeOf(file: string): number | undefined {
  try {
    const stats = file === STANDARD_INPUT ? undefined : statSync(file);
    return stats?.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

function sampleOf(head: Buffer): string {
  const text = head.toString('utf8', 0, SAMPLE_BYTES).replace(/\r\n?/g, '\n');
  const end = text.lastIndexOf('\n');
  return head.length < SAMPLE_BYTES || end < 0 ? text : text.slice(0, end + 1);
}

/** A file's place among archives. All members count against the size of the outermost, however deep. */
interface Nesting {
  readonly depth: number;
  counted(chunks: Chunks): Chunks;
}

/** What a source has before anything is known of its content. */
type Unopened = Omit<Source, 'format' | 'chunks' | 'sample' | 'isSeekable'>;

function sourceNamed(file: string, name: string, options: SourceOptions, nesting: Nesting): Unopened {
  const { maxRatio, takesWeights, orthography, onNote, onWarning = onNote } = options;
  const said = new Set<string>();
  return {
    file,
    name,
    maxRatio,
    takesWeights,
    orthography,
    reject(reason: string, line?: number): void {
      const cure = takesWeights ? 'mend it' : 'mend it or give --skip-bad';
      if (!options.skipBad) throw new InputError(`${reason}; ${cure}`, { file: name, line });
      options.onSkip?.();
    },
    note(message: string): void {
      if (!said.has(message)) onNote?.(`${name}: ${message}`);
      said.add(message);
    },
    warn: (message: string) => onWarning?.(`${name}: ${message}`),
    async openMember(path: string, packed: Chunks, format?: 'html'): Promise<Source | undefined> {
      const member = `${name}/${path}`;
      if (nesting.depth >= DEEPEST_ARCHIVE) {
        throw new InputError(`lies inside over ${DEEPEST_ARCHIVE} archives; unpack them`, { file: member });
      }
      const { head, chunks } = await peek(nesting.counted(packed), SAMPLE_BYTES);
      if (!format && skipsStray(member, head, options)) return void (await abandon(chunks));
      const settings = { ...options, knows: undefined, ...(format && { format }) };
      const own = sourceNamed(member, member, settings, { ...nesting, depth: nesting.depth + 1 });
      const source = await openStream(own, chunks, settings, false);
      return compressionOf(head) ? { ...source, chunks: nesting.counted(source.chunks) } : source;
    },
  };
}

function decodingOf({ name, reject }: Unopened, { orthography, onNote }: SourceOptions): Decoding {
  return { file: name, reject, onNote, dictionary: orthography };
}

async function openStream(
  source: Unopened,
  raw: Chunks,
  options: SourceOptions,
  isPlain: boolean,
  codePage?: string,
): Promise<Source> {
  const { file, name } = source;
  let { head, chunks } = await peek(raw, SAMPLE_BYTES);
  try {
    const compression = compressionOf(head);
    if (compression) {
      const unpacked = decompress(chunks, compression, { file: name, maxRatio: options.maxRatio });
      ({ head, chunks } = await peek(unpacked, SAMPLE_BYTES));
    }
    if (compression && compressionOf(head))
      throw new InputError('is compressed twice; unpack it once', { file: name });
    const kind = fileKind(file, head);
    const found = { ...source, fields: options.fields, isSeekable: isPlain && !compression };
    const binary = binaryFormatOf(name, kind, options);
    if (binary) return { ...found, format: binary, chunks, sample: '' };
    const { orthography, knows } = options;
    const decoding = {
      ...decodingOf(source, options),
      declared: declaredEncoding(head, options.format === 'html' ? 'html' : kind),
    };
    const dictionary = orthography && { ...orthography, knows };
    const encoding =
      codePage ?? (await encodingOf(head, { ...decoding, encoding: options.encoding, dictionary }));
    ({ head, chunks } = await withoutByteOrderMark(toUtf8(chunks, encoding, decoding)));
    const sample = sampleOf(head);
    const format = await textFormatOf(file, kind, sample, options);
    const hasOldLineEnds = head.includes(13) && !head.includes(10) && head.indexOf(13) < head.length - 1;
    const seekableBut = isPlain ? compression : undefined;
    if (!hasOldLineEnds) return { ...found, format, encoding, chunks, sample, seekableBut };
    return { ...found, format, encoding, chunks: withLineFeeds(chunks), sample, isSeekable: false };
  } catch (error) {
    await abandon(chunks);
    throw error;
  }
}

/** The bytes of a stretch of a file, unpacked. */
export function readStretch(
  { file, range, layout: { packing } }: Extract<Part, { layout: unknown }>,
  options: Pick<SourceOptions, 'maxRatio' | 'onBytes'>,
): Chunks {
  return packing
    ? readPackedStretch(file, range, packing, options)
    : readChunks(file, range, options.onBytes);
}

export async function openSource(part: Part, options: SourceOptions): Promise<Source> {
  const { file } = part;
  const name = displayName(file);
  const size = sizeOf(file);
  let read = 0;
  let unpacked = 0;
  async function* counted(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      checkGrowth(size ?? read, (unpacked += chunk.length), { file: name, maxRatio: options.maxRatio });
      yield chunk;
    }
  }
  const source = sourceNamed(file, name, options, { depth: 0, counted });
  function onBytes(bytes: number): void {
    read += bytes;
    options.onBytes?.(bytes);
  }
  if (!part.range)
    return openStream(
      source,
      readChunks(file, undefined, onBytes),
      options,
      size !== undefined,
      part.codePage,
    );
  const { maxRatio } = options;
  const raw = readStretch(part, { maxRatio, onBytes });
  const readAll = (): Chunks =>
    readStretch({ ...part, range: { start: 0, end: size ?? Infinity } }, { maxRatio });
  const decoding = { ...decodingOf(source, options), wholeFile: { path: file, read: readAll } };
  const { chunks } = await withoutByteOrderMark(toUtf8(raw, part.layout.encoding, decoding));
  return { ...source, ...part.layout, chunks, sample: '', stretch: part.range, isSeekable: true };
}
