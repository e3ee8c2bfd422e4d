// Finds the unknown words of much text quickly: each distinct span is cut into words and looked up only once.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { SpanIndex } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { recogniseWith } from '@lexmill/survey';

/** Past this many spans, what is remembered is dropped, so that memory does not grow with the input. */
const REMEMBERED_SPANS = 1 << 20;
/** The tokeniser makes fewer passes over a short text that has no sign of an address. */
const SPANS_AT_ONCE = 16;

export class UnknownTokens {
  private spans = new SpanIndex();
  /** By a span's number, its unknown tokens, placed from its own start. */
  private readonly unknownIn: (Token[] | undefined)[] = [];
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly rules: TokenRules,
  ) {}

  /** The tokens of `text` that the dictionary does not recognise, in order. */
  async in(text: string): Promise<Token[]> {
    if (this.spans.size > REMEMBERED_SPANS) {
      this.spans = new SpanIndex();
      this.unknownIn.length = 0;
      this.verdicts.clear();
    }
    const firstNew = this.spans.size;
    const found = this.spans.find(text);
    const fresh: string[] = [];
    for (let at = 0; at < found.length; at += 3)
      if (found[at] === firstNew + fresh.length) fresh.push(text.slice(found[at + 1], found[at + 2]));
    await this.learn(fresh, firstNew);
    const tokens: Token[] = [];
    for (let at = 0; at < found.length; at += 3) {
      const unknown = this.unknownIn[found[at]];
      if (!unknown) continue;
      const offset = found[at + 1];
      for (const { word, start, end } of unknown)
        tokens.push({ word, start: start + offset, end: end + offset });
    }
    return tokens;
  }

  private async learn(spans: readonly string[], firstNumber: number): Promise<void> {
    const { verdicts, unknownIn } = this;
    const open: { number: number; token: Token }[] = [];
    const unseen = new Set<string>();
    for (let from = 0; from < spans.length; from += SPANS_AT_ONCE) {
      let [index, offset] = [from, 0];
      const joined = spans.slice(from, from + SPANS_AT_ONCE).join('\n ');
      for (const { word, start, end } of tokenize(joined, this.rules)) {
        while (start >= offset + spans[index].length) offset += spans[index++].length + 2;
        const isKnown = verdicts.get(word);
        if (isKnown === undefined) unseen.add(word);
        if (!isKnown)
          open.push({
            number: firstNumber + index,
            token: { word, start: start - offset, end: end - offset },
          });
      }
    }
    const words = [...unseen];
    const answers = words.length > 0 ? await recogniseWith(this.dictionary, words, this.rules) : [];
    words.forEach((word, at) => verdicts.set(word, answers[at]));
    while (unknownIn.length < firstNumber + spans.length) unknownIn.push(undefined);
    for (const { number, token } of open) {
      if (verdicts.get(token.word)) continue;
      (unknownIn[number] ??= []).push(token);
    }
    for (let number = firstNumber; number < firstNumber + spans.length; number++)
      if (!unknownIn[number]) this.spans.dismiss(number);
  }
}
