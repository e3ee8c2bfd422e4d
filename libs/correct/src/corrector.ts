// Start here. A correction's score is the cost of the slip that would turn it into the typed word (edits.ts)
// plus the cost of its rarity (priors.ts). Both are negative log probabilities, so the lowest score wins.
import { partsOf, type Speller } from '@lexmill/speller';
import { viewOf } from './dictionary-view.js';
import { UNITS_PER_NAT } from './error-model.js';
import { commonWords, errorModelFor } from './languages.js';
import { createPriors, type Frequencies } from './priors.js';
import { createRanker, type Effort } from './ranker.js';
import type { Candidate } from './shortlist.js';
import { typedWord } from './typed-word.js';
import { unlistedScore } from './unlisted.js';

export type { Frequencies };

export interface CorrectorOptions {
  readonly frequencies?: Frequencies;
  /** Picks the built-in error model. Default: the speller's language, or in a union that of each word's script. */
  readonly language?: string;
  /** The text of an error model, to use in place of the built-in one. */
  readonly errorModel?: string;
  /** For whole corpora: gives up sooner on far-fetched corrections, and is several times faster. */
  readonly quick?: boolean;
}

export interface Correction {
  /** In the letter case of the typed word. Run-together words come back with a space. */
  readonly word: string;
  /** The estimated chance, from 0 to 1, that this is what the writer meant. */
  readonly confidence: number;
  /** The kind of error, in the error model's words, such as "doubling". */
  readonly kind: string;
  /** What the slip costs, and what the word's rarity costs, in nats. */
  readonly slip: number;
  readonly rarity: number;
}

export interface Corrector {
  /** The best first, ten unless `limit` says otherwise. The word itself is never among them. */
  correct(word: string, limit?: number): Correction[];
  /** The words of `correct`. */
  suggest(word: string, limit?: number): string[];
}

const THOROUGH: Effort = {
  margin: 55,
  cost: 200,
  costPerLetter: 8,
  exemptEdits: 1,
  rounds: [
    { steps: 110, enough: 85 },
    { steps: 360, enough: 150 },
    { steps: 1400, enough: 400 },
    { steps: 5000, enough: 0 },
  ],
};
const QUICK: Effort = {
  margin: 25,
  cost: 90,
  costPerLetter: 8,
  exemptEdits: 0,
  rounds: [{ steps: 70, enough: 0 }],
};
const LONGEST_WORD = 100;
/** Confidence is shared among at least this many candidates, however few are asked for. */
const FEWEST_RIVALS = 3;

export function createCorrector(speller: Speller, options: CorrectorOptions = {}): Corrector {
  const parts = partsOf(speller).filter((part) => part.language);
  const isMixed = parts.some((part) => part.language !== parts[0].language);
  const correct =
    isMixed && !options.language ? byLanguage(speller, parts, options) : correcting(speller, options);
  return { correct, suggest: (word, limit) => correct(word, limit).map((correction) => correction.word) };
}

/** Each word is priced by the language of the first part that has most of its letters. */
function byLanguage(
  speller: Speller,
  parts: readonly Speller[],
  options: CorrectorOptions,
): Corrector['correct'] {
  const frequencies = [...(options.frequencies ?? [])];
  const alphabets = parts.map(({ alphabet }) => alphabet);
  const opened = new Map<string | undefined, Corrector['correct']>();
  return (word, limit) => {
    const fits = alphabets.map((alphabet) => [...word].filter((letter) => alphabet.includes(letter)).length);
    const { language } = parts[fits.indexOf(Math.max(...fits))];
    if (!opened.has(language))
      opened.set(language, correcting(speller, { ...options, frequencies, language }));
    return opened.get(language)!(word, limit);
  };
}

function correcting(speller: Speller, options: CorrectorOptions): Corrector['correct'] {
  const { alphabet } = speller;
  const language = options.language ?? speller.language;
  const view = viewOf(speller);
  const model = errorModelFor(language, view.hints ?? [], options.errorModel);
  const common = commonWords(language);
  const priors = createPriors(options.frequencies ?? [], model, common);
  const rank = createRanker({ view, model, priors, alphabet, commonWords: common });
  const effort = options.quick ? QUICK : THOROUGH;

  /** A hyphenated word with one wrong part is corrected in that part. */
  function rankParts(word: string, limit: number): Candidate[] {
    const parts = word.split(/([-־])/);
    const wrong = parts.filter((part, at) => at % 2 === 0 && !speller.check(part));
    if (parts.length === 1 || wrong.length !== 1 || wrong[0] === '') return [];
    return rank(wrong[0], limit, effort).flatMap((candidate) => {
      const mended = typedWord(wrong[0], alphabet).recase(candidate.word);
      const whole = parts.map((part) => (part === wrong[0] ? mended : part)).join('');
      return speller.check(whole) ? { ...candidate, word: whole } : [];
    });
  }

  function correct(word: string, limit = 10): Correction[] {
    const { plain, recase, remark } = typedWord(word, alphabet);
    if (plain === '' || plain.length > LONGEST_WORD || !(limit >= 1)) return [];
    const size = Math.max(Math.floor(limit), FEWEST_RIVALS);
    const candidates = [...rank(plain, size, effort), ...rankParts(plain, size)].sort(
      (a, b) => a.score - b.score,
    );
    const weightOf = (score: number): number => Math.exp(-score / UNITS_PER_NAT);
    const total = candidates.reduce(
      (sum, { score }) => sum + weightOf(score),
      weightOf(unlistedScore(plain, priors)),
    );
    const corrections = new Map<string, Correction>();
    for (const { word: spelt, score, cost, kind } of candidates) {
      const recased = recase(spelt);
      // A dictionary may insist on a word's case.
      const isAllowed = recased === spelt || recased.split(' ').every((part) => speller.check(part));
      const shown = remark(isAllowed ? recased : spelt);
      if (shown === word || corrections.has(shown)) continue;
      const costs = { slip: cost / UNITS_PER_NAT, rarity: (score - cost) / UNITS_PER_NAT };
      corrections.set(shown, { word: shown, confidence: weightOf(score) / total, kind, ...costs });
    }
    return [...corrections.values()].slice(0, limit);
  }

  return correct;
}
