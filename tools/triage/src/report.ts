import { skippedSummary } from '@lexmill/corpus/internal';
import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Column, Report, Table } from '@lexmill/report';
import { type Context, CURRENT_SPEC, headword, KINDS, type Row, wordsOf } from './row.js';
import type { Triage } from './triage-corpus.js';

const FORMS_SHOWN = 4;
const EXPLANATION_SHOWN = 40;

const COLUMNS: Column[] = [
  { name: 'lemma' },
  { name: 'kind' },
  { name: 'entries' },
  { name: 'count', kind: 'count' },
  { name: 'forms' },
  { name: 'correction' },
  { name: 'documents', kind: 'count' },
  { name: 'gain', kind: 'share' },
];

const DECISION: Column = { name: 'decision', choices: ['accept', 'misspelling', 'ignore', 'later'] };
const CONFIDENCE: Column = { name: 'confidence', kind: 'share' };
const COMPARISON: Column[] = [
  { name: 'older', kind: 'count' },
  { name: 'keyness', kind: 'number' },
];

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
const comparisonOf = ({ older, keyness }: Row): Cell[] =>
  older === undefined ? [] : [older, rounded(keyness!, 2)];
const confidenceOf = ({ entries, confidences }: Row): Cell =>
  entries.length > 0 && confidences ? rounded(confidences[0], 2) : null;

const sentence = ({ before, word, after }: Context): string => before + word + after;

export function triageSummary({ dictionary, rows, total, known, distinct, skippedTokens }: Triage): string[] {
  const kinds = KINDS.map((kind) => ({ kind, size: rows.filter((row) => row.kind === kind).length }))
    .filter(({ size }) => size > 0)
    .map(({ kind, size }) => `${kind} ${grouped(size)}`);
  return [
    total === 0
      ? '0 words.'
      : `${grouped(total)} words; ${dictionary.spec} recognises ${percent(known / total)} and lacks ${grouped(distinct.unknown)} distinct.`,
    ...skippedSummary(skippedTokens),
    `Rows: ${grouped(rows.length)}${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}.`,
    ...(rows.some(({ kind }) => kind === 'newer spelling')
      ? [`The newer spellings need no entries: -d ${CURRENT_SPEC} accepts them all.`]
      : []),
    ...(distinct.rejected > 0
      ? [`Left out by earlier decisions: ${grouped(distinct.rejected)} distinct.`]
      : []),
    ...(distinct.ungrouped > 0
      ? [`The rarest ${grouped(distinct.ungrouped)} were not grouped; --max-words sets the limit.`]
      : []),
  ];
}

function proposalIn({ kind, correction, entries: [entry = ''], explanation }: Row): string {
  if (kind === 'newer spelling') return `-d ${CURRENT_SPEC}`;
  if (correction) return '';
  const cut =
    explanation.length > EXPLANATION_SHOWN ? `${explanation.slice(0, EXPLANATION_SHOWN)}…` : explanation;
  return explanation ? `${entry} (${cut})` : entry;
}

/** A terminal has room for the best entry and a few forms; a page, for an example too. */
function readersTable(triage: Triage, withExample: boolean): Table {
  const cells = (row: Row): Cell[] => [
    headword(row),
    row.correction ? `${row.kind} of ${row.correction}` : row.kind,
    proposalIn(row),
    row.correction || row.kind === 'newer spelling' ? null : confidenceOf(row),
    row.count,
    row.documents,
    ...comparisonOf(row),
    row.count / triage.total,
    wordsOf(row.forms.slice(0, FORMS_SHOWN)).join(' ') +
      (row.forms.length > FORMS_SHOWN ? ` +${row.forms.length - FORMS_SHOWN}` : ''),
    ...(withExample ? [row.contexts.slice(0, 1).map(sentence)] : []),
  ];
  const [lemma, kind, , count, forms, , documents, gain] = COLUMNS;
  const columns = [
    lemma,
    kind,
    { name: 'entry' },
    CONFIDENCE,
    count,
    documents,
    ...(triage.maker.parts.compare ? COMPARISON : []),
    gain,
    forms,
    ...(withExample ? [{ name: 'example' }] : []),
  ];
  return { title: 'Triage', columns, rows: triage.rows.map(cells) };
}

/** A spreadsheet gets an empty `decision` column, which `--apply` reads back. */
export function triageReport(triage: Triage, format: string): Report {
  const isSheet = ['csv', 'tsv', 'xlsx'].includes(format);
  const putOff = triage.decisions.standing.filter(({ verdict }) => verdict === 'later');
  const notes = new Map(putOff.flatMap(({ forms, note }) => forms.map((form) => [form, note])));
  function* rows(): Iterable<Cell[]> {
    for (const row of triage.rows) {
      const words = wordsOf(row.forms);
      yield [
        row.lemma,
        row.kind,
        row.entries,
        row.count,
        words,
        row.correction ?? null,
        row.documents,
        Number((row.count / triage.total).toPrecision(4)),
        ...(isSheet ? [''] : []),
        row.contexts.map(sentence),
        rounded(row.probability, 3),
        row.reason,
        confidenceOf(row),
        row.explanation,
        row.kind === 'misspelling' ? [] : row.unattested,
        row.corrections.flatMap((right, at) => (right ? `${words[at]}->${right}` : [])),
        words.map((word) => notes.get(word)).find(Boolean) ?? '',
        ...comparisonOf(row),
      ];
    }
  }
  return {
    title: 'Triage',
    columns: [
      ...COLUMNS,
      ...(isSheet ? [DECISION] : []),
      { name: 'contexts' },
      { name: 'probability', kind: 'share' },
      { name: 'reason' },
      CONFIDENCE,
      ...['explanation', 'unattested', 'corrections', 'note'].map((name) => ({ name })),
      ...(triage.maker.parts.compare ? COMPARISON : []),
    ],
    rows: rows(),
    tables: () => [readersTable(triage, format === 'html')],
    summary: triageSummary(triage),
  };
}
