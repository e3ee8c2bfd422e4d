const Z_95 = 1.959964;

/** How many equal pairs would be as informative as these weighted ones (Kish's effective sample size). */
export function effectiveSize(weights: readonly number[]): number {
  const [sum, squares] = weights.reduce(([a, b], weight) => [a + weight, b + weight * weight], [0, 0]);
  return squares === 0 ? 0 : (sum * sum) / squares;
}

/** Wilson's 95% interval, which stays within 0 and 1 and holds for few pairs. */
export function wilsonInterval(share: number, size: number): [low: number, high: number] {
  if (size === 0) return [0, 1];
  const spread = (Z_95 * Z_95) / size;
  const centre = (share + spread / 2) / (1 + spread);
  const reach = Math.sqrt(spread * share * (1 - share) + (spread * spread) / 4) / (1 + spread);
  return [Math.max(0, centre - reach), Math.min(1, centre + reach)];
}

/** The chance of a split at least this uneven between two equally good checkers (a two-sided sign test). */
export function signTest(better: number, worse: number): number {
  const total = better + worse;
  let logChance = -total * Math.LN2;
  let tail = 0;
  for (let count = 0; count <= Math.min(better, worse); count++) {
    tail += Math.exp(logChance);
    logChance += Math.log((total - count) / (count + 1));
  }
  return Math.min(1, 2 * tail);
}
