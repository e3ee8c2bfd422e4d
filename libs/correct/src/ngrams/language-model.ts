// Start here for the n-gram model. The chance of a word after two others is its share after that pair, plus the
// pair's leftover times its chance after the last word alone; and so on down, as in Kneser-Ney smoothing. Below
// the pairs of words come pairs of stems and pairs of shapes, which still have something to say when neither
// word has been seen beside the other, or at all.
import { foldCase } from '../letters.js';
import type { Affixes } from '../stems.js';
import { entryOf, type FollowerTable, leftoverOf, placeOf, shareOf } from './follower-table.js';
import { Mark, MARKS } from './symbols.js';
import { ABSENT, Vocabulary, type VocabularyArrays } from './vocabulary.js';
import { type WordClass, wordClassifier } from './word-classes.js';

export interface ModelFacts {
  /** The ISO 639-1 codes of the dictionary that it was learnt with, where known. */
  readonly languages: readonly string[];
  readonly affixes: Affixes;
  /** The text of the error model that was learnt with it, if one was. */
  readonly errorModel?: string;
  /** How many symbols were read, and how many were counted as the second of a pair. */
  readonly symbols: number;
  readonly pairs: number;
}

/** Flat arrays, by name. A "base" is the share of distinct pairs that end in that word, stem or shape. */
export interface ModelArrays {
  readonly words: VocabularyArrays;
  readonly shapes: VocabularyArrays;
  readonly ofWord: {
    /** In running text. */
    readonly counts: Float32Array;
    /** In lists of counts too, but without the occurrences that are slips for other words. At least 1. */
    readonly frequencies: Float32Array;
    readonly bases: Float32Array;
    readonly stems: Uint32Array;
    readonly shapes: Uint32Array;
  };
  readonly bases: { readonly stems: Float32Array; readonly shapes: Float32Array };
  readonly afterWord: FollowerTable;
  readonly afterStem: FollowerTable;
  readonly afterShape: FollowerTable;
  /** `pairs` has each row's history, as its entry in `afterWord`. */
  readonly afterPair: FollowerTable & { readonly pairs: Uint32Array };
}

/** A word or a mark as a model knows it. Each number may be ABSENT. */
export interface Term {
  readonly word: number;
  readonly stem: number;
  readonly shape: number;
}

/** Stems and shapes each know something that the other does not, so shapes are not only a last resort. */
const WEIGHT_OF_STEMS = 0.5;

/** What `lexmill learn` writes: how likely words are beside each other, and perhaps what slips cost. */
export class LanguageModel {
  private readonly vocabulary: Vocabulary;
  private readonly shapes: Vocabulary;
  private readonly classify: (word: string) => WordClass;

  /** @internal */
  constructor(
    readonly facts: ModelFacts,
    readonly arrays: ModelArrays,
  ) {
    this.vocabulary = new Vocabulary(arrays.words);
    this.shapes = new Vocabulary(arrays.shapes);
    this.classify = wordClassifier(this.vocabulary, arrays.ofWord.frequencies, facts.affixes);
  }

  /** @internal */
  *frequencies(): Iterable<[word: string, count: number]> {
    const words = this.vocabulary.words();
    for (let number = MARKS.length; number < words.length; number++)
      yield [words[number], this.arrays.ofWord.frequencies[number]];
  }

  /** @internal */
  termOf(text: string): Term {
    const key = foldCase(text);
    const word = this.vocabulary.numberOf(key);
    const { stems, shapes } = this.arrays.ofWord;
    if (word !== ABSENT) return { word, stem: stems[word], shape: shapes[word] };
    const { stem, shape } = this.classify(key);
    return { word, stem: stem === ABSENT ? ABSENT : stems[stem], shape: this.shapes.numberOf(shape) };
  }

  /** @internal How often it was counted. */
  countOf({ word }: Term): number {
    return word === ABSENT ? 0 : this.arrays.ofWord.counts[word];
  }

  /** @internal How often it was meant. A word never seen is as one seen once. */
  frequencyOf({ word }: Term): number {
    return word === ABSENT ? 1 : this.arrays.ofWord.frequencies[word];
  }

  /** @internal The chance of `term` with nothing known of its place. A word never seen is as one seen once. */
  chanceAlone(term: Term): number {
    return Math.max(1, this.countOf(term)) / this.facts.symbols;
  }

  /** @internal The chance of `term` after `last`, and after `earlier` before that. */
  chanceAfter(earlier: Term | undefined, last: Term | undefined, term: Term): number {
    if (!last) return this.chanceAlone(term);
    const { afterWord, afterPair, ofWord } = this.arrays;
    const base = term.word === ABSENT ? 1 / this.facts.pairs : ofWord.bases[term.word];
    const afterLast =
      shareOf(afterWord, last.word, term.word) +
      leftoverOf(afterWord, last.word) * base * this.classLift(last, term);
    if (!earlier || last.word === Mark.Edge) return afterLast;
    const pair = entryOf(afterWord, earlier.word, last.word);
    const row = pair === ABSENT ? ABSENT : placeOf(afterPair.pairs, pair);
    return shareOf(afterPair, row, term.word) + leftoverOf(afterPair, row) * afterLast;
  }

  /** How many times likelier the stems and the shapes make `term` after `last`. */
  private classLift(last: Term, term: Term): number {
    const { afterStem, afterShape, bases } = this.arrays;
    const gain = (table: FollowerTable, base: Float32Array, row: number, follower: number): number =>
      follower === ABSENT ? 0 : shareOf(table, row, follower) / base[follower];
    const byShape =
      gain(afterShape, bases.shapes, last.shape, term.shape) + leftoverOf(afterShape, last.shape);
    const byStem =
      gain(afterStem, bases.stems, last.stem, term.stem) + leftoverOf(afterStem, last.stem) * byShape;
    return WEIGHT_OF_STEMS * byStem + (1 - WEIGHT_OF_STEMS) * byShape;
  }
}
