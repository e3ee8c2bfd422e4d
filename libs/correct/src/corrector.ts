// Start here. A correction's score is the cost of the slip that would turn it into the typed word (edits.ts)
// plus the cost of its rarity (priors.ts). Both are negative log probabilities, so the lowest score wins.
// Where the word's neighbours are known, they then move the candidates up or down (context/rerank.ts).
import { partsOf, type Speller } from '@lexmill/speller';
import type { Neighbours } from './context/neighbours.js';
import { likelierWords, MOST_RIVALS, ONE_SLIP } from './context/real-words.js';
import { type Context, createReranker } from './context/rerank.js';
import { viewOf } from './dictionary-view.js';
import { type Effort, GLANCE, QUICK, THOROUGH } from './efforts.js';
import { UNITS_PER_NAT } from './error-model.js';
import { memo, remembering } from './grouping.js';
import { commonWords, errorModelFor } from './languages.js';
import { foldCase } from './letters.js';
import type { LanguageModel } from './ngrams/language-model.js';
import { withObviousCorrections } from './obvious.js';
import { createPriors, type Frequencies } from './priors.js';
import { createRanker } from './ranker.js';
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
  /** From `openModel`. It brings its corpus's frequencies, and its error costs unless `errorModel` is given. */
  readonly model?: LanguageModel;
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
  correct(word: string, limit?: number, context?: Context): Correction[];
  /** The words of `correct`. */
  suggest(word: string, limit?: number, context?: Context): string[];
}

export interface ContextCorrector extends Corrector {
  /** For a word that is spelt rightly: the words that were more likely meant in this place. Needs `model`. */
  correctRealWord(word: string, neighbours: Neighbours): Correction[];
}

export interface GlancingCorrector extends ContextCorrector {
  /** @internal As `correct`, among the likeliest slips alone. It is several times quicker. */
  glance(word: string, limit?: number, context?: Context): Correction[];
}

type Methods = Omit<GlancingCorrector, 'suggest'>;

const LONGEST_WORD = 100;
/** Confidence is shared among at least this many candidates, however few are asked for. */
const FEWEST_RIVALS = 3;
/** A model may lift a candidate from this far down. */
const RIVALS_WITH_MODEL = 10;
/** A misspelt neighbour is read as its correction if that is at least this likely. */
const LIKELY_MEANT = 0.4;
const REMEMBERED_WORDS = 20_000;

export function createCorrector(speller: Speller, options: CorrectorOptions = {}): GlancingCorrector {
  const parts = partsOf(speller).filter((part) => part.language);
  const isMixed = parts.some((part) => part.language !== parts[0].language);
  const {
    correct: search,
    glance,
    correctRealWord,
  } = isMixed && !options.language ? byLanguage(speller, parts, options) : correcting(speller, options);
  const correct = withObviousCorrections(speller, search);
  return {
    correct,
    glance: withObviousCorrections(speller, glance),
    correctRealWord,
    suggest: (word, limit, context) => correct(word, limit, context).map((correction) => correction.word),
  };
}

/** Each word is priced by the language of the first part that has most of its letters. */
function byLanguage(speller: Speller, parts: readonly Speller[], options: CorrectorOptions): Methods {
  const frequencies = [...(options.frequencies ?? [])];
  const alphabets = parts.map(({ alphabet }) => alphabet);
  const opened = new Map<string | undefined, Methods>();
  function methodsFor(word: string): Methods {
    const fits = alphabets.map((alphabet) => [...word].filter((letter) => alphabet.includes(letter)).length);
    const { language } = parts[fits.indexOf(Math.max(...fits))];
    // A model of another of the languages would make every word of this one look rare.
    const isForeign =
      options.model?.facts.languages.length && !options.model.facts.languages.includes(language!);
    const model = isForeign ? undefined : options.model;
    return memo(opened, language, () => correcting(speller, { ...options, frequencies, language, model }));
  }
  return {
    correct: (word, limit, context) => methodsFor(word).correct(word, limit, context),
    glance: (word, limit, context) => methodsFor(word).glance(word, limit, context),
    correctRealWord: (word, neighbours) => methodsFor(word).correctRealWord(word, neighbours),
  };
}

function* allFrequencies({ frequencies, model }: CorrectorOptions): Frequencies {
  yield* frequencies ?? [];
  yield* model?.frequencies() ?? [];
}

const weightOf = (score: number): number => Math.exp(-score / UNITS_PER_NAT);
const byScore = (a: Candidate, b: Candidate): number => a.score - b.score;
const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0);

function correcting(speller: Speller, options: CorrectorOptions): Methods {
  const { alphabet } = speller;
  const { model } = options;
  const language = options.language ?? speller.language;
  const view = viewOf(speller);
  const errorModel = errorModelFor(language, view.hints ?? [], options.errorModel ?? model?.facts.errorModel);
  const common = commonWords(language);
  const priors = createPriors(allFrequencies(options), errorModel, common, model !== undefined);
  const rank = createRanker({ view, model: errorModel, priors, alphabet, commonWords: common });
  const effort = options.quick ? QUICK : THOROUGH;

  /** A hyphenated word with one wrong part is corrected in that part. */
  function rankParts(word: string, limit: number, effort: Effort): Candidate[] {
    const parts = word.split(/([-־])/);
    const wrong = parts.filter((part, at) => at % 2 === 0 && !speller.check(part));
    if (wrong.length !== 1 || wrong[0] === '') return [];
    return rank(wrong[0], limit, effort).flatMap((candidate) => {
      const mended = typedWord(wrong[0], alphabet).recase(candidate.word);
      const whole = parts.map((part) => (part === wrong[0] ? mended : part)).join('');
      return speller.check(whole) ? { ...candidate, word: whole } : [];
    });
  }

  function candidatesFor(plain: string, size: number, effort: Effort): Candidate[] {
    if (plain === '' || plain.length > LONGEST_WORD) return [];
    const whole = rank(plain, size, effort);
    if (!/[-־]/.test(plain)) return whole;
    return [...whole, ...rankParts(plain, size, effort)].sort(byScore);
  }

  /** Each candidate's chance, beside the others and the typed word being right. */
  function chancesOf(plain: string, candidates: readonly Candidate[]): number[] {
    const weights = candidates.map(({ score }) => weightOf(score));
    const total = sumOf(weights) + weightOf(unlistedScore(plain, priors));
    return weights.map((weight) => weight / total);
  }

  /** Puts candidates, the best first, in the typed word's case and marks. */
  function shown(word: string, ranked: readonly (readonly [Candidate, chance: number])[]): Correction[] {
    const { recase, remark } = typedWord(word, alphabet);
    const corrections: Correction[] = [];
    for (const [{ word: spelt, score, cost, kind }, confidence] of ranked) {
      const recased = recase(spelt);
      // A dictionary may insist on a word's case.
      const isAllowed = recased === spelt || recased.split(' ').every((part) => speller.check(part));
      const text = remark(isAllowed ? recased : spelt);
      if (text === word || corrections.some((earlier) => earlier.word === text)) continue;
      corrections.push({
        word: text,
        confidence,
        kind,
        slip: cost / UNITS_PER_NAT,
        rarity: (score - cost) / UNITS_PER_NAT,
      });
    }
    return corrections;
  }

  const mend = remembering(REMEMBERED_WORDS, (word) => {
    const candidates = speller.check(word) ? [] : candidatesFor(word, FEWEST_RIVALS, QUICK);
    return chancesOf(word, candidates)[0] >= LIKELY_MEANT ? candidates[0].word : word;
  });
  const rerank = createReranker({ model, priors, affixes: errorModel, mend });
  // In running text one word comes again and again, each time among other neighbours.
  const remembered = new Map<number, (plain: string) => Candidate[]>();
  const candidatesAgain = (plain: string, size: number): Candidate[] =>
    memo(remembered, size, () => remembering(REMEMBERED_WORDS, (word) => candidatesFor(word, size, effort)))(
      plain,
    );

  function correct(word: string, limit = 10, context?: Context): Correction[] {
    if (!(limit >= 1)) return [];
    const { plain } = typedWord(word, alphabet);
    const size = Math.max(Math.floor(limit), model && !options.quick ? RIVALS_WITH_MODEL : FEWEST_RIVALS);
    const candidates = context ? candidatesAgain(plain, size) : candidatesFor(plain, size, effort);
    return inPlace(word, plain, candidates, context).slice(0, limit);
  }

  // A word is glanced at by itself, and perhaps again among its neighbours.
  let last: { plain: string; size: number; candidates: Candidate[] } | undefined;
  function glance(word: string, limit = FEWEST_RIVALS, context?: Context): Correction[] {
    const { plain } = typedWord(word, alphabet);
    const size = Math.max(limit, FEWEST_RIVALS);
    if (last?.plain !== plain || last.size !== size)
      last = { plain, size, candidates: candidatesFor(plain, size, GLANCE) };
    return inPlace(word, plain, last.candidates, context).slice(0, limit);
  }

  function inPlace(
    word: string,
    plain: string,
    candidates: readonly Candidate[],
    context?: Context,
  ): Correction[] {
    if (candidates.length === 0) return [];
    let chances = chancesOf(plain, candidates);
    const gains =
      (context ?? model) &&
      rerank(
        plain,
        candidates.map((candidate) => candidate.word),
        context ?? {},
      );
    if (gains) {
      // Neighbours tell which word was meant. They say little of whether this is a slip, so that chance stays.
      const weights = candidates.map(({ score }, at) => weightOf(score - gains[at]));
      const scale = sumOf(chances) / sumOf(weights);
      chances = weights.map((weight) => weight * scale);
    }
    const ranked = candidates.map((candidate, at) => [candidate, chances[at]] as const);
    return shown(word, gains ? ranked.sort((a, b) => b[1] - a[1]) : ranked);
  }

  const rivalsOf = remembering(REMEMBERED_WORDS, (plain) =>
    candidatesFor(plain, MOST_RIVALS, ONE_SLIP).filter(
      ({ word }) => foldCase(word) !== foldCase(plain) && priors.count(word) > 0,
    ),
  );

  function correctRealWord(word: string, neighbours: Neighbours): Correction[] {
    const { plain } = typedWord(word, alphabet);
    // Inside a sentence a capital marks a name, which no model can second-guess.
    const isName = /\p{Lu}/u.test(neighbours.before.at(-1) === '.' ? plain.slice(1) : plain);
    return !model || isName || /\p{N}/u.test(plain)
      ? []
      : shown(word, likelierWords(model, plain, rivalsOf, neighbours));
  }

  return { correct, glance, correctRealWord };
}
