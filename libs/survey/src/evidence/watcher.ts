// Watches running text for a set of words. A finder gives the spans that hold one, and each occurrence is
// tallied by what stands around it.
import { tokenize } from '@lexmill/corpus';
import { unpointedSpellings } from '@lexmill/hebrew';
import { isCaseless } from '../verdict/spelling-shapes.js';
import { excerptAt, lookalikesIn } from './excerpts.js';
import type { FormLog } from './form-log.js';
import { sharedArray } from './shared-array.js';
import { TALLIES } from './sighting.js';
import { SEPARATOR, SightingLog } from './sighting-log.js';
import { DULL, type SpanFinder, type SpanReader } from './span-finder.js';
import { talliesAfter, talliesBefore, talliesInSpan } from './surroundings.js';
import type { UseLog } from './use-log.js';
import type { WatchList } from './watch-list.js';
import { ABSENT, WordIndex } from './word-index.js';

/** A listed word in a span that has more than that word. */
interface Inner {
  readonly word: number;
  readonly start: number;
  readonly end: number;
  readonly tallies: number;
}

const LONGEST_SPAN = 1 << 16;
const BESIDE_UNKNOWN = 1 << TALLIES.indexOf('besideUnknown');
const JOINS_PAIR = ' -־';

/** A no-break space, wide or narrow, parts words as any space does. A pattern would take ten times as long. */
const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ').replaceAll('\u202f', ' ');

/** What the threads of one reading share, and what else they are to keep. */
export interface WatchExtras {
  /** As for a `SightingLog`. */
  readonly filledIn?: Uint32Array;
  readonly uses?: UseLog;
  readonly forms?: FormLog;
}

export class Watcher {
  readonly log: SightingLog;
  /** The part of the corpus that is being read. */
  part = 0;
  /** How many it has started. */
  private documents = 0;
  private readonly words: WordIndex;
  private readonly keys: WordIndex;
  private readonly uses?: UseLog;
  private readonly forms?: FormLog;
  private readonly before: ReturnType<typeof talliesBefore>;
  /** A span's reading is one more than the number of the word that it is; or, past those, a place in this. */
  private inners: (readonly Inner[])[] = [];
  private readonly reader: SpanReader = {
    read: (span) => this.readingOf(span),
    forget: () => (this.inners = []),
  };

  /** The text in hand, and the stretch of it that is of the current document. */
  private text = '';
  private stretchStart = 0;
  private stretchEnd = 0;
  private lineAt: (offset: number) => number | undefined = () => undefined;
  /** The occurrence before this one, and whether it was already found to be beside another. */
  private readonly last = { key: 0, end: -2, isPaired: false };

  /** The finder is this watcher's for as long as it reads. */
  constructor(
    private readonly list: WatchList,
    private readonly finder: SpanFinder,
    { filledIn, uses, forms }: WatchExtras = {},
  ) {
    this.uses = uses;
    this.forms = forms;
    this.words = new WordIndex(list.words);
    this.keys = new WordIndex(list.keys);
    this.before = talliesBefore(list.cues);
    this.log = new SightingLog(list.examples, filledIn ?? sharedArray(Uint32Array, this.keys.size));
    finder.seek(this.words, list.rules);
  }

  startDocument(): void {
    this.documents++;
  }

  /** Reads more of the current document. `lineAt` gives the line of an offset, for an example. */
  read(written: string, lineAt: (offset: number) => number | undefined): void {
    const text = withPlainSpaces(written);
    this.take(text, lineAt);
    this.finder.find(text, this.reader, (from, to, reading) => this.noteSpan(from, to, reading));
  }

  /** Reads lines that each end in a line feed, as a document each. Returns the number of the line after them. */
  readLines(written: string, firstLine: number): number {
    const text = withPlainSpaces(written);
    let line = firstLine - 1;
    let lineEnd = -1;
    this.take(text, () => line);
    this.finder.find(text, this.reader, (from, to, reading) => {
      if (from > lineEnd) {
        for (; from > lineEnd; line++) lineEnd = text.indexOf('\n', (this.stretchStart = lineEnd + 1));
        this.stretchEnd = text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd;
        this.startDocument();
      }
      this.noteSpan(from, to, reading);
    });
    while ((lineEnd = text.indexOf('\n', lineEnd + 1)) >= 0) line++;
    return line + 1;
  }

  private take(text: string, lineAt: Watcher['lineAt']): void {
    this.text = text;
    this.stretchStart = 0;
    this.stretchEnd = text.length;
    this.lineAt = lineAt;
    this.last.end = -2;
  }

  private readingOf(span: string): number {
    const whole = this.words.numberOf(span);
    if (whole !== ABSENT) return whole + 1;
    const inners: Inner[] = [];
    for (const { word: written, start, end } of tokenize(span.slice(0, LONGEST_SPAN), this.list.rules)) {
      const word = this.words.numberOf(unpointedSpellings(written)[0] ?? written);
      if (word !== ABSENT)
        inners.push({ word, start, end, tallies: talliesInSpan(span.slice(0, start), span.slice(end)) });
    }
    return inners.length > 0 ? this.words.size + this.inners.push(inners) : DULL;
  }

  private noteSpan(from: number, to: number, reading: number): void {
    const { text } = this;
    if (reading <= this.words.size)
      return this.note(reading - 1, from, to, this.before(text, from, true) | talliesAfter(text, to));
    for (const { word, start, end, tallies } of this.inners[reading - this.words.size - 1]) {
      const after = from + end === to ? talliesAfter(text, to) : 0;
      this.note(word, from + start, from + end, tallies | this.before(text, from, start === 0) | after);
    }
  }

  private note(word: number, start: number, end: number, tallies: number): void {
    const { text, log, last } = this;
    const key = this.list.keyOf[word];
    const isNext = start - last.end === 1 && JOINS_PAIR.includes(text[last.end]);
    const isPaired = isNext && isCaseless(text[last.end - 1]) === isCaseless(text[start]);
    log.addOccurrence(key, this.documents, isPaired ? tallies | BESIDE_UNKNOWN : tallies);
    if (isPaired && !last.isPaired) log.addTallies(last.key, BESIDE_UNKNOWN);
    last.key = key;
    last.end = end;
    last.isPaired = isPaired;
    if (this.uses) this.noteUse(this.uses, word, start, end);
    if (log.wantsExample(key, this.part)) this.noteExample(log, key, start, end);
    const { forms } = this;
    if (!forms || word >= forms.task.words) return;
    forms.addOccurrence(word, this.documents);
    if (forms.sightings.wantsExample(word, this.part)) this.noteExample(forms.sightings, word, start, end);
  }

  private noteUse(uses: UseLog, word: number, start: number, end: number): void {
    const { stretchStart: offset, part, documents: document } = this;
    const stretch = this.text.slice(offset, this.stretchEnd);
    uses.add(this.words.at(word), stretch, start - offset, end - offset, {
      part,
      line: this.lineAt(start),
      document,
    });
  }

  private noteExample(log: SightingLog, key: number, start: number, end: number): void {
    const { stretchStart: offset } = this;
    const stretch = this.text.slice(offset, this.stretchEnd);
    const { before, word, after } = excerptAt(stretch, start - offset, end - offset);
    const lookalikes =
      log !== this.log || log.hasExample(key) ? [] : lookalikesIn(stretch, this.keys.at(key));
    log.addExample(
      key,
      this.part,
      this.lineAt(start) ?? 0,
      [before, word, after].join(SEPARATOR),
      lookalikes,
    );
  }
}
