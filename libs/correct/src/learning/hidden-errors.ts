// Errors that pass for words. A Spanish learner who drops the accent of "había" writes no word, but for "tenía"
// writes one, tenia (a tapeworm), and a model that believed its counts would offer that. The errors that show
// tell how often each change is made, and so how many of a word's occurrences stand for another word.
import { align } from './align.js';

/** A change that is rarer than this, or was seen in fewer words, explains too little to matter. */
const LEAST_RATE = 0.002;
const LEAST_WORDS = 5;
/** However many errors are expected, a word keeps this share of its count. */
const LEAST_SHARE = 0.05;

/** Gives each spelling that comes of making the change once in `word`. */
function* misspellings(word: string, typed: string, meant: string): Iterable<string> {
  for (let at = word.indexOf(meant); at >= 0; at = word.indexOf(meant, at + 1))
    yield word.slice(0, at) + typed + word.slice(at + meant.length);
}

/** For the known words that are partly errors, the share of their occurrences that are right. */
export function rightShares(
  known: ReadonlyMap<string, number>,
  errors: Iterable<readonly [typed: string, meant: string, count: number]>,
): Map<string, number> {
  const changes = new Map<string, { typed: string; meant: string; count: number; words: number }>();
  for (const [wrong, right, count] of errors) {
    for (const change of align(wrong, right).single) {
      // An extra letter is counted with the one before it, which gives it a place to be looked for.
      const anchor = change.meant === '' ? change.before : '';
      if (anchor === undefined) continue;
      const [typed, meant] = [anchor + change.typed, anchor + change.meant];
      const tally = changes.get(`${typed} ${meant}`) ?? { typed, meant, count: 0, words: 0 };
      changes.set(`${typed} ${meant}`, { typed, meant, count: tally.count + count, words: tally.words + 1 });
    }
  }
  const entries = [...known];
  const expected = new Map<string, number>();
  for (const { typed, meant, count: made, words } of changes.values()) {
    if (words < LEAST_WORDS) continue;
    const open = entries.filter((entry) => entry[0].includes(meant));
    const rate = made / open.reduce((sum, [, count]) => sum + count, made);
    if (rate < LEAST_RATE) continue;
    for (const [word, count] of open) {
      for (const wrong of new Set(misspellings(word, typed, meant)))
        if (known.has(wrong)) expected.set(wrong, (expected.get(wrong) ?? 0) + (count * rate) / (1 - rate));
    }
  }
  return new Map(
    [...expected].map(([word, errors]) => [word, Math.max(LEAST_SHARE, 1 - errors / known.get(word)!)]),
  );
}
