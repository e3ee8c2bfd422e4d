import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Column, Report, Table } from '@lexmill/report';
import { type Diagnosis, isError } from './diagnose.js';

const WORD_COLUMNS: Column[] = [{ name: 'word' }, { name: 'count', kind: 'count' }];
const COLUMNS: Column[] = [
  ...WORD_COLUMNS,
  { name: 'suggestion' },
  { name: 'confidence', kind: 'share' },
  { name: 'alternatives' },
  { name: 'kind' },
  { name: 'note' },
];
const CHARTED_KINDS = 10;

const rowOf = ({ word, count, suggestion, confidence, alternatives, kind, note }: Diagnosis): Cell[] => [
  word,
  count,
  suggestion,
  confidence,
  alternatives,
  kind,
  note,
];
const occurrences = (diagnoses: readonly { count: number }[]): number =>
  diagnoses.reduce((sum, { count }) => sum + count, 0);

interface KindTotal {
  readonly kind: string;
  words: number;
  count: number;
  /** The most frequent. */
  readonly example: Diagnosis;
}

function totalsByKind(errors: readonly Diagnosis[]): KindTotal[] {
  const totals = new Map<string, KindTotal>();
  for (const example of errors) {
    const total = totals.get(example.kind) ?? { kind: example.kind, words: 0, count: 0, example };
    total.words++;
    total.count += example.count;
    totals.set(example.kind, total);
  }
  return [...totals.values()].sort((a, b) => b.count - a.count);
}

export interface MisspellingsContext {
  /** Sentences about the corpus as a whole. */
  readonly coverage: readonly string[];
  readonly format: string;
  /** Set when the rows were cut to one of the two groups. */
  readonly only?: 'errors' | 'unlisted';
}

/** `diagnoses` come most frequent first. Programs get them in that order; people get them in two groups. */
export function misspellingsReport(
  diagnoses: readonly Diagnosis[],
  { coverage, format, only }: MisspellingsContext,
): Report {
  const errors = diagnoses.filter(isError);
  const unlisted = diagnoses.filter((diagnosis) => !isError(diagnosis));
  const totals = totalsByKind(errors);
  const errorCount = occurrences(errors);
  const width = errors.some(({ note }) => note !== '') ? COLUMNS.length : -1;
  const tables = (): Table[] => {
    const errorTable = {
      title: 'Misspellings',
      columns: COLUMNS.slice(0, width),
      rows: errors.map((error) => rowOf(error).slice(0, width)),
    };
    const unlistedTable = {
      title: 'Names and missing entries',
      columns: [...WORD_COLUMNS, { name: 'nearest words' }],
      rows: unlisted.map(({ word, count, alternatives }) => [word, count, alternatives]),
    };
    const kindTable: Table = {
      title: 'Kinds of error',
      columns: [
        { name: 'kind' },
        { name: 'count', kind: 'count' },
        { name: 'share', kind: 'share' },
        { name: 'distinct', kind: 'count' },
        { name: 'example' },
        { name: 'suggestion' },
      ],
      rows: totals.map(({ kind, count, words, example }) => [
        kind,
        count,
        count / errorCount,
        words,
        example.word,
        example.suggestion,
      ]),
    };
    return only === 'unlisted'
      ? [unlistedTable]
      : only
        ? [errorTable, kindTable]
        : [errorTable, unlistedTable, kindTable];
  };
  const tally = (group: readonly Diagnosis[]): string =>
    `${grouped(occurrences(group))} words, ${grouped(group.length)} distinct`;
  const hasKindTable = ['table', 'html', 'markdown'].includes(format);
  return {
    title: 'Misspellings and their corrections',
    columns: COLUMNS,
    rows: diagnoses.map(rowOf),
    tables,
    chart() {
      const bars = totals.slice(0, CHARTED_KINDS).map(({ kind, count }) => ({ label: kind, count }));
      if (totals.length > CHARTED_KINDS)
        bars.push({ label: 'all others', count: occurrences(totals.slice(CHARTED_KINDS)) });
      return { type: 'bars', title: 'Kinds of error, by occurrences', bars };
    },
    summary: [
      ...coverage,
      ...(only === 'unlisted' ? [] : [`Listed as misspellings: ${tally(errors)}.`]),
      ...(only === 'errors' ? [] : [`Set apart as names or missing entries: ${tally(unlisted)}.`]),
      ...(hasKindTable
        ? []
        : totals.map(
            ({ kind, count }) => `  ${kind}: ${grouped(count)} (${percent(count / errorCount, 1)})`,
          )),
    ],
  };
}
