// The JavaScript side of the sieve in assembly/, which never makes strings of most spans.
import type { TokenRules } from '@lexmill/corpus';
import { trailingMarks } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { readFileSync } from 'node:fs';
import {
  DULL,
  endsSpan,
  PlainSpanFinder,
  type SpanFinder,
  type SpanReader,
  type SpanVisitor,
} from './span-finder.js';
import type { WordIndex } from './word-index.js';

interface Exports extends Record<'INPUT' | 'FOUND' | 'WINDOW', { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  reset(filterBits: number, tableBits: number, seed: number): void;
  describePlain(first: number, count: number, caseBit: number): void;
  trimTrailing(character: number): void;
  admit(units: number): void;
  forgetIfFull(): number;
  sift(units: number): number;
}

const UNREAD = 0;

/** The bounds of the table of spans, and of the filter. */
export const TABLE_BITS = { fewest: 15, most: 22 };
const MOST_FILTER_BITS = 17;
const PLAIN_LETTERS = { hebrew: [0x5d0, 27, 0], latin: [0x61, 26, 0x20] } as const;

let compiled: WebAssembly.Module | undefined;

export class SpanSieve implements SpanFinder {
  private readonly module: Exports;
  private readonly input: number;
  private readonly found: number;
  private readonly window: number;
  private bytes!: Buffer;
  private numbers!: Int32Array;

  /** The table takes up to 20 bytes for each of its 2 ** `tableBits` slots. */
  constructor(private readonly tableBits: number) {
    compiled ??= new WebAssembly.Module(readFileSync(builtPath('span-sieve.wasm')));
    this.module = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    this.input = this.module.INPUT.value;
    this.found = this.module.FOUND.value / 4;
    this.window = this.module.WINDOW.value;
  }

  seek(words: WordIndex, rules: TokenRules): void {
    const { module } = this;
    const filterBits = Math.min(MOST_FILTER_BITS, Math.ceil(Math.log2(words.size + 256)));
    module.reset(filterBits, this.tableBits, Math.random() * 2 ** 31);
    this.bytes = Buffer.from(module.memory.buffer);
    this.numbers = new Int32Array(module.memory.buffer);
    const [first, count, caseBit] = PLAIN_LETTERS[rules.hebrew ? 'hebrew' : 'latin'];
    module.describePlain(first, count, caseBit);
    for (const mark of trailingMarks(rules)) module.trimTrailing(mark.charCodeAt(0));
    const { joined } = words;
    for (let from = 0, to; from < joined.length; from = to + 1)
      if ((to = this.load(joined, from)) - from <= this.window) module.admit(to - from);
  }

  find(text: string, reader: SpanReader, visit: SpanVisitor): void {
    const { module, numbers, found } = this;
    for (let from = 0, to; from < text.length; from = to + 1) {
      to = this.load(text, from);
      if (module.forgetIfFull()) reader.forget();
      if (to - from > this.window) {
        const reading = reader.read(text.slice(from, to));
        if (reading !== DULL) visit(from, to, reading);
        continue;
      }
      for (let at = found, last = found + 3 * module.sift(to - from); at < last; at += 3) {
        const start = from + numbers[at];
        const end = from + numbers[at + 1];
        const value = numbers[at + 2] >> 2;
        if (numbers[value] === UNREAD) numbers[value] = reader.read(text.slice(start, end));
        if (numbers[value] !== DULL) visit(start, end, numbers[value]);
      }
    }
  }

  /** Copies in as many spans as fit, and returns where they end; or where the first does, if it is too long. */
  private load(text: string, from: number): number {
    let to = Math.min(text.length, from + this.window);
    while (to >= from && !endsSpan(text, to)) to--;
    if (to < from) for (to = from + this.window; !endsSpan(text, to);) to++;
    else this.bytes.write(text.slice(from, to), this.input, 'utf16le');
    return to;
  }
}

/** A sieve, unless the system refuses the gigabytes of addresses that Node reserves for one. */
export function spanFinder(tableBits: number): SpanFinder {
  try {
    return new SpanSieve(tableBits);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return new PlainSpanFinder(2 ** (tableBits - 2));
  }
}
