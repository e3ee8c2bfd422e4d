import { InputError } from '@lexmill/io';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkGrowth } from '../limits.js';
import { type Chunks, copies } from './chunks.js';
import type { Compression } from './compressions.js';

interface Decoder {
  /** The system's own program is several times faster, and runs on another core. */
  readonly programs: readonly string[];
  unpack(chunks: Chunks): Chunks;
  /** `END_MARK`, packed, in base 64. */
  readonly packedMark?: string;
}

/**
 * Some decoders stop without a word at bytes that start no stream. So one more stream is put after the
 * file's last: if its text comes out, everything before it was read.
 */
const END_MARK = Buffer.from('\n<lexmill:end>\n');

const LARGE_CHUNK = 1 << 18;
const SMALL_PIECE = 1 << 15;

const DECODERS: Record<Compression, Decoder> = {
  gzip: { programs: [], unpack: gunzip },
  zstd: { programs: ['zstd'], unpack: unzstd, packedMark: 'KLUv/QRYeQAACjxsZXhtaWxsOmVuZD4KSRzxOQ==' },
  bzip2: {
    programs: ['lbzip2', 'bzip2'],
    unpack: bunzip2,
    packedMark: 'QlpoOTFBWSZTWa4vaR0AAADJgAAQABUGJwBAIAAiGhoaCAaaaJGAo0hi7m8XckU4UJCuL2kd',
  },
  xz: {
    programs: ['xz'],
    unpack: unxz,
    packedMark:
      '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAOCjxsZXhtaWxsOmVuZD4KAADf0hW7lKLBugABJw/fGvxqH7bzfQEAAAAABFla',
  },
};

/** How the JavaScript decoders complain of valid files: a long window, a filter, an old kind of block. */
const BEYOND_LIBRARY =
  /window size too large|typed array length|allocation failed|error code [2346]\b|unsupported|obsolete/i;

async function* gunzip(chunks: Chunks): Chunks {
  yield* (await import('./gunzip.js')).gunzip(chunks);
}

async function* unzstd(chunks: Chunks): Chunks {
  yield* (await import('./unzstd.js')).unzstd(chunks);
}

async function* bunzip2(chunks: Chunks): Chunks {
  const { default: createDecoder } = await import('unbzip2-stream');
  const ready: Buffer[] = [];
  // With no listener for errors, the decoder throws them from write and end.
  const decoder = createDecoder().on('data', (bytes: Buffer) => ready.push(Buffer.from(bytes)));
  for await (const chunk of chunks) {
    // It answers all at once, so it is fed little at a time: a few bytes can hold megabytes.
    for (let at = 0; at < chunk.length; at += 1 << 16) {
      decoder.write(chunk.subarray(at, at + (1 << 16)));
      yield* ready.splice(0);
    }
  }
  decoder.end();
  yield* ready;
}

async function* unxz(chunks: Chunks): Chunks {
  // A bundle whose exports only require() can see.
  const { XzReadableStream } = createRequire(import.meta.url)(
    'xz-decompress',
  ) as typeof import('xz-decompress');
  const { ReadableStream } = await import('node:stream/web');
  const packed = (ReadableStream as unknown as { from(chunks: Chunks): globalThis.ReadableStream }).from(
    chunks,
  );
  for await (const bytes of new XzReadableStream(packed) as unknown as Chunks) yield Buffer.from(bytes);
}

function findProgram(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * bzip2 writes 4 KB at a time. To wake up for each piece costs more than to count it, and takes the core and its
 * cache from bzip2, so after a small piece the pipe is left to fill.
 */
async function* inLargeChunks(pieces: Chunks): Chunks {
  const held: Buffer[] = [];
  let bytes = 0;
  for await (const piece of pieces) {
    held.push(piece);
    if ((bytes += piece.length) >= LARGE_CHUNK) {
      yield Buffer.concat(held.splice(0));
      bytes = 0;
    } else if (piece.length < SMALL_PIECE) await sleep(1);
  }
  if (bytes > 0) yield Buffer.concat(held);
}

async function* throughProgram(chunks: Chunks, program: string): Chunks {
  const { spawn } = await import('node:child_process');
  const { pipeline } = await import('node:stream/promises');
  const child = spawn(program, program.endsWith('zstd') ? ['-dc', '--long=31'] : ['-dc']);
  let complaint = '';
  child.stderr.on('data', (text: Buffer) => (complaint ||= text.toString().trim().split('\n')[0]));
  const status = new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  const fed = pipeline(chunks, child.stdin).catch((error: unknown) => error);
  try {
    // Nothing may be awaited before this: Node throws away the output of a child that ends unread.
    yield* inLargeChunks(child.stdout);
    const readError = await fed;
    if (readError instanceof InputError) throw readError;
    if ((await status) !== 0) throw new Error(complaint);
  } finally {
    child.kill();
  }
}

async function* withoutEndMark(chunks: Chunks): Chunks {
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (chunk.length < END_MARK.length) tail = Buffer.concat([tail, chunk]);
    else {
      if (tail.length > 0) yield tail;
      tail = chunk;
    }
    if (tail.length > END_MARK.length) yield tail.subarray(0, -END_MARK.length);
    tail = Buffer.from(tail.subarray(-END_MARK.length));
  }
  if (!tail.equals(END_MARK)) throw new Error('a stream is followed by bytes that start no other');
}

export async function* decompress(
  chunks: Chunks,
  compression: Compression,
  { file, maxRatio }: { file: string; maxRatio?: number },
): Chunks {
  const { programs, unpack, packedMark } = DECODERS[compression];
  let packedBytes = 0;
  let unpackedBytes = 0;
  async function* packed(): Chunks {
    for await (const chunk of copies(chunks)) {
      packedBytes += chunk.length;
      yield chunk;
    }
    if (packedMark) yield Buffer.from(packedMark, 'base64');
  }
  const program = findProgram(programs);
  try {
    const unpacked = program ? throughProgram(packed(), program) : unpack(packed());
    for await (const chunk of packedMark ? withoutEndMark(unpacked) : unpacked) {
      checkGrowth(packedBytes, (unpackedBytes += chunk.length), { file, maxRatio });
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    if (!program && BEYOND_LIBRARY.test(cause)) {
      throw new InputError(
        `needs more of ${compression} than the built-in decoder has (${cause}); install ${compression}`,
        { file },
      );
    }
    const other =
      program || programs.length === 0 ? '' : `, or install ${compression}, which reads more kinds`;
    throw new InputError(
      `the ${compression} data is truncated or damaged (${cause}); fetch the file again${other}`,
      { file },
    );
  }
}
