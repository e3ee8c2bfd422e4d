// Finds the stems that share the most letters, pairs and triples with a misspelling.
//
// Hunspell scores each stem on its own. Here the trie is walked once, with one bit for each place in the
// misspelling: a letter's mask has the places where it stands, and shifting and intersecting the last masks
// gives the places where a pair or a triple ends. Each node then costs a few operations for all its stems.
import { fieldValues } from '../read/dic.js';
import { languageOf, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE, ROOT } from '../tables/trie.js';
import { fromCodes, LONGEST_TEXT } from '../text.js';
import { commonStart, lengthPenalty, Shortlist, stemOverlap } from './similarity.js';

export interface ScoredStem {
  readonly stem: string;
  readonly entry: number;
  score: number;
}

export const MOST_STEMS = 100;
const MOST_LENGTH_DIFFERENCE = 4;
const MASK_BITS = 32;
const UNFIT =
  Trait.Forbidden | Trait.CapitalsOnly | Trait.NoSuggest | Trait.NoNgramSuggest | Trait.OnlyInCompound;

function bitCount(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class SimilarStems {
  private readonly masks = new Int32Array(0x10000);
  private readonly letters = new Uint16Array(LONGEST_TEXT + 1);
  /** Entries with a `ph:` field, which is scored as well as their spelling. */
  private transliterated?: { stem: string; entry: number; sound: string }[];
  private word = '';
  private unfit = 0;
  private bar = 0;
  private accept: (found: ScoredStem) => number = () => 0;

  constructor(private readonly tables: Tables) {}

  /** The best stems for `word`, which is in lower case. `wasLower` keeps names out. */
  best(word: string, wasLower: boolean): ScoredStem[] {
    const shortlist = new Shortlist<ScoredStem>(MOST_STEMS);
    this.each(word, wasLower, -Infinity, (found) => (shortlist.add(found), shortlist.bar));
    return shortlist.items;
  }

  /** Gives `accept` each stem that scores above `bar`, and takes its answer as the new bar. */
  each(word: string, wasLower: boolean, bar: number, accept: (found: ScoredStem) => number): void {
    const { settings } = this.tables;
    // German capitalises all nouns, and with PHONE a name may be what was meant.
    const hidesNames = wasLower && languageOf(settings) !== 'de' && settings.phoneticRules.length === 0;
    this.word = word;
    this.unfit = UNFIT | Trait.Transliterated | (hidesNames ? Trait.Capitalised : 0);
    this.accept = (found) => (this.bar = Math.max(-1e6, accept(found)));
    this.bar = Math.max(-1e6, bar);

    for (let at = 0; at < Math.min(word.length, MASK_BITS); at++) this.masks[word.charCodeAt(at)] |= 1 << at;
    this.walk(ROOT, 0, 0, 0, 0, 0, 0, 0);
    for (let at = 0; at < word.length; at++) this.masks[word.charCodeAt(at)] = 0;
    this.scoreTransliterated();
  }

  /**
   * Visits the children of `node`. `letter` and `pair` have the places where the path's last letter and last
   * pair end; `letters`, `pairs` and `triples` gather those of the whole path; `start` is its common start.
   */
  private walk(
    node: number,
    depth: number,
    start: number,
    letter: number,
    pair: number,
    letters: number,
    pairs: number,
    triples: number,
  ): void {
    const { masks, word } = this;
    const { casing, stems, isMirrored } = this.tables;
    const { nodes } = stems.trie;
    const length = depth + 1;
    const isScored = length >= word.length - MOST_LENGTH_DIFFERENCE;
    const mayDescend = length < word.length + MOST_LENGTH_DIFFERENCE;
    const expected = start === depth && depth < word.length ? word.charCodeAt(depth) : -1;
    const first = nodes[2 * node + 1] >> 1;
    for (let child = first, end = first + (nodes[2 * node] >>> 16); child < end; child++) {
      const code = nodes[2 * child] & 0xffff;
      const lower = casing.lowerCode(code);
      const nextStart = code === expected || (depth === 0 && lower === expected) ? length : start;
      const nextLetter = masks[lower];
      const nextPair = (letter << 1) & nextLetter;
      const allLetters = letters | nextLetter;
      const allPairs = pairs | nextPair;
      const allTriples = triples | ((pair << 1) & nextLetter);
      this.letters[depth] = code;
      if (isScored && nodes[2 * child + 1] & 1) {
        const shared =
          bitCount(allLetters) + (allPairs === 0 ? 0 : bitCount(allPairs) + bitCount(allTriples));
        const score = shared + (isMirrored ? 1 : nextStart) - lengthPenalty(length - word.length);
        if (score > this.bar || word.length > MASK_BITS) this.consider(child, length);
      }
      if (mayDescend && nodes[2 * child] >>> 16) {
        this.walk(child, length, nextStart, nextLetter, nextPair, allLetters, allPairs, allTriples);
      }
    }
  }

  /** The masks only sift; the few stems that pass are scored plainly. */
  private consider(node: number, length: number): void {
    const { stems } = this.tables;
    for (let entry = stems.trie.value(node); entry !== NONE; entry = stems.next(entry)) {
      if (stems.traits(entry) & this.unfit) continue;
      const stem = fromCodes(this.letters, 0, length);
      const score = this.score(stem);
      if (score > this.bar) this.accept({ stem, entry, score });
    }
  }

  private score(stem: string): number {
    return stemOverlap(this.word, this.tables.casing.lower(stem)) + commonStart(this.word, stem, this.tables);
  }

  private scoreTransliterated(): void {
    const { stems } = this.tables;
    if (!this.transliterated) {
      this.transliterated = [];
      for (const [stem, first] of stems.hasMorphology ? stems.trie.entries() : []) {
        for (let entry = first; entry !== NONE; entry = stems.next(entry)) {
          if (!(stems.traits(entry) & Trait.Transliterated)) continue;
          const [sound = stem] = fieldValues(stems.morphology(entry), 'ph');
          this.transliterated.push({ stem, entry, sound });
        }
      }
    }
    for (const { stem, entry, sound } of this.transliterated) {
      if (Math.abs(stem.length - this.word.length) > MOST_LENGTH_DIFFERENCE || stems.traits(entry) & UNFIT)
        continue;
      const score = Math.max(this.score(stem), this.score(sound));
      if (score > this.bar) this.accept({ stem, entry, score });
    }
  }
}
