// One thread's count. The scanner tallies raw spans; `settle` turns each distinct span into its words.
import { withoutTerminalCodes } from '../sources/terminal-codes.js';
import { LONGEST_WORD } from '../limits.js';
import { afterFirstEnd, afterLastEnd, countLines, type Reject } from '../sources/blocks.js';
import { readsLatin, type TokenRules } from '../tokens/rules.js';
import { noneSkipped } from '../tokens/skipped.js';
import type { OnSkip } from '../tokens/token.js';
import { tokenize } from '../tokens/tokenize.js';
import { type Batch, batchesOf } from './batch.js';
import { spansOf, trimSpans, unbound } from './spans.js';
import { WordTable } from './word-table.js';

/** A huge span is tokenised in pieces, cut at a character that is in no word. */
const PIECE = /[^]{1,65536}[^\s,;|<>{}[\]、。，]*/g;
const IN_WORD = '[^\\0-/:-@[-`{-\\xbf\\u2000-\\u206f\\u3000-\\u303f\\uff00-\\uff0f]';
/** Found before tokenising, since millions of letters in a row would overflow that pattern's stack. */
const ENDLESS_WORD = new RegExp(`(?<!${IN_WORD})${IN_WORD}{${LONGEST_WORD + 1}}${IN_WORD}*`, 'g');
const WORD_TOO_LONG = `a word is longer than the limit of ${LONGEST_WORD} letters`;

/** What a word takes in a table besides its letters, at most. */
const ENTRY_BYTES = 64;

export class Tally {
  readonly spans = new WordTable();
  readonly skippedTokens = noneSkipped();
  /** Asking the scanner is slow beside a short passage. */
  private readonly input = this.spans.scanner.INPUT.value;
  private readonly blockBytes = this.spans.scanner.BLOCK_BYTES.value;

  /** `emit` gets the words. One word may come in many batches. */
  constructor(
    readonly rules: TokenRules,
    private readonly tableBytes: number,
    private readonly emit: (batch: Batch) => void,
  ) {
    trimSpans(this.spans, rules);
  }

  /** Counts a block of UTF-8 that ends with white space, and returns how many line feeds it has. */
  addBlock(block: Buffer, reject: Reject): number {
    const { scanner } = this.spans;
    const input = scanner.INPUT.value;
    let lines = 0;
    const rejectHere: Reject = (reason, linesIn) => reject(reason, lines + linesIn);
    // No cut may fall inside a terminal's code.
    if (block.length > scanner.BLOCK_BYTES.value) block = withoutTerminalCodes(block);
    for (let rest = block, length; rest.length > 0; rest = rest.subarray(length)) {
      const window = rest.subarray(0, scanner.BLOCK_BYTES.value);
      length = window.length === rest.length ? rest.length : afterLastEnd(window, 'span');
      if (length === 0) {
        length = afterFirstEnd(rest, 'span') - 1;
        this.addText(rest.toString('utf8', 0, length), 1, (reason) => rejectHere(reason, 0));
        continue;
      }
      this.spans.bytes.set(rest.subarray(0, length), input);
      const lineEnds = scanner.countLineEnds(input, input + length);
      const kept = scanner.sawEscape()
        ? withoutTerminalCodes(rest.subarray(0, length)).copy(this.spans.bytes, input)
        : length;
      this.scan(input, input + kept, rejectHere);
      lines += lineEnds;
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
      this.addText(unbound(spans.bytes.toString('utf8', stop, at)), count, (reason) => reject(reason, lines));
    }
    if (spans.bytesInUse <= this.tableBytes) return;
    for (const batch of this.settle().unsorted()) this.emit(batch);
    spans.clear();
  }

  /** Counts a string `count` times. */
  addPassage(text: string, count: number, reject: (reason: string) => void): void {
    const { input } = this;
    const { bytes } = this.spans;
    if (text.length * 3 >= this.blockBytes) return this.addText(text, count, reject);
    const end = input + bytes.write(text, input, text.length * 3);
    bytes[end] = 32;
    this.scan(input, end + 1, reject, count);
  }

  /** The slow way, for what is too long for the scanner. */
  private addText(text: string, count: number, reject: (reason: string) => void): void {
    for (const [piece] of text.matchAll(PIECE)) {
      const isSuspect = piece.length > LONGEST_WORD;
      const prose = isSuspect ? piece.replace(ENDLESS_WORD, () => (reject(WORD_TOO_LONG), ' ')) : piece;
      const words = tokenize(prose, this.rules, (reason) => (this.skippedTokens[reason] += count))
        .map((token) => token.word)
        .filter((word) => word.length <= LONGEST_WORD || reject(WORD_TOO_LONG));
      for (const batch of batchesOf(words, new Array<number>(words.length).fill(count))) this.emit(batch);
    }
  }

  /** Puts its words in place of each span that needs the tokeniser, and gives the table, in which only words are left. */
  settle(): WordTable {
    const { spans, rules } = this;
    const size = spans.scanner.listHardSpans(rules.hebrew, readsLatin(rules));
    this.skippedTokens.script += spans.scanner.droppedLatin();
    // The table cannot be added to while its list is read.
    const held: Batch[] = [];
    let room = this.tableBytes - spans.bytesInUse;
    for (const hard of spans.listed(size)) {
      for (const batch of this.wordsIn(hard)) {
        room -= batch.bytes.length + batch.counts.length * ENTRY_BYTES;
        if (room > 0) held.push(batch);
        else this.emit(batch);
      }
    }
    spans.scanner.forgetListed(size);
    for (const batch of held) spans.add(batch);
    return spans;
  }

  private wordsIn(spans: Batch): Iterable<Batch> {
    const { rules, skippedTokens } = this;
    const words: string[] = [];
    const counts: number[] = [];
    let count = 0;
    const onSkip: OnSkip = (reason) => (skippedTokens[reason] += count);
    spansOf(spans).forEach((span, index) => {
      count = spans.counts[index];
      for (const { word } of tokenize(span, rules, onSkip)) {
        words.push(word);
        counts.push(count);
      }
    });
    return batchesOf(words, counts);
  }
}
