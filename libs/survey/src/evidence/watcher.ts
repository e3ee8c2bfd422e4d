// Watches running text for a set of words. Tokenising is the costly part, and no token crosses a space, so a
// span between spaces that once held none of the words is dismissed by its hash from then on.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { isHebrewMark } from '@lexmill/corpus/internal';
import { unpointedSpellings } from '@lexmill/hebrew';
import { isCaseless } from '../verdict/spelling-shapes.js';
import { detached, excerptAt, lookalikesIn } from './excerpts.js';
import { emptySighting, isSameExample, type Sighting } from './sighting.js';

export interface WatchList {
  readonly words: readonly string[];
  /** For each word, the name under which it is tallied, if several are tallied as one. */
  readonly keys?: readonly string[];
  readonly rules: TokenRules;
  /** Words that a name tends to follow. */
  readonly cues: readonly string[];
  /** How many to keep for each word. */
  readonly examples: number;
}

/** Its `word` is the key, and `form` the listed word. */
type Watched = Token & { readonly form: string };

export type UseListener = (form: string, text: string, start: number, end: number, source: string) => void;

const MOST_REMEMBERED_SPANS = 1 << 16;
const LONGEST_SPAN = 1 << 16;
const LONGEST_NEIGHBOUR = 40;
const SENTENCE_END = /[.!?:…؟।|•*>]["'’”»“)\]]*$|^[^\p{L}\p{N}]*$/u;
const INITIAL_OR_TITLE = /^\p{Lu}\p{Ll}{0,3}\.$/u;
const CAPITALISED_WORD = /^\p{Lu}[\p{L}\p{M}'’-]*$/u;
const CAPITAL_FIRST = /^\p{Lu}/u;
const OPENER = /["“„«‘([]/;
const CLOSER = /["”“»’)\]]/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** The span that ends before `at` on the same line, and where it starts. */
function spanBefore(text: string, at: number): [span: string, start: number] {
  while (at > 0 && (text[at - 1] === ' ' || text[at - 1] === '\t')) at--;
  let start = at;
  while (start > 0 && at - start < LONGEST_NEIGHBOUR && text.charCodeAt(start - 1) > 32) start--;
  return [text.slice(start, at), start];
}

export class Watcher {
  readonly sightings = new Map<string, Sighting>();
  /** How many it has started. */
  documents = 0;
  private readonly keys = new Map<string, string>();
  private readonly cues: ReadonlySet<string>;
  private readonly dull: Int32Array;
  private readonly tokensOf = new Map<string, readonly Watched[]>();
  private readonly inDocument = new Set<Sighting>();
  /** The occurrence before this one, and whether it was already found to be beside another. */
  private last?: { sighting: Sighting; end: number; isPaired: boolean };

  /** `memoBits` sizes the table of dismissed spans. */
  constructor(
    private readonly list: WatchList,
    private readonly memoBits: number,
    private readonly onUse?: UseListener,
  ) {
    list.words.forEach((word, at) => this.keys.set(word, list.keys?.[at] ?? word));
    this.cues = new Set(list.cues);
    this.dull = new Int32Array(1 << memoBits);
  }

  startDocument(): void {
    this.documents++;
    if (this.inDocument.size > 0) this.inDocument.clear();
  }

  /** Reads more of the current document. `sourceAt` names the place of an offset, for an example. */
  read(text: string, sourceAt: (offset: number) => string): void {
    const { dull } = this;
    const shift = 32 - this.memoBits;
    this.last = undefined;
    for (let at = 0; at < text.length; at++) {
      const start = at;
      let slot = 0;
      let check = 0x811c9dc5;
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code <= 32) {
          // The tokeniser rejoins a geresh or gershayim that stands between spaces, so those spaces end no span.
          const isBound =
            code === 32 && (isHebrewMark(text.charCodeAt(at - 1)) || isHebrewMark(text.charCodeAt(at + 1)));
          if (!isBound) break;
        }
        slot = Math.imul(slot ^ code ^ (slot >>> 13), 0x9e3779b1);
        check = Math.imul(check ^ code, 0x01000193);
      }
      slot >>>= shift;
      check |= 1 << 31;
      if (at === start || dull[slot] === check) continue;
      const tokens = this.watchedIn(text.slice(start, at));
      if (tokens.length === 0) dull[slot] = check;
      for (const token of tokens) this.note(text, token, start, at, sourceAt);
    }
  }

  private watchedIn(span: string): readonly Watched[] {
    const key = this.keys.get(span);
    if (key !== undefined) return [{ word: key, form: span, start: 0, end: span.length }];
    const known = this.tokensOf.get(span);
    if (known) return known;
    const tokens = tokenize(span.slice(0, LONGEST_SPAN), this.list.rules)
      .map((token) => ({ ...token, word: unpointedSpellings(token.word)[0] ?? token.word }))
      .filter(({ word }) => this.keys.has(word))
      .map(({ word, start, end }) => ({ word: this.keys.get(word)!, form: word, start, end }));
    if (this.tokensOf.size === MOST_REMEMBERED_SPANS) this.tokensOf.clear();
    if (tokens.length > 0 && span.length < LONGEST_NEIGHBOUR) this.tokensOf.set(detached(span), tokens);
    return tokens;
  }

  private note(
    text: string,
    token: Watched,
    from: number,
    to: number,
    sourceAt: (offset: number) => string,
  ): void {
    let sighting = this.sightings.get(token.word);
    if (!sighting) {
      sighting = { ...emptySighting(), lookalikes: lookalikesIn(text, token.word) };
      this.sightings.set(token.word, sighting);
    }
    const [start, end] = [from + token.start, from + token.end];
    this.onUse?.(token.form, text, start, end, sourceAt(start));
    sighting.occurrences++;
    if (!this.inDocument.has(sighting)) sighting.documents++;
    this.inDocument.add(sighting);
    this.noteNeighbours(sighting, text, text.slice(from, start), text.slice(end, to), from, to);

    const { last } = this;
    const isNext = last !== undefined && start - last.end === 1 && /[ \-־]/.test(text[last.end]);
    const isPaired = isNext && isCaseless(text[last.end - 1]) === isCaseless(text[start]);
    if (isPaired) sighting.besideUnknown++;
    if (isPaired && !last.isPaired) last.sighting.besideUnknown++;
    this.last = { sighting, end, isPaired };

    if (sighting.examples.length >= this.list.examples) return;
    const excerpt = excerptAt(text, start, end);
    if (!sighting.examples.some((old) => isSameExample(old, excerpt)))
      sighting.examples.push({ ...excerpt, source: sourceAt(start) });
  }

  /** `lead` and `trail` are the rest of the word's own span, which runs from `from` to `to`. */
  private noteNeighbours(
    sighting: Sighting,
    text: string,
    lead: string,
    trail: string,
    from: number,
    to: number,
  ): void {
    const [previous, previousStart] = spanBefore(text, from);
    const next = text[to] === ' ' && trail === '' ? text.slice(to + 1, to + 3) : '';
    const isJoinedLeft = lead !== '' && LETTER_OR_DIGIT.test(lead);
    const isTitled =
      lead === '' && (INITIAL_OR_TITLE.test(previous) || this.cues.has(withPlainMarks(previous)));
    if (isTitled) sighting.afterTitle++;
    if (isJoinedLeft || !SENTENCE_END.test(previous)) sighting.inside++;
    if (isJoinedLeft || (trail !== '' && LETTER_OR_DIGIT.test(trail))) sighting.joined++;
    if ((lead !== '' && OPENER.test(lead) && CLOSER.test(trail)) || next.startsWith('(')) sighting.setOff++;
    const followsCapital =
      lead === '' &&
      CAPITALISED_WORD.test(previous) &&
      !SENTENCE_END.test(spanBefore(text, previousStart)[0]);
    if (followsCapital || CAPITAL_FIRST.test(next)) sighting.besideCapital++;
  }
}

const withPlainMarks = (span: string): string =>
  /[׳״’”]/.test(span) ? span.replace(/[׳’]/g, "'").replace(/[״”]/g, '"') : span;
