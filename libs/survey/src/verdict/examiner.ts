// Finds a word's corrections and its clues. A sample of the text's words is examined first and in full, which
// shows how many are errors, and how far the search for the others must go (reach.ts).
import type { Correction, Corrector } from '@lexmill/correct';
import type { Sighting } from '../evidence/sighting.js';
import { forEachWord, type JobOptions } from '../job.js';
import { believable } from './believable.js';
import type { Clues } from './clue-names.js';
import { cluesOf, spellingCluesOf } from './clues.js';
import { splitsCompound } from './correction-clues.js';
import { type Look, nextLook, type Odds, oddsOf } from './reach.js';
import type { SisterDictionary } from './sisters.js';
import { type Casing, casingOf, type Setting, type Suspect } from './suspect.js';
import type { Weights } from './weights.js';

/** A word with its clues, before they are weighed. */
export interface Examined extends Suspect {
  readonly casing: Casing;
  readonly clues: Clues;
  readonly splitsCompound: boolean;
}

export interface ExaminerParts extends Setting {
  readonly corrector: Pick<Corrector, 'correct'>;
  /** The likeliest corrections alone; `isInPlace` has the word's neighbours rank them. */
  glance?(word: string, limit: number, isInPlace: boolean): Correction[];
  readonly sisters: readonly SisterDictionary[];
  readonly weights: Weights;
}

const MOST_CORRECTIONS = 4;
/** The error rate is estimated from this many of the unknown words, at even steps through their ranks. */
const WORDS_SAMPLED = 1500;

export class Examiner {
  private sampled?: Map<string, Examined>;
  private estimated?: Odds;

  constructor(private readonly parts: ExaminerParts) {}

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

  /** The text's error rate, and what a far search can do in it. */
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
    const suspect = this.suspect(word, count, this.parts.evidence.sightings?.get(word), 'full search');
    return this.withClues(suspect, spellingCluesOf(suspect, this.parts));
  }

  /** Searches only as far as could change the verdict. */
  examineAsNeeded(word: string, count: number): Examined {
    if (!this.glances) return this.sample.get(word) ?? this.examine(word, count);
    const glanced = this.suspect(word, count, this.parts.evidence.sightings?.get(word), 'glance');
    const ofSpelling = spellingCluesOf(glanced, this.parts);
    const first = this.withClues(glanced, ofSpelling);
    const look = nextLook(first.clues, first.casing, this.odds, this.parts.weights);
    if (look === 'glance' || (look === 'neighbours' && first.corrections.length < 2)) return first;
    return this.withClues(this.suspect(word, count, glanced.sighting, look), ofSpelling);
  }

  /** For a word that a sister dictionary accepts. Its spelling is seldom far from the dictionary's own. */
  respellingsOf(word: string, count: number): Correction[] {
    const near = this.glances ? this.search(word, 'neighbours') : [];
    return believable(word, count, near.length > 0 ? near : this.search(word, 'full search'), this.parts);
  }

  /** A text whose words are all in the sample has been searched in full already. */
  get glances(): boolean {
    return this.parts.glance !== undefined && this.parts.evidence.unknown.size > WORDS_SAMPLED;
  }

  private isBeyondGlance({ word, count, corrections: [best] }: Examined): boolean {
    return (
      best !== undefined &&
      !this.suspect(word, count, undefined, 'glance').corrections.some((near) => near.word === best.word)
    );
  }

  private search(word: string, look: Look): Correction[] {
    return look === 'full search'
      ? this.parts.corrector.correct(word, MOST_CORRECTIONS)
      : this.parts.glance!(word, MOST_CORRECTIONS, look === 'neighbours');
  }

  private suspect(word: string, count: number, sighting: Sighting | undefined, look: Look): Suspect {
    const corrections = believable(word, count, this.search(word, look), this.parts);
    return { word, count, sighting, corrections, isGlanced: look !== 'full search' };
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
}
