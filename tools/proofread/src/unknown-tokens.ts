// Finds the unknown words of much text quickly: each distinct span is cut into words and looked up only once.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { SpanIndex } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { Verdict } from '@lexmill/hunspell/internal';
import { sieveFor } from '@lexmill/speller';
import { recogniseWith } from '@lexmill/survey';

/** Past this many spans or bytes, what is remembered is dropped, so that memory does not grow with the input. */
const REMEMBERED_SPANS = 1 << 20;
const REMEMBERED_BYTES = 1 << 26;
const DOT = 0x2e;

export class UnknownTokens {
  private readonly spans: SpanIndex;
  /** By a span's number, its unknown tokens, placed from its own start. */
  private readonly unknownIn: (Token[] | undefined)[] = [];
  private readonly verdicts = new Map<string, boolean>();
  /** True for most known words, and sooner than remembering them would be. */
  private readonly isPlainlyKnown: (word: string) => boolean;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly rules: TokenRules,
  ) {
    const sieve = dictionary.speller && sieveFor(dictionary.speller);
    this.spans = new SpanIndex(rules);
    this.isPlainlyKnown = (word) => sieve?.verdictOn(word) === Verdict.Right;
  }

  /** The tokens of `text` that the dictionary does not recognise, in order. */
  async in(text: string): Promise<Token[]> {
    const { spans, unknownIn, verdicts } = this;
    const isFull =
      Math.max(spans.size, verdicts.size) > REMEMBERED_SPANS || spans.bytesInUse > REMEMBERED_BYTES;
    if (isFull) {
      spans.clear();
      verdicts.clear();
      unknownIn.length = 0;
    }
    const { places, fresh, unread } = spans.find(text);
    const stretches = unread.map(({ start, end }) => text.slice(start, end));
    const unknown = await this.unknownOf(fresh.concat(stretches));
    for (let index = 0; index < fresh.length; index++) {
      unknownIn.push(unknown[index]);
      if (!unknown[index]) spans.dismiss(index);
    }
    const found: Token[] = [];
    for (const pairs of places) {
      for (let at = 0; at < pairs.length; at += 2) {
        const tokens = unknownIn[pairs[at]];
        if (tokens) addPlaced(found, tokens, pairs[at + 1], text);
      }
    }
    unread.forEach(({ start }, index) => addPlaced(found, unknown[fresh.length + index] ?? [], start, text));
    return unread.length > 0 ? found.sort((a, b) => a.start - b.start) : found;
  }

  /** For each text, its unknown tokens if it has any. */
  private async unknownOf(texts: readonly string[]): Promise<(Token[] | undefined)[]> {
    const { verdicts } = this;
    const unseen = new Set<string>();
    const isOpen = ({ word }: Token): boolean => {
      if (this.isPlainlyKnown(word)) return false;
      const isKnown = verdicts.get(word);
      if (isKnown === undefined) unseen.add(word);
      return !isKnown;
    };
    const open = texts.map((text) => someOf(tokenize(text, this.rules), isOpen));
    const words = [...unseen];
    const answers = words.length > 0 ? await recogniseWith(this.dictionary, words, this.rules) : [];
    words.forEach((word, at) => verdicts.set(word, answers[at]));
    const isUnknown = ({ word }: Token): boolean => !verdicts.get(word);
    return open.map((tokens) => tokens && someOf(tokens, isUnknown));
  }
}

function someOf(tokens: readonly Token[], isWanted: (token: Token) => boolean): Token[] | undefined {
  let wanted: Token[] | undefined;
  for (const token of tokens) {
    if (!isWanted(token)) continue;
    if (wanted) wanted.push(token);
    else wanted = [token];
  }
  return wanted;
}

function addPlaced(found: Token[], tokens: readonly Token[], offset: number, text: string): void {
  for (const { word, start, end } of tokens) {
    // The span may have lost the last dot of `Ph.D.`, which its word has all the same.
    const lacksDot =
      text.charCodeAt(end + offset) === DOT &&
      word.endsWith('.') &&
      text.charCodeAt(end + offset - 1) !== DOT;
    found.push({ word, start: start + offset, end: end + offset + Number(lacksDot) });
  }
}
