// A dictionary's verdict on the tokens of running text, for every command that reads any.
import { recognises, type TokenRules } from '@lexmill/corpus';
import { type Allowances, recogniseAll } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { unpointedSpellings } from '@lexmill/hebrew';
import { forbids, viewOf } from '@lexmill/hunspell/internal';
import { checkInText, hunspellsOf, isRemovedBy, type Speller } from '@lexmill/speller';

/** Whether a speller rules a word out: by FORBIDDENWORD, or by the `~` of a SPEC. */
export function isRuledOut(speller: Speller, word: string): boolean {
  const form = speller.storedForm?.();
  if (form?.shape === 'union') return form.parts.some((part) => isRuledOut(part, word));
  if (form?.shape === 'difference') return isRemovedBy(form.removed, word) || isRuledOut(form.kept, word);
  return form?.shape === 'affixes' && forbids(form.dictionary, word);
}

/** Another program takes words apart as it sees fit. */
const OF_A_PROGRAM: Allowances = { breaks: '', spellingsOf: unpointedSpellings };

function allowancesOf(speller: Speller): Allowances {
  const [main] = hunspellsOf(speller);
  // Hunspell has tried its BREAK patterns, but a part may be in another list or need an allowance itself.
  const breaks = main ? viewOf(main).settings.breaks.filter((pattern) => pattern.length === 1) : ['-', ':'];
  return {
    breaks: breaks.join(''),
    forbids: (word) => isRuledOut(speller, word),
    spellingsOf: unpointedSpellings,
  };
}

/** Tells whether a token that `rules` cut is right. */
export function recogniserOf(speller: Speller, rules: TokenRules): (word: string) => boolean {
  const allowances = allowancesOf(speller);
  const check = (word: string): boolean => checkInText(speller, word);
  return (word) => recognises(word, rules, check, allowances);
}

/** Gives the dictionary's words that a token is read as, such as the parts of a hyphenated one; none if it is wrong. */
export function wordFinderOf(speller: Speller, rules: TokenRules): (token: string) => string[] {
  const allowances = allowancesOf(speller);
  return (token) => {
    const words = new Set<string>();
    const check = (word: string): boolean => checkInText(speller, word) && words.add(word).size > 0;
    return recognises(token, rules, check, allowances) ? [...words] : [];
  };
}

/** The same as `recogniserOf` for many tokens, and for a dictionary that may be another program. */
export async function recogniseWith(
  dictionary: Pick<Dictionary, 'speller' | 'checkAll'>,
  words: readonly string[],
  rules: TokenRules,
): Promise<boolean[]> {
  const { speller } = dictionary;
  if (speller) return words.map(recogniserOf(speller, rules));
  async function checkAll(batch: readonly string[]): Promise<boolean[]> {
    // Hspell would take each point for the end of a word.
    const asked = batch.filter((word) => !rules.keepsPoints || unpointedSpellings(word).length === 0);
    const answers = await dictionary.checkAll(asked);
    const accepted = new Set(asked.filter((_, index) => answers[index]));
    return batch.map((word) => accepted.has(word));
  }
  return recogniseAll(words, rules, checkAll, OF_A_PROGRAM);
}
