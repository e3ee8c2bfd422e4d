import { InputError } from '@lexmill/io';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { Duplex } from 'node:stream';
import { HIGHEST_RATIO, RATIO_APPLIES_FROM } from '../limits.js';
import { type Chunks, copies } from './chunks.js';

export interface Compression {
  readonly name: string;
  /** Matches the first bytes, read as Latin-1. */
  readonly magic: RegExp;
  /** The system's own program is several times faster, and runs on another core. */
  readonly programs: readonly string[];
  unpack(chunks: Chunks): Chunks;
}

/* eslint-disable no-control-regex -- these are binary signatures */
const COMPRESSIONS: readonly Compression[] = [
  { name: 'gzip', magic: /^\x1f\x8b/, programs: [], unpack: gunzip },
  {
    name: 'zstd',
    magic: /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/,
    programs: ['zstd'],
    unpack: unzstd,
  },
  {
    name: 'bzip2',
    magic: /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/,
    programs: ['lbzip2', 'bzip2'],
    unpack: bunzip2,
  },
  { name: 'xz', magic: /^\xfd7zXZ\x00/, programs: ['xz'], unpack: unxz },
];
/* eslint-enable no-control-regex */

export const COMPRESSED_EXTENSION = /\.(?:gz|gzip|zst|zstd|bz2|xz)$/i;

export function compressionOf(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, 16);
  return COMPRESSIONS.find(({ magic }) => magic.test(start));
}

async function* through(chunks: Chunks, stream: Duplex): Chunks {
  const { pipeline } = await import('node:stream');
  // A failure on either side destroys the stream, and so surfaces below.
  pipeline(chunks, stream, () => {});
  yield* stream;
}

async function* gunzip(chunks: Chunks): Chunks {
  const { createGunzip } = await import('node:zlib');
  yield* through(chunks, createGunzip({ chunkSize: 1 << 18 }));
}

/** These decoders answer all at once, so they are fed little at a time: a few bytes can hold megabytes. */
async function* pushed(
  chunks: Chunks,
  sliceBytes: number,
  start: (emit: (bytes: Uint8Array) => void) => { write(slice: Buffer): void; end(): void },
): Chunks {
  const ready: Buffer[] = [];
  const decoder = start((bytes) => ready.push(Buffer.from(bytes)));
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += sliceBytes) {
      decoder.write(chunk.subarray(at, at + sliceBytes));
      yield* ready.splice(0);
    }
  }
  decoder.end();
  yield* ready;
}

async function* unzstd(chunks: Chunks): Chunks {
  const { Decompress } = await import('fzstd');
  yield* pushed(chunks, 2048, (emit) => {
    const decoder = new Decompress(emit);
    return { write: (slice) => decoder.push(slice), end: () => decoder.push(new Uint8Array(0), true) };
  });
}

async function* bunzip2(chunks: Chunks): Chunks {
  const { default: createDecoder } = await import('unbzip2-stream');
  // With no listener for errors, the decoder throws them from write and end.
  yield* pushed(chunks, 1 << 16, (emit) => createDecoder().on('data', emit));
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

async function* throughProgram(chunks: Chunks, program: string): Chunks {
  const { spawn } = await import('node:child_process');
  const { pipeline } = await import('node:stream/promises');
  const child = spawn(program, program.endsWith('zstd') ? ['-dc', '--long=31'] : ['-dc']);
  let complaint = '';
  child.stderr.on('data', (text: Buffer) => (complaint ||= text.toString().trim().split('\n')[0]));
  const status = new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  const fed = pipeline(chunks, child.stdin).catch((error: unknown) => error);
  try {
    yield* child.stdout;
    const readError = await fed;
    if (readError instanceof InputError) throw readError;
    if ((await status) !== 0) throw new Error(complaint);
  } finally {
    child.kill();
  }
}

export async function* decompress(
  chunks: Chunks,
  compression: Compression,
  { file, maxRatio = HIGHEST_RATIO }: { file: string; maxRatio?: number },
): Chunks {
  let packedBytes = 0;
  let unpackedBytes = 0;
  async function* packed(): Chunks {
    for await (const chunk of copies(chunks)) {
      packedBytes += chunk.length;
      yield chunk;
    }
  }
  const program = findProgram(compression.programs);
  try {
    for await (const chunk of program ? throughProgram(packed(), program) : compression.unpack(packed())) {
      unpackedBytes += chunk.length;
      if (unpackedBytes > RATIO_APPLIES_FROM && unpackedBytes > packedBytes * maxRatio) {
        throw new InputError(
          `unpacks to over ${maxRatio} times its size; if that is right, raise --max-ratio`,
          {
            file,
          },
        );
      }
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new InputError(
      `the ${compression.name} data is truncated or damaged (${cause}); fetch the file again`,
      {
        file,
      },
    );
  }
}
