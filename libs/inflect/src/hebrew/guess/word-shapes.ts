// How likely a string of letters is as a stem, a root or a name. This is what tells a prefix from a first
// letter. The figures are per thousand, and were fitted to the base words of Hspell's lexicon.
import { ANY_LETTER, PatternTrie } from './pattern-trie.js';

/** Stems by what follows them: a noun's nothing, -a, -t, -ut, then -i and its kin, and an adjective's nothing. */
export const FAMILIES = ['noun', 'a', 't', 'ut', 'i', 'adjective'] as const;
export type Family = (typeof FAMILIES)[number];

/** The share of each family that a pattern (mishkal) has. C is a radical, and a is aleph. */
const MISHKALIM: Readonly<Record<string, readonly number[]>> = {
  CC: [20, 27, 69, 45, 30, 27],
  Cn: [1, 0, 0, 2, 4, 0],
  aCC: [3, 9, 0, 4, 6, 3],
  CCC: [126, 141, 196, 76, 72, 41],
  CCn: [1, 5, 0, 10, 7, 5],
  CiC: [12, 38, 0, 13, 10, 0],
  CoC: [19, 35, 13, 3, 18, 14],
  hCC: [1, 23, 0, 1, 3, 0],
  iCC: [2, 5, 5, 5, 1, 3],
  mCC: [7, 18, 15, 0, 4, 1],
  nCC: [5, 2, 1, 4, 2, 3],
  aCCC: [3, 9, 4, 3, 7, 1],
  aCiC: [1, 2, 0, 10, 0, 5],
  aCoC: [2, 6, 0, 1, 3, 3],
  CCCC: [22, 12, 74, 14, 19, 4],
  CCCn: [15, 0, 0, 116, 39, 67],
  CCiC: [30, 138, 0, 143, 17, 76],
  CCoC: [27, 54, 40, 0, 18, 120],
  CCon: [7, 3, 2, 2, 7, 3],
  CiCC: [4, 7, 2, 10, 6, 13],
  CiCn: [2, 0, 0, 0, 3, 1],
  CiiC: [4, 1, 43, 8, 0, 2],
  CioC: [6, 1, 3, 0, 1, 0],
  CoCC: [51, 36, 160, 14, 17, 30],
  CoCn: [5, 0, 4, 7, 7, 1],
  CooC: [2, 5, 6, 4, 2, 0],
  hCCC: [6, 84, 0, 12, 4, 0],
  hiCC: [3, 0, 0, 5, 1, 0],
  iCCn: [1, 0, 0, 7, 2, 2],
  iCiC: [1, 4, 0, 5, 1, 5],
  mCCC: [45, 50, 122, 4, 12, 9],
  mCoC: [8, 13, 2, 0, 2, 6],
  moCC: [2, 2, 3, 2, 2, 7],
  nCCC: [1, 0, 8, 9, 0, 29],
  nCiC: [2, 7, 0, 13, 1, 4],
  tCoC: [1, 20, 0, 0, 1, 0],
  aCCoC: [3, 2, 2, 0, 3, 0],
  CCCCn: [4, 0, 0, 39, 12, 27],
  CCCiC: [5, 7, 0, 1, 4, 0],
  CCCoC: [28, 7, 11, 0, 13, 0],
  CCCon: [17, 1, 6, 5, 18, 3],
  CCiCC: [1, 2, 0, 1, 8, 0],
  CCiin: [2, 0, 0, 6, 3, 3],
  CCion: [4, 1, 0, 2, 2, 1],
  CCoCC: [1, 2, 6, 2, 9, 0],
  CiCoC: [66, 3, 21, 2, 14, 5],
  CiCoi: [6, 0, 0, 0, 0, 0],
  CiCon: [6, 0, 1, 3, 6, 2],
  CiiCn: [1, 0, 0, 7, 3, 6],
  CoCCC: [1, 0, 0, 0, 5, 0],
  CoCCn: [5, 1, 0, 23, 12, 4],
  hCtCC: [0, 0, 0, 23, 0, 0],
  hiCCC: [1, 0, 0, 62, 1, 0],
  htCCC: [0, 0, 0, 83, 0, 0],
  mCCCC: [3, 1, 22, 2, 5, 2],
  mCCiC: [6, 10, 0, 3, 0, 10],
  mCCoC: [8, 3, 24, 0, 3, 0],
  mCoCC: [4, 0, 12, 7, 0, 90],
  moCCC: [0, 1, 4, 4, 0, 16],
  tCCiC: [12, 0, 0, 0, 4, 0],
  tCCoC: [6, 7, 60, 0, 1, 0],
  CCCoCn: [1, 0, 0, 9, 4, 7],
  CCiCon: [4, 0, 2, 0, 0, 0],
  CiCCon: [12, 0, 0, 1, 4, 0],
  htCCCC: [0, 0, 0, 49, 0, 0],
  mCoCCC: [0, 0, 0, 0, 0, 32],
};

/** The share that fits no pattern, and is spelt out letter by letter as a loanword is. */
const LOANWORDS = [347, 192, 34, 110, 536, 309];

/** Each letter as a radical; then in a loanword: first, after a vowel, after one consonant, after two. */
const LETTERS: Readonly<Record<string, readonly number[]>> = {
  א: [28, 200, 36, 20, 19],
  ב: [63, 37, 42, 19, 20],
  ג: [36, 37, 49, 19, 16],
  ד: [49, 40, 29, 24, 20],
  ה: [11, 47, 13, 11, 12],
  ו: [10, 25, 84, 208, 214],
  ז: [25, 7, 39, 6, 7],
  ח: [61, 17, 3, 4, 4],
  ט: [28, 40, 48, 86, 96],
  י: [16, 22, 42, 187, 218],
  כ: [39, 14, 9, 9, 5],
  ל: [74, 20, 102, 58, 49],
  מ: [69, 80, 68, 46, 28],
  נ: [50, 26, 142, 58, 60],
  ס: [38, 77, 68, 29, 35],
  ע: [46, 18, 5, 5, 6],
  פ: [57, 121, 48, 32, 31],
  צ: [37, 14, 13, 19, 17],
  ק: [54, 93, 54, 33, 29],
  ר: [111, 32, 82, 105, 97],
  ש: [61, 27, 9, 6, 4],
  ת: [36, 20, 16, 15, 13],
};

const LOANWORD_LENGTHS = [0, 1, 17, 58, 138, 208, 222, 146, 99, 57, 30, 12, 7, 2, 1];
const PATTERN_LETTERS: Readonly<Record<string, string>> = {
  C: ANY_LETTER,
  a: 'א',
  h: 'ה',
  i: 'י',
  m: 'מ',
  n: 'נ',
  o: 'ו',
  t: 'ת',
};
const [ALEPH, VAV, YOD] = [...'אוי'].map((letter) => letter.charCodeAt(0));
/** A geresh or gershayim. */
const OTHER_SIGN = [0.002, 0.002, 0.01, 0.01, 0.01];

const letterShares: (readonly number[])[] = [];
for (const [letter, shares] of Object.entries(LETTERS)) {
  letterShares[letter.charCodeAt(0) - ALEPH] = shares.map((share) => share / 1000);
}
const sharesAt = (word: string, at: number): readonly number[] =>
  letterShares[word.charCodeAt(at) - ALEPH] ?? OTHER_SIGN;

type MishkalTrie = PatternTrie<{ pattern: string; shares: readonly number[] }>;
let mishkalim: MishkalTrie | undefined;

function indexMishkalim(): MishkalTrie {
  const trie: MishkalTrie = new PatternTrie();
  for (const [pattern, shares] of Object.entries(MISHKALIM)) {
    trie.add([...pattern].map((sign) => PATTERN_LETTERS[sign]).join(''), { pattern, shares });
  }
  return trie;
}

export function radicalChance(word: string, at: number): number {
  return sharesAt(word, at)[0];
}

/** The chance of these letters, which have no final forms, among loanwords and names. */
export function loanwordChance(word: string): number {
  let chance = (LOANWORD_LENGTHS[word.length] ?? 1) / 1000;
  let context = 1;
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    // A vav that is a consonant, first or doubled, is mostly followed by a yod.
    const followsV = word[at - 1] === 'ו' && (at === 1 || word[at - 2] === 'ו');
    chance *= followsV && code === YOD ? 0.4 : sharesAt(word, at)[context];
    const isVowel = code === VAV || code === YOD || (code === ALEPH && at > 0);
    context = isVowel ? 2 : Math.min(Math.max(context + 1, 3), 4);
  }
  return chance;
}

/** The chance of a stem in a family, in two parts: as a native word and as a loanword. */
export function stemChances(stem: string, family: Family): { native: number; loan: number } {
  const column = FAMILIES.indexOf(family);
  let native = 0;
  for (const { pattern, shares } of (mishkalim ??= indexMishkalim()).find(stem)) {
    let chance = (shares[column] + 0.3) / 1000;
    for (let at = 0; at < stem.length; at++) if (pattern[at] === 'C') chance *= radicalChance(stem, at);
    native += chance;
  }
  return { native, loan: (LOANWORDS[column] / 1000) * loanwordChance(stem) };
}
