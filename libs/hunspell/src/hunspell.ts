// Start here. read/ parses the two files, tables/ compiles them to flat arrays, check/ looks words up in
// those, and suggest/ corrects them. docs/hunspell.md explains the design.
import { type Analysis, analyze } from './analyze.js';
import { Checker } from './check/checker.js';
import { Sieve, Verdict } from './check/sieve.js';
import { Expander, type WordCount } from './expand.js';
import { addWord, forbidWord, readPersonal } from './personal.js';
import type { Warning } from './read/source.js';
import { languageOf } from './settings.js';
import { Suggester } from './suggest/suggester.js';
import type { Suggestion } from './suggest/suggestion.js';
import { compileHunspell } from './tables/compile.js';
import { Tables } from './tables/tables.js';

const checkers = new WeakMap<Hunspell, Checker>();
const sieves = new WeakMap<Hunspell, Sieve | undefined>();

/** The way in for internal.ts. */
export function checkerOf(dictionary: Hunspell): Checker {
  return checkers.get(dictionary)!;
}

/** A faster way to check many words, if the dictionary is simple enough for it. */
export function sieveOf(dictionary: Hunspell): Sieve | undefined {
  return sieves.get(dictionary);
}

/** A Hunspell dictionary in memory. */
export class Hunspell {
  readonly #tables: Tables;
  readonly #checker: Checker;
  readonly #sieve?: Sieve;
  #suggester?: Suggester;

  /** Takes what `compileHunspell` gives. The bytes are used in place, and never changed. */
  constructor(compiled: Uint8Array) {
    this.#tables = new Tables(compiled);
    this.#checker = new Checker(this.#tables);
    this.#sieve = Sieve.for(this.#checker);
    checkers.set(this, this.#checker);
    sieves.set(this, this.#sieve);
  }

  /** Loads the content of an .aff and a .dic file: bytes in the encoding of their SET line, or text. */
  static from({ aff, dic }: { aff: Uint8Array | string; dic: Uint8Array | string }): Hunspell {
    return new Hunspell(compileHunspell(aff, dic));
  }

  /** Every character of its stems and affixes. */
  get alphabet(): string {
    return this.#tables.summary.alphabet;
  }

  /** The language code of its LANG line, without the region. */
  get language(): string | undefined {
    return languageOf(this.#tables.settings);
  }

  /** What was odd in the files: the first three of each kind. */
  get warnings(): readonly Warning[] {
    return this.#tables.summary.warnings;
  }

  check(word: string): boolean {
    const verdict = this.#sieve?.verdictOn(word) ?? Verdict.Undecided;
    return verdict === Verdict.Undecided ? this.#checker.check(word) : verdict === Verdict.Right;
  }

  /** Corrections, in Hunspell's order. */
  suggest(word: string): string[] {
    return this.explainSuggestions(word).map((suggestion) => suggestion.word);
  }

  /** The same corrections, each with the edit that made it. */
  explainSuggestions(word: string): Suggestion[] {
    return (this.#suggester ??= new Suggester(this.#checker)).suggest(word);
  }

  /** Each way to read a word; none if it is wrong. */
  analyze(word: string): Analysis[] {
    return analyze(this.#checker, word);
  }

  /** Every word that is not a compound, once, stem by stem. `depth` is the most affixes that one may have. */
  words({ depth = Infinity }: { depth?: number } = {}): Generator<string> {
    return new Expander(this.#checker, depth).words();
  }

  /** How many words `words` gives: exactly up to some millions, and beyond that as an estimate. */
  countWords({ depth = Infinity }: { depth?: number } = {}): WordCount {
    return new Expander(this.#checker, depth).count();
  }

  /** Accepts `word` from now on, with the affixes of the stem `model` if the dictionary has that. */
  add(word: string, model?: string): void {
    addWord(this.#tables, word, model);
    this.#suggester = undefined;
  }

  /** Rejects `word` from now on, and if it is a stem its affixed forms too. `add` undoes this. */
  remove(word: string): void {
    forbidWord(this.#tables, word);
    this.#suggester = undefined;
  }

  /** Applies the text of a personal dictionary, whose lines are `word`, `word/model` or `*forbidden`. */
  addPersonal(text: string): void {
    for (const { word, model, isForbidden } of readPersonal(text)) {
      if (model !== undefined || !isForbidden) this.add(word, model);
      if (isForbidden) this.remove(word);
    }
  }
}
