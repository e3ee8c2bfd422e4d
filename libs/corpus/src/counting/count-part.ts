// Feeds one part of a corpus to a tally. Plain text and JSON Lines never become strings.
import { InputError } from '@lexmill/io';
import { jsonLinesPaths, readJsonLine } from '../formats/json-lines.js';
import { passagesOf } from '../formats/read.js';
import { afterFirstEnd, afterLastEnd, blocksOf, countLines, type Reject } from '../sources/blocks.js';
import { abandon, readChunks } from '../sources/chunks.js';
import { openSource, type SourceOptions } from '../sources/open-source.js';
import type { Part, Source } from '../sources/source.js';
import { writePathTree } from './path-tree.js';
import type { Tally } from './tally.js';

export interface PartOptions extends SourceOptions {
  /** Awaited after each block, so that the thread can attend to other things. */
  readonly pause?: () => Promise<void>;
}

async function countText(source: Source, tally: Tally, { pause }: PartOptions): Promise<void> {
  let line = 1;
  const reject: Reject = (reason, lines) => source.reject(reason, line + lines);
  for await (const block of blocksOf(source.chunks, 'span', reject)) {
    line += tally.addBlock(block, reject);
    await pause?.();
  }
}

async function countJsonLines(source: Source, tally: Tally, { pause }: PartOptions): Promise<void> {
  const paths = await jsonLinesPaths(source);
  const { scanner } = tally.spans;
  const input = scanner.INPUT.value;
  const tree = tally.spans.bytes.subarray(
    scanner.PATHS.value,
    scanner.PATHS.value + scanner.PATHS_BYTES.value,
  );
  writePathTree(tree, scanner.PATHS.value, paths);
  let line = 1;
  const reject: Reject = (reason, lines) => source.reject(reason, line + lines);

  /** Returns how many bytes the scanner took: all, or those before a line that it cannot vouch for. */
  function addQuickly(lines: Buffer): number {
    tally.spans.bytes.set(lines, input);
    const stop = scanner.extractFields(input, input + lines.length);
    tally.scan(scanner.EXTRACTED.value, scanner.extractedEnd(), reject);
    line += scanner.countLineEnds(input, stop);
    return stop - input;
  }

  for await (const block of blocksOf(source.chunks, 'line', reject)) {
    // After a hard line, less is copied in, so that a file full of them does not crawl.
    let window = scanner.BLOCK_BYTES.value;
    for (let rest = block; rest.length > 0;) {
      const lines = rest.subarray(0, afterLastEnd(rest.subarray(0, window), 'line'));
      const taken = addQuickly(lines);
      rest = rest.subarray(taken);
      if (taken > 0 && taken === lines.length) continue;
      const end = afterFirstEnd(rest, 'line');
      const text = readJsonLine(rest.toString('utf8', 0, end), paths, source, line);
      if (text) tally.addPassage(text, 1, (reason) => reject(reason, 0));
      rest = rest.subarray(end);
      line++;
      window = 1 << 13;
    }
    await pause?.();
  }
}

async function countPassages(source: Source, tally: Tally, { pause }: PartOptions): Promise<void> {
  let line: number | undefined;
  const reject = (reason: string): void => source.reject(reason, line);
  for await (const passages of await passagesOf(source)) {
    for (const passage of passages) {
      line = passage.line;
      tally.addPassage(passage.text, passage.count ?? 1, reject);
    }
    await pause?.();
  }
}

/** A stretch counts its lines from its own start; users count from the file's. */
async function placedInFile(error: unknown, { file, range }: Part): Promise<unknown> {
  if (!(error instanceof InputError) || error.place.line === undefined || !range) return error;
  let line = error.place.line;
  for await (const chunk of readChunks(file, { start: 0, end: range.start })) line += countLines(chunk);
  return new InputError(error.reason, { ...error.place, line });
}

export async function countPart(part: Part, tally: Tally, options: PartOptions): Promise<void> {
  const source = await openSource(part, options);
  const count =
    source.format === 'text' ? countText : source.format === 'jsonl' ? countJsonLines : countPassages;
  try {
    await count(source, tally, options);
  } catch (error) {
    throw await placedInFile(error, part);
  } finally {
    await abandon(source.chunks);
  }
}
