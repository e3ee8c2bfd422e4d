// What the workbench's page and server say to each other. They ship together, so this may change freely.
import type { ParadigmTable } from '../morphology.js';
import type { Kind, Row } from '../row.js';

/** `covered`: entries accepted for other rows explain all of this row's forms. */
export type Status = 'open' | 'accepted' | 'misspelling' | 'ignore' | 'covered';

export interface Progress {
  /** Running words that the dictionary and the accepted entries know. */
  readonly known: number;
  /** By row; open rows are left out. */
  readonly statuses: Readonly<Record<number, Status>>;
  readonly canUndo: boolean;
}

export interface Overview {
  readonly dictionary: string;
  readonly language: string;
  readonly files: { readonly accepted: string; readonly rejected: string };
  readonly total: number;
  readonly knownAtStart: number;
  readonly rows: readonly (readonly [lemma: string, kind: Kind, count: number])[];
  readonly progress: Progress;
}

export interface RowDetail extends Row {
  /** The entry or the correction, once the row is decided. */
  readonly decidedAs?: string;
}

export interface Preview {
  /** Why the line cannot be accepted. */
  readonly problem?: string;
  readonly tables: readonly ParadigmTable[];
  /** The corpus count of each attested form of the paradigm, with any prefix. */
  readonly attested: readonly (readonly [form: string, count: number])[];
  /** The running words that would become known, in this row and in others. */
  readonly gain: number;
  /** The row's forms that the line does not explain. */
  readonly missed: readonly string[];
}

export interface Decision {
  readonly row: number;
  readonly verdict: 'accept' | 'misspelling' | 'ignore';
  /** The entry to accept, or the misspelling's correction. */
  readonly text: string;
}

export interface Outcome {
  /** The row that was decided or reopened. */
  readonly row: number;
  readonly progress: Progress;
}
