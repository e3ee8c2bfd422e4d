import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Column, Report, Table } from '@lexmill/report';
import { type Context, headword, KINDS, type Row } from './row.js';
import type { Triage } from './triage-corpus.js';

const FORMS_SHOWN = 4;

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

const DECISION: Column = { name: 'decision', choices: ['accept', 'misspelling', 'ignore'] };

const sentence = ({ before, word, after }: Context): string => before + word + after;

export function triageSummary({ dictionary, rows, total, known, distinct }: Triage): string[] {
  const kinds = KINDS.map((kind) => ({ kind, size: rows.filter((row) => row.kind === kind).length }))
    .filter(({ size }) => size > 0)
    .map(({ kind, size }) => `${kind} ${grouped(size)}`);
  return [
    total === 0
      ? '0 words.'
      : `${grouped(total)} words; ${dictionary.spec} recognises ${percent(known / total)} and lacks ${grouped(distinct.unknown)} distinct.`,
    `Rows: ${grouped(rows.length)}${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}.`,
    ...(distinct.rejected > 0
      ? [`Left out by earlier decisions: ${grouped(distinct.rejected)} distinct.`]
      : []),
    ...(distinct.ungrouped > 0
      ? [`The rarest ${grouped(distinct.ungrouped)} were not grouped; --max-words sets the limit.`]
      : []),
  ];
}

/** A terminal has room for the best entry and a few forms; a page, for an example too. */
function readersTable(triage: Triage, withExample: boolean): Table {
  const cells = ({ lemma, kind, correction, entries, count, documents, forms, contexts }: Row): Cell[] => [
    headword({ lemma, kind, entries, forms }),
    correction ? `${kind} of ${correction}` : kind,
    correction ? '' : (entries[0] ?? ''),
    count,
    documents,
    count / triage.total,
    forms
      .slice(0, FORMS_SHOWN)
      .map(({ word }) => word)
      .join(' ') + (forms.length > FORMS_SHOWN ? ` +${forms.length - FORMS_SHOWN}` : ''),
    ...(withExample ? [contexts.slice(0, 1).map(sentence)] : []),
  ];
  const [lemma, kind, , count, forms, , documents, gain] = COLUMNS;
  const columns = [
    lemma,
    kind,
    { name: 'entry' },
    count,
    documents,
    gain,
    forms,
    ...(withExample ? [{ name: 'example' }] : []),
  ];
  return { title: 'Triage', columns, rows: triage.rows.map(cells) };
}

/** A spreadsheet gets an empty `decision` column, which `--apply` reads back. */
export function triageReport(triage: Triage, format: string): Report {
  const isSheet = ['csv', 'tsv', 'xlsx'].includes(format);
  function* rows(): Iterable<Cell[]> {
    for (const {
      lemma,
      kind,
      entries,
      count,
      forms,
      correction = null,
      documents,
      contexts,
      probability,
      reason,
    } of triage.rows) {
      const gain = Number((count / triage.total).toPrecision(4));
      const words = forms.map(({ word }) => word);
      yield [
        lemma,
        kind,
        entries,
        count,
        words,
        correction,
        documents,
        gain,
        ...(isSheet ? [''] : []),
        contexts.map(sentence),
        Math.round(probability * 1000) / 1000,
        reason,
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
    ],
    rows: rows(),
    tables: () => [readersTable(triage, format === 'html')],
    summary: triageSummary(triage),
  };
}
