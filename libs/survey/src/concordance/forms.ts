// Which of a corpus's tokens are forms of a word. The dictionary's readings say so for a word that it has; for one
// that it lacks, the forms are guessed among the corpus's other unknown words.
import type { TokenRules, WordCounts } from '@lexmill/corpus';
import type { Reading, Speller } from '@lexmill/speller';
import { bareWordOf, withoutPoints } from '../lookup/bare-word.js';
import { recogniserOf } from '../lookup/recogniser.js';
import { affixedForms } from './affixed-forms.js';

export interface WordForms {
  /** The entries that the word is a form of. */
  readonly lemmas: readonly string[];
  /** The dictionary lacks the word, or cannot analyse it. */
  readonly isGuessed: boolean;
  /** As the corpus has them, without vowel points, the most frequent first. */
  readonly tokens: readonly string[];
}

/** Takes Turkish İ and ı for i, which `toLowerCase` alone would keep apart from I. */
const folded = (word: string): string => word.toLowerCase().replace(/i\u0307|ı/g, 'i');

/** Hspell files all its words that have no inflection under one heading, which means "various". */
const entryOf = ({ word, prefix, lemma, pos }: Reading): string =>
  pos === 'other' && lemma === 'שונות' ? word.slice(prefix.length) : lemma;

/** A base word stands for itself alone. Any other is read with as short a prefix as it can have. */
function lemmasOf(word: string, speller: Speller): string[] {
  const readings = speller.analyze?.(word) ?? [];
  if (readings.some((reading) => entryOf(reading) === word)) return [word];
  const shortest = Math.min(...readings.map(({ prefix }) => prefix.length));
  return [...new Set(readings.filter(({ prefix }) => prefix.length === shortest).map(entryOf))];
}

export async function formsOf(
  word: string,
  speller: Speller,
  counts: WordCounts,
  rules: TokenRules,
): Promise<WordForms> {
  const isKnown = recogniserOf(speller, rules);
  const bareWord = bareWordOf(speller, rules);
  const hebrew = rules.hebrew && /^[א-ת]/.test(word) ? await import('./hebrew-forms.js') : undefined;
  const known = lemmasOf(word, speller);
  // A lexicon looks its readings up, which is quick. To infer them is slow.
  const isLookedUp =
    known.length > 0 && !speller.analyze!(word).some(({ inferred }) => inferred !== undefined);
  const mayBeForm =
    hebrew && !isLookedUp
      ? hebrew.sharesRootWith(known.length > 0 ? known : hebrew.stemsOf(word))
      : () => true;
  const candidates = new Map<string, number>();
  for (const [token, count] of counts) {
    const plain = hebrew ? withoutPoints(token) : token;
    if (plain === word || mayBeForm(plain)) candidates.set(plain, (candidates.get(plain) ?? 0) + count);
  }

  const isGuessed = known.length === 0;
  const { lemmas, isForm } = !isGuessed
    ? {
        lemmas: known,
        isForm: (token: string) =>
          speller.analyze!(token).some((reading) => known.includes(entryOf(reading))),
      }
    : hebrew
      ? hebrew.guessedForms(word, candidates, isKnown)
      : affixedForms(bareWord(word), speller, candidates.keys(), isKnown, folded);
  const spelling = folded(word);
  const matches = (token: string): boolean => folded(token) === spelling || isForm(token);
  const isUse = (token: string): boolean =>
    matches(token) ||
    (/['-]/.test(token) && [bareWord(token), ...token.split('-')].some((part) => part && matches(part)));
  return {
    lemmas,
    isGuessed,
    tokens: [...candidates.keys()].filter(isUse).sort((a, b) => candidates.get(b)! - candidates.get(a)!),
  };
}
