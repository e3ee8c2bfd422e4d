import type { ErrorModel } from './error-model.js';
import { foldUnit, withoutAccents } from './letters.js';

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

/** How much more a name pays than a word that has the typed letters too. */
const NAME_BEHIND_WORD = 10;

/** The same for any order of the same letters, and almost never for others. */
function letterSum(word: string): number {
  let sum = 0;
  for (let at = 0; at < word.length; at++)
    sum += (Math.imul(foldUnit(word.charCodeAt(at)), 0x9e3779b1) >>> 12) ** 2;
  return sum;
}

const isLowerCase = (word: string): boolean => word === word.toLowerCase();

/** For lower-case input, a word that is only accents or a swap away comes before a name: búza before Buza. */
function rivalsOfNames(
  typed: string,
  candidates: readonly Candidate[],
  settings: ErrorModel['settings'],
): Candidate[] {
  if (!isLowerCase(typed) || candidates.every(({ word }) => isLowerCase(word))) return [];
  const letters = letterSum(withoutAccents(typed));
  const oneSwap = settings['swapped-letters'] + settings['first-letter'];
  return candidates
    .filter(({ word, cost }) => cost <= oneSwap && isLowerCase(word))
    .filter(({ word }) => letterSum(withoutAccents(word)) === letters);
}

function insertByScore(candidates: Candidate[], added: Candidate): void {
  let at = candidates.length;
  for (; at > 0 && candidates[at - 1].score > added.score; at--) candidates[at] = candidates[at - 1];
  candidates[at] = added;
}

/** The best few so far, and so the score beyond which nothing is of interest. */
export class Shortlist {
  readonly candidates: Candidate[] = [];
  readonly tried = new Set<string>();
  bound = Infinity;

  constructor(
    private readonly size: number,
    private readonly margin: number,
    /** A word as likely as the best stays of interest while its edits cost no more than this. */
    private readonly plainSlip: number,
  ) {}

  add(candidate: Candidate): void {
    const { candidates } = this;
    insertByScore(candidates, candidate);
    const { score, cost } = candidates[0];
    const margin = Math.max(this.margin + MARGIN_GROWTH * cost, this.plainSlip - cost);
    const most = this.size + SPARE_PLACES;
    this.bound = Math.min(
      Math.round(score + margin),
      candidates.length < most ? Infinity : candidates[most - 1].score,
    );
  }

  /** Adds what only the whole word shows, and so could not steer the search. The best come first. */
  rescored(typed: string, settings: ErrorModel['settings']): Candidate[] {
    const letters = letterSum(typed);
    const rebate = ({ word, cost }: Candidate): number =>
      Math.max(0, cost - ONE_ERROR) * (1 - settings['compound-error-weight']) +
      (word.length - typed.length) * settings['longer-word'] +
      (word.length === typed.length && letterSum(word) === letters ? settings['same-letters'] : 0);
    const kept = this.candidates.filter(({ score }) => score <= this.bound);
    const netCost = (candidate: Candidate): number => candidate.cost - rebate(candidate);
    const rivals = rivalsOfNames(typed, kept, settings).map(netCost);
    const surcharge = (candidate: Candidate): number =>
      rivals.length === 0 || isLowerCase(candidate.word)
        ? 0
        : Math.max(0, Math.min(...rivals) + NAME_BEHIND_WORD - netCost(candidate));
    const rescored: Candidate[] = [];
    for (const candidate of kept) {
      const { word, cost, score, kind } = candidate;
      insertByScore(rescored, { word, cost, score: score - rebate(candidate) + surcharge(candidate), kind });
    }
    return rescored;
  }
}
