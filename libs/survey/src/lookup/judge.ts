import type { TokenRules } from '@lexmill/corpus';
import { type Batch, hasOneReading, textOf } from '@lexmill/corpus/internal';
import { type Sieve, type Sifted, Verdict } from '@lexmill/hunspell/internal';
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
    const size = batch.counts.length;
    return this.checkers.map(({ isRight, sieve }) =>
      sieve ? review(batch, sieve.sift(batch.bytes, size), isRight) : judgeEach(text, size, isRight),
    );
  }
}

/** One string at a time: a whole batch of them would outlive a garbage collection. */
function judgeEach(text: string, size: number, isRight: Test): Uint8Array {
  const verdicts = new Uint8Array(size);
  for (let index = 0, start = 0; index < size; index++) {
    const end = text.indexOf('\0', start);
    if (isRight(text.slice(start, end))) verdicts[index] = 1;
    start = end + 1;
  }
  return verdicts;
}

/** Judges the words that the sieve left open, and those that may be right though it rejected them. */
function review({ bytes }: Batch, sifted: Sifted, isRight: Test): Uint8Array {
  const { verdicts, ends } = sifted;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const index of openWords(bytes, sifted))
    verdicts[index] = Number(isRight(text.toString('utf8', index && ends[index - 1] + 1, ends[index])));
  return verdicts;
}

function openWords(bytes: Uint8Array, { verdicts, ends }: Sifted): number[] {
  const open: number[] = [];
  for (let index = 0, start = 0; index < verdicts.length; start = ends[index++] + 1) {
    if (verdicts[index] === Verdict.Right) continue;
    if (verdicts[index] === Verdict.Undecided || !hasOneReading(bytes, start, ends[index])) open.push(index);
  }
  return open;
}
