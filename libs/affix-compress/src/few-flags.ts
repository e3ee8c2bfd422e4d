// With few flags to give, which sets of classes deserve one.
import { groupBy } from './collections.js';

/** Stands among a stem's classes for the stem being a word itself. */
export const ITSELF = -1;

/** The stems that have the same classes. */
export interface Paradigm {
  readonly classes: readonly number[];
  readonly stems: number;
}

/** What one more line takes, in the units of a class's weight. */
const LINE = 1;
const MOST_WHOLE_PARADIGMS = 4000;

/**
 * Greedily picks up to `count` sets of classes. A stem takes a flag if it has all of that flag's classes.
 * `weightOf` a class is the gain for each stem that it covers, and `costOf` that of writing its rules.
 * Gives the sets, and for each paradigm the numbers of those that it takes.
 */
export function chooseFlags(
  paradigms: readonly Paradigm[],
  count: number,
  weightOf: (affixClass: number) => number,
  costOf: (affixClass: number) => number,
): { flags: (readonly number[])[]; taken: number[][] } {
  const holders = new Map<number, number[]>();
  paradigms.forEach(({ classes }, number) => {
    for (const member of classes) (holders.get(member) ?? holders.set(member, []).get(member)!).push(number);
  });
  const sum = (classes: readonly number[], of: (member: number) => number): number =>
    classes.reduce((total, member) => total + (member === ITSELF ? 0 : of(member)), 0);
  const whole = paradigms
    .map(({ classes, stems }) => ({ classes, gain: (stems - 1) * sum(classes, weightOf) }))
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MOST_WHOLE_PARADIGMS)
    .map(({ classes }) => classes);
  const single = [...holders.keys()].flatMap((member) =>
    member === ITSELF ? [] : [[member], [ITSELF, member]],
  );
  const uncovered = paradigms.map(({ classes }) => new Set(classes));
  const candidates = groupBy([...whole, ...single], String).map(([classes]) => {
    const fewest = classes.map((member) => holders.get(member) ?? []).sort((a, b) => a.length - b.length)[0];
    const takers = fewest.filter((number) => classes.every((member) => uncovered[number].has(member)));
    return { classes, takers, gain: Infinity };
  });
  const gainFor = (classes: readonly number[], paradigm: number): number =>
    sum(classes, (member) => (uncovered[paradigm].has(member) ? weightOf(member) : 0)) -
    (classes.includes(ITSELF) ? 0 : LINE);

  const flags: (readonly number[])[] = [];
  const taken = paradigms.map((): number[] => []);
  while (flags.length < count && candidates.length > 0) {
    // Gains only fall, so a candidate whose old gain is below the best needs no second look.
    let best = candidates[0];
    for (const candidate of candidates) {
      if (candidate !== best && candidate.gain <= best.gain) break;
      const { classes, takers } = candidate;
      candidate.gain = -sum(classes, costOf);
      for (const paradigm of takers)
        candidate.gain += Math.max(0, gainFor(classes, paradigm)) * paradigms[paradigm].stems;
      if (candidate.gain > best.gain) best = candidate;
    }
    if (best.gain <= 0) break;
    for (const paradigm of best.takers) {
      if (gainFor(best.classes, paradigm) <= 0) continue;
      taken[paradigm].push(flags.length);
      for (const member of best.classes) uncovered[paradigm].delete(member);
    }
    flags.push(best.classes);
    candidates.sort((a, b) => b.gain - a.gain);
  }
  return { flags, taken };
}
