// Counts a CSV or TSV table. The scanner takes the plain rows, and the table reader all the others.
import { InputError } from '@lexmill/io';
import { rowReader } from '@lexmill/io/tables';
import { withoutHtml } from '../formats/embedded-html.js';
import { proseLayoutOf, TableText } from '../formats/table.js';
import { checkOpenRow } from '../formats/table-rows.js';
import { afterFirstEnd, afterLastEnd, blocksOf, countLines } from '../sources/blocks.js';
import type { Source, TableLayout } from '../sources/source.js';
import { decodeUtf8 } from '../utf8.js';
import { MISPLACED_CUT } from './row-start.js';
import type { Tally } from './tally.js';
import type { WordWatch } from './word-watch.js';

/** While the scanner gets no further than this, the table reader is given ever more at a time. */
const SHORT_RUN_BYTES = 1 << 10;
/** After a row that it could not take, less is copied in for it, so that a table full of them does not crawl. */
const WINDOW_AFTER_HARD_ROW = 1 << 13;

function suitsScanner({ dialect, columns, width }: TableLayout, mostColumns: number): boolean {
  return (
    /^[\t,;|]$/.test(dialect.delimiter) && width <= mostColumns && new Set(columns).size === columns.length
  );
}

/** The way to count this table, unless it is a frequency list or has no rows. */
export function tableCounter(
  source: Source,
  tally: Tally,
  watch: WordWatch,
): ((pause?: () => Promise<void>) => Promise<void>) | undefined {
  const layout = proseLayoutOf(source);
  return layout && ((pause) => countRows(source, layout, tally, watch, pause));
}

async function countRows(
  source: Source,
  layout: TableLayout,
  tally: Tally,
  watch: WordWatch,
  pause?: () => Promise<void>,
): Promise<void> {
  const { dialect, columns, width } = layout;
  const { scanner } = tally.spans;
  const [input, extracted, wanted] = [scanner.INPUT.value, scanner.EXTRACTED.value, scanner.PATHS.value];
  const text = new TableText(source, layout);
  const reader = rowReader(dialect, source.reject);
  const isScannable = suitsScanner(layout, scanner.PATHS_BYTES.value);
  if (isScannable) {
    tally.spans.bytes.fill(0, wanted, wanted + width);
    for (const column of columns) tally.spans.bytes[wanted + column] = 1;
    const { delimiter, quotes, isPadded = false } = dialect;
    scanner.describeTable(delimiter.charCodeAt(0), quotes, isPadded, text.fewestCells, width);
  }
  const blockBytes = scanner.BLOCK_BYTES.value;
  let line = 1;

  /** Returns how many bytes the scanner took. */
  function scan(lines: Buffer): number {
    tally.spans.bytes.set(lines, input);
    const stop = scanner.extractCells(input, input + lines.length);
    watch.seeBytes(tally.spans.bytes, extracted, scanner.cellsEnd());
    tally.scan(extracted, scanner.cellsEnd(), (reason) => source.reject(reason, line));
    const lineEnds = scanner.countLineEnds(input, stop);
    reader.skip(lineEnds);
    line += lineEnds;
    return stop - input;
  }

  /** The same, in ever larger windows. */
  function addQuickly(rest: Buffer, window: number): number {
    for (let done = 0; ; window = Math.min(window * 4, blockBytes)) {
      const seen = rest.subarray(done, done + window);
      const lines = seen.subarray(0, afterLastEnd(seen, 'line'));
      const taken = scan(lines);
      const isStuck = taken < lines.length && !scanner.isRowOpen();
      done += taken;
      if (done === rest.length || isStuck || (taken === 0 && window === blockBytes)) return done;
    }
  }

  async function addRows(rows: ReturnType<typeof reader.end>): Promise<void> {
    for (const passage of await withoutHtml(text.passagesOf(rows), source)) {
      watch.see(passage.text);
      tally.addPassage(passage.text, 1, (reason) => source.reject(reason, passage.line));
    }
  }

  let slowBytes = 0;
  const blocks = blocksOf(source.chunks, 'line', (reason, lines) => source.reject(reason, line + lines));
  for await (const block of blocks) {
    for (let rest = block; rest.length > 0;) {
      const isDue = isScannable && line > 1 && text.isPastHeadings && reader.held === 0;
      const taken = isDue ? addQuickly(rest, rest === block ? blockBytes : WINDOW_AFTER_HARD_ROW) : 0;
      if ((rest = rest.subarray(taken)).length === 0) break;
      slowBytes = taken > SHORT_RUN_BYTES ? 0 : Math.min(slowBytes * 2 + 1, block.length);
      const lines = rest.subarray(0, afterFirstEnd(rest, 'line', slowBytes) || rest.length);
      await addRows(reader.write(decodeUtf8(lines)));
      checkOpenRow(reader, source);
      line += countLines(lines);
      rest = rest.subarray(lines.length);
    }
    await pause?.();
  }
  if (source.stretch) {
    await addRows(reader.flush());
    if (reader.held > 0) throw new InputError(MISPLACED_CUT, { file: source.name });
  }
  await addRows(reader.end());
}
