// The rows of `unknown`: word, count, rank, share and coverage. A large corpus has millions of them, so
// they can also be had as TSV bytes, without a string for each.
import { type Batch, entriesOf } from '@lexmill/corpus/internal';
import type { Cell } from '@lexmill/report';

const MILLION = 1e6;
const SHARE_DIGITS = 4;
const [ZERO, NINE] = [0x30, 0x39];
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

  private writeLines({ bytes, counts }: Batch, out: Buffer): number {
    // After its word, most lines are the line above with the rank counted up.
    const rest = Buffer.alloc(MOST_NUMBER_BYTES);
    const [source, target] = [viewOf(rest), viewOf(out)];
    let [count, coverage, share, length, rankEnd, end] = [NaN, NaN, '', 0, 0, 0];
    for (let index = 0, at = 0; index < counts.length; index++, at++) {
      this.covered += counts[index];
      this.rank++;
      if (counts[index] !== count || this.coverage !== coverage || !countUp(rest, rankEnd)) {
        if (counts[index] !== count) share = String(this.shareOf((count = counts[index])));
        const start = `\t${count}\t${this.rank}`;
        rankEnd = start.length;
        length = rest.write(`${start}\t${share}\t${(coverage = this.coverage)}\n`, 'latin1');
      }
      while (bytes[at] !== 0) out[end++] = bytes[at++];
      for (let done = 0; done < length; done += 4) target.setInt32(end + done, source.getInt32(done));
      end += length;
    }
    return end;
  }
}

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);

/** Adds one to the digits before `end`. False if they need another place. */
function countUp(text: Uint8Array, end: number): boolean {
  while (text[--end] === NINE) text[end] = ZERO;
  return text[end]++ >= ZERO;
}
