import { commonWords, type Corrector } from '@lexmill/correct';
import { prepareCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, type DictionaryOptions, openOptions } from '@lexmill/dictionaries';
import { profileOf } from '@lexmill/languages';
import { UnionSpeller, WordListSpeller } from '@lexmill/speller';
import type { Evidence } from '../evidence/evidence.js';
import { isRuledOut } from '../lookup/recogniser.js';
import { openSisters } from './sisters.js';
import { type VerdictParts, Verdicts } from './verdict.js';
import { Vocabulary } from './vocabulary.js';
import { builtInWeights } from './weights.js';
import { WordFormation } from './word-formation.js';

export interface VerdictOptions extends DictionaryOptions, Omit<RankingOptions, 'quick'> {
  /** SPECs of other spellings or languages. A word that one of them accepts is no error. */
  readonly other?: string | readonly string[];
  /** Search as far as `suggest` does, which is several times slower. */
  readonly thorough?: boolean;
}

/** What a caller may put in place of the usual. */
export interface VerdictChoices extends Partial<Pick<VerdictParts, 'weights'>> {
  /** From 0 to 1: a word that is less likely than this to be a misspelling is not called one. */
  readonly threshold?: number;
  /** Gives the corrections; `usual` opens the dictionary's own corrector, which ranks by this corpus's counts. */
  readonly corrector?: (usual: () => Corrector) => VerdictParts['corrector'];
}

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
    isListedError: (word: string) =>
      speller !== undefined && (Boolean(speller.note?.(word)) || isRuledOut(speller, word)),
  };
  const builtIn = builtInWeights();

  function usualCorrector({ counts, unknown }: Evidence): Corrector {
    if (!correctorFor) return { correct: () => [], suggest: () => [] };
    const established = [...unknown].filter(
      ([word, count]) => count >= ESTABLISHED.count && word.length >= ESTABLISHED.letters,
    );
    const list = new WordListSpeller(established.map(([word]) => word));
    return correctorFor(counts, established.length > 0 ? new UnionSpeller([speller!, list]) : speller);
  }

  return (evidence, { weights = builtIn, threshold, corrector = (usual: () => Corrector) => usual() } = {}) =>
    new Verdicts(
      {
        ...shared,
        evidence,
        weights,
        vocabulary: new Vocabulary(evidence),
        corrector: corrector(() => usualCorrector(evidence)),
      },
      threshold,
    );
}
