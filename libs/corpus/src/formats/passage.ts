/** One record's text: a line, a row's cell, a sentence, a page. */
export interface Passage {
  readonly text: string;
  /** Where it starts, if the format has lines; in Parquet its row, and in a word processor's file its paragraph. */
  readonly line?: number;
  /** The document that it is part of, where a file holds several and marks them: a title, an id or a URL. */
  readonly document?: string;
  /** Set when it comes from a member of an archive. */
  readonly file?: string;
  /** How many times it occurs, in a list of frequencies. Otherwise once. */
  readonly count?: number;
}

/** Passages come in batches, since awaiting each would cost more than reading it. */
export type Passages = AsyncIterable<Passage[]>;
