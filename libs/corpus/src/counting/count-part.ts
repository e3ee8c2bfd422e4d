// Feeds one part of a corpus to a tally. Plain text, JSON Lines and tables never become strings.
import { InputError } from '@lexmill/io';
import { filesIn, isArchive } from '../archives/archive.js';
import { linesWithHtml, withoutHtml } from '../formats/embedded-html.js';
import { jsonLinesPaths, readJsonLine } from '../formats/json-lines.js';
import { passagesOf } from '../formats/read.js';
import { MEBIBYTE } from '../limits.js';
import { afterFirstEnd, afterLastEnd, blocksOf, countLines, type Reject } from '../sources/blocks.js';
import { abandon } from '../sources/chunks.js';
import { openSource, readStretch, type SourceOptions } from '../sources/open-source.js';
import type { Part, Source } from '../sources/source.js';
import { writePathTree } from './path-tree.js';
import type { Tally } from './tally.js';
import { WordWatch } from './word-watch.js';

export interface PartOptions extends SourceOptions {
  /** Awaited after each block, so that the thread can attend to other things. */
  readonly pause?: () => Promise<void>;
}

async function countText(
  source: Source,
  tally: Tally,
  watch: WordWatch,
  { pause }: PartOptions,
): Promise<void> {
  let line = 1;
  const reject: Reject = (reason, lines) => source.reject(reason, line + lines);
  for await (const block of blocksOf(source.chunks, 'span', reject)) {
    watch.seeBytes(block);
    line += tally.addBlock(block, reject);
    await pause?.();
  }
}

async function countJsonLines(
  source: Source,
  tally: Tally,
  watch: WordWatch,
  { pause }: PartOptions,
): Promise<void> {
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
    watch.seeBytes(tally.spans.bytes, scanner.EXTRACTED.value, scanner.extractedEnd());
    tally.scan(scanner.EXTRACTED.value, scanner.extractedEnd(), reject);
    line += scanner.countLineEnds(input, stop);
    return stop - input;
  }

  for await (const block of blocksOf(source.chunks, 'line', reject)) {
    // After a hard line, less is copied in, so that a file full of them does not crawl.
    let window = scanner.BLOCK_BYTES.value;
    const withHtml = linesWithHtml(block);
    for (let rest = block; rest.length > 0;) {
      const done = block.length - rest.length;
      while (withHtml.at(-1)! < done) withHtml.pop();
      const plainBytes = Math.min(window, (withHtml.at(-1) ?? Infinity) - done);
      const lines = rest.subarray(0, afterLastEnd(rest.subarray(0, plainBytes), 'line'));
      const taken = addQuickly(lines);
      rest = rest.subarray(taken);
      if (taken > 0 && taken === lines.length) continue;
      const end = afterFirstEnd(rest, 'line');
      const text = readJsonLine(rest.toString('utf8', 0, end), paths, source, line);
      for (const prose of text ? await withoutHtml([{ text, line }], source) : []) {
        watch.see(prose.text);
        tally.addPassage(prose.text, 1, (reason) => reject(reason, 0));
      }
      rest = rest.subarray(end);
      line++;
      window = 1 << 13;
    }
    await pause?.();
  }
}

async function countPassages(
  source: Source,
  tally: Tally,
  watch: WordWatch,
  { pause }: PartOptions,
): Promise<void> {
  let line: number | undefined;
  const reject = (reason: string): void => source.reject(reason, line);
  for await (const passages of await passagesOf(source)) {
    for (const passage of passages) {
      line = passage.line;
      watch.see(passage.text);
      tally.addPassage(passage.text, passage.count ?? 1, reject);
    }
    await pause?.();
  }
}

/** A stretch counts its lines from its own start; users count from the file's. */
async function placedInFile(error: unknown, part: Part, { maxRatio }: PartOptions): Promise<unknown> {
  if (!(error instanceof InputError) || error.place.line === undefined || !part.range?.start) return error;
  // Parquet's rows are numbered from the file's first.
  if (part.layout.format === 'parquet') return error;
  let line = error.place.line;
  const before = { ...part, range: { start: 0, end: part.range.start } };
  for await (const chunk of readStretch(before, { maxRatio })) line += countLines(chunk);
  return new InputError(error.reason, { ...error.place, line });
}

/** Returns whether the source gave any word. */
async function countSource(source: Source, tally: Tally, options: PartOptions): Promise<boolean> {
  const watch = new WordWatch(tally.rules);
  const isTable = source.format === 'csv' || source.format === 'tsv';
  const countTable = isTable && (await import('./count-table.js')).tableCounter(source, tally, watch);
  const count =
    source.format === 'text' ? countText : source.format === 'jsonl' ? countJsonLines : countPassages;
  await (countTable ? countTable(options.pause) : count(source, tally, watch, options));
  return watch.hasWords;
}

const noWords = ({ rules }: Tally): string =>
  `no words${rules.scripts.length > 0 ? ` in ${rules.scripts.join(' or ')} script` : ''}`;

async function countArchive(archive: Source, tally: Tally, options: PartOptions): Promise<boolean> {
  let hasWords = false;
  for await (const member of filesIn(archive)) {
    if (await countSource(member, tally, options)) hasWords = true;
    // A book's cover has none, and nothing is wrong.
    else if (!member.book) member.warn(`gave ${noWords(tally)}`);
  }
  return hasWords;
}

async function openAndCount(part: Part, tally: Tally, options: PartOptions): Promise<void> {
  const source = await openSource(part, options);
  try {
    if (await (isArchive(source) ? countArchive : countSource)(source, tally, options)) return;
    if (!part.range) source.warn(`gave ${noWords(tally)}`);
    else if (part.range.start === 0 && part.range.end >= MEBIBYTE) {
      source.warn(`has ${noWords(tally)} in its first ${Math.floor(part.range.end / MEBIBYTE)} MiB`);
    }
  } finally {
    await abandon(source.chunks);
  }
}

export async function countPart(part: Part, tally: Tally, options: PartOptions): Promise<void> {
  try {
    await openAndCount(part, tally, options);
  } catch (error) {
    throw await placedInFile(error, part, options);
  }
}
