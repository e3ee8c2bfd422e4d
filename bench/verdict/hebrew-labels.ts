// Labels for the unknown words of whole Hebrew corpora, of which the treebanks tag too few. Words of entries that
// were taken out of the lexicon are right words. So are the listed names and loans, and the listed habits
// and the comments' misspellings are errors. The part of each list that gives labels is kept from the verdict.
import { type Dictionary, openDictionary, openSpeller } from '@lexmill/dictionaries';
import { contentHash } from '@lexmill/io/node';
import { listedWords } from '@lexmill/languages';
import { hebrewPrefixes } from '@lexmill/prefix-grammar';
import { mkdirSync } from 'node:fs';
import { HebrewHabits } from '../../libs/survey/src/verdict/hebrew-habits.js';
import { formsOfLoan, type ListedWords } from '../../libs/survey/src/verdict/hebrew-origins.js';
import { hspellLexicon } from '../hspell-lexicon.js';
import { scratchPath } from '../measure.js';
import { listedSlips } from './reference-texts.js';

export interface Label {
  readonly isError: boolean;
  readonly right?: string;
  readonly isName?: boolean;
  /** How much it counts in the fit of errors, and in that of names. */
  readonly weight?: number;
  readonly nameWeight?: number;
}

export interface Labeller {
  readonly dictionary: Dictionary;
  /** What the verdict may know. */
  readonly listed: ListedWords;
  labelOf(word: string): Label | undefined;
}

/** What a dictionary lacks is mostly long loans, and seldom verbs. */
const REMOVED_ONE_IN = { loan: 3, other: 12, verb: 40 };
const LOAN = /^\S{7}|^\S{5}.*אין_(?:כינויים|נטיות)/;
/** A real dictionary lacks far fewer native words than this one. */
const REMOVED_WEIGHT = 0.25;
/** Forms that cannot take the article would hide that names shun it. */
const NAME_WEIGHT = { plain: 0.5, other: 0.1 };
const SHORTEST_LISTED = 4;

const isDrawn = (text: string, oneIn: number): boolean =>
  parseInt(contentHash(`listed ${text}`).slice(0, 4), 16) % oneIn === 0;

export async function hebrewLabeller(): Promise<Labeller> {
  const lexicon = hspellLexicon();
  const folder = scratchPath('thinned-lexicon');
  mkdirSync(folder, { recursive: true });
  const mayGo = lexicon.entries.filter(({ hints }) => !hints.has('פרטי') && !hints.has('עם'));
  lexicon.writeWithout(
    mayGo.filter(({ text, pos }) =>
      isDrawn(text, REMOVED_ONE_IN[pos === 'verb' ? pos : LOAN.test(text) ? 'loan' : 'other']),
    ),
    folder,
  );
  const [dictionary, whole] = [await openDictionary(folder), await openSpeller(lexicon.folder)];

  const [names, loans] = [listedWords(['he'], 'names'), listedWords(['he'], 'loans')];
  const isWithheld = (word: string): boolean => isDrawn(word, 2);
  const withheldNames = new Set(names.filter(isWithheld));
  const withheldLoans = new Set(loans.filter(isWithheld).flatMap(formsOfLoan));
  const slips = new Map(listedSlips('he').map(({ wrong, right }) => [wrong, right]));
  const habits = listedWords(['he'], 'habits');
  const isHabitWithheld = (habit: string): boolean => isDrawn(habit, 3);
  const withheldHabits = new HebrewHabits(habits.filter(isHabitWithheld), (word) =>
    dictionary.speller!.check(word),
  );

  return {
    dictionary,
    listed: {
      names: names.filter((word) => !isWithheld(word)),
      loans: loans.filter((word) => !isWithheld(word)),
      habits: habits.filter((habit) => !isHabitWithheld(habit)),
    },
    labelOf(word) {
      const readings = whole.analyze!(word);
      if (readings.length > 0) {
        const isPlain = readings.some(
          ({ pos, features }) => pos !== 'verb' && !features.suffix && !features.state,
        );
        return {
          isError: false,
          isName: false,
          weight: REMOVED_WEIGHT,
          nameWeight: NAME_WEIGHT[isPlain ? 'plain' : 'other'],
        };
      }
      const splits = hebrewPrefixes()
        .splits(word)
        .filter(({ prefix, form }) => prefix === '' || form.length >= SHORTEST_LISTED);
      if (splits.some(({ prefix, form }) => !prefix.endsWith('ה') && withheldNames.has(form)))
        return { isError: false, isName: true };
      if (splits.some(({ form }) => withheldLoans.has(form))) return { isError: false, isName: false };
      const right = slips.get(word) ?? withheldHabits.mend(word);
      return right !== undefined && dictionary.speller!.check(right) ? { isError: true, right } : undefined;
    },
  };
}
