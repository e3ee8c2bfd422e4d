// Tokenising is costly, and no token crosses a space, so each distinct span between spaces is read once at most.
import type { TokenRules } from '@lexmill/corpus';
import { isHebrewMark } from '@lexmill/corpus/internal';
import type { WordIndex } from './word-index.js';

/** What the caller makes of a span is a positive number, or this if the span is of no interest. */
export const DULL = -1;

export interface SpanReader {
  /** Is asked once about each span, until it is told to forget. */
  read(span: string): number;
  forget(): void;
}

export type SpanVisitor = (from: number, to: number, reading: number) => void;

export interface SpanFinder {
  /** From now on it may pass over spans that hold none of these words. It forgets what was read. */
  seek(words: WordIndex, rules: TokenRules): void;
  /** Visits, in order, the spans of `text` that are not dull. */
  find(text: string, reader: SpanReader, visit: SpanVisitor): void;
}

/** The end of the text does too. */
export function endsSpan(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code !== 32) return !(code > 32);
  return !isHebrewMark(text.charCodeAt(at - 1)) && !isHebrewMark(text.charCodeAt(at + 1));
}

/** Many times slower than the sieve, but it needs no WebAssembly. */
export class PlainSpanFinder implements SpanFinder {
  private readonly readings = new Map<string, number>();

  constructor(private readonly mostSpans: number) {}

  seek(): void {
    this.readings.clear();
  }

  find(text: string, reader: SpanReader, visit: SpanVisitor): void {
    const { readings } = this;
    for (let from = 0, to = 0; from < text.length; from = ++to) {
      while (!endsSpan(text, to)) to++;
      if (to === from) continue;
      if (readings.size > this.mostSpans) {
        readings.clear();
        reader.forget();
      }
      const span = text.slice(from, to);
      let reading = readings.get(span);
      // A slice would keep the whole text alive.
      if (reading === undefined) readings.set(` ${span}`.slice(1), (reading = reader.read(span)));
      if (reading !== DULL) visit(from, to, reading);
    }
  }
}
