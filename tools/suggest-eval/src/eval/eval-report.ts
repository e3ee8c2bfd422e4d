// Programs get one row for each checker, with everything in it. People get three tables.
import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Chart, Column, Report, Table } from '@lexmill/report';
import {
  byEdit,
  type Change,
  compare,
  type Comparison,
  intervalWithin,
  mean,
  type Score,
  shareWithin,
} from './score.js';

const CHARTED_RANKS = 10;
const ANY_RANK = Number.MAX_SAFE_INTEGER;

const shares = (...names: string[]): Column[] => names.map((name) => ({ name, kind: 'share' }));
const rounded = (value: number, digits = 6): number => Number(value.toFixed(digits));
const rankCell = (rank: number): Cell => (rank === Infinity ? null : rank);
const reciprocalRank = ({ outcomes }: Score): number => mean(outcomes, ({ rank }) => 1 / rank);

function changeCell({ before, after }: Change): Cell {
  return {
    wrong: after.pair.wrong,
    right: after.pair.right,
    from: rankCell(before.rank),
    to: rankCell(after.rank),
  };
}

/** A pair that a checker ranks otherwise than the first checker does. A rank is null when the answer is absent. */
interface ChangedPair {
  readonly wrong: string;
  readonly right: readonly string[];
  readonly from: number | null;
  readonly to: number | null;
}

/** Shares run from 0 to 1. docs/evaluation.md defines each. */
export interface EvaluateRow {
  readonly checker: string;
  readonly pairs: number;
  /** The share of misspellings that the checker accepts, and of right answers that it rejects. */
  readonly missed: number;
  readonly rejected: number;
  /** The share with a right answer first, within five, and anywhere. */
  readonly first: number;
  readonly top5: number;
  readonly any: number;
  /** The mean reciprocal rank. */
  readonly mrr: number;
  readonly msPerWord: number;
  /** 95% intervals. */
  readonly firstLow: number;
  readonly firstHigh: number;
  readonly top5Low: number;
  readonly top5High: number;
  readonly byEdit: readonly { edit: string; pairs: number; first: number; top5: number }[];
  /** Against the first checker, for which these are null. */
  readonly better: readonly ChangedPair[] | null;
  readonly worse: readonly ChangedPair[] | null;
  readonly pValue: number | null;
  /** For errors in context: `first` among those that its dictionary rejects, and among those that it accepts. */
  readonly firstOfNonWords?: number;
  readonly firstOfRealWords?: number;
  /** With `clean`: its objections in 1,000 words, and those of them that are to words of its dictionary. */
  readonly falseAlarms?: number;
  readonly realWordAlarms?: number;
}

const FLAT_COLUMNS: Column[] = [
  { name: 'checker' },
  { name: 'pairs', kind: 'count' },
  ...shares('missed', 'rejected', 'first', 'top5', 'any'),
  { name: 'mrr', kind: 'number' },
  { name: 'msPerWord', kind: 'number' },
  ...shares('firstLow', 'firstHigh', 'top5Low', 'top5High'),
];
const NESTED_COLUMNS: Column[] = ['byEdit', 'better', 'worse', 'pValue'].map((name) => ({ name }));

/** A figure that only some runs have. */
interface Extra extends Column {
  readonly label: string;
  of(score: Score): number;
}

function extrasOf([{ outcomes, falseAlarms }]: readonly Score[]): Extra[] {
  const firstAmong = (isRealWord: boolean) => (score: Score) =>
    shareWithin(
      score.outcomes.filter((outcome) => outcome.isRealWord === isRealWord),
      1,
    );
  const inContext: Extra[] = [
    { name: 'firstOfNonWords', label: 'first, non-words', kind: 'share', of: firstAmong(false) },
    { name: 'firstOfRealWords', label: 'first, real words', kind: 'share', of: firstAmong(true) },
  ];
  const alarms: Extra[] = [
    {
      name: 'falseAlarms',
      label: 'false alarms in 1,000',
      kind: 'number',
      of: (score) => score.falseAlarms!.all,
    },
    {
      name: 'realWordAlarms',
      label: 'on real words',
      kind: 'number',
      of: (score) => score.falseAlarms!.realWords,
    },
  ];
  return [...(outcomes.some(({ pair }) => pair.sentence) ? inContext : []), ...(falseAlarms ? alarms : [])];
}

function flatCells(score: Score): Cell[] {
  const { checker, outcomes } = score;
  const figures = [
    mean(outcomes, ({ isMissed }) => isMissed),
    mean(outcomes, ({ isRejected }) => isRejected),
    ...[1, 5, ANY_RANK].map((rank) => shareWithin(outcomes, rank)),
    reciprocalRank(score),
    rounded(score.millisecondsPerWord, 3),
    ...[1, 5].flatMap((rank) => intervalWithin(outcomes, rank)),
  ];
  return [checker, outcomes.length, ...figures.map((figure) => rounded(figure))];
}

function nestedCells({ outcomes }: Score, comparison?: Comparison): Cell[] {
  return [
    byEdit(outcomes).map(([edit, group]) => ({
      edit,
      pairs: group.length,
      first: rounded(shareWithin(group, 1)),
      top5: rounded(shareWithin(group, 5)),
    })),
    comparison?.better.map(changeCell) ?? null,
    comparison?.worse.map(changeCell) ?? null,
    comparison?.pValue ?? null,
  ];
}

/** `isTimed` is off for a table that should come out the same on any machine. */
export function scoreTable(scores: readonly Score[], isTimed: boolean): Table {
  const extras = extrasOf(scores);
  const names = [
    'first',
    '95% interval',
    'top five',
    'any',
    'MRR',
    'missed',
    'rejected',
    ...extras.map(({ label }) => label),
    ...(isTimed ? ['ms a word'] : []),
  ];
  return {
    title: 'Scores',
    columns: [{ name: 'checker' }, ...names.map((name): Column => ({ name, kind: 'number' }))],
    rows: scores.map((score) => {
      const { checker, outcomes } = score;
      return [
        checker,
        percent(shareWithin(outcomes, 1), 1),
        intervalWithin(outcomes, 1)
          .map((bound) => (bound * 100).toFixed(1))
          .join('–'),
        percent(shareWithin(outcomes, 5), 1),
        percent(shareWithin(outcomes, ANY_RANK), 1),
        reciprocalRank(score).toFixed(3),
        percent(
          mean(outcomes, ({ isMissed }) => isMissed),
          1,
        ),
        percent(
          mean(outcomes, ({ isRejected }) => isRejected),
          1,
        ),
        ...extras.map(({ kind, of }) => (kind === 'share' ? percent(of(score), 1) : of(score).toFixed(2))),
        ...(isTimed ? [score.millisecondsPerWord.toFixed(2)] : []),
      ];
    }),
  };
}

function editTable(scores: readonly Score[]): Table {
  const groups = scores.map(({ outcomes }) => byEdit(outcomes));
  return {
    title: 'Right first, by edit',
    columns: [
      { name: 'edit' },
      { name: 'pairs', kind: 'count' },
      ...shares(...scores.map(({ checker }) => checker)),
    ],
    rows: groups[0].map(([edit, group], at) => [
      edit,
      group.length,
      ...groups.map((each) => shareWithin(each[at][1], 1)),
    ]),
  };
}

function changeTable(title: string, changes: readonly Change[], most: number): Table {
  return {
    title: changes.length > most ? `${title} (${most} of ${grouped(changes.length)})` : title,
    columns: [
      { name: 'misspelling' },
      { name: 'right' },
      { name: 'rank before', kind: 'count' },
      { name: 'rank after', kind: 'count' },
      { name: 'first before' },
      { name: 'first after' },
    ],
    rows: changes
      .slice(0, most)
      .map(({ before, after }) => [
        after.pair.wrong,
        after.pair.right,
        rankCell(before.rank),
        rankCell(after.rank),
        before.firstSuggestion,
        after.firstSuggestion,
      ]),
  };
}

function failureTable({ checker, outcomes }: Score): Table {
  return {
    title: `Not right first: ${checker}`,
    columns: [
      { name: 'misspelling' },
      { name: 'right' },
      { name: 'rank', kind: 'count' },
      { name: 'first' },
      { name: 'edit' },
      { name: 'cause' },
    ],
    rows: outcomes
      .filter(({ rank }) => rank > 1)
      .map(({ pair, rank, firstSuggestion, edit, isMissed, isRejected }) => {
        const cause = isMissed ? 'misspelling accepted' : isRejected ? 'right word rejected' : '';
        return [pair.wrong, pair.right, rankCell(rank), firstSuggestion, edit, cause];
      }),
  };
}

function rankChart(scores: readonly Score[]): Chart {
  return {
    type: 'curve',
    title: 'Accuracy by rank',
    xLabel: 'suggestions read',
    yLabel: 'pairs corrected',
    series: scores.map(({ checker, outcomes }) => ({
      name: checker,
      points: Array.from({ length: CHARTED_RANKS }, (_, at) => [at + 1, shareWithin(outcomes, at + 1)]),
    })),
  };
}

export interface EvalReportOptions {
  readonly source: string;
  readonly format: string;
  /** How many changed pairs a terminal shows in each direction. */
  readonly changes: number;
}

/** Every checker after the first is compared with the first. */
export function evalReport(scores: readonly Score[], { source, format, changes }: EvalReportOptions): Report {
  const [baseline, ...others] = scores;
  const comparisons = others.map((other) => compare(baseline, other));
  const isNested = format === 'json' || format === 'jsonl';
  const most = format === 'html' ? Infinity : changes;
  const changeTables = (): Table[] =>
    comparisons.flatMap((comparison, at) =>
      (['better', 'worse'] as const)
        .filter((direction) => most > 0 && comparison[direction].length > 0)
        .map((direction) =>
          changeTable(
            `${others[at].checker}: ${direction} than ${baseline.checker}`,
            comparison[direction],
            most,
          ),
        ),
    );
  const extras = extrasOf(scores);
  const count = baseline.outcomes.length;
  return {
    title: `Corrections for ${source}`,
    columns: [
      ...FLAT_COLUMNS,
      ...(isNested ? NESTED_COLUMNS : []),
      ...extras.map(({ name, kind }) => ({ name, kind })),
    ],
    rows: scores.map((score, at) => [
      ...flatCells(score),
      ...(isNested ? nestedCells(score, comparisons[at - 1]) : []),
      ...extras.map(({ of }) => rounded(of(score))),
    ]),
    tables: () =>
      format === 'markdown'
        ? [scoreTable(scores, false)]
        : [
            scoreTable(scores, true),
            editTable(scores),
            ...changeTables(),
            ...(format === 'html' ? [failureTable(baseline)] : []),
          ],
    chart: () => rankChart(scores),
    summary: [
      `${grouped(count)} ${count === 1 ? 'pair' : 'pairs'}. ${baseline.checker} is right first on ` +
        `${percent(shareWithin(baseline.outcomes, 1), 1)}, and within five on ${percent(shareWithin(baseline.outcomes, 5), 1)}.`,
      ...comparisons.map(({ better, worse, pValue }, at) => {
        const chance = pValue < 0.001 ? 'p < 0.001' : `p = ${pValue.toFixed(3)}`;
        return `${others[at].checker} ranks ${grouped(better.length)} better and ${grouped(worse.length)} worse; on first place, ${chance}.`;
      }),
    ],
  };
}
