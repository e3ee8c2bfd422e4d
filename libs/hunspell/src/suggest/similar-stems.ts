// Finds the stems that share the most letters, pairs and triples with a misspelling, and start like it.
//
// Hunspell scores every stem. Here an index gives the number of shared pairs, which also bounds the shared
// triples and the common start, so all but a few hundred stems are ruled out without reading them.
import { fieldValues } from '../read/dic.js';
import { languageOf, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { bitCount, NONE } from '../tables/trie.js';
import { commonStart, lengthPenalty, RunCounter, Shortlist } from './similarity.js';
import { StemIndex } from './stem-index.js';

export interface ScoredStem {
  readonly stem: string;
  readonly entry: number;
  score: number;
}

/** Takes the stems that score above its `bar`. */
export interface StemSink {
  readonly bar: number;
  add(found: ScoredStem): void;
}

export const MOST_STEMS = 100;
const MOST_LENGTH_DIFFERENCE = 4;
const UNFIT =
  Trait.Forbidden | Trait.CapitalsOnly | Trait.NoSuggest | Trait.NoNgramSuggest | Trait.OnlyInCompound;

/**
 * How many pairs a stem must share to score more than `excess` on top of its letters. With p pairs come at
 * most p - 1 triples, and a common start of p + 1 letters.
 */
function fewestPairs(excess: number, startsAlike: boolean): number {
  if (excess < Number(startsAlike)) return 0;
  return 1 + Math.floor(startsAlike ? excess / 3 : (excess + 1) / 2);
}

export class SimilarStems {
  private readonly index: StemIndex;
  private readonly pairCounts: Uint16Array;
  private readonly runs = new RunCounter();
  /** Entries with a `ph:` field, which is scored as well as their spelling. */
  private readonly transliterated: { stem: string; entry: number; sound: string }[] = [];

  constructor(private readonly tables: Tables) {
    const { stems } = tables;
    const index = (this.index = new StemIndex(tables));
    this.pairCounts = new Uint16Array(index.size);
    for (let stem = 0; stem < index.size; stem++) {
      for (let entry = index.entries[stem]; entry !== NONE; entry = stems.next(entry)) {
        if ((stems.traits(entry) & (Trait.Transliterated | UNFIT)) !== Trait.Transliterated) continue;
        const [sound = index.text(stem)] = fieldValues(stems.morphology(entry), 'ph');
        this.transliterated.push({ stem: index.text(stem), entry, sound });
      }
    }
  }

  /** The best stems for `word`, which is in lower case. `wasLower` keeps names out. */
  best(word: string, wasLower: boolean): ScoredStem[] {
    const shortlist = new Shortlist<ScoredStem>(MOST_STEMS);
    this.search(word, wasLower, shortlist);
    return shortlist.items;
  }

  search(word: string, wasLower: boolean, sink: StemSink): void {
    const { settings } = this.tables;
    // German capitalises all nouns, and with PHONE a name may be what was meant.
    const hidesNames = wasLower && languageOf(settings) !== 'de' && settings.phoneticRules.length === 0;
    const unfit = UNFIT | Trait.Transliterated | (hidesNames ? Trait.Capitalised : 0);
    this.runs.setWord(word);
    this.index.countPairs(word, this.pairCounts);
    // Stems with the same first letter go first: they raise the bar soonest.
    for (const startsAlike of [true, false]) {
      for (const { lowerInitial, from, to } of this.index.branches) {
        if ((lowerInitial === word.charCodeAt(0)) === startsAlike)
          this.scan(word, from, to, startsAlike, unfit, sink);
      }
    }
    for (const { stem, entry, sound } of this.transliterated) {
      if (Math.abs(stem.length - word.length) > MOST_LENGTH_DIFFERENCE) continue;
      const score = Math.max(this.score(word, stem), this.score(word, sound));
      if (score > sink.bar) sink.add({ stem, entry, score });
    }
  }

  private scan(
    word: string,
    from: number,
    to: number,
    startsAlike: boolean,
    unfit: number,
    sink: StemSink,
  ): void {
    const { pairCounts, index } = this;
    const { starts, letterSets, codes } = index;
    const { isMirrored } = this.tables;
    // A letter counts once for each place where the word has it.
    let [once, twice, oftener] = [0, 0, 0];
    for (let at = 0; at < word.length; at++) {
      const bit = 1 << word.charCodeAt(at);
      if (twice & bit) oftener++;
      twice |= once & bit;
      once |= bit;
    }
    const pairsNeeded = (): number => fewestPairs(sink.bar - word.length, startsAlike || isMirrored);
    for (let stem = from, fewest = pairsNeeded(); stem < to; stem++) {
      const pairs = pairCounts[stem];
      if (pairs < fewest) continue;
      const length = starts[stem + 1] - starts[stem];
      if (Math.abs(length - word.length) > MOST_LENGTH_DIFFERENCE) continue;
      let start = Number(startsAlike || isMirrored);
      while (startsAlike && start < length && codes[starts[stem] + start] === word.charCodeAt(start)) start++;
      const letters = bitCount(letterSets[stem] & once) + bitCount(letterSets[stem] & twice) + oftener;
      if (letters + Math.max(0, 2 * pairs - 1) + start - lengthPenalty(length - word.length) <= sink.bar)
        continue;
      this.consider(stem, word, unfit, sink);
      fewest = pairsNeeded();
    }
  }

  private consider(number: number, word: string, unfit: number, sink: StemSink): void {
    const { stems } = this.tables;
    for (let entry = this.index.entries[number]; entry !== NONE; entry = stems.next(entry)) {
      if (stems.traits(entry) & unfit) continue;
      const stem = this.index.text(number);
      const score = this.score(word, stem);
      if (score > sink.bar) sink.add({ stem, entry, score });
    }
  }

  private score(word: string, stem: string): number {
    return this.runs.stemOverlap(this.tables.casing.lower(stem)) + commonStart(word, stem, this.tables);
  }
}
