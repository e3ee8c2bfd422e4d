// Each distinct token is analysed once. What is true of one occurrence lives in a Sentence.
import type { Features, Morphology, Reading, Spelling } from './language.js';
import { type Distinctions, type Shape, Shapes } from './shapes.js';

/** A word's readings are the bits of one small integer. */
const MOST_READINGS = 30;
/** Past either limit the vocabulary starts again, which bounds memory on any corpus. */
const MOST_WORDS = 200_000;
const MOST_SHAPES = 50_000;
const NO_FEATURES: Features = {};

export type WordKind =
  /** In the lexicon. */
  | 'listed'
  /** Accepted by the speller alone, and read from its ending. */
  | 'guessed'
  | 'unknown'
  | 'foreign'
  | 'number'
  | 'punctuation'
  /** Addresses, codes and placeholders. */
  | 'other'
  | 'start'
  | 'end';

export interface Guess {
  readonly affix: RegExp;
  readonly pos: string;
  readonly features: Features;
}

/** What the text and the other language's dictionary say of a capitalised word. */
export interface NameFacts {
  readonly isLikelyName: boolean;
  readonly isAlsoForeign: boolean;
}

const NO_FACTS: NameFacts = { isLikelyName: false, isAlsoForeign: false };

export class Word {
  readonly lower: string;
  readonly readings: readonly Reading[];
  /** The mask of all its readings. */
  readonly all: number;
  readonly isCapitalised: boolean;
  readonly isUpperCase: boolean;
  readonly isWord: boolean;
  readonly shape: Shape;
  /** For each mutation flag that has been tried on it, the mask of the readings that obey it. */
  readonly satisfying: number[] = [];
  isInForeignDictionary: boolean | undefined = undefined;
  isExcused: boolean | undefined = undefined;
  suggestions: string[] | undefined = undefined;

  constructor(
    readonly text: string,
    readonly kind: WordKind,
    shapes: Shapes,
    readings: readonly Reading[] = [],
    readonly facts = NO_FACTS,
  ) {
    this.lower = text.toLowerCase();
    this.readings =
      readings.length > 0
        ? readings.slice(0, MOST_READINGS)
        : [
            {
              radical: text,
              mutation: '',
              lemma: this.lower,
              pos: '',
              features: NO_FEATURES,
              mutates: 'none',
            },
          ];
    this.all = 2 ** this.readings.length - 1;
    this.isCapitalised = text[0] !== this.lower[0];
    this.isUpperCase = text.length > 1 && text !== this.lower && text === text.toUpperCase();
    this.isWord = kind === 'listed' || kind === 'guessed' || kind === 'unknown';
    this.shape = shapes.of(this);
  }

  /** The readings that the mask `live` holds. */
  readingsIn(live: number): Reading[] {
    return this.readings.filter((_, index) => (live >> index) & 1);
  }
}

export class Vocabulary {
  readonly start: Word;
  readonly end: Word;
  /** Stands in for every word of a foreign stretch, so that no rule sees into one. */
  readonly foreign: Word;
  /** The same for one with a capital, which rules may take for a name. */
  readonly foreignName: Word;
  private readonly words = new Map<string, Word>();
  private readonly shapes: Shapes;

  constructor(
    private readonly morphology: Morphology,
    private readonly spelling: Spelling,
    private readonly guesses: readonly Guess[],
    distinctions: Distinctions,
  ) {
    this.shapes = new Shapes(distinctions);
    this.start = new Word('', 'start', this.shapes);
    this.end = new Word('', 'end', this.shapes);
    this.foreign = new Word('', 'foreign', this.shapes);
    this.foreignName = new Word('Ø', 'foreign', this.shapes);
  }

  get(written: string): Word {
    let word = this.words.get(written);
    if (word) return word;
    if (this.words.size >= MOST_WORDS || this.shapes.size >= MOST_SHAPES) {
      this.words.clear();
      this.shapes.clear();
    }
    // In V8 a slice of 13 characters or more keeps all of its text alive; joining makes a string of its own.
    const key = written.length > 12 ? [...written].join('') : written;
    word = this.analyze(/[^ -~]/.test(key) ? normalised(key) : key);
    this.words.set(key, word);
    return word;
  }

  /** The same word, for a test that asks about names. */
  withFacts({ text, kind, readings }: Word, facts: NameFacts): Word {
    return new Word(text, kind, this.shapes, readings, facts);
  }

  private analyze(text: string): Word {
    if (!/^'?\p{L}[-'\p{L}\p{M}]*$/u.test(text)) {
      const isNumber = /^\d[\d.,:]*\p{L}*$/u.test(text);
      return new Word(
        text,
        isNumber ? 'number' : /^\p{P}+$/u.test(text) ? 'punctuation' : 'other',
        this.shapes,
      );
    }
    const readings = this.morphology.analyze(text);
    if (readings.length > 0)
      return new Word(text, 'listed', this.shapes, [...readings, ...this.lookAlikes(text, readings)]);
    if (this.spelling.check(text)) {
      const origins = this.morphology.origins(text, (word) => this.spelling.check(word));
      return new Word(text, 'guessed', this.shapes, this.guess(origins));
    }
    const parts = text.split('-');
    const isCompound =
      parts.length > 1 && parts.every((part) => part === '' || this.get(part).kind !== 'unknown');
    return new Word(text, isCompound ? 'other' : 'unknown', this.shapes);
  }

  /** The lexicon may know noeth only as the mutation of doeth, while the dictionary has it as a word. */
  private lookAlikes(text: string, readings: readonly Reading[]): Reading[] {
    const radical = text.toLowerCase();
    const isOwnWord = readings.every(({ mutation }) => mutation) && this.spelling.isHeadword?.(radical);
    return isOwnWord ? this.guess([{ radical, mutation: '' }]) : [];
  }

  private guess(origins: ReturnType<Morphology['origins']>): Reading[] {
    return origins.flatMap(({ radical, mutation }) => {
      const lemma = radical.toLowerCase();
      const fitting = this.guesses.find(({ affix }) => affix.test(lemma))?.affix.source;
      const guesses = this.guesses.filter(({ affix }) => affix.source === fitting);
      return (guesses.length > 0 ? guesses : [{ pos: 'X', features: NO_FEATURES }]).map(
        ({ pos, features }): Reading => ({ radical, mutation, lemma, pos, features, mutates: undefined }),
      );
    });
  }
}

/** Accents composed, apostrophes straight, and soft hyphens and joiners gone. */
function normalised(text: string): string {
  const plain = text.replace(/[’ʼ]/g, "'").replace(/[\u2010\u2011]/g, '-');
  return (plain.replace(/[\u00ad\u2060]/g, '') || plain).normalize('NFC');
}
