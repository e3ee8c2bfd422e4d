// COMPOUNDWORDMAX and COMPOUNDSYLLABLE, with Hungarian's way of counting: a compound may have more words
// than the limit if it has few enough syllables, and inflections do not count.
import { languageOf, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE } from '../tables/trie.js';
import type { Form } from './affix-search.js';

export interface Size {
  readonly words: number;
  readonly syllables: number;
}

// Hunspell gives these flags of the Hungarian dictionary a fixed meaning.
const [TWO_SYLLABLE_SUFFIX, SHORTENING, LENGTHENING] = Array.from('cIJ', (flag) => flag.charCodeAt(0));

export class CompoundSize {
  readonly isHungarian: boolean;

  constructor(private readonly tables: Tables) {
    this.isHungarian = languageOf(tables.settings) === 'hu';
  }

  /** The size once `head` is added. */
  withHead({ words, syllables }: Size, head: Form): Size {
    return {
      words: words + this.wordsIn(head),
      syllables: syllables + (this.isHungarian ? this.syllablesIn(head.text) : 0),
    };
  }

  /** Whether a compound of this size may end with `tail`. */
  allowsTail({ words, syllables }: Size, tail: Form): boolean {
    const { COMPOUNDWORDMAX = -1, syllables: limit } = this.tables.settings;
    if (COMPOUNDWORDMAX < 0 || words + this.wordsIn(tail) <= COMPOUNDWORDMAX) return true;
    return !!limit?.most && syllables + this.tailSyllables(tail) <= limit.most;
  }

  /** An entry that is itself a compound counts twice, and a long Hungarian prefix is a word. */
  private wordsIn({ entry, prefix }: Form): number {
    const { stems, prefixes } = this.tables;
    const hasLongPrefix =
      this.isHungarian && prefix !== NONE && this.syllablesIn(prefixes.append(prefix)) > 1;
    return 1 + (stems.traits(entry) & Trait.CompoundRoot ? 1 : 0) + (hasLongPrefix ? 1 : 0);
  }

  private syllablesIn(text: string): number {
    const vowels = this.tables.settings.syllables?.vowels ?? '';
    let count = 0;
    for (const letter of text) if (vowels.includes(letter)) count++;
    return count;
  }

  private tailSyllables({ text, entry, prefix, suffix, outerSuffix }: Form): number {
    const { tables, isHungarian } = this;
    const { suffixes } = tables;
    if (prefix === NONE && suffix === NONE) {
      const isShortened =
        isHungarian && tables.entryHas(entry, SHORTENING) && !tables.entryHas(entry, LENGTHENING);
      return this.syllablesIn(text) - (isShortened ? 1 : 0);
    }
    if (!isHungarian) return 0;
    let count = this.syllablesIn(text);
    const [inner, outer] = [suffix, outerSuffix].map((rule) =>
      rule !== NONE && suffixes.append(rule) ? rule : NONE,
    );
    const last = outer === NONE ? inner : outer;
    if (last === NONE) return count;
    // A suffix that nothing may follow is an inflection; the adjectival -i does not count either.
    if (suffixes.continuations[last] === 0) count -= this.syllablesIn(suffixes.append(last));
    if (inner !== NONE && suffixes.continuations[inner] !== 0 && /(?<![yt])i$/.test(suffixes.append(inner)))
      count--;
    if (!tables.settings.SYLLABLENUM) return count;
    const flag = suffixes.flags[last];
    if (flag === TWO_SYLLABLE_SUFFIX) return count + 2;
    const isLonger = flag === LENGTHENING || (flag === SHORTENING && tables.entryHas(entry, LENGTHENING));
    return count + (isLonger ? 1 : 0);
  }
}
