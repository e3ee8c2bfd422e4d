// What can be told from a spelling alone.

export const capitalised = (word: string): string => word.slice(0, 1).toUpperCase() + word.slice(1);
export const hasCapital = (word: string): boolean => /^\p{Lu}/u.test(word);
export const isCaseless = (word: string): boolean => word.toLowerCase() === word.toUpperCase();
export const withoutAccents = (word: string): string =>
  /^[ -~א-ת]*$/.test(word) ? word : word.normalize('NFD').replace(/\p{M}/gu, '');
export const isHebrew = (word: string): boolean => /^[א-ת]/.test(word);

/** Each final Hebrew letter comes just before its plain form in Unicode. */
export const withoutFinals = (word: string): string =>
  /[ךםןףץ]/.test(word)
    ? word.replace(/[ךםןףץ]/g, (final) => String.fromCharCode(final.charCodeAt(0) + 1))
    : word;

/** Capitals, perhaps with a short ending; gershayim; or a last geresh after a letter whose sound it does not change. */
export const looksLikeAcronym = (word: string): boolean =>
  /^\p{Lu}{2,6}(?:'?\p{Ll}{1,2})?$|[א-ת]"[א-ת]|(?![גזצץחת])[א-ת]'$/u.test(word);

/** The index of the first of some sorted words that is not before `start`. */
export function firstFrom(sorted: readonly string[], start: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Up to `most` of the sorted words that begin with `start`. */
export function beginningWith(sorted: readonly string[], start: string, most: number): string[] {
  const first = firstFrom(sorted, start);
  let end = first;
  while (end < first + most && sorted[end]?.startsWith(start)) end++;
  return sorted.slice(first, end);
}

/** Where two spellings differ: ab`c`d and ab`xy`d give c and xy, after 2 letters and before 1. */
export interface Difference {
  readonly typed: string;
  readonly meant: string;
  readonly before: number;
  readonly after: number;
}

export function differenceOf(typed: string, meant: string): Difference {
  const shorter = Math.min(typed.length, meant.length);
  let [before, after] = [0, 0];
  while (before < shorter && typed.charCodeAt(before) === meant.charCodeAt(before)) before++;
  while (
    after < shorter - before &&
    typed.charCodeAt(typed.length - 1 - after) === meant.charCodeAt(meant.length - 1 - after)
  )
    after++;
  return {
    typed: typed.slice(before, typed.length - after),
    meant: meant.slice(before, meant.length - after),
    before,
    after,
  };
}
