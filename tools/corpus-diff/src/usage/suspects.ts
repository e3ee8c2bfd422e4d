// Likely over-generation: a flag on a frequent entry whose forms the corpus does not have.
//
// A surprise is the negative logarithm of a chance. The score grows with the entry's frequency, and with two
// surprises; its weights were set on planted flags (bench/planted-flags.ts). One is that of seeing nothing. If
// `walk` occurs 1,000 times and flag G usually adds a third as many, `walking` should be there; but words
// differ, so how widely the ratio varies is also learnt, flag by flag, from all the entries that have it.
// The other is that of the flag being on such an entry at all, given its other flags and its last letters.
import type { Source } from '@lexmill/dictionaries';
import type { Tally } from './tally.js';

export interface Suspect {
  readonly source: Source;
  readonly entry: number;
  readonly flag: string;
  /** Running words of the entry without the flag, and with it. */
  readonly others: number;
  readonly seen: number;
  /** How many the flag would give on a typical entry that is this frequent. */
  readonly expected: number;
  /** Higher is more suspect. */
  readonly score: number;
}

/** A form that is this much rarer than its entry may be only a slip of the pen. */
const NOISE = 1 / 1000;
/** Seeing nothing must be at least this surprising, in nats. */
const LEAST_SURPRISE = 0.05;
/** How many entries' worth of trust a coarser estimate gets. */
const SMOOTHING = 2;
const ENDING_LETTERS = 3;
/** In nats. A rare ending says no more than this. */
const MOST_BY_ENDING = 6;
const BINS_PER_DOUBLING = 2;

interface Sample {
  readonly entry: number;
  readonly others: number;
  readonly seen: number;
}

const isUnseen = ({ others, seen }: Sample): boolean => seen <= others * NOISE;
const powersOfTwo = (from: number, to: number): number[] =>
  Array.from({ length: 2 * (to - from) + 1 }, (_, at) => 2 ** (from + at / 2));
const [RATES, SHAPES] = [powersOfTwo(-14, 6), powersOfTwo(-5, 2)];

/**
 * The surprise of seeing nothing, by how frequent the entry is. Each entry's ratio is taken to come from a
 * gamma distribution, whose mean `rate` and `shape` are those that best tell which entries showed the flag.
 */
function surpriseOfNothing(samples: readonly Sample[]): (others: number) => number {
  const bins = new Map<number, { unseen: number; seen: number }>();
  for (const sample of samples) {
    const size = 2 ** (Math.round(BINS_PER_DOUBLING * Math.log2(sample.others)) / BINS_PER_DOUBLING);
    if (!bins.has(size)) bins.set(size, { unseen: 0, seen: 0 });
    bins.get(size)![isUnseen(sample) ? 'unseen' : 'seen']++;
  }
  // One more unseen entry among the most frequent keeps a flag with few entries from seeming certain.
  bins.get(Math.max(...bins.keys()))!.unseen += 0.5;
  let best = { cost: Infinity, rate: 0, shape: 1 };
  for (const rate of RATES) {
    for (const shape of SHAPES) {
      let cost = 0;
      for (const [size, { unseen, seen }] of bins) {
        const surprise = shape * Math.log1p((size * rate) / shape);
        cost += unseen * surprise - seen * Math.log(-Math.expm1(-surprise));
      }
      if (cost < best.cost) best = { cost, rate, shape };
    }
  }
  return (others) => best.shape * Math.log1p((others * best.rate) / best.shape);
}

/** The surprise of a flag being on an entry, judged by the other entries. */
function surpriseOfFlag(source: Source): (entry: number, flag: string) => number {
  const endingsOf = (stem: string): string[] =>
    Array.from({ length: ENDING_LETTERS + 1 }, (_, length) =>
      length === 0 ? '' : `${/^\p{Lu}/u.test(stem)} ${stem.slice(-length)}`,
    );
  const withFlags = new Map<string, number>();
  const withEnding = new Map<string, Map<readonly string[], number>>();
  const shared = new Map<string, readonly string[]>();
  for (let entry = 0; entry < source.size; entry++) {
    const key = source.flagsOf(entry).join(' ');
    if (!shared.has(key)) shared.set(key, source.flagsOf(entry));
    withFlags.set(key, (withFlags.get(key) ?? 0) + 1);
    for (const ending of endingsOf(source.entry(entry).stem)) {
      const lists = withEnding.get(ending) ?? withEnding.set(ending, new Map()).get(ending)!;
      lists.set(shared.get(key)!, (lists.get(shared.get(key)!) ?? 0) + 1);
    }
  }
  const known = new Map<string, [having: number, all: number]>();
  const countsFor = (ending: string, flag: string): [number, number] => {
    if (!known.has(`${flag} ${ending}`)) {
      const counts: [number, number] = [0, 0];
      for (const [flags, count] of withEnding.get(ending)!) {
        counts[0] += flags.includes(flag) ? count : 0;
        counts[1] += count;
      }
      known.set(`${flag} ${ending}`, counts);
    }
    return known.get(`${flag} ${ending}`)!;
  };
  /** The entry itself is among those counted, and is left out. */
  const refined = (chance: number, [having, all]: [number, number]): number =>
    (having - 1 + SMOOTHING * chance) / (all - 1 + SMOOTHING);
  return (entry, flag) => {
    const flags = source.flagsOf(entry);
    const byEnding = endingsOf(source.entry(entry).stem)
      .map((ending) => countsFor(ending, flag))
      .reduce(refined, 0.5);
    const having = withFlags.get(flags.join(' '))!;
    const lacking = withFlags.get(flags.filter((other) => other !== flag).join(' ')) ?? 0;
    const byFlags = refined(refined(0.5, countsFor('', flag)), [having, having + lacking]);
    return Math.min(-Math.log(byEnding), MOST_BY_ENDING) - Math.log(byFlags);
  };
}

/** The most suspect first. */
export function suspectsIn({ source, entries }: Tally): Suspect[] {
  const samples = new Map<string, Sample[]>();
  for (const [entry, { own, byFlag }] of entries) {
    for (const flag of source.flagsOf(entry)) {
      const seen = byFlag.get(flag) ?? 0;
      const sample = { entry, others: own - seen, seen };
      if (sample.others >= 1 && !samples.get(flag)?.push(sample)) samples.set(flag, [sample]);
    }
  }
  if (samples.size === 0) return [];
  const oddness = surpriseOfFlag(source);
  const suspects: Suspect[] = [];
  for (const [flag, all] of samples) {
    const ofNothing = surpriseOfNothing(all);
    const ratios = all
      .filter((sample) => !isUnseen(sample))
      .sort((a, b) => b.others - a.others)
      .slice(0, 200)
      .map(({ seen, others }) => seen / others);
    const typical = ratios.sort((a, b) => a - b)[ratios.length >> 1] ?? 0;
    for (const sample of all.filter(isUnseen)) {
      const surprise = ofNothing(sample.others);
      if (surprise < LEAST_SURPRISE) continue;
      const score = Math.log(surprise) + (Math.log(sample.others) + oddness(sample.entry, flag)) / 2;
      suspects.push({ ...sample, source, flag, expected: typical * sample.others, score });
    }
  }
  return suspects.sort((a, b) => b.score - a.score || a.entry - b.entry);
}
