// What a Hebrew word looks like without its prefix: a name, a loan or a native word. Names and loans are learnt
// from the project's lists, and native words mostly from those of the dictionary that take the article.
import { prefixChance } from '@lexmill/inflect/hebrew';
import { hebrewPrefixes } from '@lexmill/prefix-grammar';
import { LetterModel } from './letter-model.js';
import { withoutFinals } from './spelling-shapes.js';

export interface ListedWords {
  readonly names: readonly string[];
  readonly loans: readonly string[];
  readonly habits: readonly string[];
}

/** A word's likeliest cut. The costs, in nats, are each of the cut that suits that origin best. */
export interface Origins {
  readonly prefix: string;
  readonly bare: string;
  readonly asName: number;
  readonly asLoan: number;
  readonly asNative: number;
  readonly isListedName: boolean;
  readonly isListedLoan: boolean;
}

const SHORTEST_BARE = 3;
/** A shorter form is in a list by chance, once any letter may be a prefix. */
const SHORTEST_LISTED_BARE = 4;
/** In nats: what a listed form costs at most, and what a cut saves if the corpus has its form alone too. */
const LISTED_COST = 8;
const SEEN_BARE = 4;
const SHORTEST_MARKED = 6;
const NATIVES_ASKED = 15_000;
/** Most of a dictionary is verbs and possessives, which are far rarer in text: one in so many is learnt from. */
const OTHER_FORMS = 10;
/** No other prefix can follow these, so a word that takes them is a form as it stands, and takes the article. */
export const WITH_ARTICLE = 'ושמה';

const SIGN_OF_RADICAL = 'C';
/** A word's pattern (mishkal): the letters that build words stay, and the others become one sign. */
const patternOf = (word: string): string => word.replace(/[^אהוימםנןת'"]/g, SIGN_OF_RADICAL);

/** A loan's plural and its adjective. */
export function formsOfLoan(loan: string): string[] {
  if (loan.endsWith('ה')) return [loan, `${loan.slice(0, -1)}ות`];
  if (loan.endsWith('י')) return [loan, `${loan}ת`, `${loan}ים`, `${loan}ות`];
  return /[וא]$/.test(loan) ? [loan] : [loan, `${withoutFinals(loan)}ים`];
}

export class HebrewOrigins {
  private readonly names: ReadonlySet<string>;
  private readonly loans: ReadonlySet<string>;
  /** The longer listed words that have a geresh, by their spelling without it. */
  private readonly byLetters: ReadonlyMap<string, string>;
  private readonly letters: Record<'name' | 'loan' | 'native', LetterModel>;
  private readonly patterns: Record<'name' | 'native', LetterModel>;
  private latest?: { word: string; unknown: ReadonlyMap<string, number>; origins: Origins };

  /** `sample` has some of the dictionary's words. */
  constructor(listed: ListedWords, sample: readonly string[], isWord: (word: string) => boolean) {
    this.names = new Set(listed.names);
    this.loans = new Set(listed.loans.flatMap(formsOfLoan));
    const marked = [...this.names, ...this.loans].filter(
      (word) => word.includes("'") && word.length > SHORTEST_MARKED,
    );
    this.byLetters = new Map(marked.map((word) => [word.replaceAll("'", ''), word]));
    const step = Math.ceil(sample.length / NATIVES_ASKED);
    const natives = sample.filter(
      (word, at) => at % step === 0 && (at % (OTHER_FORMS * step) === 0 || isWord(WITH_ARTICLE + word)),
    );
    this.letters = {
      name: new LetterModel(this.names, 3),
      loan: new LetterModel(this.loans, 3),
      native: new LetterModel(natives, 3),
    };
    this.patterns = {
      name: new LetterModel(listed.names.map(patternOf), 6),
      native: new LetterModel(natives.map(patternOf), 6),
    };
  }

  /** `unknown` has the corpus's unknown words. A word is asked about several times in a row. */
  of(word: string, unknown: ReadonlyMap<string, number>): Origins {
    if (this.latest?.word !== word || this.latest.unknown !== unknown)
      this.latest = { word, unknown, origins: this.weigh(word, (form) => unknown.has(form)) };
    return this.latest.origins;
  }

  private weigh(word: string, isSeen: (form: string) => boolean): Origins {
    const { letters, names, loans } = this;
    const found = {
      prefix: '',
      bare: word,
      asName: 99,
      asLoan: 99,
      asNative: 99,
      isListedName: false,
      isListedLoan: false,
    };
    let least = Infinity;
    hebrewPrefixes().someSplit(word, ({ text: prefix }, start) => {
      const bare = word.slice(start);
      if (start > 0 && bare.length < SHORTEST_BARE && !(bare.length > 1 && isSeen(bare))) return true;
      const mayBeListed = start === 0 || bare.length >= SHORTEST_LISTED_BARE;
      const [isName, isLoan] = [mayBeListed && names.has(bare), mayBeListed && loans.has(bare)];
      const saving = start > 0 && isSeen(bare) ? SEEN_BARE : 0;
      const beforeNoun = -Math.log(prefixChance(prefix, 'noun')) - saving;
      const asName =
        (isName ? LISTED_COST : letters.name.cost(bare)) - Math.log(prefixChance(prefix, 'name')) - saving;
      const asLoan = (isLoan ? LISTED_COST : letters.loan.cost(bare)) + beforeNoun;
      const asNative = letters.native.cost(bare) + beforeNoun;
      found.asName = Math.min(found.asName, asName);
      found.asLoan = Math.min(found.asLoan, asLoan);
      found.asNative = Math.min(found.asNative, asNative);
      // A well-known name may take the article, as that of a product does.
      const cost = Math.min(asName, asLoan, asNative, isName ? LISTED_COST + beforeNoun : Infinity);
      if (cost >= least) return false;
      least = cost;
      found.prefix = prefix;
      found.bare = bare;
      found.isListedName = isName;
      found.isListedLoan = isLoan;
      return false;
    });
    return found;
  }

  /** The listed name or loan that a word is, but for the geresh of a foreign sound. */
  withGeresh(word: string): string | undefined {
    if (!/[גזצ]/.test(word) || word.includes("'")) return undefined;
    for (const { prefix, form } of hebrewPrefixes().splits(word)) {
      if (this.names.has(form) || this.loans.has(form)) return undefined;
      const meant = this.byLetters.get(form);
      if (meant) return prefix + meant;
    }
    return undefined;
  }

  isListedName(word: string): boolean {
    return this.names.has(word);
  }

  /** How unlike those of the dictionary's words, or of names, a form's pattern is, in nats. */
  patternCost(form: string, among: 'name' | 'native'): number {
    return this.patterns[among].cost(patternOf(form));
  }
}
