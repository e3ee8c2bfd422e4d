// Scores weights on trials that they were not fitted to, and prints the tables of docs/evaluation.md.
import { percent } from '@lexmill/io/internal';
import { Clue } from '../../libs/survey/src/verdict/clue-names.js';
import { errorOdds } from '../../libs/survey/src/verdict/error-rate.js';
import { LIKELY, SURE } from '../../libs/survey/src/verdict/verdict.js';
import { chanceOf, logOdds, type Weights } from '../../libs/survey/src/verdict/weights.js';
import { printTable } from '../measure.js';
import { isMended } from './fit.js';
import { type Case, HAVE_REAL_ERRORS, LABELLED, type Trial } from './trials.js';

export interface Scored extends Case {
  readonly language: string;
  readonly trial: string;
  readonly probability: number;
  readonly confidence: number;
  readonly nameChance: number;
}

/** As the commands judge, unless every word is to be `searched` in full. */
export function score({ language, name, cases }: Trial, weights: Weights, isSearched = false): Scored[] {
  const odds = errorOdds(
    cases
      .filter(({ isSampled }) => isSampled)
      .map(({ casing, clues }) => ({ casing, score: logOdds(weights.misspelling, clues, casing) })),
  );
  return cases.map((searched) => {
    const each = isSearched ? searched : { ...searched, ...searched.glanced };
    const { casing, clues, suggestion, isExcused } = each;
    const probability = isExcused ? 0 : chanceOf(odds[casing] + logOdds(weights.misspelling, clues, casing));
    const confidence = suggestion ? probability * chanceOf(logOdds(weights.correction, clues, casing)) : 0;
    return {
      ...each,
      language,
      trial: name,
      probability,
      confidence,
      nameChance: chanceOf(logOdds(weights.name, clues, casing)),
    };
  });
}

const shareOf = <Item>(items: readonly Item[], test: (item: Item) => unknown): string =>
  items.length === 0 ? '' : percent(items.filter(test).length / items.length, 0);
const isFixed = ({ confidence, splitsCompound }: Scored): boolean => confidence >= SURE && !splitsCompound;
const hasRealErrors = ({ language, trial }: Scored): boolean =>
  HAVE_REAL_ERRORS.includes(language) && trial !== 'synthetic';

function groups(scored: readonly Scored[], trials: readonly string[]): Scored[][] {
  const languages = [...new Set(scored.map(({ language }) => language))];
  return trials
    .flatMap((trial) =>
      languages.map((language) =>
        scored.filter((each) => each.trial === trial && each.language === language),
      ),
    )
    .filter((group) => group.length > 0);
}

function detectionRow(group: readonly Scored[]): (string | number)[] {
  const errors = group.filter(({ isError }) => isError);
  const figures = (isCalled: (each: Scored) => boolean): string[] => [
    errors.length < group.length ? shareOf(group.filter(isCalled), ({ isError }) => isError) : '',
    shareOf(errors, isCalled),
  ];
  const [{ language, trial }] = group;
  return [
    trial,
    language,
    `${errors.length} ${hasRealErrors(group[0]) ? 'real' : 'synthetic'}`,
    group.length - errors.length,
    ...figures(({ probability }) => probability >= LIKELY),
    ...figures(({ correctorChance }) => correctorChance >= 0.5),
  ];
}

export function printDetection(all: readonly Scored[]): void {
  const scored = all.filter(({ isError }) => isError !== undefined);
  printTable(
    [
      'Text',
      'Language',
      'Errors',
      'Right words',
      'Precision',
      'Recall',
      'Corrector alone: precision',
      'recall',
    ],
    groups(scored, ['mixed', 'few errors', 'short', 'news', 'large', 'errors', 'synthetic', LABELLED]).map(
      detectionRow,
    ),
  );
}

export function printScores(all: readonly Scored[], trials: readonly Trial[]): void {
  const scored = all.filter(({ isError }) => isError !== undefined);
  const bounds = [0, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 1.01];
  const mixed = scored.filter((each) => !['edited', LABELLED].includes(each.trial) && each.language !== 'uk');
  printTable(
    [
      'From',
      'Rows by `probability`',
      'Errors',
      'Rows by `confidence`',
      'Suggestion right',
      'Of those, with real errors',
      'Suggestion right',
    ],
    bounds.slice(0, -1).map((low, at) => {
      const within = (key: 'probability' | 'confidence'): Scored[] =>
        mixed.filter((each) => each[key] >= low && each[key] < bounds[at + 1]);
      const [likely, sure] = [within('probability'), within('confidence')];
      const real = sure.filter(hasRealErrors);
      const isRight = (each: Scored): unknown => each.isError && isMended(each);
      return [
        low,
        likely.length,
        shareOf(likely, ({ isError }) => isError),
        sure.length,
        shareOf(sure, isRight),
        real.length,
        shareOf(real, isRight),
      ];
    }),
  );

  printTable(
    [
      'Edited text',
      'Running words',
      'Unknown, distinct',
      'Called errors',
      'Changed by `--fix`',
      'Name or not: right',
    ],
    groups(scored, ['edited']).map((group) => [
      group[0].language,
      trials.find(({ language, name }) => language === group[0].language && name === 'edited')!.words,
      group.length,
      group.filter(({ probability }) => probability >= LIKELY).length,
      group.filter(isFixed).length,
      shareOf(
        group.filter(({ isName, clues }) => isName !== undefined && !clues[Clue.Acronym]),
        ({ isName, nameChance }) => isName === nameChance >= 0.5,
      ),
    ]),
  );

  printTable(
    ['Text with real errors', 'Language', 'Errors', 'Mended by `--fix`', 'Its changes that are right'],
    groups(scored, ['errors', 'one sentence']).map((group) => {
      const errors = group.filter(({ isError }) => isError);
      const isRight = (each: Scored): unknown => each.isError && isMended(each);
      return [
        group[0].trial,
        group[0].language,
        errors.length,
        shareOf(errors, (each) => isFixed(each) && isRight(each)),
        shareOf(group.filter(isFixed), isRight),
      ];
    }),
  );
}
