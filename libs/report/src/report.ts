// A job describes its result once, as a Report, and write-report.ts writes it in any format.
import type { Chart } from './html/chart.js';

/** Lists and objects stay so in JSON; the flat formats join them. */
export type Cell = string | number | boolean | null | readonly Cell[] | { readonly [key: string]: Cell };

export interface Column {
  /** The header, and the key in JSON. */
  readonly name: string;
  /** Text by default. A share runs from 0 to 1, and people see it as a percentage. */
  readonly kind?: 'count' | 'share' | 'number';
  /** What a spreadsheet offers in a drop-down: no commas, and at most 255 characters in all. */
  readonly choices?: readonly string[];
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  /** Read once. */
  readonly rows: Iterable<readonly Cell[]>;
}

export interface Report extends Table {
  /** What people see in place of the rows, on a terminal or a page, when one table would not be clear. */
  readonly tables?: () => readonly Table[];
  /** The same rows, as TSV in UTF-8, from a report that can write them faster. Read in place of `rows`. */
  readonly tsvRows?: Iterable<Uint8Array>;
  /** Called only for a page, after the rows were read. */
  readonly chart?: () => Chart;
  /** Sentences for standard error, after the rows. */
  readonly summary?: readonly string[];
}

/** A report whose rows are written while later ones are worked out. It suits only the formats that `canStream`. */
export interface StreamedReport {
  readonly columns: readonly Column[];
  /** Read once. */
  readonly batches: AsyncIterable<readonly (readonly Cell[])[]>;
  /** Asked for after the last of them. */
  readonly summary?: readonly string[];
}
