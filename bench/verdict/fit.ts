// Fits the three tables of weights to some trials.
import { Clue, CLUE_NAMES } from '../../libs/survey/src/verdict/clue-names.js';
import { type Casing, CASINGS } from '../../libs/survey/src/verdict/suspect.js';
import type { Weights } from '../../libs/survey/src/verdict/weights.js';
import { type Observation, regress } from './regression.js';
import { type Case, HAVE_REAL_ERRORS, LABELLED, type Trial } from './trials.js';

/** These only tell names from words. The listed habits are mostly of loans, whose endings would speak for an error. */
const ABOUT_ERRORS = /^(?!loan-ending|after-article|after-address|name-ending)/;
const ABOUT_THE_SLIP = /^base|^length|^very-short|slip|^letter-|^correction-|^splits|^extra-|^compound/;
const ABOUT_THE_WORD = /^(?!acronym|rivals-|.*slip|letter-|correction-|splits|extra-|missing-|alef-|.*habit)/;

/** Set, not fitted. The first three are too rare in the data, lone sentences cannot show what a whole document says, and the lists gave the labels. */
const GIVEN: Readonly<Record<string, number>> = {
  'telling-swap': 5,
  'impossible-spelling': 4,
  'foreign-particle': -5,
  'correction-in-document': 0.5,
  'few-documents': -0.5,
  'listed-name': -3,
  'listed-word': -3,
  'listed-habit': 5,
  'correction-is-established': 2.5,
};
/** Set once the rest are fitted. The frequent errors of the trials are habits kept from the list, which a user's are not. */
const AFTER_FIT: Readonly<Record<string, number>> = { 'rivals-correction': -1.5 };
/** Set, for whether the correction is right and for whether a word is a name. */
const GIVEN_FOR_CORRECTIONS: Readonly<Record<string, number>> = { 'telling-swap': 1 };
const GIVEN_FOR_NAMES: Readonly<Record<string, number>> = {
  'listed-name': 4,
  'listed-word': -5,
  'two-letters': -3,
  'after-address': 4,
  'often-has-article': -1.5,
};
/** About this share of the unknown words of the edited texts are errors after all, as a model read them. */
const LURKING: Readonly<Record<string, number>> = { he: 0.06, de: 0.03, fr: 0.02 };

const givenOdds = ({ clues }: Case, given = GIVEN): number =>
  Object.entries(given).reduce((sum, [clue, weight]) => sum + weight * clues[CLUE_NAMES.indexOf(clue)], 0);

export const isMended = ({ suggestion, right }: Case): boolean =>
  suggestion?.toLowerCase() === right?.toLowerCase().replaceAll('’', "'");

const weightOf = (cases: readonly Case[]): number => cases.reduce((sum, { weight = 1 }) => sum + weight, 0);

/** Each trial's share of errors is given as an offset, so that the weights learn only what tells words apart. */
function errorObservations({ language, name, cases }: Trial): Observation[] {
  const weight = HAVE_REAL_ERRORS.includes(language) && name !== 'synthetic' ? 1 : 0.5;
  return CASINGS.flatMap((casing) => {
    const own = cases.filter((each) => each.casing === casing && each.isError !== undefined);
    const [errors, rights] = [true, false].map((answer) =>
      weightOf(own.filter(({ isError }) => isError === answer)),
    );
    if (errors === 0 || rights === 0) return [];
    const lurking = casing === 'capital' || name === LABELLED ? 0 : (LURKING[language] ?? 0) * rights;
    const offset = Math.log((errors + lurking) / (rights - lurking));
    const overlooked = lurking / (errors + lurking);
    return own.map((each) => ({
      casing,
      clues: each.clues,
      offset: offset + givenOdds(each),
      answer: each.isError!,
      weight: weight * (each.weight ?? 1),
      overlooked,
    }));
  });
}

const HAVE_CAPITALS: readonly Casing[] = ['lower', 'capital', 'noun'];

/** Scripts without capitals borrow from the others' weights. These trials' many words must not sway those. */
const isAside = ({ name, language }: Trial): boolean =>
  name === LABELLED || language === 'ar' || language === 'ko';

function fitTable(
  trials: readonly Trial[],
  observationsOf: (trial: Trial) => Observation[],
  about: RegExp,
  given: typeof GIVEN = {},
): Map<string, number[]> {
  const names = CLUE_NAMES.filter((name) => about.test(name) && !(name in given)).sort();
  const [all, cased] = [trials, trials.filter((trial) => !isAside(trial))].map((some) =>
    regress(some.flatMap(observationsOf), names),
  );
  const column = (clue: string, casing: Casing, at: number): number =>
    given[clue] ?? (HAVE_CAPITALS.includes(casing) ? cased : all).get(clue)![at];
  return new Map(
    [...names, ...Object.keys(given)].map((clue) => [
      clue,
      CASINGS.map((casing, at) => column(clue, casing, at)),
    ]),
  );
}

const mendings = ({ language, cases }: Trial): Observation[] =>
  cases
    .filter((each) => each.isError && each.suggestion)
    .map((each) => ({
      ...each,
      offset: givenOdds(each, GIVEN_FOR_CORRECTIONS),
      answer: isMended(each),
      weight: HAVE_REAL_ERRORS.includes(language) ? 1 : 0.3,
    }));

const namings = ({ name, cases }: Trial): Observation[] =>
  cases
    .filter(
      (each) => ['edited', LABELLED].includes(name) && each.isName !== undefined && !each.clues[Clue.Acronym],
    )
    .map((each) => ({
      ...each,
      offset: givenOdds(each, GIVEN_FOR_NAMES),
      answer: each.isName!,
      weight: each.nameWeight ?? 1,
    }));

/** `isUsed` picks the cases that may be learnt from. */
export function fitWeights(trials: readonly Trial[], isUsed: (each: Case, trial: Trial) => boolean): Weights {
  const used = trials.map((trial) => ({
    ...trial,
    cases: trial.cases.filter((each) => !each.isExcused && isUsed(each, trial)),
  }));
  return {
    misspelling: fitTable(used, errorObservations, ABOUT_ERRORS, { ...GIVEN, ...AFTER_FIT }),
    correction: fitTable(used, mendings, ABOUT_THE_SLIP, GIVEN_FOR_CORRECTIONS),
    name: fitTable(used, namings, ABOUT_THE_WORD, GIVEN_FOR_NAMES),
  };
}
