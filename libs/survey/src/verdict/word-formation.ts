// What a dictionary shows of its language: how its words and names look, and how it makes new words.
import type { Dictionary } from '@lexmill/dictionaries';
import { Trait, viewOf } from '@lexmill/hunspell/internal';
import { listedWords } from '@lexmill/languages';
import { partsOf, soleHunspell, type Speller } from '@lexmill/speller';
import { HebrewHabits } from './hebrew-habits.js';
import { HebrewOrigins, type ListedWords } from './hebrew-origins.js';
import { LetterModel } from './letter-model.js';
import { sampleWords } from './sample-words.js';
import { beginningWith, capitalised, hasCapital } from './spelling-shapes.js';

const SHORTEST_PART = 3;
const SHORTEST_BASE = 4;
const LONGEST_AFFIX = 7;
const LONGEST_COMPOUND = 60;
/** What may join the parts of a compound: Misstrauen-s-antrag, пар-о-воз. */
const LINK = /(?:e?[sn]|[eo]|[ое])$/;
/** How many of the dictionary's words are asked whether an affix is one. */
const WORDS_ASKED = 40;
/** With fewer names than this, the dictionary does not show how they look. */
const FEWEST_NAMES = 300;
/** German has far more than this share of its words with a capital, and languages that keep it for names less. */
const NOUNS_CAPITALISED = 0.45;

const reversed = (word: string): string => [...word].reverse().join('');

function declaresCompounds(speller: Speller): boolean {
  return partsOf(speller).some((part) => {
    const hunspell = soleHunspell(part);
    const flags = hunspell ? viewOf(hunspell).settings.specialFlags : [];
    return flags.some(([, trait]) => trait & (Trait.Compound | Trait.CompoundBegin));
  });
}

export class WordFormation {
  /** Whether its dictionary joins words freely, as German's and Dutch's do. */
  readonly formsCompounds: boolean;
  readonly capitalisesNouns: boolean;
  private readonly words: LetterModel;
  private readonly names?: LetterModel;
  private origins?: HebrewOrigins;
  private habits?: HebrewHabits;
  private readonly forwards: readonly string[];
  private backwards?: readonly string[];
  private readonly productivities = new Map<string, number>();

  private constructor(
    private readonly speller: Speller | undefined,
    readonly sample: readonly string[],
    private readonly listed: ListedWords,
  ) {
    const names = sample.filter(hasCapital).map((word) => word.toLowerCase());
    this.formsCompounds = speller !== undefined && declaresCompounds(speller);
    this.capitalisesNouns = this.formsCompounds && names.length > NOUNS_CAPITALISED * sample.length;
    this.forwards = this.capitalisesNouns
      ? sample.map((word) => word.toLowerCase()).sort()
      : sample.filter((word) => !hasCapital(word));
    this.words = new LetterModel(this.forwards);
    if (!this.capitalisesNouns && names.length >= FEWEST_NAMES) this.names = new LetterModel(names);
  }

  static async of(dictionary: Dictionary, listed?: ListedWords): Promise<WordFormation> {
    const { speller, languages } = dictionary;
    listed ??= {
      names: listedWords(languages, 'names'),
      loans: listedWords(languages, 'loans'),
      habits: listedWords(languages, 'habits'),
    };
    return new WordFormation(speller, await sampleWords(dictionary), listed);
  }

  /** Absent unless the dictionary is Hebrew. */
  get hebrewOrigins(): HebrewOrigins | undefined {
    if (this.listed.names.length === 0) return undefined;
    return (this.origins ??= new HebrewOrigins(this.listed, this.forwards, (word) => this.isWord(word)));
  }

  /** The known word of which this is a widespread misspelling, if the language lists those. */
  mendHabit(word: string): string | undefined {
    if (this.listed.habits.length === 0) return undefined;
    this.habits ??= new HebrewHabits(this.listed.habits, (meant) => this.isWord(meant));
    return this.habits.mend(word) ?? this.hebrewOrigins?.withGeresh(word);
  }

  /** Whether the dictionary has it as an ordinary word. Here and below, words are in lower case. */
  isWord(word: string): boolean {
    const { speller } = this;
    return (
      speller !== undefined &&
      (speller.check(word) || (this.capitalisesNouns && speller.check(capitalised(word))))
    );
  }

  /** How unlike the dictionary's words it is, in nats. */
  strangeness(word: string): number {
    return this.words.cost(word);
  }

  /** How much more it looks like the dictionary's names than like its words, in nats. */
  nameLikeness(word: string): number {
    return this.names ? this.words.cost(word) - this.names.cost(word) : 0;
  }

  /** The two words that it is made of, as even in length as can be. */
  compoundOf(word: string): [string, string] | undefined {
    if (word.length > LONGEST_COMPOUND) return undefined;
    // From the middle outwards.
    for (let offset = word.length % 2; offset <= word.length - 2 * SHORTEST_PART; offset += 2) {
      const early = (word.length - offset) / 2;
      const parts =
        this.partsAt(word, early) ?? (offset > 0 ? this.partsAt(word, early + offset) : undefined);
      if (parts) return parts;
    }
    return undefined;
  }

  private partsAt(word: string, cut: number): [string, string] | undefined {
    const [first, last] = [word.slice(0, cut), word.slice(cut)];
    if (!this.isWord(last)) return undefined;
    const bare = first.replace(LINK, '');
    const stems = bare.length < SHORTEST_BASE || bare === first ? [first] : [first, bare, first.slice(0, -1)];
    if (this.formsCompounds && first.length >= SHORTEST_BASE) stems.push(`${first}e`, `${first}en`);
    return stems.some((stem) => this.isWord(stem)) ? [first, last] : undefined;
  }

  /** From 0 to 1: how usual the best prefix is that makes it from a word. */
  prefixation(word: string): number {
    let best = 0;
    for (let cut = 2; cut <= LONGEST_AFFIX + 3 && word.length - cut >= SHORTEST_BASE; cut++) {
      const prefix = word.slice(0, cut);
      if (this.isWord(word.slice(cut)))
        best = Math.max(
          best,
          this.productivity(`${prefix}-`, prefix, this.forwards, (rest) => rest),
        );
    }
    return best;
  }

  /** The same for an ending. */
  suffixation(word: string): number {
    let best = 0;
    for (let cut = 1; cut <= LONGEST_AFFIX && word.length - cut >= SHORTEST_BASE; cut++) {
      if (!this.isWord(word.slice(0, -cut))) continue;
      const suffix = word.slice(-cut);
      this.backwards ??= this.forwards.map(reversed).sort();
      best = Math.max(best, this.productivity(`-${suffix}`, reversed(suffix), this.backwards, reversed));
    }
    return best;
  }

  /** The share of the words with this affix that are words without it too. */
  private productivity(
    key: string,
    start: string,
    sorted: readonly string[],
    restore: (rest: string) => string,
  ): number {
    let share = this.productivities.get(key);
    if (share === undefined) {
      const all = beginningWith(sorted, start, WORDS_ASKED * 50).filter(
        (word) => word.length >= start.length + SHORTEST_BASE,
      );
      const asked = all.filter((_, at) => at % Math.ceil(all.length / WORDS_ASKED) === 0);
      share =
        asked.filter((word) => this.isWord(restore(word.slice(start.length)))).length / (asked.length + 2);
      this.productivities.set(key, share);
    }
    return share;
  }
}
