import type { Analysis, Hunspell, WordCount } from '@lexmill/hunspell';
import { maySuggest } from '@lexmill/hunspell/internal';
import type { ListOptions, SearchSpace, StoredForm } from './capabilities.js';
import type { Reading, Speller } from './speller.js';

/** Yiddish has the same letters, and ligatures besides. */
function isHebrew(alphabet: string): boolean {
  const count = (letters: RegExp): number => alphabet.match(letters)?.length ?? 0;
  return count(/[א-ת]/g) > count(/[a-z\u00c0-\u052f\u0600-\u1fff]/g) && count(/[\u05f0-\u05f2]/g) === 0;
}

/** Fields keep their two-letter names, and the values of one that is repeated are joined by commas. */
function toReading(word: string, { prefix, lemma, fields }: Analysis): Reading {
  const features: Record<string, string> = {};
  let pos = '';
  for (const field of fields) {
    const [, name = 'tag', value] = /^(?:(\w\w):)?([^]*)$/.exec(field)!;
    // The last part of a compound, or the last affix, decides the part of speech.
    if (name === 'po') pos = value;
    else if (name !== 'st') features[name] = name in features ? `${features[name]},${value}` : value;
  }
  return { word, prefix, lemma, pos, features };
}

/** A Hunspell dictionary as a Speller. */
export class HunspellSpeller implements Speller {
  readonly alphabet: string;
  readonly language?: string;

  /** `language` serves when the dictionary neither says nor shows its own. */
  constructor(
    readonly dictionary: Hunspell,
    language?: string,
  ) {
    this.alphabet = dictionary.alphabet;
    this.language = dictionary.language ?? (isHebrew(this.alphabet) ? 'he' : language);
  }

  check(word: string): boolean {
    return this.dictionary.check(word);
  }

  analyze(word: string): Reading[] {
    return this.dictionary.analyze(word).map((analysis) => toReading(word, analysis));
  }

  listWords(options?: ListOptions): Iterable<string> {
    return this.dictionary.words(options);
  }

  countListed(options?: ListOptions): WordCount {
    return this.dictionary.countWords(options);
  }

  searchSpaces(): SearchSpace[] {
    const { dictionary } = this;
    // `check` overlooks a last full stop, and accepts the Haus- of Haus- und Hofmeister.
    const isFragment = (word: string): boolean =>
      /^-|-$/.test(word) || (word.endsWith('.') && dictionary.check(word.slice(0, -1)));
    return [
      {
        words: { shape: 'affixes', dictionary },
        maySuggest: (word) => maySuggest(dictionary, word) && !isFragment(word),
      },
    ];
  }

  storedForm(): StoredForm<Speller> {
    return { shape: 'affixes', dictionary: this.dictionary };
  }
}
