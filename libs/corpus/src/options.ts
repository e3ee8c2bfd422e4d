import type { Knows, Orthography } from '@lexmill/io/internal';

export const INPUT_FORMATS = [
  'text',
  'jsonl',
  'json',
  'csv',
  'tsv',
  'conllu',
  'frequencies',
  'html',
  'mediawiki',
  'wet',
  'warc',
  'xml',
  'vertical',
  'tmx',
  'po',
  'subtitles',
  'parquet',
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

/** A `document` is a word-processor file, and `markup` is Markdown or LaTeX. */
export type Format =
  InputFormat | 'document' | 'markup' | 'counts' | 'json-frequencies' | 'zip' | 'tar' | 'epub';

/** What decides the text that a file gives. Plain data, so that threads and queues can carry it. */
export interface ReadSettings {
  /** Default: by each file's extension and content. */
  readonly format?: InputFormat;
  /** Dotted JSON paths, or columns by name or by number from 1. Default: a guess. */
  readonly fields?: readonly string[];
  /** Default: detected for each file. */
  readonly encoding?: string;
  /** Count a broken record as skipped, and go on. */
  readonly skipBad?: boolean;
  /** How many times a compressed file may grow when unpacked. */
  readonly maxRatio?: number;
  /** The dictionary's letters and languages, which choose a code page and the side of a translation. */
  readonly orthography?: Orthography;
}

export interface ReadOptions extends ReadSettings {
  /** The dictionary's verdicts, which choose a code page where its letters leave a doubt. */
  readonly knows?: Knows;
  /** Leaves files and folders out of a folder or a glob. */
  readonly isIgnored?: (path: string) => boolean;
  /** Told of each guess, such as which column holds the text. */
  readonly onNote?: (message: string) => void;
  /** Told of what may make the result wrong, such as a file that gave no words. Default: `onNote`. */
  readonly onWarning?: (message: string) => void;
}

/** The `index`th of `of` equal shares of a corpus, counting from 1. */
export interface Shard {
  readonly index: number;
  readonly of: number;
}
