import type { ErrorModel } from './error-model.js';
import { foldCase } from './word-graph.js';

export interface Candidate {
  /** In the dictionary's letter case. */
  readonly word: string;
  /** The cost of the edits alone. */
  readonly cost: number;
  /** With the word's prior. */
  readonly score: number;
  readonly kind: string;
}

/** A writer who errs this much does not know the word, and then further errors surprise less. */
const ONE_ERROR = 70;
/** The worse the best candidate fits, the further behind it the right one may be. */
const MARGIN_GROWTH = 0.3;
/** Rescoring may lift a candidate by a few places. */
const SPARE_PLACES = 2;

const sortedLetters = (word: string): string => [...foldCase(word)].sort().join('');

/** The best few so far, and so the score beyond which nothing is of interest. */
export class Shortlist {
  readonly candidates: Candidate[] = [];
  readonly tried = new Set<string>();
  bound = Infinity;

  constructor(
    private readonly size: number,
    private readonly margin: number,
  ) {}

  add(candidate: Candidate): void {
    const { candidates } = this;
    let at = candidates.length;
    for (; at > 0 && candidates[at - 1].score > candidate.score; at--) candidates[at] = candidates[at - 1];
    candidates[at] = candidate;
    const { score, cost } = candidates[0];
    const last = candidates[this.size + SPARE_PLACES - 1];
    this.bound = Math.min(Math.round(score + this.margin + MARGIN_GROWTH * cost), last?.score ?? Infinity);
  }

  /** Adds what only the whole word shows, and so could not steer the search. The best come first. */
  rescored(typed: string, settings: ErrorModel['settings']): Candidate[] {
    const letters = sortedLetters(typed);
    const rebate = ({ word, cost }: Candidate): number =>
      Math.max(0, cost - ONE_ERROR) * (1 - settings['compound-error-weight']) +
      (word.length - typed.length) * settings['longer-word'] +
      (word.length === typed.length && sortedLetters(word) === letters ? settings['same-letters'] : 0);
    return this.candidates
      .filter(({ score }) => score <= this.bound)
      .map((candidate) => ({ ...candidate, score: candidate.score - rebate(candidate) }))
      .sort((a, b) => a.score - b.score);
  }
}
