// Start here for the verdict. A word's evidence becomes clues (clues.ts), the clues are weighed (weights.ts),
// and the sum is shifted by how many errors the text at hand seems to have (error-rate.ts).
import type { Correction, Corrector } from '@lexmill/correct';
import { forEachWord, type JobOptions } from '../job.js';
import { Clue, type Clues } from './clue-names.js';
import { cluesOf, spellingCluesOf } from './clues.js';
import { splitsCompound } from './correction-clues.js';
import { type Casing, casingOf, type Setting, type Suspect } from './suspect.js';
import { withFirst } from './hebrew-habits.js';
import type { OwnText } from './own-text.js';
import { nextLook, type Odds, oddsOf } from './reach.js';
import { reasonFor } from './reasons.js';
import type { Recipe } from './recipe.js';
import type { SisterDictionary } from './sisters.js';
import { differenceOf } from './spelling-shapes.js';
import { chanceOf, logOdds, type Weights } from './weights.js';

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

/** A word with its clues, before they are weighed. */
export interface Examined extends Suspect {
  readonly casing: Casing;
  readonly clues: Clues;
  readonly splitsCompound: boolean;
}

export interface VerdictParts extends Setting {
  readonly corrector: Pick<Corrector, 'correct'>;
  /** The likeliest corrections alone; `isInPlace` has the word's neighbours rank them. */
  glance?(word: string, limit: number, isInPlace: boolean): Correction[];
  readonly sisters: readonly SisterDictionary[];
  readonly weights: Weights;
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
const MOST_CORRECTIONS = 4;
/** The error rate is estimated from this many of the unknown words, at even steps through their ranks. */
const WORDS_SAMPLED = 1500;
/** An unknown word is a correction only for a spelling that is this many times rarer. */
const ESTABLISHED_RATIO = 8;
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
  private sampled?: Map<string, Examined>;
  private estimated?: Odds;
  /** Verdicts that were worked out ahead, by the token. */
  ready?: ReadonlyMap<string, Verdict>;

  constructor(
    readonly parts: VerdictParts,
    private readonly threshold = LIKELY,
  ) {}

  /** The words by which the text's error rate is estimated. */
  get sample(): ReadonlyMap<string, Examined> {
    return (this.sampled ??= new Map(this.wordsToSample().map((word) => [word, this.examine(word)])));
  }

  /** Examines the sample now, if that is still to do, as a step that reports progress and can be stopped. */
  async takeSample(options: JobOptions): Promise<void> {
    if (this.sampled) return;
    const words = this.wordsToSample();
    const sample = new Map<string, Examined>();
    const step = { step: 'estimating the error rate', total: words.length };
    await forEachWord(words, step, options, (word) => void sample.set(word, this.examine(word)));
    this.sampled = sample;
  }

  private wordsToSample(): string[] {
    const { unknown } = this.parts.evidence;
    const stride = Math.ceil(unknown.size / WORDS_SAMPLED);
    return [...unknown.keys()].filter((word, at) => at % stride === 0 && !this.sisterOf(word));
  }

  /** The text's error rate. It can be set, so that each thread need not estimate it. */
  get odds(): Odds {
    return (this.estimated ??= oddsOf(
      Array.from(this.sample.values(), (each) => ({
        ...each,
        isFar: this.glances && this.isBeyondGlance(each),
      })),
      this.parts.weights,
    ));
  }

  set odds(odds: Odds) {
    this.estimated = odds;
    this.sampled ??= new Map();
  }

  sisterOf(word: string): SisterDictionary | undefined {
    return this.parts.sisters.find((sister) => sister.accepts(word));
  }

  /** Searches in full. */
  examine(word: string, count = this.parts.evidence.unknown.get(word) ?? 1): Examined {
    const suspect = this.suspect(word, count, this.parts.corrector.correct(word, MOST_CORRECTIONS), false);
    return this.withClues(suspect, spellingCluesOf(suspect, this.parts));
  }

  /** Searches only as far as could change the verdict. */
  examineAsNeeded(word: string, count: number): Examined {
    const { parts } = this;
    if (!this.glances) return this.sample.get(word) ?? this.examine(word, count);
    const glanced = this.suspect(word, count, parts.glance!(word, MOST_CORRECTIONS, false), true);
    const ofSpelling = spellingCluesOf(glanced, parts);
    const first = this.withClues(glanced, ofSpelling);
    const again = (corrections: Correction[], isGlanced: boolean): Examined =>
      this.withClues(
        {
          word,
          count,
          sighting: glanced.sighting,
          corrections: this.believable(word, count, corrections),
          isGlanced,
        },
        ofSpelling,
      );
    const look = nextLook(first.clues, first.casing, this.odds, parts.weights);
    if (look === 'full search') return again(parts.corrector.correct(word, MOST_CORRECTIONS), false);
    return look === 'neighbours' && first.corrections.length > 1
      ? again(parts.glance!(word, MOST_CORRECTIONS, true), true)
      : first;
  }

  /** A text whose words are all in the sample has been searched in full already. */
  private get glances(): boolean {
    return this.parts.glance !== undefined && this.parts.evidence.unknown.size > WORDS_SAMPLED;
  }

  private isBeyondGlance({ word, corrections: [best] }: Examined): boolean {
    return (
      best !== undefined &&
      !this.parts.glance!(word, MOST_CORRECTIONS, false).some((near) => near.word === best.word)
    );
  }

  private suspect(word: string, count: number, corrections: Correction[], isGlanced: boolean): Suspect {
    const sighting = this.parts.evidence.sightings?.get(word);
    return { word, count, sighting, corrections: this.believable(word, count, corrections), isGlanced };
  }

  private withClues(suspect: Suspect, ofSpelling: Clues): Examined {
    const { parts } = this;
    const { word, count, sighting, corrections } = suspect;
    return {
      word,
      count,
      sighting,
      corrections,
      casing: casingOf(suspect, parts.formation),
      clues: cluesOf(suspect, parts, ofSpelling),
      splitsCompound: corrections.length > 0 && splitsCompound(word, corrections[0].word, parts),
    };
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
    const sister = this.sisterOf(word);
    if (!sister) return this.weigh(this.examineAsNeeded(word, count));
    const { kind, label: reason, isCurrent = false } = sister;
    const corrections = isCurrent ? [] : this.believable(word, count, this.respellingsOf(word));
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

  /** Another spelling is seldom far from the dictionary's own. */
  private respellingsOf(word: string): Correction[] {
    const near = this.glances ? this.parts.glance!(word, MOST_CORRECTIONS, true) : [];
    return near.length > 0 ? near : this.parts.corrector.correct(word, MOST_CORRECTIONS);
  }

  /** A right word's stems, by which the forms of one slip are known. */
  stemsOf(word: string): string[] {
    const { vocabulary, formation } = this.parts;
    // Hebrew's lemmas are slow to infer.
    return /^[א-ת]/.test(word)
      ? vocabulary.hebrewStems(word, (form) => formation.isWord(form))
      : this.parts.lemmasOf(word);
  }

  private believable(word: string, count: number, corrections: Correction[]): Correction[] {
    return withFirst(this.parts.formation.mendHabit(word), this.wellEstablished(word, count, corrections));
  }

  private wellEstablished(word: string, count: number, corrections: Correction[]): Correction[] {
    const { evidence } = this.parts;
    const isKnown = (meant: string): boolean =>
      !evidence.unknown.has(meant) &&
      !(meant.includes(' ') && meant.split(' ').some((part) => evidence.unknown.has(part)));
    if (corrections.every(({ word: meant }) => isKnown(meant))) return corrections;
    const knownCounts = corrections.map(({ word: meant }) =>
      evidence.unknown.has(meant) ? 0 : (evidence.counts.get(meant) ?? 0),
    );
    // An unknown word can itself be misspelt, unless a known one is commoner. One that differs at an edge is
    // another form of it.
    const least = Math.max(count * ESTABLISHED_RATIO, ...knownCounts);
    return corrections.filter(({ word: meant }) => {
      const established = evidence.unknown.get(meant);
      if (established === undefined) return isKnown(meant);
      const { before, after } = differenceOf(word, meant);
      return established >= least && before > 0 && after > 1;
    });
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
