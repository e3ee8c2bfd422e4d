// The candidates that each simple edit makes of a word, in Hunspell's order.
import type { Tables } from '../tables/tables.js';
import type { Edit } from './suggestion.js';

/** Takes a candidate, and says whether more are wanted. */
export type Offer = (candidate: string) => boolean;
export type Editor = (word: string, offer: Offer, tables: Tables) => void;

const QWERTY = 'qwertyuiop|asdfghjkl|zxcvbnm';
/** The farthest that a letter is swapped or moved. */
const REACH = 4;

function replaced(word: string, at: number, count: number, letters: string): string {
  return word.slice(0, at) + letters + word.slice(at + count);
}

function swapped(word: string, left: number, right: number): string {
  return word.slice(0, left) + word[right] + word.slice(left + 1, right) + word[left] + word.slice(right + 1);
}

/** Every combination of MAP's related letters: `Fruhstuck` to `Frühstück`. */
export const relatedLetters: Editor = (word, offer, tables) => {
  const { settings } = tables;
  if (tables.byteLength(word) < 2 || settings.relatedLetters.length === 0) return;
  const choicesAt = word.split('').map((letter, at) => {
    // Where the rows of MAP overlap, only the first that fits has any effect in libhunspell.
    for (const group of settings.relatedLetters) {
      const member = group.find((text) => word.startsWith(text, at));
      if (member) return group.map((text) => ({ text, next: at + member.length }));
    }
    return [{ text: letter, next: at + 1 }];
  });
  const complete = (opening: string, at: number): boolean =>
    at === word.length
      ? offer(opening)
      : choicesAt[at].every(({ text, next }) => complete(opening + text, next));
  complete('', 0);
};

/** `teh` to `the`, and in short words two swaps at once: `ahev` to `have`. */
const swap: Editor = (word, offer) => {
  const { length } = word;
  for (let at = 1; at < length; at++) offer(swapped(word, at - 1, at));
  if (length !== 4 && length !== 5) return;
  const endSwapped = swapped(word, length - 2, length - 1);
  offer(swapped(endSwapped, 0, 1));
  if (length === 5) offer(swapped(endSwapped, 1, 2));
};

/** `permenant` to `permanent`. */
const distantSwap: Editor = (word, offer) => {
  for (let left = 0; left < word.length; left++) {
    for (let right = left + 2; right <= left + REACH && right < word.length; right++)
      offer(swapped(word, left, right));
  }
};

/** A missed shift key, or the key next to the right one: `miraclw` to `miracle`. */
const keyboard: Editor = (word, offer, { settings, casing }) => {
  const keys = settings.KEY ?? QWERTY;
  for (let at = 0; at < word.length; at++) {
    const capital = casing.upper(word[at]);
    if (capital !== word[at]) offer(replaced(word, at, 1, capital));
    for (let key = keys.indexOf(word[at]); key >= 0; key = keys.indexOf(word[at], key + 1)) {
      for (const neighbour of [keys[key - 1], keys[key + 1]]) {
        if (neighbour && neighbour !== '|') offer(replaced(word, at, 1, neighbour));
      }
    }
  }
};

const removeLetter: Editor = (word, offer) => {
  if (word.length > 1) for (let at = word.length - 1; at >= 0; at--) offer(replaced(word, at, 1, ''));
};

/** Puts each TRY letter in each place from the end, in place of `count` letters. */
function tryLetters(count: number): Editor {
  return (word, offer, { settings }) => {
    for (const letter of settings.TRY ?? '') {
      for (let at = word.length - count; at >= 0; at--) {
        if ((count === 0 || word[at] !== letter) && !offer(replaced(word, at, count, letter))) return;
      }
    }
  };
}

/** `kiettn` to `kitten`: forwards first, then backwards. */
const moveLetter: Editor = (word, offer) => {
  const move = (from: number, to: number): boolean =>
    offer(replaced(replaced(word, from, 1, ''), to, 0, word[from]));
  for (let from = 0; from < word.length; from++) {
    for (let to = from + 2; to <= from + REACH && to < word.length; to++) move(from, to);
  }
  for (let from = word.length - 1; from > 0; from--) {
    for (let to = from - 2; to >= from - REACH && to >= 0; to--) move(from, to);
  }
};

/** `chicicken` to `chicken`. */
const doubledPair: Editor = (word, offer) => {
  let echoes = 0;
  for (let at = 2; at < word.length; at++) {
    echoes = word[at] === word[at - 2] ? echoes + 1 : 0;
    if (echoes < 2 || at < 4) continue;
    offer(replaced(word, at - 1, 2, ''));
    echoes = 0;
  }
};

/** The edits that come after capitals, REP and MAP, and before splitting. */
export const TYPING_SLIPS: readonly [Edit, Editor][] = [
  ['swap', swap],
  ['distant-swap', distantSwap],
  ['keyboard', keyboard],
  ['remove-letter', removeLetter],
  ['insert-letter', tryLetters(0)],
  ['move-letter', moveLetter],
  ['replace-letter', tryLetters(1)],
  ['doubled-pair', doubledPair],
];
