// The spans of a text, each known by a number. No token crosses white space, so whatever has been found out
// about a span holds wherever it comes again, and most text is then passed over without making a string of it.
import { afterFirstEnd, afterLastEnd, LINE_FEED } from '../sources/blocks.js';
import type { TokenRules } from '../tokens/rules.js';
import { spansOf, trimSpans } from './spans.js';
import { WordTable } from './word-table.js';

export interface FoundSpans {
  /** Pairs of a span's number and its start, in order, but for the spans that have been dismissed. */
  readonly places: readonly Int32Array[];
  /** The spans that had no number yet, in the order of their numbers. Each may lack a last comma or the like. */
  readonly fresh: readonly string[];
  /** Stretches whose spans are too long to be given numbers. */
  readonly unread: readonly { start: number; end: number }[];
}

/** A span takes two bytes or more, and its place eight, so the places fit in a block of the scanner's. */
const WINDOW_BYTES = 1 << 18;
const MARKS = [Buffer.from('׳'), Buffer.from('״')];

/** The spaces beside a lone Hebrew mark end no span. */
function isBound(bytes: Buffer, space: number): boolean {
  const isMarkAt = (at: number): boolean =>
    MARKS.some((mark) => bytes[at] === mark[0] && bytes[at + 1] === mark[1]);
  return bytes[space] === 32 && (isMarkAt(space + 1) || isMarkAt(space - 2));
}

/** The last place up to `most` where `bytes` can be cut, or 0. */
function lastCut(bytes: Buffer, most: number): number {
  let cut = afterLastEnd(bytes.subarray(0, most), 'span');
  while (cut > 0 && isBound(bytes, cut - 1)) cut = afterLastEnd(bytes.subarray(0, cut - 1), 'span');
  return cut;
}

function firstCut(bytes: Buffer): number {
  let cut = afterFirstEnd(bytes, 'span');
  while (isBound(bytes, cut - 1)) cut = afterFirstEnd(bytes, 'span', cut);
  return cut;
}

export class SpanIndex {
  private readonly table = new WordTable();
  private room = Buffer.alloc(0);

  constructor(rules: TokenRules) {
    trimSpans(this.table, rules);
  }

  /** How many distinct spans it has met. They are numbered from 0 in that order. */
  get size(): number {
    return this.table.scanner.entryCount();
  }

  get bytesInUse(): number {
    return this.table.bytesInUse;
  }

  clear(): void {
    this.table.clear();
  }

  find(text: string): FoundSpans {
    const { table } = this;
    const { scanner } = table;
    const [input, extracted, firstFresh] = [
      scanner.INPUT.value,
      scanner.EXTRACTED.value,
      scanner.entriesEnd(),
    ];
    const places: Int32Array[] = [];
    const unread: { start: number; end: number }[] = [];
    for (let rest = this.encode(text), offset = 0; rest.length > 0;) {
      const length = lastCut(rest, WINDOW_BYTES);
      table.bytes.set(rest.subarray(0, length), input);
      scanner.bindLoneMarks(input, input + length);
      let done = 0;
      do {
        done = scanner.locate(input + done, input + length, offset) - input;
        places.push(new Int32Array(table.bytes.buffer.slice(extracted, scanner.locatedEnd())));
        offset = scanner.locatedUnits();
        if (done === length && length > 0) break;
        const end = done + firstCut(rest.subarray(done));
        unread.push({ start: offset, end: (offset += rest.toString('utf8', done, end).length) });
        done = end;
      } while (done < length);
      rest = rest.subarray(done);
    }
    const fresh = ([] as string[]).concat(
      ...Array.from(table.listed(scanner.listEntriesFrom(firstFresh)), spansOf),
    );
    return { places, fresh, unread };
  }

  /** From now on `find` passes over the span at this index of the last `fresh`. */
  dismiss(index: number): void {
    this.table.scanner.dismissListed(index);
  }

  /** With a line feed to end the last span. Measuring the text first would take longer than writing it. */
  private encode(text: string): Buffer {
    if (this.room.length <= text.length * 3) this.room = Buffer.allocUnsafeSlow(text.length * 4 + 1);
    const length = this.room.write(text);
    this.room[length] = LINE_FEED;
    return this.room.subarray(0, length + 1);
  }
}
