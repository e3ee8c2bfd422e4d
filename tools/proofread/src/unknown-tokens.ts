// Finds the unknown words of much text quickly: each distinct span is cut into words and looked up only once.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { SpanIndex } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { type Sieve, Verdict } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { sieveFor } from '@lexmill/speller';
import { recogniseWith } from '@lexmill/survey';

/** Past this many spans or bytes, what is remembered is dropped, so that memory does not grow with the input. */
const REMEMBERED_SPANS = 1 << 20;
const REMEMBERED_BYTES = 1 << 26;
const DOT = 0x2e;
/** Such a span has no word, and the tokeniser takes long to say why. */
const DIGITS_AND_SIGNS = /^[!-@]*$/;

/** A word counts as unknown until the dictionary has been asked. */
interface Entry {
  readonly word: string;
  isKnown: boolean;
}

/** A token that may be unknown, placed from the start of its span. */
interface Doubt {
  readonly entry: Entry;
  readonly start: number;
  readonly end: number;
}

type Doubts = readonly Doubt[] | undefined;

export class UnknownTokens {
  private readonly spans: SpanIndex;
  /** By a span's number, its unknown tokens. */
  private readonly unknownIn: Doubts[] = [];
  private readonly entries = new Map<string, Entry>();
  private unasked: Entry[] = [];
  /** It passes most known words, and sooner than remembering them would. */
  private readonly sieve?: Sieve;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly rules: TokenRules,
  ) {
    this.spans = new SpanIndex(rules);
    this.sieve = dictionary.speller && sieveFor(dictionary.speller);
  }

  /** None where the system has no room for the scanner. */
  static for(dictionary: Dictionary, rules: TokenRules): UnknownTokens | undefined {
    try {
      return new UnknownTokens(dictionary, rules);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** The tokens of `text` that the dictionary does not recognise, in order. */
  async in(text: string): Promise<Token[]> {
    this.forgetIfFull();
    const { places, fresh, unread } = this.spans.find(text);
    const inFresh = fresh.map((span) => this.doubtsIn(span));
    const inUnread = unread.map(({ start, end }) => this.doubtsIn(text.slice(start, end)));
    await this.askDictionary();
    inFresh.forEach((doubts, index) => this.remember(unknownAmong(doubts), index));
    const found: Token[] = [];
    for (const pairs of places) this.addAll(found, pairs, text);
    unread.forEach(({ start }, index) => addPlaced(found, unknownAmong(inUnread[index]) ?? [], start, text));
    return unread.length > 0 ? found.sort((a, b) => a.start - b.start) : found;
  }

  private forgetIfFull(): void {
    const { spans, entries } = this;
    if (Math.max(spans.size, entries.size) <= REMEMBERED_SPANS && spans.bytesInUse <= REMEMBERED_BYTES)
      return;
    spans.clear();
    entries.clear();
    this.unknownIn.length = 0;
  }

  private doubtsIn(text: string): Doubts {
    if (DIGITS_AND_SIGNS.test(text)) return undefined;
    let doubts: Doubt[] | undefined;
    for (const { word, start, end } of tokenize(text, this.rules)) {
      if (this.sieve?.verdictOn(word) === Verdict.Right) continue;
      const entry = this.entries.get(word) ?? this.addEntry(word);
      if (entry.isKnown) continue;
      if (doubts) doubts.push({ entry, start, end });
      else doubts = [{ entry, start, end }];
    }
    return doubts;
  }

  private addEntry(word: string): Entry {
    const entry = { word, isKnown: false };
    this.entries.set(word, entry);
    this.unasked.push(entry);
    return entry;
  }

  private async askDictionary(): Promise<void> {
    const { unasked } = this;
    if (unasked.length === 0) return;
    const words = unasked.map(({ word }) => word);
    const answers = await recogniseWith(this.dictionary, words, this.rules);
    unasked.forEach((entry, at) => (entry.isKnown = answers[at]));
    this.unasked = [];
  }

  /** `index` is the span's among the fresh ones, which come in the order of their numbers. */
  private remember(unknown: Doubts, index: number): void {
    this.unknownIn.push(unknown);
    if (!unknown) this.spans.dismiss(index);
  }

  private addAll(found: Token[], places: Int32Array, text: string): void {
    for (let at = 0; at < places.length; at += 2) {
      const unknown = this.unknownIn[places[at]];
      if (unknown) addPlaced(found, unknown, places[at + 1], text);
    }
  }
}

const isUnknown = ({ entry }: Doubt): boolean => !entry.isKnown;

function unknownAmong(doubts: Doubts): Doubts {
  if (!doubts || doubts.every(isUnknown)) return doubts;
  return doubts.some(isUnknown) ? doubts.filter(isUnknown) : undefined;
}

function addPlaced(found: Token[], unknown: readonly Doubt[], offset: number, text: string): void {
  for (const { entry, start, end } of unknown) {
    const { word } = entry;
    // The span may have lost the last dot of `Ph.D.`, which its word has all the same.
    const last = end + offset;
    const lacksDot = text.charCodeAt(last) === DOT && word.endsWith('.') && text.charCodeAt(last - 1) !== DOT;
    found.push({ word, start: start + offset, end: lacksDot ? last + 1 : last });
  }
}
