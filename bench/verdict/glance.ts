// What the verdict loses by searching only as far as it needs, in the texts that are large enough for that.
import { percent } from '@lexmill/io/internal';
import { LIKELY } from '../../libs/survey/src/verdict/verdict.js';
import type { Weights } from '../../libs/survey/src/verdict/weights.js';
import { printTable } from '../measure.js';
import { isMended } from './fit.js';
import { score, type Scored } from './score.js';
import type { Trial } from './trials.js';

const isCalled = ({ probability }: Scored): boolean => probability >= LIKELY;

function figuresOf(scored: readonly Scored[]): string[] {
  const labelled = scored.filter(({ isError }) => isError !== undefined);
  const errors = labelled.filter(({ isError }) => isError);
  const share = (part: readonly Scored[], whole: readonly Scored[]): string =>
    percent(part.length / whole.length, 1);
  return [
    share(
      labelled.filter((each) => isCalled(each) === each.isError),
      labelled,
    ),
    share(errors.filter(isCalled), errors),
    share(
      errors.filter((each) => isCalled(each) && isMended(each)),
      errors,
    ),
  ];
}

export function printGlance(trials: readonly Trial[], weights: Weights): void {
  const rows = trials
    .filter(
      ({ cases }) =>
        cases.some(({ glanced }) => glanced) && cases.some(({ isError, right }) => isError && right),
    )
    .map((trial) => {
      const [searched, glanced] = [true, false].map((isSearched) => score(trial, weights, isSearched));
      const [before, after] = [searched, glanced].map(figuresOf);
      const labelled = searched.filter(({ isError }) => isError !== undefined);
      const errors = labelled.filter(({ isError }) => isError).length;
      return [
        trial.name,
        trial.language,
        labelled.length,
        errors,
        ...before.map((figure, at) => `${figure} → ${after[at]}`),
      ];
    });
  printTable(
    [
      'Text',
      'Language',
      'Words',
      'Errors',
      'Error or not: right',
      'Errors found',
      'Found and rightly corrected',
    ],
    rows,
  );
}
