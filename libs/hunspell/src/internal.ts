// For the other packages of the workspace; not part of the public API.
import { Verdict } from './check/sieve.js';
import { Expander } from './expand.js';
import { checkerOf, type Hunspell, sieveOf } from './hunspell.js';
import { DictionaryView } from './view.js';

export { type Sieve, type Sifted, Verdict } from './check/sieve.js';
export { sieveOf } from './hunspell.js';
export type { HunspellRule } from './lint/finding.js';
export { lintHunspell } from './lint/lint.js';
export { readPersonal } from './personal.js';
export { type Encoding, encodingNamed } from './read/encodings.js';
export { type Replacement, type Settings, Trait } from './settings.js';
export { HunspellEditor, type Removal } from './source/editor.js';
export { type Derivation, type HunspellFiles, SourceDictionary } from './source/source-dictionary.js';
export { type LetterTest, parseCondition } from './tables/condition.js';
export type { AffixRule, DictionaryView, StemEntry, StemTrie } from './view.js';

const views = new WeakMap<Hunspell, DictionaryView>();

/** The stems, rules and settings of a dictionary. It shows words that are added later too. */
export function viewOf(dictionary: Hunspell): DictionaryView {
  if (!views.has(dictionary)) views.set(dictionary, new DictionaryView(checkerOf(dictionary).tables));
  return views.get(dictionary)!;
}

/** Whether `word` is right as one word (not through BREAK, nor as a number) and is not NOSUGGEST. */
export function maySuggest(dictionary: Hunspell, word: string): boolean {
  return checkerOf(dictionary).maySuggest(word);
}

/** Whether `word` is wrong because of FORBIDDENWORD, as opposed to merely missing. */
export function forbids(dictionary: Hunspell, word: string): boolean {
  if ((sieveOf(dictionary)?.verdictOn(word) ?? Verdict.Undecided) !== Verdict.Undecided) return false;
  const checker = checkerOf(dictionary);
  return !checker.check(word) && checker.metForbidden;
}

const QUICK_SAMPLES = 10_000;

/** Roughly how many words `words` would give, in a fraction of a second. */
export function estimateWords(dictionary: Hunspell, depth = Infinity): number {
  return new Expander(checkerOf(dictionary), depth).estimate(QUICK_SAMPLES).words;
}
