// Lines a misspelling up with the word that was meant, and names what changed.
import { withoutAccents } from '../letters.js';

/** `meant` was written as `typed`. The letters on either side are absent where they were changed too. */
export interface Change {
  readonly typed: string;
  readonly meant: string;
  readonly before?: string;
  readonly after?: string;
}

export const EDGE = '#';
/** Against 1 for adding or dropping a letter. These only choose among ways to line two words up. */
const [ACCENT, REPLACEMENT, SWAP] = [0.3, 1.2, 1.1];

/** Pieces of the two words, side by side: a letter of each, a letter of one, or two that were swapped. */
function columnsOf(typed: string, meant: string): Change[] {
  const width = meant.length + 1;
  const costs = new Float64Array((typed.length + 1) * width).fill(Infinity);
  const moves: [read: number, spelt: number][] = [];
  const [plainTyped, plainMeant] = [withoutAccents(typed), withoutAccents(meant)];
  costs[0] = 0;
  for (let i = 0; i <= typed.length; i++) {
    for (let j = 0; j <= meant.length; j++) {
      const tryMove = (read: number, spelt: number, cost: number): void => {
        if (read > i || spelt > j) return;
        const total = costs[(i - read) * width + j - spelt] + cost;
        if (total >= costs[i * width + j] - 1e-9) return;
        costs[i * width + j] = total;
        moves[i * width + j] = [read, spelt];
      };
      // Tried first, so that of a doubled letter it is the second that is extra or missing.
      tryMove(1, 0, 1);
      tryMove(0, 1, 1);
      const isAccent = plainTyped[i - 1] === plainMeant[j - 1];
      tryMove(1, 1, typed[i - 1] === meant[j - 1] ? 0 : isAccent ? ACCENT : REPLACEMENT);
      if (typed[i - 1] === meant[j - 2] && typed[i - 2] === meant[j - 1]) tryMove(2, 2, SWAP);
    }
  }
  const columns: Change[] = [];
  for (let i = typed.length, j = meant.length; i + j > 0;) {
    const [read, spelt] = moves[i * width + j];
    columns.unshift({ typed: typed.slice(i - read, i), meant: meant.slice(j - spelt, j) });
    [i, j] = [i - read, j - spelt];
  }
  return columns;
}

export interface Alignment {
  /** One for each letter that is wrong, extra or missing, and for each swap. */
  readonly single: readonly Change[];
  /** One for each run of several of those: "fone" for "phone" has f for ph. */
  readonly joined: readonly Change[];
}

export function align(typed: string, meant: string): Alignment {
  const columns = columnsOf(typed, meant);
  const isChanged = (at: number): boolean => at in columns && columns[at].typed !== columns[at].meant;
  const letterAt = (at: number): string | undefined =>
    isChanged(at) ? undefined : (columns[at]?.typed ?? EDGE);
  const changeOf = (from: number, to: number): Change => ({
    typed: columns.slice(from, to).reduce((text, column) => text + column.typed, ''),
    meant: columns.slice(from, to).reduce((text, column) => text + column.meant, ''),
    before: letterAt(from - 1),
    after: letterAt(to),
  });
  const [single, joined]: Change[][] = [[], []];
  for (let at = 0, runStart = 0; at < columns.length; at++) {
    if (!isChanged(at)) continue;
    single.push(changeOf(at, at + 1));
    if (!isChanged(at - 1)) runStart = at;
    if (!isChanged(at + 1) && at > runStart) joined.push(changeOf(runStart, at + 1));
  }
  return { single, joined };
}
