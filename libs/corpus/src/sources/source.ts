import type { Format } from '../options.js';
import type { Chunks, Range } from './chunks.js';

/** What the start of a file told us. With it, any stretch of a splittable file can be read alone. */
export interface Layout {
  readonly format: Format;
  readonly encoding?: string;
  readonly fields?: readonly string[];
}

/** A file, or a stretch of it that starts and ends between records. */
export type Part =
  | { readonly file: string; readonly range?: undefined }
  | { readonly file: string; readonly range: Range; readonly layout: Layout };

export interface Source extends Layout {
  readonly file: string;
  /** The file as messages name it. */
  readonly name: string;
  readonly chunks: Chunks;
  /** The start of the text; whole lines, unless the first is very long. Empty for a stretch. */
  readonly sample: string;
  /** Whether a stretch of the file can be read without what comes before it. */
  readonly isSeekable: boolean;
  readonly maxRatio?: number;
  readonly takesWeights?: boolean;
  /** Reports a broken record, by throwing unless such records are being skipped. */
  reject(reason: string, line?: number): void;
  note(message: string): void;
}
