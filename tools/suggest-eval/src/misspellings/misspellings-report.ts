import type { Cell, Column, Report, StreamedReport, Table } from '@lexmill/report';
import { type Coverage, coverageSummary } from '@lexmill/survey';
import { isError, type MisspellingRow } from './row.js';
import { Totals } from './totals.js';

type Field = keyof MisspellingRow;

const FIELDS: readonly Field[] = [
  ...(['word', 'count', 'suggestion', 'confidence', 'alternatives', 'kind', 'note'] as const),
  ...(['verdict', 'probability', 'reason', 'slip', 'documents', 'example', 'source'] as const),
];
const NUMBERS: Record<string, Column['kind']> = {
  count: 'count',
  distinct: 'count',
  documents: 'count',
  confidence: 'share',
  probability: 'share',
  share: 'share',
};
const CHARTED_KINDS = 10;
/** The characters before and after an example's word. A page cuts a long cell at its end, so the word comes early. */
const MARGINS: Record<string, [number, number]> = { table: [20, 20], html: [14, Infinity] };

/** These show the errors first, in a table of their own. */
export const isForPeople = (format: string): boolean => ['table', 'html', 'markdown'].includes(format);

const columnsOf = (names: readonly string[]): Column[] =>
  names.map((name) => ({ name, kind: NUMBERS[name] }));
const occurrences = (rows: readonly { count: number }[]): number =>
  rows.reduce((sum, { count }) => sum + count, 0);

/** The largest group first. */
function groupedBy(rows: readonly MisspellingRow[], field: 'kind' | 'slip'): MisspellingRow[][] {
  const groups = new Map<string, MisspellingRow[]>();
  for (const row of rows) (groups.get(row[field]) ?? groups.set(row[field], []).get(row[field])!).push(row);
  return [...groups.values()].sort((a, b) => occurrences(b) - occurrences(a));
}

function narrowed(example: string, word: string, [left, right]: [number, number]): string {
  const at = Math.max(example.indexOf(`[${word}]`), example.indexOf('['));
  const [before, rest] = [example.slice(0, at), example.slice(at)];
  const end = rest.indexOf(']') + 1 + right;
  return (
    (before.length > left ? `…${before.slice(-left).replace(/^\S*\s/, '')}` : before) +
    (rest.length > end ? `${rest.slice(0, end).replace(/\s\S*$/, '')}…` : rest)
  );
}

/** Columns that no row has anything for are left out. */
function tableOf(
  title: string,
  rows: readonly MisspellingRow[],
  wanted: readonly Field[],
  format: string,
): Table {
  const isOptional = (field: Field): boolean => ['note', 'documents', 'example', 'source'].includes(field);
  const fields = wanted.filter((field) => !isOptional(field) || rows.some((row) => row[field]));
  const cell = (row: MisspellingRow, field: Field): Cell =>
    field === 'example' && format in MARGINS ? narrowed(row.example, row.word, MARGINS[format]) : row[field];
  return {
    title,
    columns: columnsOf(fields),
    rows: rows.map((row) => fields.map((field) => cell(row, field))),
  };
}

function tablesOf(rows: readonly MisspellingRow[], { format, only }: MisspellingsContext): Table[] {
  const errors = rows.filter(isError);
  const total = occurrences(errors);
  const wide: Field[] = format === 'table' ? [] : ['alternatives', 'source'];
  const errorFields: Field[] = [
    'word',
    'count',
    'suggestion',
    'confidence',
    'kind',
    'documents',
    'reason',
    'example',
    'note',
    ...wide,
  ];
  const otherFields: Field[] = ['word', 'count', 'verdict', 'documents', 'reason', 'example', ...wide];
  const others = tableOf(
    'Names and missing entries',
    rows.filter((row) => !isError(row)),
    otherFields,
    format,
  );
  if (only === 'unlisted') return [others];
  const slips = groupedBy(errors, 'slip').filter((forms) => forms.length > 1);
  const slipTable = {
    title: 'Forms of one slip',
    columns: columnsOf(['slip', 'count', 'suggestion', 'kind', 'forms']),
    rows: slips.map((forms) => [
      forms[0].word,
      occurrences(forms),
      forms[0].suggestion,
      forms[0].kind,
      forms.map(({ word }) => word),
    ]),
  };
  const kindTable = {
    title: 'Kinds of error',
    columns: columnsOf(['kind', 'count', 'share', 'distinct', 'example', 'suggestion']),
    rows: groupedBy(errors, 'kind').map((group) => {
      const [{ kind, word, suggestion }] = group;
      return [kind, occurrences(group), occurrences(group) / total, group.length, word, suggestion];
    }),
  };
  return [
    tableOf('Misspellings', errors, errorFields, format),
    ...(slips.length > 0 ? [slipTable] : []),
    ...(only ? [] : [others]),
    kindTable,
  ];
}

export interface MisspellingsContext {
  readonly coverage: Coverage;
  readonly format: string;
  /** Set when the rows were cut to one of the two groups. */
  readonly only?: 'errors' | 'unlisted';
}

function summaryOf(totals: Totals, { coverage, format, only }: MisspellingsContext): string[] {
  return [
    ...coverageSummary(coverage),
    ...(only === 'unlisted' ? [] : [totals.errorsLine]),
    ...(isForPeople(format) ? [] : totals.kindLines),
    ...(only === 'errors' ? [] : [totals.othersLine]),
  ];
}

const cellsOf = (row: MisspellingRow): Cell[] => FIELDS.map((field) => row[field]);

/** `rows` come most frequent first. Programs get them in that order; people get the errors first. */
export function misspellingsReport(rows: readonly MisspellingRow[], context: MisspellingsContext): Report {
  const totals = new Totals();
  for (const row of rows) totals.add(row);
  return {
    title: 'Misspellings and their corrections',
    columns: columnsOf(FIELDS),
    rows: (function* () {
      for (const row of rows) yield cellsOf(row);
    })(),
    tables: () => tablesOf(rows, context),
    chart() {
      const { kinds } = totals;
      const rest = kinds.slice(CHARTED_KINDS);
      const bars = [
        ...kinds.slice(0, CHARTED_KINDS),
        ...(rest.length > 0 ? [{ label: 'all others', count: occurrences(rest) }] : []),
      ];
      return { type: 'bars', title: 'Kinds of error, by occurrences', bars };
    },
    summary: summaryOf(totals, context),
  };
}

/** The same for programs, keeping no row. */
export function streamedReport(
  batches: AsyncIterable<readonly MisspellingRow[]>,
  context: MisspellingsContext,
): StreamedReport {
  const totals = new Totals();
  return {
    columns: columnsOf(FIELDS),
    batches: (async function* () {
      for await (const rows of batches) {
        for (const row of rows) totals.add(row);
        yield rows.map(cellsOf);
      }
    })(),
    get summary() {
      return summaryOf(totals, context);
    },
  };
}
