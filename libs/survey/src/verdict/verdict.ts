// Start here for the verdict. A word is examined for clues (examiner.ts), the clues are weighed (weights.ts),
// and the sum is shifted by how many errors the text at hand seems to have (error-rate.ts).
import type { Correction } from '@lexmill/correct';
import { Clue } from './clue-names.js';
import { type Examined, Examiner, type ExaminerParts } from './examiner.js';
import type { OwnText } from './own-text.js';
import type { Odds } from './reach.js';
import { reasonFor } from './reasons.js';
import type { Recipe } from './recipe.js';
import { isHebrew } from './spelling-shapes.js';
import { chanceOf, logOdds } from './weights.js';

export const VERDICT_KINDS = [
  'misspelling',
  'name',
  'acronym',
  'missing word',
  'other spelling',
  'foreign',
] as const;
export type VerdictKind = (typeof VERDICT_KINDS)[number];
export type Chances = Readonly<Record<VerdictKind, number>>;

export type { Odds };

export interface Verdict {
  readonly kind: VerdictKind;
  /** The probability of each kind. They add up to 1. */
  readonly chances: Chances;
  /** The nearest words, best first, whatever the kind. A current spelling has none. */
  readonly corrections: readonly Correction[];
  /** The probability that it is a misspelling of the first of them. */
  readonly confidence: number;
  /** Whether that correction would cut a plausible compound in two. */
  readonly splitsCompound: boolean;
  /** It is right by newer rules than the dictionary's. */
  readonly isCurrentSpelling: boolean;
  readonly reason: string;
}

export interface VerdictParts extends ExaminerParts {
  /** Whether the dictionary forbids it, has a note on it as a misspelling, or says to write `meant` for it. */
  isListedError(word: string, meant?: string): boolean;
  lemmasOf(word: string): string[];
  /** Gives nothing if another thread could not make the same parts. */
  recipe?(): (Recipe & { readonly text?: OwnText }) | undefined;
}

/** A word is called a misspelling from this probability on, unless the user asks for another. */
export const LIKELY = 0.6;
/** The same for the confidence at which `--fix` makes a change. */
export const SURE = 0.75;
/** How much of what is neither a name nor an error is foreign, if English has it. The rest are loans. */
const FOREIGN_SHARE = 0.8;
const NO_CHANCES: Chances = {
  misspelling: 0,
  name: 0,
  acronym: 0,
  'missing word': 0,
  'other spelling': 0,
  foreign: 0,
};

/** A misspelling if that is likely enough, and otherwise the likeliest of the other kinds. */
export function kindOf(chances: Chances, threshold = LIKELY): VerdictKind {
  if (chances.misspelling >= threshold && chances.misspelling > 0) return 'misspelling';
  return VERDICT_KINDS.slice(1).reduce((best, kind) => (chances[kind] > chances[best] ? kind : best));
}

/** The verdicts on the unknown words of one corpus. Each is worked out when it is asked for. */
export class Verdicts {
  readonly examiner: Examiner;
  /** Verdicts that were worked out ahead, by the token. */
  ready?: ReadonlyMap<string, Verdict>;

  constructor(
    readonly parts: VerdictParts,
    private readonly threshold = LIKELY,
  ) {
    this.examiner = new Examiner(parts);
  }

  /** The text's error rate. It can be set, so that each thread need not estimate it. */
  get odds(): Odds {
    return this.examiner.odds;
  }

  set odds(odds: Odds) {
    this.examiner.odds = odds;
  }

  /** `count` is for a word that is too rare to be in the evidence. */
  of(token: string, count?: number): Verdict {
    const ready = this.ready?.get(token);
    if (ready) return ready;
    const word = this.parts.evidence.bareWord(token);
    const verdict = this.ofBare(word, count);
    if (word === token || !token.includes(word)) return verdict;
    const corrections = verdict.corrections.map((each) => ({
      ...each,
      word: token.replace(word, () => each.word),
    }));
    return { ...verdict, corrections };
  }

  private ofBare(word: string, rareCount?: number): Verdict {
    const count = this.parts.evidence.unknown.get(word) ?? rareCount ?? 1;
    const sister = this.examiner.sisterOf(word);
    if (!sister) return this.weigh(this.examiner.examineAsNeeded(word, count));
    const { kind, label: reason, isCurrent = false } = sister;
    const corrections = isCurrent ? [] : this.examiner.respellingsOf(word, count);
    const chances = { ...NO_CHANCES, [kind]: 1 };
    return {
      kind,
      chances,
      corrections,
      confidence: 0,
      splitsCompound: false,
      isCurrentSpelling: isCurrent,
      reason,
    };
  }

  /** A right word's stems, by which the forms of one slip are known. */
  stemsOf(word: string): string[] {
    const { vocabulary, formation } = this.parts;
    // Hebrew's lemmas are slow to infer.
    return isHebrew(word)
      ? vocabulary.hebrewStems(word, (form) => formation.isWord(form))
      : this.parts.lemmasOf(word);
  }

  private weigh(examined: Examined): Verdict {
    const { weights } = this.parts;
    const { word, clues, casing, corrections } = examined;
    const isNoted = this.parts.isListedError(word, casing === 'capital' ? undefined : corrections[0]?.word);
    const misspelling = isNoted
      ? 1
      : chanceOf(this.odds[casing] + logOdds(weights.misspelling, clues, casing));
    const acronym = (1 - misspelling) * clues[Clue.Acronym];
    const nameChance = clues[Clue.ForeignParticle] ? 0 : chanceOf(logOdds(weights.name, clues, casing));
    // Yiddish and Aramaic look like names, and unlike any word.
    const isYiddish = clues[Clue.Yiddish] === 1 && nameChance > 0.5;
    const name = isYiddish ? 0 : (1 - misspelling - acronym) * nameChance;
    const ordinary = Math.max(0, 1 - misspelling - acronym - name);
    const foreign =
      ordinary * FOREIGN_SHARE * Math.max(clues[Clue.EnglishWord], clues[Clue.ForeignParticle], +isYiddish);
    const chances = {
      ...NO_CHANCES,
      misspelling,
      acronym,
      name,
      foreign,
      'missing word': ordinary - foreign,
    };
    const kind = kindOf(chances, this.threshold);
    const [best] = corrections;
    return {
      kind,
      chances,
      corrections,
      confidence: best ? misspelling * chanceOf(logOdds(weights.correction, clues, casing)) : 0,
      splitsCompound: examined.splitsCompound,
      isCurrentSpelling: false,
      reason: isNoted
        ? 'the dictionary lists it as an error'
        : reasonFor(kind === 'misspelling', examined, clues, casing, weights),
    };
  }
}
