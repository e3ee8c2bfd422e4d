// The allowances of running text: other ways to read a token that the dictionary rejects as it stands.
import { PUNCTUATED_WORDS } from '@lexmill/languages';
import { piecesOfPhrase } from './listed-words.js';
import { readsOnlyHebrew, type TokenRules } from './rules.js';
import { Shapes } from './shapes.js';

/** Words that must all be right. With none, the token needs no entry. */
export type Reading = readonly string[];

/** No dictionary lists more, and the spellings of a word take time in the square of its length. */
const LONGEST_LISTED = 100;
const PLAIN_LATIN = /^[A-Za-z]+$/;
const SHORT_WORD = /^[\p{sc=Latin}\p{sc=Cyrillic}]{1,6}$/u;
const GREEK_CAPITALS = /^[Α-ΫΆ-Ώ,]+$/;
const ARABIC_VOWELS = /[\u064b-\u0652\u0670]/g;
/** `г-н` for господин: the first consonants, a hyphen for the middle, and the ending. */
const CONTRACTION = /^(?![аеёиіоуыэюя])[а-я][бвгджзклмнпрстфхцчшщ]?-[а-я]{1,3}$/i;

interface Index {
  /** In lower case. */
  readonly dotted: ReadonlySet<string>;
  readonly phrasesByWord: ReadonlyMap<string, string[]>;
}

const indexes = new WeakMap<TokenRules, Index>();

function indexOf(rules: TokenRules): Index {
  if (!indexes.has(rules)) {
    const { listed = [] } = rules;
    const phrasesByWord = new Map<string, string[]>();
    for (const phrase of listed) {
      for (const word of piecesOfPhrase(phrase).map((piece) => piece.toLowerCase().replace(/[.,]$/, '')))
        phrasesByWord.set(word, [...(phrasesByWord.get(word) ?? []), phrase]);
    }
    const dotted = new Set(listed.filter((word) => word.endsWith('.')).map((word) => word.toLowerCase()));
    indexes.set(rules, { dotted, phrasesByWord });
  }
  return indexes.get(rules)!;
}

/** The listed phrases that `word` could be part of. The last word of one may have an ending. */
function phrasesWith(word: string, { phrasesByWord }: Index): string[] {
  const phrases: string[] = [];
  for (let length = word.length; length >= Math.min(word.length, 3) && length > 0; length--) {
    const stem = word.slice(0, length).toLowerCase();
    for (const phrase of phrasesByWord.get(stem) ?? []) {
      const isSameCase = phrase.includes(word.slice(0, length)) || word[0] !== stem[0];
      if (length === word.length ? isSameCase : phrase.endsWith(` ${word.slice(0, length)}`))
        phrases.push(phrase + word.slice(length));
    }
  }
  return phrases;
}

/** ΔΡΟΜΟΣ may be Δρόμος or Δρομός. In ΜΑΪΟΣ, the diaeresis stands for the accent before it. */
function accentedGreek(capitals: string): string[] {
  const word = capitals[0] + capitals.toLowerCase().slice(1);
  const spellings = [...word.matchAll(/[αεηιουωϊϋ]/gi)].flatMap(({ index }) => {
    const accented = `${word.slice(0, index + 1)}\u0301`.normalize('NFC');
    const rest = word.slice(index + 1);
    return [accented + rest, accented + rest.replace(/^ϊ/, 'ι').replace(/^ϋ/, 'υ')];
  });
  return [...new Set([word, ...spellings])];
}

/** Shorter tokens to judge in place of `word`, each of which may have readings of its own. */
export function cutReadings(word: string, rules: TokenRules, breaks: string): Reading[] {
  if (PLAIN_LATIN.test(word)) return [];
  if (/^['-]./.test(word)) return [[word.slice(1)]];
  if (/.['-]$/.test(word)) return [[word.slice(0, -1)]];
  if (readsOnlyHebrew(rules)) return [];
  const readings: Reading[] = [];
  const clitic = rules.clitics?.find((ending) => word.toLowerCase().endsWith(ending));
  if (clitic) readings.push([word.slice(0, -clitic.length)]);
  if (!/[^\p{L}\p{M}'"]/u.test(word)) return readings;
  const shapes = Shapes.of(rules);
  if (!shapes.isPlain(word)) {
    // Korean may write any noun onto a number, and its dictionary has rules for only some.
    const counted = /^[\d.,]+(\p{Lo}+)$/u.exec(word)?.[1];
    if (counted) return [[counted]];
    if (/^\d+[.,]\d/.test(word) && shapes.isRuledNumber(word)) return [[word.replace(/[.,]/, '')]];
    const parts = shapes.isRuledNumber(word) ? [] : shapes.wordsIn(word);
    return parts.length > 0 && parts[0] !== word ? [...readings, parts] : readings;
  }
  if (CONTRACTION.test(word)) return [[]];
  if (/^\p{L}+(?:\.\p{L}+)*\.?$/u.test(word)) {
    // Single letters with dots are initials.
    const parts = word.split('.').filter(Boolean);
    return [parts.filter((part) => part.length > 1)];
  }
  const parts = [...breaks].reduce((pieces, mark) => pieces.flatMap((piece) => piece.split(mark)), [word]);
  return parts.length > 1 && !parts.includes('') ? [...readings, parts] : readings;
}

/** Spellings that the dictionary may list for `word`. Any one of them will do. */
export function otherSpellings(word: string, rules: TokenRules): string[] {
  if (readsOnlyHebrew(rules) || word.length > LONGEST_LISTED) return [];
  const index = indexOf(rules);
  const spellings = index.phrasesByWord.size > 0 ? phrasesWith(word, index) : [];
  // The tokeniser keeps only the dots of the abbreviations that it was told of.
  if (SHORT_WORD.test(word) && !index.dotted.has(`${word.toLowerCase()}.`)) spellings.push(`${word}.`);
  if (PLAIN_LATIN.test(word)) return spellings;
  // The tokeniser makes every apostrophe plain, which a dictionary may not have done.
  if (/[^א-ת]'/.test(word)) spellings.push(...[...'’´ʼ`'].map((mark) => word.replaceAll("'", mark)));
  const greek = GREEK_CAPITALS.test(word) ? accentedGreek(word) : [];
  const voucher = [word, ...greek].map((each) => PUNCTUATED_WORDS.get(each.toLowerCase())).find(Boolean);
  const unvowelled = word.replace(ARABIC_VOWELS, '');
  return spellings.concat(greek, voucher ?? [], unvowelled !== word && unvowelled ? unvowelled : []);
}
