// One thread's count. The scanner tallies raw spans; `settle` turns each distinct span into its words.
import { LONGEST_WORD } from '../limits.js';
import { afterFirstEnd, afterLastEnd, countLines, type Reject } from '../sources/blocks.js';
import type { TokenRules } from '../tokens/rules.js';
import { tokenize } from '../tokens/tokenize.js';
import { type Batch, batchesOf } from './batch.js';
import { countIndex, WordTable } from './word-table.js';

/** No word ends in one of these, so `word,` can share an entry with `word`. */
const TRIMMED = ',.;!?)';
/** A huge span is tokenised in pieces, cut at a character that is in no word. */
const PIECE = /[^]{1,65536}[^\s,;|<>{}[\]、。，]*/g;
const IN_WORD = '[^\\0-/:-@[-`{-\\xbf\\u2000-\\u206f\\u3000-\\u303f\\uff00-\\uff0f]';
/** Found before tokenising, since millions of letters in a row would overflow that pattern's stack. */
const ENDLESS_WORD = new RegExp(`(?<!${IN_WORD})${IN_WORD}{${LONGEST_WORD + 1}}${IN_WORD}*`, 'g');
const WORD_TOO_LONG = `a word is longer than the limit of ${LONGEST_WORD} letters`;
/** Spans are settled this many at a time, which bounds the strings alive at once. */
const SETTLE_STEP = 1 << 14;

function isHebrewLetters(bytes: Uint8Array, at: number): boolean {
  while (bytes[at] === 0xd7 && bytes[at + 1] >= 0x90 && bytes[at + 1] <= 0xaa) at += 2;
  return bytes[at] === 0;
}

function isAsciiLetters(bytes: Uint8Array, at: number): boolean {
  while (((bytes[at] | 32) - 97) >>> 0 < 26) at++;
  return bytes[at] === 0;
}

/** With the spaces that the scanner bound put back. */
function spanText(bytes: Buffer, start: number, end: number): string {
  return bytes.toString('utf8', start, end).replaceAll('\x7f', ' ');
}

export class Tally {
  readonly spans = new WordTable();

  /** `emit` gets the words. One word may come in many batches. */
  constructor(
    private readonly rules: TokenRules,
    private readonly tableBytes: number,
    private readonly emit: (batch: Batch) => void,
  ) {
    for (const byte of Buffer.from(TRIMMED)) this.spans.scanner.trimTrailing(byte);
  }

  /** Counts a block of UTF-8 that ends with white space, and returns how many line feeds it has. */
  addBlock(block: Buffer, reject: Reject): number {
    const { scanner } = this.spans;
    const input = scanner.INPUT.value;
    let lines = 0;
    const rejectHere: Reject = (reason, linesIn) => reject(reason, lines + linesIn);
    for (let rest = block, length; rest.length > 0; rest = rest.subarray(length)) {
      const window = rest.subarray(0, scanner.BLOCK_BYTES.value);
      length = window.length === rest.length ? rest.length : afterLastEnd(window, 'span');
      if (length === 0) {
        length = afterFirstEnd(rest, 'span') - 1;
        this.addText(rest.toString('utf8', 0, length), 1, (reason) => rejectHere(reason, 0));
        continue;
      }
      this.spans.bytes.set(rest.subarray(0, length), input);
      this.scan(input, input + length, rejectHere);
      lines += scanner.countLineEnds(input, input + length);
    }
    return lines;
  }

  /** Counts text that is already in the scanner's memory. */
  scan(from: number, to: number, reject: Reject, count = 1): void {
    const { spans } = this;
    spans.scanner.bindLoneMarks(from, to);
    for (let at = from, stop, lines = 0; (stop = spans.scanner.scan(at, to, count)) < to;) {
      lines += countLines(spans.bytes.subarray(at, stop));
      at = afterFirstEnd(spans.bytes, 'span', stop) - 1;
      this.addText(spanText(spans.bytes, stop, at), count, (reason) => reject(reason, lines));
    }
    if (spans.bytesInUse > this.tableBytes) this.settle();
  }

  /** Counts a string `count` times. */
  addPassage(text: string, count: number, reject: (reason: string) => void): void {
    const { scanner, bytes } = this.spans;
    if (text.length * 3 >= scanner.BLOCK_BYTES.value) return this.addText(text, count, reject);
    const end = scanner.INPUT.value + bytes.write(text, scanner.INPUT.value, text.length * 3);
    bytes[end] = 32;
    this.scan(scanner.INPUT.value, end + 1, reject, count);
  }

  /** The slow way, for what is too long for the scanner. */
  private addText(text: string, count: number, reject: (reason: string) => void): void {
    for (const [piece] of text.matchAll(PIECE)) {
      const isSuspect = piece.length > LONGEST_WORD;
      const prose = isSuspect ? piece.replace(ENDLESS_WORD, () => (reject(WORD_TOO_LONG), ' ')) : piece;
      const words = tokenize(prose, this.rules)
        .map((token) => token.word)
        .filter((word) => word.length <= LONGEST_WORD || reject(WORD_TOO_LONG));
      for (const batch of batchesOf(words, new Array<number>(words.length).fill(count))) this.emit(batch);
    }
  }

  /** Emits the words of all the spans so far, and starts afresh. */
  settle(): void {
    const starts = this.spans.starts();
    for (let from = 0; from < starts.length; from += SETTLE_STEP) {
      this.settleSome(starts.subarray(from, from + SETTLE_STEP));
    }
    this.spans.clear();
  }

  private settleSome(starts: Uint32Array): void {
    const { bytes, counts } = this.spans;
    const { hebrew, scripts } = this.rules;
    const readsLatin = scripts.length === 0 || scripts.includes('Latin');
    const words: string[] = [];
    const wordCounts: number[] = [];
    let plain = 0;
    for (const start of starts) {
      if (bytes[start] === 0) continue;
      const isAscii = isAsciiLetters(bytes, start);
      if (isAscii ? readsLatin : hebrew && isHebrewLetters(bytes, start)) starts[plain++] = start;
      else if (!isAscii) {
        for (const { word } of tokenize(spanText(bytes, start, bytes.indexOf(0, start)), this.rules)) {
          words.push(word);
          wordCounts.push(counts[countIndex(start)]);
        }
      }
    }
    for (const batch of this.spans.batchesAt(starts.subarray(0, plain))) this.emit(batch);
    for (const batch of batchesOf(words, wordCounts)) this.emit(batch);
  }
}
