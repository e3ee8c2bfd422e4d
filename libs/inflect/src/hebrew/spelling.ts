// Words are inflected as skeletons, in which Latin marks keep apart what Hebrew letters confuse.
// `markConsonants` makes a skeleton on the way in, and `spell` applies the Academy's rules on the way out.
//
//   w  consonantal vav            h  consonantal he
//   y  consonantal yod            Y  the same, but a vowel when it ends the word
//   i  the yod after it is a vowel    a  an unwritten a or e vowel that opens a suffix
//   k  the letter before it keeps its plain shape at the end of the word
//   O  an o vowel, and I and E an i and an e vowel, that only the 2017 standard writes
import type { SpellingStandard } from './types.js';

/** A word with marks, and with no final letter forms. */
export type Skeleton = string;

const PLAIN_LETTERS = 'כמנפצ';
const FINAL_LETTERS = 'ךםןףץ';
const HAS_MARKS = /[A-Za-z]/;

export function withoutFinalForms(word: string): string {
  const at = word.search(/[ךםןףץ]/);
  return at < 0
    ? word
    : word.slice(0, at) +
        PLAIN_LETTERS[FINAL_LETTERS.indexOf(word[at])] +
        withoutFinalForms(word.slice(at + 1));
}

/** Takes a word as written. A plain letter at its end, as in jeep, is marked to stay plain. */
export function toSkeleton(word: string): Skeleton {
  return withoutFinalForms(word.replace(/[כמנפצ]'?$/, '$&k'));
}

/** Guesses which vavs and yods of a noun or adjective in ordinary spelling are consonants. */
export function markConsonants(word: string): Skeleton {
  return toSkeleton(word)
    .replace(/^וו$/, 'ww')
    .replace(/(?<=[^ו])וו(?!ו)/g, 'w')
    .replace(/ייה$/, 'יaה')
    .replace(/(?<=[^י])יה$/, 'yה')
    .replace(/וי$/, 'וy')
    .replace(/(?<=[^ו])ו$/, 'w');
}

/** A vowel yod grows a consonantal one before an a or e: tari gives triyya, but triyyot keeps one. */
function spellGlide(word: Skeleton): Skeleton {
  return word.replace(/יa(?![וי])/g, 'יי').replace(/[ai]/g, '');
}

/** A consonantal yod doubles, except beside a vowel letter: qirya gives one, qiryat- gives two. */
function spellConsonantalYod(word: Skeleton): Skeleton {
  return word
    .replace(/Y$/, 'י')
    .replace(/^yיy/, 'יי')
    .replace(/^[yY]|(?<=[ויyY])[yY]|[yY](?=[ויy]|ה$)/g, 'י')
    .replace(/[yY]/g, 'יי');
}

/** A consonantal vav doubles inside a word, except beside another vav: tiqva gives two, tiqvot two in all. */
function spellConsonantalVav(word: Skeleton): Skeleton {
  return word.replace(/^w|(?<=[וw])w|w(?=ו|$)/g, 'ו').replace(/w/g, 'וו');
}

/** A consonantal he is a plain he once it has done its work of not being a vowel letter: govah. */
function spellConsonantalHe(word: Skeleton): Skeleton {
  return word.replace(/h/g, 'ה');
}

/** Since 2017 a short o is written like any other: hokhma gains a vav. */
function spellShortO(word: Skeleton, standard: SpellingStandard): Skeleton {
  return word.replace(/O/g, standard === '2017' ? 'ו' : '');
}

/** Since 2017 an i is written even where the base word has none: lev has no yod, and libbi gains one. */
function spellDerivedI(word: Skeleton, standard: SpellingStandard): Skeleton {
  return word.replace(/I(?=.$)/, '').replace(/I/g, standard === '2017' ? 'י' : '');
}

/** Since 2017 more words write an e: perot and teatron gain a yod. */
function spellLongE(word: Skeleton, standard: SpellingStandard): Skeleton {
  return word.replace(/E/g, standard === '2017' ? 'י' : '');
}

export function spellVowelMarks(word: Skeleton, standard: SpellingStandard): Skeleton {
  return spellLongE(spellDerivedI(spellShortO(word, standard), standard), standard);
}

/** Five letters change shape at the end of a word, and before a geresh that ends it: melekh, sendvich. */
export function spellFinalLetter(word: string): string {
  const at = word.length - (word[word.length - 1] === "'" ? 2 : 1);
  const kind = at < 0 ? -1 : PLAIN_LETTERS.indexOf(word[at]);
  return kind < 0 ? word : word.slice(0, at) + FINAL_LETTERS[kind] + word.slice(at + 1);
}

export function spell(skeleton: Skeleton, standard: SpellingStandard): string {
  if (!HAS_MARKS.test(skeleton)) return spellFinalLetter(skeleton);
  let word = skeleton;
  if (/[OIE]/.test(word)) word = spellVowelMarks(word, standard);
  if (/[ai]/.test(word)) word = spellGlide(word);
  if (/[yY]/.test(word)) word = spellConsonantalYod(word);
  if (word.includes('w')) word = spellConsonantalVav(word);
  if (word.includes('h')) word = spellConsonantalHe(word);
  word = spellFinalLetter(word);
  return word.includes('k') ? word.replaceAll('k', '') : word;
}

/** Spells a word for a lexicon line, where a consonantal vav before a vowel vav must stay marked. */
export function spellKeepingVav(skeleton: Skeleton): string {
  return spell(skeleton.replace(/w(?=ו)/g, 'W'), '1993').replaceAll('W', 'w');
}
