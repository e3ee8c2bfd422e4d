import { type Batch, textOf } from '@lexmill/corpus/counting/batch';
import { hasOneReading, recognises } from '@lexmill/corpus/tokens/recognise';
import type { TokenRules } from '@lexmill/corpus/tokens/rules';
import type { Speller } from '@lexmill/speller';
import { type Sieve, sieveFor, Verdict } from '@lexmill/speller/sieve';

/** Tells which words a speller recognises in running text. */
export class Judge {
  readonly sieve?: Sieve;
  private readonly check = (word: string): boolean => this.speller.check(word);

  constructor(
    private readonly speller: Speller,
    private readonly rules: TokenRules,
  ) {
    this.sieve = sieveFor(speller);
  }

  /** 1 for each word of the batch that is recognised. */
  verdicts(batch: Batch): Uint8Array {
    const verdicts = new Uint8Array(batch.counts.length);
    if (this.sieve) {
      this.sieve.sift(batch.bytes, verdicts);
      this.review(batch, verdicts);
    } else this.judgeEach(textOf(batch), verdicts);
    return verdicts;
  }

  /** One string at a time: a whole batch of them would outlive a garbage collection. */
  private judgeEach(text: string, verdicts: Uint8Array): void {
    for (let index = 0, start = 0; index < verdicts.length; index++) {
      const end = text.indexOf('\0', start);
      if (recognises(text.slice(start, end), this.rules, this.check)) verdicts[index] = 1;
      start = end + 1;
    }
  }

  /** Judges the words that the sieve left open, and those that may be right though it rejected them. */
  private review({ bytes }: Batch, verdicts: Uint8Array): void {
    const open = openWords(bytes, verdicts);
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < open.length; at += 3) {
      const word = text.toString('utf8', open[at + 1], open[at + 2]);
      verdicts[open[at]] = Number(recognises(word, this.rules, this.check));
    }
  }
}

/** The index, start and end of each. */
function openWords(bytes: Uint8Array, verdicts: Uint8Array): number[] {
  const open: number[] = [];
  for (let index = 0, start = 0, end = 0; index < verdicts.length; index++, start = ++end) {
    while (bytes[end] !== 0) end++;
    if (verdicts[index] === Verdict.Right) continue;
    if (verdicts[index] === Verdict.Undecided || !hasOneReading(bytes, start, end))
      open.push(index, start, end);
  }
  return open;
}
