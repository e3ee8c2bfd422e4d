// Classes overlap: most paradigms differ in a few endings. Here classes become flags, and what several
// have in common gets a flag of its own.
import { groupBy } from './collections.js';

export interface Sharing {
  /** The rules of each flag. */
  readonly flags: number[][];
  /** The flags that stand for each of the given lists of classes. */
  readonly flagLists: number[][];
}

/** What one more flag in a list costs, and a flag's first line. */
const FLAG_BYTES = 2;
const HEADER_BYTES = 12;

/** For each of `count` items, the lists that have it. */
function invert(lists: readonly (readonly number[])[], count: number): number[][] {
  const holders = Array.from({ length: count }, (): number[] => []);
  lists.forEach((list, holder) => list.forEach((item) => holders[item].push(holder)));
  return holders;
}

/** Flags that are always found together become one. */
function mergeCompanions({ flags, flagLists }: Sharing): Sharing {
  const listsOf = invert(flagLists, flags.length);
  const used = [...flags.keys()].filter((flag) => flags[flag].length > 0 && listsOf[flag].length > 0);
  const groups = groupBy(used, (flag) => listsOf[flag].join());
  return {
    flags: groups.map((group) => [...new Set(group.flatMap((flag) => flags[flag]))]),
    flagLists: invert(
      groups.map(([flag]) => listsOf[flag]),
      flagLists.length,
    ),
  };
}

/**
 * Rules that belong to the same flags move together to a new one. A flag gives them up only if that
 * saves more than naming the new flag in all of its lists.
 */
function extractCommon({ flags, flagLists }: Sharing, ruleBytes: readonly number[]): Sharing {
  const listsOf = invert(flagLists, flags.length);
  const flagsOf = invert(flags, ruleBytes.length);
  const shared = [...flagsOf.keys()].filter((rule) => flagsOf[rule].length > 1);
  const kept = flags.map((rules) => new Set(rules));
  const added: number[][] = [];
  const lists = flagLists.map((list) => [...list]);
  for (const rules of groupBy(shared, (rule) => flagsOf[rule].join())) {
    const bytes = rules.reduce((sum, rule) => sum + ruleBytes[rule], 0);
    const savingOf = (flag: number): number => bytes - FLAG_BYTES * listsOf[flag].length;
    const givers = flagsOf[rules[0]].filter((flag) => savingOf(flag) > 0);
    if (givers.reduce((sum, flag) => sum + savingOf(flag), 0) <= bytes + HEADER_BYTES) continue;
    const flag = flags.length + added.push(rules) - 1;
    for (const giver of givers) {
      for (const rule of rules) kept[giver].delete(rule);
      for (const list of listsOf[giver]) if (lists[list].at(-1) !== flag) lists[list].push(flag);
    }
  }
  return { flags: [...kept.map((rules) => [...rules]), ...added], flagLists: lists };
}

/** `classes` lists rules, and `classLists` the distinct lists of classes that stems and suffixes have. */
export function shareRules(
  classes: number[][],
  classLists: number[][],
  ruleBytes: readonly number[],
): Sharing {
  const merged = mergeCompanions({ flags: classes, flagLists: classLists });
  return mergeCompanions(extractCommon(merged, ruleBytes));
}
