// What the workbench's page and server say to each other. Fields may be added, and released ones stay.
import type { ParadigmTable } from '../morphology.js';
import type { Context, Kind, Order, Row } from '../row.js';

/**
 * `covered`: entries accepted for other rows explain all of this row's forms.
 * `gone`: a split or a merge has put its forms in other rows.
 */
export type Status = 'open' | 'accepted' | 'misspelling' | 'ignore' | 'later' | 'covered' | 'gone';

export interface Progress {
  /** Running words that the dictionary and the accepted entries know. */
  readonly known: number;
  /** By row; open rows are left out. */
  readonly statuses: Readonly<Record<number, Status>>;
  readonly canUndo: boolean;
  /** Changes with every decision, whoever made it. */
  readonly revision: number;
  /** The number of rows. They are only ever added, so a row keeps its number. */
  readonly size: number;
  /** Differs each time that the server starts, when rows are numbered anew. */
  readonly sitting: string;
}

export type RowSummary = readonly [
  headword: string,
  kind: Kind,
  count: number,
  documents: number | null,
  keyness: number | null,
  /** Between spaces. */
  forms: string,
];

export interface Overview {
  readonly dictionary: string;
  readonly language: string;
  readonly author: string;
  readonly files: { readonly accepted: string; readonly rejected: string; readonly removed: string };
  readonly total: number;
  readonly knownAtStart: number;
  readonly order: Order;
  readonly rows: readonly RowSummary[];
  readonly progress: Progress;
}

/** A decision, as the record has it. */
export interface Signed {
  /** Names it to `undo`. */
  readonly key: string;
  readonly verdict: 'accept' | 'misspelling' | 'ignore' | 'later' | 'remove' | 'move';
  readonly what: string;
  readonly author: string;
  readonly date: string;
  readonly note: string;
}

export interface RowDetail extends Row {
  /** The entry or the correction, once the row is decided. */
  readonly decidedAs?: string;
  readonly decision?: Signed;
}

export interface Preview {
  /** Why the line cannot be accepted. */
  readonly problem?: string;
  readonly explanation?: string;
  readonly tables: readonly ParadigmTable[];
  /** The corpus count of each attested form of the paradigm, with any prefix. */
  readonly attested: readonly (readonly [form: string, count: number])[];
  /** The forms of the paradigm that the dictionary has already. */
  readonly known: readonly string[];
  /** The running words that would become known, in this row and in others. Negative for a removal. */
  readonly gain: number;
  /** The row's forms that the line does not explain. */
  readonly missed: readonly string[];
}

export const VERDICTS = ['accept', 'misspelling', 'ignore', 'later', 'agree'] as const;
/** `agree` does what the row's kind proposes. */
export type RowVerdict = (typeof VERDICTS)[number];

export interface RowDecision {
  readonly row: number;
  readonly verdict: RowVerdict;
  /** The entry to accept, or the misspelling's correction. */
  readonly text: string;
  /** Some of the row's forms, to be decided alone. */
  readonly forms?: readonly string[];
  /** One for each form. By default they follow from `text`. */
  readonly corrections?: readonly string[];
  readonly note?: string;
}

export interface Outcome {
  /** The row that was decided, made or reopened. -1 if there is none. */
  readonly row: number;
  readonly progress: Progress;
  /** What was done, or undone. */
  readonly decisions: number;
  readonly first?: Signed;
  /** Of many rows, those that were decided already or propose no entry. */
  readonly skipped?: number;
}

export interface Page<Line> {
  readonly lines: readonly Line[];
  /** The place of the first of them, and the number of all. */
  readonly from: number;
  readonly size: number;
}

export interface ConcordancePage extends Page<Context> {
  /** The corpus's count, which is more than `size` if some of it came as counts, or was too much to keep. */
  readonly count: number;
}

export const CONCORDANCE_LINES = 50;
export const HISTORY_LINES = 50;
