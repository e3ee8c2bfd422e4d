const SPACE = /^\s+$/;

/** A line break or a no-break space is as good as the space in a correction. */
const same = (a: string, b: string): boolean => a === b || (SPACE.test(a) && SPACE.test(b));

/**
 * What each of `before` becomes on the cheapest way to `after`: itself, another letter, nothing, or
 * several letters. Substitution wins ties, so that two swapped letters leave the formatting in place.
 */
export function align(before: readonly string[], after: readonly string[]): string[] {
  // cost[i][j] is the edit distance between what follows i in `before` and j in `after`.
  const cost = Array.from({ length: before.length + 1 }, () => new Uint32Array(after.length + 1));
  const paired = (i: number, j: number): number =>
    i < before.length && j < after.length
      ? cost[i + 1][j + 1] + (same(before[i], after[j]) ? 0 : 1)
      : Infinity;
  for (let i = before.length; i >= 0; i--) {
    for (let j = after.length; j >= 0; j--) {
      cost[i][j] =
        i === before.length || j === after.length
          ? before.length - i + after.length - j
          : Math.min(paired(i, j), cost[i + 1][j] + 1, cost[i][j + 1] + 1);
    }
  }

  const fates = before.map(() => '');
  for (let i = 0, j = 0; before.length > 0 && j < after.length;) {
    if (cost[i][j] === paired(i, j)) {
      fates[i] += same(before[i], after[j]) ? before[i] : after[j];
      i++;
      j++;
    } else if (i < before.length && cost[i][j] === cost[i + 1][j] + 1) i++;
    else {
      // A new letter joins the one before it, unless it starts a word.
      const startsWord = i === 0 || (i < before.length && SPACE.test(before[i - 1]));
      fates[startsWord ? i : i - 1] += after[j++];
    }
  }
  return fates;
}
