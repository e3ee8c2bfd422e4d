// A tokeniser cannot know whether a dot or a mark belongs to the word before it; a dictionary can.
import { PREFIX_LETTERS } from './hebrew-particles.js';
import type { TokenRules } from './rules.js';
import { needsNoEntry } from './tokenize.js';

const NO_READINGS: readonly string[][] = [];

/** Other ways to read a rejected token. Each is a list of words that must all be accepted. */
function otherReadings(word: string, rules: TokenRules): readonly string[][] {
  if (word.endsWith("'")) return [[word.slice(0, -1)]];
  if (word.startsWith("'")) return [[word.slice(1)]];
  if (rules.joiners !== '' && /[-:]/.test(word)) return [word.split(/[-:]/)];
  return /^[\p{sc=Latin}\p{sc=Cyrillic}]{1,6}$/u.test(word) ? [[`${word}.`]] : NO_READINGS;
}

/** Whether a token of running text is right, given the dictionary's verdict on single words. */
export function recognises(word: string, rules: TokenRules, check: (word: string) => boolean): boolean {
  return (
    check(word) ||
    needsNoEntry(word, rules) ||
    otherReadings(word, rules).some((reading) => reading.every((part) => check(part)))
  );
}

/** True for most Hebrew words, given as UTF-8: nothing in running text can overrule the dictionary's verdict. */
export function hasOneReading(bytes: Uint8Array, start: number, end: number): boolean {
  let letters = 0;
  for (let at = start; at < end; at += 2) {
    if (bytes[at] !== 0xd7 || bytes[at + 1] > 0xaa || bytes[at + 1] < 0x90) return false;
    letters |= 1 << (bytes[at + 1] - 0x90);
  }
  return end - start > 2 && (letters & ~PREFIX_LETTERS) !== 0;
}

/** As `recognises`, for a checker that answers in batches. */
export async function recogniseAll(
  words: readonly string[],
  rules: TokenRules,
  checkAll: (words: readonly string[]) => Promise<boolean[]>,
): Promise<boolean[]> {
  const verdicts = await checkAll(words);
  const retried = words.flatMap((word, index) => (verdicts[index] ? [] : otherReadings(word, rules).flat()));
  const answers = retried.length > 0 ? await checkAll(retried) : [];
  const accepted = new Set(retried.filter((_, index) => answers[index]));
  return words.map((word, index) => verdicts[index] || recognises(word, rules, (part) => accepted.has(part)));
}
