// Cuts text that has no spaces between its words. `Intl.Segmenter` cuts by a word list of its own, so the
// dictionary mends its work: around each piece that the dictionary lacks, the text is cut anew into words that
// it has. What is left is put together again, as a name that neither knows comes out in crumbs.
import { COMMON_UNSPACED_WORDS } from '@lexmill/languages';

/** How many neighbours on each side of an unknown piece may be cut anew with it, the fewest first. */
const REACHES = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [0, 2],
  [2, 1],
  [1, 2],
] as const;
const LONGEST_WORD = 40;
/** The segmenter takes quadratic time on a long text. */
const LONGEST_STRETCH = 2000;
/** Thai and Lao signs for "again" and "and so on", which follow any word. */
const TRAILING_SIGNS = /[ๆໆฯຯ]+$/;

/** A piece of so few letters, marks aside, is as likely a syllable of a name as a word. */
const SYLLABLE = 4;
const COMMON = new Set(COMMON_UNSPACED_WORDS);

let segmenter: Intl.Segmenter | undefined;

const letterCount = (piece: string): number => piece.replace(/\p{M}/gu, '').length;
/** One ideograph is a word; one letter of an alphabet is not. */
const isIdeographic = (piece: string): boolean => piece >= '\u3000';

const isSyllable = (piece: string): boolean =>
  letterCount(piece) <= SYLLABLE && !COMMON.has(piece) && !isIdeographic(piece);

function segments(text: string): string[] {
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const pieces: string[] = [];
  for (let at = 0; at < text.length;) {
    const found = Array.from(
      segmenter.segment(text.slice(at, at + LONGEST_STRETCH)),
      ({ segment }) => segment,
    );
    // The last may have been cut short.
    if (at + LONGEST_STRETCH < text.length && found.length > 1) found.pop();
    for (const piece of found) {
      pieces.push(piece);
      at += piece.length;
    }
  }
  return pieces;
}

/** `text` as the fewest words of the dictionary, if they can make it up. */
function tiling(text: string, words: ReadonlySet<string>): string[] | undefined {
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= text.length; end++) {
    for (let start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
      const before = best[start];
      if (!before || before.length + 1 >= (best[end]?.length ?? Infinity)) continue;
      const word = text.slice(start, end);
      if (words.has(word) && (word.length > 1 || isIdeographic(word))) best[end] = [...before, word];
    }
  }
  return best[text.length];
}

function recut(pieces: string[], words: ReadonlySet<string>): void {
  for (let at = 0; at < pieces.length; at++) {
    if (words.has(pieces[at]) || pieces[at].length > LONGEST_WORD) continue;
    for (const [left, right] of REACHES) {
      if (at < left || at + right >= pieces.length) continue;
      const size = left + 1 + right;
      const found = tiling(pieces.slice(at - left, at + right + 1).join(''), words);
      // Short words can spell almost anything, so a cut into more pieces must leave no scraps.
      if (!found || (found.length > size && found.some((word) => word.length < 3 && isSyllable(word))))
        continue;
      pieces.splice(at - left, size, ...found);
      at += found.length - left - 1;
      break;
    }
  }
}

/** Joins each unknown piece with the unknown pieces and the mere syllables around it. */
function joinCrumbs(pieces: readonly string[], words: ReadonlySet<string>): string[] {
  const isUnknown = (piece: string): boolean =>
    !words.has(piece) && !COMMON.has(piece) && !isIdeographic(piece);
  const joined: string[] = [];
  for (let from = 0, to = 0; from < pieces.length; from = to = Math.max(to, from + 1)) {
    for (let length = 0; to < pieces.length && length < LONGEST_WORD; length += pieces[to++].length)
      if (!isUnknown(pieces[to]) && !isSyllable(pieces[to])) break;
    const group = pieces.slice(from, Math.max(to, from + 1));
    // No name is one letter long, so that is the end of the word before.
    if (joined.length > 0 && isUnknown(group[0]) && letterCount(group.join('')) === 1)
      group.unshift(joined.pop()!);
    joined.push(...(group.some(isUnknown) ? [group.join('')] : group));
  }
  return joined;
}

/** The words of a run of letters, with the place of each in it. Without `words`, the segmenter's cuts stand. */
export function* unspacedWords(
  run: string,
  words: ReadonlySet<string>,
): Iterable<[word: string, at: number]> {
  for (const { 0: stretch, index } of run.matchAll(/[^ๆໆฯຯ]+[ๆໆฯຯ]*/g)) {
    const bare = stretch.replace(TRAILING_SIGNS, '');
    let pieces = words.has(bare) || words.has(stretch) ? [bare] : segments(bare);
    if (words.size > 0 && !words.has(stretch)) {
      recut(pieces, words);
      pieces = joinCrumbs(pieces, words);
    }
    // The sign stays on a word that is listed only with it.
    const last = pieces.at(-1)!;
    if (!words.has(last) && words.has(last + stretch.slice(bare.length)))
      pieces[pieces.length - 1] += stretch.slice(bare.length);
    let at = index;
    for (const piece of pieces) {
      yield [piece, at];
      at += piece.length;
    }
  }
}
