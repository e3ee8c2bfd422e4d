import type { Orthography } from '@lexmill/io/internal';
import type { Dialect } from '@lexmill/io/tables';
import type { Format } from '../options.js';
import type { Chunks, Range } from './chunks.js';
import type { Compression } from './compressions.js';

/** How to read a stretch of a file that is compressed as many streams. */
export interface Packing {
  readonly compression: Compression;
  /** Of the file. */
  readonly size: number;
  readonly recordEnd: string;
  /** What must stand before and after some records to make them a whole file. Neither has a line end. */
  readonly opening?: string;
  readonly closing?: string;
}

/** Which cells of a table to read. */
export interface TableLayout {
  readonly dialect: Dialect;
  /** How many rows that are not empty stand above the data: titles and the header. */
  readonly headings: number;
  readonly width: number;
  readonly columns: readonly number[];
}

/** What the start of a file told us. With it, any stretch of a splittable file can be read alone. */
export interface Layout {
  readonly format: Format;
  readonly encoding?: string;
  readonly fields?: readonly string[];
  readonly packing?: Packing;
  readonly table?: TableLayout;
}

/** A file, or a stretch of it that starts and ends between records or, if it is compressed, between streams. */
export type Part =
  | {
      readonly file: string;
      readonly range?: undefined;
      /** The code page that the dictionary chose, for a thread or a machine that has no dictionary. */
      readonly codePage?: string;
    }
  | { readonly file: string; readonly range: Range; readonly layout: Layout };

export interface Source extends Layout {
  readonly file: string;
  /** The file as messages name it. A member of an archive is named like a file in a folder. */
  readonly name: string;
  /** For a page of an EPUB, the book's name. */
  readonly book?: string;
  readonly chunks: Chunks;
  /** The start of the text; whole lines, unless the first is very long. Empty for a stretch. */
  readonly sample: string;
  /** The bytes of the file that it covers, if not all. */
  readonly stretch?: Range;
  /** Whether a stretch of the file can be read without what comes before it. */
  readonly isSeekable: boolean;
  /** Set if that would be so but for this compression. */
  readonly seekableBut?: Compression;
  readonly maxRatio?: number;
  readonly takesWeights?: boolean;
  readonly orthography?: Orthography;
  /** Reports a broken record, by throwing unless such records are being skipped. */
  reject(reason: string, line?: number): void;
  /** Says what was guessed. The same is said only once. */
  note(message: string): void;
  warn(message: string): void;
  /** Opens a member of this archive. Undefined if it is skipped, as it would be in a folder. */
  openMember(path: string, chunks: Chunks, format?: 'html'): Promise<Source | undefined>;
}
