import { commonWords, type Context, type Corrector } from '@lexmill/correct';
import { type GlancingCorrector, prepareCorrector } from '@lexmill/correct/node';
import { type Dictionary, openOptions } from '@lexmill/dictionaries';
import { profileOf } from '@lexmill/languages';
import { UnionSpeller, WordListSpeller } from '@lexmill/speller';
import type { Evidence } from '../evidence/evidence.js';
import { listedErrorsOf } from './listed-errors.js';
import { contextOf, type OwnText } from './own-text.js';
import { optionsToSend, type Places, type VerdictOptions } from './recipe.js';
import { openSisters } from './sisters.js';
import { type VerdictParts, Verdicts } from './verdict.js';
import { Vocabulary } from './vocabulary.js';
import { builtInWeights } from './weights.js';
import { WordFormation } from './word-formation.js';

export type { VerdictOptions };

/** What a caller may put in place of the usual. */
export interface VerdictChoices extends Partial<Pick<VerdictParts, 'weights'>> {
  /** From 0 to 1: a word that is less likely than this to be a misspelling is not called one. */
  readonly threshold?: number;
  /** Corrections are fitted to this text. */
  readonly text?: OwnText;
  /** Gives the corrections; `usual` opens the dictionary's own corrector, which ranks by this corpus's counts. */
  readonly corrector?: (usual: () => Corrector) => VerdictParts['corrector'];
}

type UsualCorrector = Omit<GlancingCorrector, 'correctRealWord'>;

export type VerdictsOn = (evidence: Evidence, choices?: VerdictChoices) => Verdicts;

/** An unknown word that is this long and this frequent may be what a rarer one was meant to be. */
const ESTABLISHED = { letters: 6, count: 10 };

/**
 * Opens all that verdicts need but a corpus, so that a bad option fails before one is read.
 * The function that it gives serves any number of corpora or texts.
 */
export async function openVerdicts(
  dictionary: Dictionary,
  options: VerdictOptions = {},
  places?: Places,
): Promise<VerdictsOn> {
  const { speller, languages } = dictionary;
  const correctorFor =
    speller && (await prepareCorrector(dictionary, { ...options, quick: !options.thorough }));
  const formation = await WordFormation.of(dictionary);
  const sisters = await openSisters(
    dictionary,
    [options.other ?? []].flat(),
    formation.sample,
    openOptions(options),
    places,
  );
  const shared = {
    formation,
    sisters: sisters.trusted,
    isEnglish: sisters.isEnglish,
    commonRanks: new Map(
      languages.flatMap((language) =>
        commonWords(language).map((word, rank) => [word.toLowerCase(), rank] as const),
      ),
    ),
    hasErrorModel:
      options.errorModel !== undefined || languages.some((language) => profileOf(language)?.errorModel),
    lemmasOf: (word: string) => (speller?.analyze?.(word) ?? []).map(({ lemma }) => lemma),
    isListedError: listedErrorsOf(dictionary),
  };
  const builtIn = builtInWeights();

  function usualCorrector({ counts, unknown }: Evidence): UsualCorrector {
    if (!correctorFor) return { correct: () => [], suggest: () => [], glance: () => [] };
    const established: string[] = [];
    for (const [word, count] of unknown) {
      if (count < ESTABLISHED.count) break;
      if (word.length >= ESTABLISHED.letters) established.push(word);
    }
    const list = new WordListSpeller(established);
    return correctorFor(counts, established.length > 0 ? new UnionSpeller([speller!, list]) : speller);
  }

  return (evidence, { weights, threshold, corrector, text } = {}) => {
    const chosen = corrector ? corrector(() => usualCorrector(evidence)) : undefined;
    let made: UsualCorrector | undefined;
    const usual = (): UsualCorrector => (made ??= usualCorrector(evidence));
    const placeOf = (word: string): Context | undefined => text && contextOf(word, text, evidence);
    const correct: Corrector['correct'] = (word, limit) =>
      (chosen ?? usual()).correct(word, limit, placeOf(word));
    const glance: VerdictParts['glance'] =
      chosen || options.thorough
        ? undefined
        : (word, limit, isInPlace) => usual().glance(word, limit, isInPlace ? placeOf(word) : undefined);
    const recipe: VerdictParts['recipe'] = () => {
      const sent = speller && !weights && !corrector ? optionsToSend(options) : undefined;
      const { spec, fingerprint } = dictionary;
      return sent && { spec, fingerprint, options: sent, threshold, sisters: sisters.opened, places, text };
    };
    const vocabulary = new Vocabulary(evidence);
    return new Verdicts(
      {
        ...shared,
        evidence,
        weights: weights ?? builtIn,
        vocabulary,
        corrector: { correct },
        glance,
        recipe,
      },
      threshold,
    );
  };
}
