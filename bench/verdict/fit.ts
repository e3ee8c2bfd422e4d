// Fits the three tables of weights to some trials.
import { Clue, CLUE_NAMES } from '../../libs/survey/src/verdict/clue-names.js';
import { CASINGS } from '../../libs/survey/src/verdict/suspect.js';
import type { Weights } from '../../libs/survey/src/verdict/weights.js';
import { type Observation, regress } from './regression.js';
import { type Case, HAVE_REAL_ERRORS, type Trial } from './trials.js';

const ABOUT_THE_SLIP = /^base|^length|^very-short|slip|^letter-|^correction-|^splits|^extra-|^compound/;
const ABOUT_THE_WORD = /^(?!.*slip|letter-|correction-|splits|extra-)/;

/** Set, not fitted. The first three are too rare in the data, and lone sentences cannot show what a whole document says. */
const GIVEN: Readonly<Record<string, number>> = {
  'telling-swap': 4,
  'impossible-spelling': 4,
  'foreign-particle': -5,
  'correction-in-document': 0.5,
  'few-documents': -0.5,
};
/** About this share of the unknown words of the edited texts are errors after all, as a model read them. */
const LURKING: Readonly<Record<string, number>> = { he: 0.06, de: 0.03, fr: 0.02 };

const givenOdds = ({ clues }: Case): number =>
  Object.entries(GIVEN).reduce((sum, [clue, weight]) => sum + weight * clues[CLUE_NAMES.indexOf(clue)], 0);

export const isMended = ({ suggestion, right }: Case): boolean =>
  suggestion?.toLowerCase() === right?.toLowerCase().replaceAll('’', "'");

/** Each trial's share of errors is given as an offset, so that the weights learn only what tells words apart. */
function errorObservations({ language, name }: Trial, cases: readonly Case[]): Observation[] {
  const weight = HAVE_REAL_ERRORS.includes(language) && name !== 'synthetic' ? 1 : 0.5;
  return CASINGS.flatMap((casing) => {
    const own = cases.filter((each) => each.casing === casing && each.isError !== undefined);
    const errors = own.filter(({ isError }) => isError).length;
    if (errors === 0 || errors === own.length) return [];
    const lurking = casing === 'capital' ? 0 : (LURKING[language] ?? 0) * (own.length - errors);
    const offset = Math.log((errors + lurking) / (own.length - errors - lurking));
    const overlooked = lurking / (errors + lurking);
    return own.map((each) => ({
      casing,
      clues: each.clues,
      offset: offset + givenOdds(each),
      answer: each.isError!,
      weight,
      overlooked,
    }));
  });
}

/** `isUsed` picks the cases that may be learnt from. */
export function fitWeights(trials: readonly Trial[], isUsed: (each: Case, trial: Trial) => boolean): Weights {
  const used = trials.map((trial) => ({
    trial,
    cases: trial.cases.filter((each) => !each.isExcused && isUsed(each, trial)),
  }));
  const names = [...CLUE_NAMES].sort();
  const observe = (each: Case, answer: boolean, weight: number): Observation => ({
    ...each,
    offset: 0,
    answer,
    weight,
  });
  const mendings = used.flatMap(({ trial, cases }) =>
    cases
      .filter((each) => each.isError && each.suggestion)
      .map((each) => observe(each, isMended(each), HAVE_REAL_ERRORS.includes(trial.language) ? 1 : 0.3)),
  );
  const namings = used.flatMap(({ trial, cases }) =>
    cases
      .filter((each) => trial.name === 'edited' && each.isName !== undefined && !each.clues[Clue.Acronym])
      .map((each) => observe(each, each.isName!, 1)),
  );
  return {
    misspelling: new Map([
      ...regress(
        used.flatMap(({ trial, cases }) => errorObservations(trial, cases)),
        names.filter((name) => !(name in GIVEN)),
      ),
      ...Object.entries(GIVEN).map(([clue, weight]) => [clue, CASINGS.map(() => weight)] as const),
    ]),
    correction: regress(
      mendings,
      names.filter((name) => ABOUT_THE_SLIP.test(name)),
    ),
    name: regress(
      namings,
      names.filter((name) => ABOUT_THE_WORD.test(name) && name !== 'acronym'),
    ),
  };
}
