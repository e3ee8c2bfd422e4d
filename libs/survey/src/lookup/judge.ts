import type { TokenRules } from '@lexmill/corpus';
import { type Batch, hasOneReading, textOf } from '@lexmill/corpus/internal';
import { type Sieve, Verdict } from '@lexmill/hunspell/internal';
import { sieveFor, type Speller } from '@lexmill/speller';
import { recogniserOf } from './recogniser.js';

type Test = (word: string) => boolean;

/** Tells which words some spellers recognise in running text. */
export class Judge {
  private readonly checkers: readonly { isRight: Test; sieve?: Sieve }[];

  constructor(spellers: readonly Speller[], rules: TokenRules) {
    this.checkers = spellers.map((speller) => ({
      isRight: recogniserOf(speller, rules),
      sieve: sieveFor(speller),
    }));
  }

  get hasOnlySieves(): boolean {
    return this.checkers.every(({ sieve }) => sieve);
  }

  /** For each speller, 1 for each word of the batch that it recognises. */
  verdicts(batch: Batch): Uint8Array[] {
    const text = this.hasOnlySieves ? '' : textOf(batch);
    return this.checkers.map(({ isRight, sieve }) => {
      const verdicts = new Uint8Array(batch.counts.length);
      if (sieve) {
        sieve.sift(batch.bytes, verdicts);
        review(batch, verdicts, isRight);
      } else judgeEach(text, verdicts, isRight);
      return verdicts;
    });
  }
}

/** One string at a time: a whole batch of them would outlive a garbage collection. */
function judgeEach(text: string, verdicts: Uint8Array, isRight: Test): void {
  for (let index = 0, start = 0; index < verdicts.length; index++) {
    const end = text.indexOf('\0', start);
    if (isRight(text.slice(start, end))) verdicts[index] = 1;
    start = end + 1;
  }
}

/** Judges the words that the sieve left open, and those that may be right though it rejected them. */
function review({ bytes }: Batch, verdicts: Uint8Array, isRight: Test): void {
  const open = openWords(bytes, verdicts);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < open.length; at += 3) {
    verdicts[open[at]] = Number(isRight(text.toString('utf8', open[at + 1], open[at + 2])));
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
