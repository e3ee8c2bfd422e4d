// The rows of `unknown`: word, count, rank, share and coverage. A large corpus has millions of them, so
// they can also be had as TSV bytes, without a string for each.
import { type Batch, entriesOf } from '@lexmill/corpus/internal';
import type { Cell } from '@lexmill/report';

const MILLION = 1e6;
const ASCII = new TextEncoder();
const SHARE_DIGITS = 4;
const [LINE_FEED, DOT, ZERO] = [0x0a, 0x2e, 0x30];
/** Four numbers at their longest, with their tabs. */
const MOST_NUMBER_BYTES = 80;

export class UnknownRows {
  rank = 0;

  /** `covered` is how many of the `total` occurrences are recognised before any row is added. */
  constructor(
    private readonly total: number,
    private covered: number,
  ) {}

  /** The share of the text that would be recognised with the rows so far added. */
  get coverage(): number {
    return millionths(this.covered, this.total) / MILLION;
  }

  private shareOf(count: number): number {
    return Number((count / this.total).toPrecision(SHARE_DIGITS));
  }

  *cells(ranked: Iterable<Batch>): Iterable<Cell[]> {
    let last = { count: 0, share: 0 };
    for (const [word, count] of entriesOf(ranked)) {
      this.covered += count;
      if (count !== last.count) last = { count, share: this.shareOf(count) };
      yield [word, count, ++this.rank, last.share, this.coverage];
    }
  }

  *tsv(ranked: Iterable<Batch>): Iterable<Uint8Array> {
    let room = Buffer.alloc(0);
    for (const batch of ranked) {
      const most = batch.bytes.length + batch.counts.length * MOST_NUMBER_BYTES;
      if (room.length < most) room = Buffer.allocUnsafeSlow(most);
      yield room.subarray(0, this.writeLines(batch, room));
    }
  }

  /** Rows with the same count differ only in their words, ranks and coverage. */
  private writeLines({ bytes, counts }: Batch, out: Buffer): number {
    const { total } = this;
    let [count, end] = [NaN, 0];
    let [beforeRank, afterRank] = [bytes, bytes];
    for (let index = 0, at = 0; index < counts.length; index++) {
      if (counts[index] !== count) {
        count = counts[index];
        beforeRank = ASCII.encode(`\t${count}\t\0`);
        afterRank = ASCII.encode(`\t${this.shareOf(count)}\t\0`);
      }
      const wordEnd = copy(bytes, at, out, end);
      at += wordEnd - end + 1;
      end = writeWhole(++this.rank, out, copy(beforeRank, 0, out, wordEnd));
      end = writeMillionths(millionths((this.covered += count), total), out, copy(afterRank, 0, out, end));
      out[end++] = LINE_FEED;
    }
    return end;
  }
}

function millionths(covered: number, total: number): number {
  return total === 0 ? MILLION : Math.round((covered / total) * MILLION);
}

// Each of these writes at `end`, and returns the new end.

/** Up to the next zero. */
function copy(source: Uint8Array, at: number, out: Uint8Array, end: number): number {
  for (let byte; (byte = source[at++]) !== 0;) out[end++] = byte;
  return end;
}

/** The number must be below 2 ** 32. */
function writeDigits(number: number, digits: number, out: Uint8Array, end: number): number {
  for (let at = end + digits - 1, left = number >>> 0; at >= end; at--) {
    const tens = (left / 10) >>> 0;
    out[at] = ZERO + left - tens * 10;
    left = tens;
  }
  return end + digits;
}

function writeWhole(number: number, out: Uint8Array, end: number): number {
  let digits = 1;
  for (let limit = 10; limit <= number; limit *= 10) digits++;
  return writeDigits(number, digits, out, end);
}

/** As `String` writes the fraction. */
function writeMillionths(number: number, out: Uint8Array, end: number): number {
  end = writeWhole((number / MILLION) | 0, out, end);
  out[end] = DOT;
  end = writeDigits(number % MILLION, 6, out, end + 1);
  while (out[end - 1] === ZERO) end--;
  return out[end - 1] === DOT ? end - 1 : end;
}
