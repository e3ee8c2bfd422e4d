// The rows of `unknown`: word, count, rank, share and coverage. A large corpus has millions of them, so
// they can also be had as TSV bytes, without a string for each.
import type { Cell } from '@lexmill/command-kit/report';
import { type Batch, entriesOf } from '@lexmill/corpus/counting/batch';

const MILLION = 1e6;
const SHARE_DIGITS = 4;
const ZERO = 0x30;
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
    return this.total === 0 ? 1 : Math.round((this.covered / this.total) * MILLION) / MILLION;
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

  private writeLines({ bytes, counts }: Batch, out: Uint8Array): number {
    // Most rows have the numbers of the row above on both sides of their rank.
    let [count, coverage, share, beforeRank, afterRank] = [NaN, NaN, '', '', ''];
    let end = 0;
    for (let index = 0, at = 0; index < counts.length; index++, at++) {
      this.covered += counts[index];
      if (counts[index] !== count) {
        count = counts[index];
        beforeRank = `\t${count}\t`;
        share = `\t${this.shareOf(count)}\t`;
        coverage = NaN;
      }
      if (this.coverage !== coverage) afterRank = [share, (coverage = this.coverage), '\n'].join('');
      while (bytes[at] !== 0) out[end++] = bytes[at++];
      end = writeAscii(beforeRank, out, end);
      end = writeDigits(++this.rank, out, end);
      end = writeAscii(afterRank, out, end);
    }
    return end;
  }
}

function writeAscii(text: string, out: Uint8Array, end: number): number {
  for (let at = 0; at < text.length; at++) out[end++] = text.charCodeAt(at);
  return end;
}

function writeDigits(whole: number, out: Uint8Array, start: number): number {
  let end = start + 1;
  for (let limit = 10; limit <= whole; limit *= 10) end++;
  for (let at = end - 1, rest; at >= start; at--, whole = rest) {
    rest = Math.floor(whole / 10);
    out[at] = ZERO + whole - rest * 10;
  }
  return end;
}
