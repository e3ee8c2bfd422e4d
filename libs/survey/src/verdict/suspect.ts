// What clues are drawn from.
import type { Correction } from '@lexmill/correct';
import type { Evidence } from '../evidence/evidence.js';
import type { Sighting } from '../evidence/sighting.js';
import { hasCapital, isCaseless, isHebrew } from './spelling-shapes.js';
import type { Vocabulary } from './vocabulary.js';
import type { WordFormation } from './word-formation.js';

/** What a capital can say of a word; Hebrew has none, and clues of its own. Each has its own column of weights. */
export const CASINGS = ['lower', 'capital', 'noun', 'caseless', 'hebrew'] as const;
export type Casing = (typeof CASINGS)[number];

/** What is the same for every word of a corpus. */
export interface Setting {
  readonly evidence: Evidence;
  readonly vocabulary: Vocabulary;
  readonly formation: WordFormation;
  /** The rank of each of the language's common words, if it has a list. */
  readonly commonRanks: ReadonlyMap<string, number>;
  /** Whether slips are priced by a model of the language's own. */
  readonly hasErrorModel: boolean;
  isEnglish(word: string): boolean;
}

/** An unknown word. */
export interface Suspect {
  readonly word: string;
  readonly count: number;
  readonly sighting?: Sighting;
  readonly corrections: readonly Correction[];
  /** Only the likeliest corrections were sought. */
  readonly isGlanced?: boolean;
}

const SHOUT_LETTERS = 30;

export const within = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** In a headline or a text that is all in capitals, a word's capitals say nothing. */
export function isShouted({ word, sighting }: Suspect): boolean {
  const [example] = sighting?.examples ?? [];
  if (!example || word !== word.toUpperCase()) return false;
  const around = `${example.before.slice(-SHOUT_LETTERS)} ${example.after.slice(0, SHOUT_LETTERS)}`;
  return !/\p{Ll}/u.test(around) && (around.match(/\p{Lu}{2,}/gu)?.length ?? 0) >= 2;
}

export function casingOf(suspect: Suspect, { capitalisesNouns }: WordFormation): Casing {
  if (isCaseless(suspect.word)) return isHebrew(suspect.word) ? 'hebrew' : 'caseless';
  if (!hasCapital(suspect.word) || isShouted(suspect)) return 'lower';
  // The first word of a sentence has its capital whatever it is.
  return capitalisesNouns
    ? 'noun'
    : suspect.sighting?.inside === 0 && /^.\P{Lu}*$/u.test(suspect.word)
      ? 'lower'
      : 'capital';
}
