// The one verdict on a token of running text. The dictionary is asked first, and has the last word: only
// a token that it neither accepts nor forbids is read in the other ways that readings.ts allows.
import { PREFIX_LETTERS } from './hebrew-particles.js';
import { cutReadings, otherSpellings } from './readings.js';
import type { TokenRules } from './rules.js';
import { needsNoEntry } from './tokenize.js';

/** What a dictionary says besides yes and no. */
export interface Allowances {
  /** The marks at which a rejected word may be read part by part. Default: as the rules say. */
  readonly breaks?: string;
  /** Whether it rules a word out, as opposed to lacking it. */
  forbids?(word: string): boolean;
  /** Further spellings that it may list the word under. */
  spellingsOf?(word: string): readonly string[];
}

function breaksOf(rules: TokenRules, allowances: Allowances): string {
  return allowances.breaks ?? (rules.joiners === '' || rules.keepsHyphenated ? '' : '-:');
}

/** Whether a token of running text is right, given the dictionary's verdict on single words. */
export function recognises(
  word: string,
  rules: TokenRules,
  check: (word: string) => boolean,
  allowances: Allowances = {},
): boolean {
  if (check(word)) return true;
  const isRight = (part: string): boolean => recognises(part, rules, check, allowances);
  const isAllowed =
    needsNoEntry(word, rules) ||
    cutReadings(word, rules, breaksOf(rules, allowances)).some((reading) => reading.every(isRight)) ||
    otherSpellings(word, rules).some((spelling) => check(spelling)) ||
    (allowances.spellingsOf?.(word).some(isRight) ?? false);
  return isAllowed && !allowances.forbids?.(word);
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

/** As `recognises`, for a checker that answers in batches. It is asked twice at most. */
export async function recogniseAll(
  words: readonly string[],
  rules: TokenRules,
  checkAll: (words: readonly string[]) => Promise<boolean[]>,
  allowances: Allowances = {},
): Promise<boolean[]> {
  const verdicts = await checkAll(words);
  const questions = new Set<string>();
  function gather(word: string): void {
    const parts = cutReadings(word, rules, breaksOf(rules, allowances)).flat();
    for (const spelling of otherSpellings(word, rules)) questions.add(spelling);
    for (const part of [...parts, ...(allowances.spellingsOf?.(word) ?? [])]) {
      questions.add(part);
      gather(part);
    }
  }
  words.forEach((word, index) => verdicts[index] || gather(word));
  const retried = [...questions];
  const answers = retried.length > 0 ? await checkAll(retried) : [];
  const accepted = new Set(retried.filter((_, index) => answers[index]));
  const check = (word: string): boolean => accepted.has(word);
  return words.map((word, index) => verdicts[index] || recognises(word, rules, check, allowances));
}
