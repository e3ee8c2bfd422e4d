// Feeds one part of a corpus to a watcher. Plain text is not cut into lines unless it must be.
import {
  abandon,
  blocksOf,
  countLines,
  decodeUtf8,
  LINE_FEED,
  openSource,
  type Part,
  passagesOf,
  textPassages,
} from '@lexmill/corpus/internal';
import { DocumentReader } from './document-reader.js';
import type { Watcher } from './watcher.js';

export type WatchedPart = Part & { readonly isOneDocument: boolean };
type Source = Awaited<ReturnType<typeof openSource>>;
type Pause = (() => Promise<void>) | undefined;

/** A string of this many bytes stays in the processor's cache, and is cheap to make and to collect. */
const PIECE_BYTES = 1 << 14;
const ESCAPE = 27;

async function* tapped(chunks: Source['chunks'], see: (chunk: Buffer) => void): Source['chunks'] {
  for await (const chunk of chunks) {
    see(chunk);
    yield chunk;
  }
}

/** Each of these two returns how many line feeds the source has, if it is a stretch of a file. */
async function readPassages(source: Source, reader: DocumentReader, pause: Pause): Promise<number> {
  let lines = 0;
  const counted = { ...source, chunks: tapped(source.chunks, (chunk) => (lines += countLines(chunk))) };
  for await (const passages of await passagesOf(source.stretch ? counted : source)) {
    for (const passage of passages) if (passage.count === undefined) reader.add(passage);
    await pause?.();
  }
  return lines;
}

async function readLines(source: Source, reader: DocumentReader, pause: Pause): Promise<number> {
  let line = 1;
  let lastByte = LINE_FEED;
  let isInLine = false;
  const chunks = tapped(source.chunks, (chunk) => (lastByte = chunk.at(-1) ?? lastByte));
  for await (const block of blocksOf(chunks, 'span', (reason, lines) =>
    source.reject(reason, line + lines),
  )) {
    const endsLine = block.at(-1) === LINE_FEED;
    if (isInLine || !endsLine || block.includes(ESCAPE)) {
      for (const passage of textPassages({ text: decodeUtf8(block), line })) reader.add(passage);
      line += countLines(block);
    } else {
      for (let from = 0, to; from < block.length; from = to) {
        to = block.indexOf(LINE_FEED, from + PIECE_BYTES) + 1 || block.length;
        line = reader.addLines(decodeUtf8(block.subarray(from, to)), line);
      }
    }
    isInLine = !endsLine;
    await pause?.();
  }
  // The last block is given a line feed if it lacks one.
  return line - (lastByte === LINE_FEED || isInLine ? 1 : 2);
}

export async function watchPart(
  part: WatchedPart,
  settings: Parameters<typeof openSource>[1],
  watcher: Watcher,
  pause: Pause,
): Promise<{ lines: number; hasText: boolean }> {
  const source = await openSource(part, settings);
  const reader = new DocumentReader(watcher, part.isOneDocument);
  try {
    const read = source.format === 'text' && !part.isOneDocument ? readLines : readPassages;
    const lines = await read(source, reader, pause);
    reader.flush();
    return { lines, hasText: reader.hasText };
  } finally {
    await abandon(source.chunks);
  }
}
