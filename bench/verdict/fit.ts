// Fits the three tables of weights to some trials.
import { CASINGS } from '../../libs/survey/src/verdict/clues.js';
import type { Weights } from '../../libs/survey/src/verdict/weights.js';
import { type Observation, regress } from './regression.js';
import { type Case, HAVE_REAL_ERRORS, type Trial } from './trials.js';

const ABOUT_THE_SLIP = /^base|^length|^very-short|slip|^letter-|^correction-|^splits|^extra-accent|^compound/;
const ABOUT_THE_WORD = /^(?!.*slip|letter-|correction-|splits|extra-accent)/;

export const isMended = ({ suggestion, right }: Case): boolean =>
  suggestion?.toLowerCase() === right?.toLowerCase().replaceAll('’', "'");

/** Each trial's share of errors is given as an offset, so that the weights learn only what tells words apart. */
function errorObservations({ language, name }: Trial, cases: readonly Case[]): Observation[] {
  const weight = HAVE_REAL_ERRORS.includes(language) && name !== 'synthetic' ? 1 : 0.5;
  return CASINGS.flatMap((casing) => {
    const own = cases.filter((each) => each.casing === casing && each.isError !== undefined);
    const errors = own.filter(({ isError }) => isError).length;
    if (errors === 0 || errors === own.length) return [];
    const offset = Math.log(errors / (own.length - errors));
    return own.map(({ clues, isError }) => ({ casing, clues, offset, answer: isError!, weight }));
  });
}

/** `isUsed` picks the cases that may be learnt from. */
export function fitWeights(trials: readonly Trial[], isUsed: (each: Case, trial: Trial) => boolean): Weights {
  const used = trials.map((trial) => ({
    trial,
    cases: trial.cases.filter((each) => !each.isExcused && isUsed(each, trial)),
  }));
  const names = [
    ...new Set(trials.flatMap(({ cases }) => cases.flatMap(({ clues }) => Object.keys(clues)))),
  ].sort();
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
      .filter((each) => trial.name === 'edited' && each.isName !== undefined && !each.clues.acronym)
      .map((each) => observe(each, each.isName!, 1)),
  );
  return {
    misspelling: regress(
      used.flatMap(({ trial, cases }) => errorObservations(trial, cases)),
      names,
    ),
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
