// From counted trigrams to a model. The runs are read twice: first to learn how many entries each threshold of
// pruning would keep, then to fill tables of just that size. So memory follows the model, never the corpus.
//
// A pair of words is weighed mainly by how many different symbols follow it, not by its count, and a pair of
// stems or shapes by how many different pairs of words have it. A sentence that a crawl repeats a thousand
// times, errors and all, then teaches the lower tables little more than one that it has once.
import {
  FOLLOWER_BYTES,
  type FollowerTable,
  ROW_BYTES,
  type Smoothing,
  TableBuilder,
} from './follower-table.js';
import { LanguageModel, type ModelFacts } from './language-model.js';
import { Mark, MARKS } from './symbols.js';
import { MergedRuns, type Run, TripleCounter } from './triple-counter.js';
import { Vocabulary } from './vocabulary.js';
import { wordClassifier } from './word-classes.js';

export interface Counted {
  /** The marks, then the words from the commonest on. */
  readonly vocabulary: Vocabulary;
  readonly runs: readonly Run[];
}

export interface EstimateOptions extends Omit<ModelFacts, 'symbols' | 'pairs'> {
  /** How often each word occurs, in running text and in lists of counts. */
  readonly counts: ArrayLike<number>;
  /** For the words that are often slips for others, the share of their occurrences that are right. */
  readonly rightShares?: ReadonlyMap<string, number>;
  /** The most that the arrays may take. */
  readonly maxBytes: number;
  readonly newCounter: () => TripleCounter<Run>;
}

const SMOOTHING = {
  afterPair: { discounts: [0.9, 1.3, 1.6], caution: 1 },
  afterWord: { discounts: [0.8, 1.1, 1.4], caution: 2 },
  afterStem: { discounts: [0.8, 1.1, 1.4], caution: 5 },
  afterShape: { discounts: [0.7, 1, 1.2], caution: 20 },
} satisfies Record<string, Smoothing>;
/** What was seen once is the bulk of a model and may be a slip, so only pairs of words are kept for that. */
const LOWEST_LEVEL = 2;
/** Each step of the ladder of thresholds is about this many times the last. */
const LADDER = 1.2;
const COUNT_LEVELS = 160;
/** The work pauses after this many pairs, so that its caller can report progress or stop. */
const PAIRS_BETWEEN_PAUSES = 1 << 16;
/** Besides its row in a table, a pair that is a history has its number stored. */
const HISTORY_BYTES = ROW_BYTES + 4;

/** Counts of 1 to 10 are levels 1 to 10; higher ones share levels. */
const levelOf = (count: number): number =>
  count <= 10 ? count : Math.min(COUNT_LEVELS - 1, 10 + Math.ceil(Math.log(count / 10) / Math.log(LADDER)));

/** The trigrams that begin with one pair. */
interface Pair {
  first: number;
  second: number;
  count: number;
  /** How many of `thirds` and `counts` are in use. */
  size: number;
  highestCount: number;
  readonly thirds: number[];
  readonly counts: number[];
}

/** Yields, after every so many pairs, how many symbols they stand for. */
function* forEachPair(runs: readonly Run[], visit: (pair: Pair) => void): Generator<number, void> {
  const merged = new MergedRuns(runs);
  const pair: Pair = { first: 0, second: 0, count: 0, size: 0, highestCount: 0, thirds: [], counts: [] };
  let hasMore = merged.next();
  const visitSome = (): number => {
    let symbols = 0;
    for (let visited = 0; hasMore && visited < PAIRS_BETWEEN_PAUSES; visited++) {
      pair.first = merged.first;
      pair.second = merged.second;
      pair.count = pair.size = pair.highestCount = 0;
      for (
        ;
        hasMore && merged.first === pair.first && merged.second === pair.second;
        hasMore = merged.next()
      ) {
        pair.thirds[pair.size] = merged.third;
        pair.counts[pair.size++] = merged.count;
        pair.count += merged.count;
        pair.highestCount = Math.max(pair.highestCount, merged.count);
      }
      visit(pair);
      symbols += pair.count;
    }
    return symbols;
  };
  while (hasMore) yield visitSome();
}

/** How many entries have each level of count. */
class Census {
  private readonly byLevel = new Float64Array(COUNT_LEVELS);

  add(count: number): void {
    this.byLevel[levelOf(count)]++;
  }

  from(level: number): number {
    return this.byLevel.subarray(level).reduce((sum, entries) => sum + entries, 0);
  }
}

function classesOf({ vocabulary }: Counted, { counts, affixes }: EstimateOptions) {
  const classify = wordClassifier(vocabulary, counts, affixes);
  const stems = new Uint32Array(vocabulary.size);
  const shapes = new Uint32Array(vocabulary.size);
  const shapeNumbers = new Map<string, number>();
  vocabulary.words().forEach((word, number) => {
    const { stem, shape } = number < MARKS.length ? { stem: number, shape: word } : classify(word);
    // A stem is commoner than its forms and so comes first. It may itself be a form of another.
    stems[number] = stem === number ? number : stems[stem];
    if (!shapeNumbers.has(shape)) shapeNumbers.set(shape, shapeNumbers.size);
    shapes[number] = shapeNumbers.get(shape)!;
  });
  return { stems, shapes, shapeNames: Vocabulary.of([...shapeNumbers.keys()]) };
}

/** The first number of a triple, in the counter that pairs of classes share. */
const enum ClassKind {
  Stem,
  Shape,
}

/** Yields how many symbols it has dealt with since it last did. It deals with each twice. */
export function* estimate(counted: Counted, options: EstimateOptions): Generator<number, LanguageModel> {
  const { vocabulary, runs } = counted;
  const { stems, shapes, shapeNames } = classesOf(counted, options);
  const counts = new Float64Array(vocabulary.size);
  const predecessors = new Float64Array(vocabulary.size);
  const [pairs, histories, trigrams] = [new Census(), new Census(), new Census()];
  const classCounter = options.newCounter();
  yield* forEachPair(runs, (pair) => {
    const { first, second } = pair;
    counts[second] += pair.count;
    predecessors[second]++;
    classCounter.add(ClassKind.Stem, stems[first], stems[second]);
    classCounter.add(ClassKind.Shape, shapes[first], shapes[second]);
    pairs.add(pair.count);
    if (second === Mark.Edge) return;
    histories.add(pair.highestCount);
    for (let at = 0; at < pair.size; at++) trigrams.add(pair.counts[at]);
  });
  const classRuns = classCounter.finish();
  const classPairs = [new Census(), new Census()];
  for (const merged = new MergedRuns(classRuns); merged.next();) classPairs[merged.first].add(merged.count);

  const sum = (numbers: Float64Array): number => numbers.reduce((total, each) => total + each, 0);
  const [symbols, pairTotal] = [Math.max(1, sum(counts)), Math.max(1, sum(predecessors))];
  const bases = Float32Array.from(predecessors, (count) => Math.max(1, count) / pairTotal);
  const classBases = { stems: new Float32Array(vocabulary.size), shapes: new Float32Array(shapeNames.size) };
  bases.forEach((base, word) => {
    classBases.stems[stems[word]] += base;
    classBases.shapes[shapes[word]] += base;
  });
  const frequencies = Float32Array.from(vocabulary.words(), (word, number) =>
    Math.max(1, options.counts[number] * (options.rightShares?.get(word) ?? 1)),
  );
  const fixed = {
    words: vocabulary.arrays,
    shapes: shapeNames.arrays,
    ofWord: { counts: Float32Array.from(counts), frequencies, bases, stems, shapes },
    bases: classBases,
  };

  // Trigrams and pairs of classes go first, since pairs of words tell the most for their size.
  const fixedBytes = Object.values(fixed)
    .flatMap((group): ArrayBufferView[] => Object.values(group))
    .reduce((bytes, array) => bytes + array.byteLength, ROW_BYTES * (2 * vocabulary.size + shapeNames.size));
  let [pairLevel, otherLevel] = [1, LOWEST_LEVEL];
  const bytesKept = (): number =>
    fixedBytes +
    HISTORY_BYTES * histories.from(otherLevel) +
    FOLLOWER_BYTES * pairs.from(pairLevel) +
    FOLLOWER_BYTES * [trigrams, ...classPairs].reduce((all, census) => all + census.from(otherLevel), 0);
  while (bytesKept() > options.maxBytes && pairLevel < COUNT_LEVELS) {
    if (otherLevel > pairLevel + 1) pairLevel++;
    else otherLevel++;
  }

  const afterWord = new TableBuilder(vocabulary.size, pairs.from(pairLevel), SMOOTHING.afterWord);
  const afterPair = new TableBuilder(
    histories.from(otherLevel),
    trigrams.from(otherLevel),
    SMOOTHING.afterPair,
  );
  const historyEntries = new Uint32Array(histories.from(otherLevel));
  let row = 0;
  yield* forEachPair(runs, (pair) => {
    // Each doubling of a pair's count, beyond its different followers, weighs as one more of them.
    const weight = pair.size + Math.floor(Math.log2(pair.count / pair.size));
    afterWord.add(pair.first, pair.second, weight, levelOf(pair.count) >= pairLevel);
    if (pair.second === Mark.Edge || levelOf(pair.highestCount) < otherLevel) return;
    for (let at = 0; at < pair.size; at++)
      afterPair.add(row, pair.thirds[at], pair.counts[at], levelOf(pair.counts[at]) >= otherLevel);
    historyEntries[row++] = afterWord.size - 1;
  });
  const classBuilders = [
    new TableBuilder(vocabulary.size, classPairs[ClassKind.Stem].from(otherLevel), SMOOTHING.afterStem),
    new TableBuilder(shapeNames.size, classPairs[ClassKind.Shape].from(otherLevel), SMOOTHING.afterShape),
  ];
  for (const merged = new MergedRuns(classRuns); merged.next();) {
    const { first: kind, second, third, count } = merged;
    classBuilders[kind].add(second, third, count, levelOf(count) >= otherLevel);
  }
  const [afterStem, afterShape]: FollowerTable[] = classBuilders.map((builder) => builder.finish());

  const { languages, affixes, errorModel } = options;
  return new LanguageModel(
    { languages, affixes, errorModel, symbols, pairs: pairTotal },
    {
      ...fixed,
      afterWord: afterWord.finish(),
      afterStem,
      afterShape,
      afterPair: { ...afterPair.finish(), pairs: historyEntries },
    },
  );
}
