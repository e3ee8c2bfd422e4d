// What tells a name from a word in a script without capitals.
import { Clue, type Clues } from './clue-names.js';
import { addHebrewClues } from './hebrew-clues.js';
import { isHebrew } from './spelling-shapes.js';
import type { Setting, Suspect } from './suspect.js';
import type { WordFormation } from './word-formation.js';

const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل).../;
const ARABIC_ENDING = /(?:ة|ات|يون|يين|ها|هم|وا|[\u064b-\u0652])$/;
/** Foreign words are written with all their vowels, and seldom with these consonants. */
const ARABIC_VOWELS = /[اوي]/g;
const ARABIC_NATIVE = /[حصضطظعقذءئؤ]/;

const FIRST_SYLLABLE = 0xac00;
const [VOWELS, FINALS] = [21, 28];
/** By their places in Unicode: the eu that parts a foreign word's consonants, and r, k, t and p. */
const EU = 18;
const LOAN_INITIALS = [5, 15, 16, 17];
const KOREAN_PARTICLE = /(?:에서|에게|으로|[은는이가을를의에와과로도])$/;
const SHORTEST_KOREAN_PART = 2;
const LONGEST_KOREAN_PART = 8;
/** By its syllables. Two are often a word by chance. */
const KNOWN_START = [0.2, 1, 1.5];

function addArabicClues(clues: Clues, word: string): void {
  const hasArticle = ARABIC_ARTICLE.test(word);
  const bare = hasArticle ? word.replace(/^.*?[ال]ل/, '') : word;
  clues[Clue.HasArticle] = +hasArticle;
  clues[Clue.WordEnding] = +ARABIC_ENDING.test(word);
  clues[Clue.LoanLetters] =
    (4 * (bare.match(ARABIC_VOWELS)?.length ?? 0)) / bare.length - 1 - +ARABIC_NATIVE.test(bare);
}

/** Most unknown Korean words are known ones without a space or with an ending. The rest are mostly foreign names. */
function addKoreanClues(clues: Clues, word: string, formation: WordFormation): void {
  const stem = word.slice(0, 2) + word.slice(2, 6).replace(KOREAN_PARTICLE, '');
  let foreign = 0;
  for (let at = 0; at < stem.length; at++) {
    const syllable = stem.charCodeAt(at) - FIRST_SYLLABLE;
    const isOpen = syllable % FINALS === 0;
    const hasEu = isOpen && Math.floor(syllable / FINALS) % VOWELS === EU;
    foreign += hasEu || LOAN_INITIALS.includes(Math.floor(syllable / FINALS / VOWELS)) ? 1 : isOpen ? 0.4 : 0;
  }
  let known = Math.min(LONGEST_KOREAN_PART, word.length - 1);
  while (known >= SHORTEST_KOREAN_PART && !formation.isWord(word.slice(0, known))) known--;
  const startsKnown = known >= SHORTEST_KOREAN_PART;
  clues[Clue.Korean] = 1;
  clues[Clue.LoanSyllables] = (4 * foreign) / stem.length - 1;
  clues[Clue.KnownStart] = startsKnown ? KNOWN_START[Math.min(known, 4) - SHORTEST_KOREAN_PART] : 0;
  clues[Clue.KnownRest] = +(startsKnown && word.length - known > 1 && formation.isWord(word.slice(known)));
  clues[Clue.WordEnding] = +/(?:다|며|고|한|할|된|될|적|들[은이을의]?|수|던|기|게|면)$/.test(word);
}

export function addCaselessClues(clues: Clues, suspect: Suspect, setting: Setting): void {
  const { word } = suspect;
  if (isHebrew(word)) addHebrewClues(clues, suspect, setting);
  else if (/^[\u0621-\u064a]/.test(word)) addArabicClues(clues, word);
  else if (/^[가-힣]{2}/.test(word)) addKoreanClues(clues, word, setting.formation);
}
