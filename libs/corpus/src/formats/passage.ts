/** One record's text: a line, a row's cell, a sentence, a page. */
export interface Passage {
  readonly text: string;
  /** Where it starts, if the format has lines. */
  readonly line?: number;
  /** How many times it occurs, in a list of frequencies. Otherwise once. */
  readonly count?: number;
}

/** Passages come in batches, since awaiting each would cost more than reading it. */
export type Passages = AsyncIterable<Passage[]>;
