// Unpointed Hebrew writes with vav and yod much of what the points say, by rules of the Academy of the
// Hebrew Language: shulhan has a qubuts when pointed, and a vav when not. Each rule below gives what may stand
// for one letter. Where the Academy's rule turns on something that points do not show, such as a word's base
// form, it gives both spellings, the likelier first, and a dictionary chooses.
import {
  isGuttural,
  isPointed,
  isPointedAsPrefix,
  isVowelVav,
  lettersOf,
  type PointedLetter,
} from './letters.js';

type Word = readonly PointedLetter[];
/** One spelling, or the usual one and another. */
type Choices = readonly string[];

const NOTHING: Choices = [''];
const MOST_SPELLINGS = 64;
const LONGEST_WORD = 40;

const isBare = (letter?: PointedLetter): boolean => !!letter && !letter.vowel && !letter.hasDagesh;
const isVowelYod = (word: Word, at: number): boolean =>
  word[at]?.letter === 'י' && isBare(word[at]) && !isVowelVav(word, at + 1);

/** Whether all that stands before `at` could be prefixes. */
function opensWord(word: Word, at: number): boolean {
  return at <= 4 && word.slice(0, at).every((_, before) => isPointedAsPrefix(word, before));
}

/** Every u is a vav: shulhan, kullam. */
function spellU(word: Word, at: number): Choices {
  return word[at + 1]?.letter === 'ו' && isBare(word[at + 1]) ? NOTHING : ['ו'];
}

/** An o is a vav (boqer), unless a silent alef or he stands for it (rosh, po; but liqro has both). */
function spellO(word: Word, at: number): Choices {
  const next = word[at + 1];
  if (!isBare(next) || isVowelVav(word, at + 2)) return ['ו', ''];
  if (next.letter === 'ו') return NOTHING;
  const isSilent = next.letter === 'א' || (next.letter === 'ה' && at + 2 === word.length);
  return isSilent ? ['', 'ו'] : ['ו', ''];
}

/** A qamats in a closed syllable may be an o, which gets a vav: tokhnit, hokhma. Shamra has the same points. */
function spellQamats(word: Word, at: number): Choices {
  const next = word[at + 1];
  if (next?.vowel === 'hataf qamats') return ['ו', ''];
  const isClosed = at + 2 < word.length && (next.vowel === 'shva' || next.hasDagesh);
  return isClosed ? ['', 'ו'] : NOTHING;
}

/**
 * An i is a yod (dibbur), except before a silent shva (shimra, but zikhronot keeps the yod of zikkaron), before
 * yo and yu (diyyun), in the prefix mi, and where a nun has been absorbed or the base has none (higgid, im).
 */
function spellI(word: Word, at: number): Choices {
  const next = word[at + 1];
  if (!next || isVowelYod(word, at + 1)) return NOTHING;
  // A consonantal yod is doubled by its own rule, and three never stand together.
  if (next.letter === 'י') return isVowelVav(word, at + 2) ? ['', 'י'] : NOTHING;
  const isClosed = (next.vowel === 'shva' && !next.hasDagesh) || at + 2 === word.length;
  const mayBeFormative = 'מה'.includes(word[at].letter) && opensWord(word, at);
  const isHifil = word[at].letter === 'ה' && next.vowel !== 'qamats';
  return isClosed || (mayBeFormative && (word[at].letter === 'מ' || isHifil)) ? ['', 'י'] : ['י', ''];
}

/** An e has no letter, unless it stands for an i before a guttural (te'avon, perush) or is listed so (teva). */
function spellE(word: Word, at: number): Choices {
  if (at + 2 >= word.length || word[at + 1].letter === 'י') return NOTHING;
  const isForI = isGuttural(word[at + 1]) && word[at].letter !== 'מ' && word[at].letter !== 'ה';
  return isForI ? ['י', ''] : ['', 'י'];
}

/** Printers let the dot of a shin or a sin serve as a holam too: hoshekh, sone. */
function spellHiddenO(word: Word, at: number): Choices {
  const [{ letter }, next] = [word[at], word[at + 1]];
  const isBesideDot = letter === 'ש' || next?.letter === 'ש';
  return isBesideDot && next?.vowel && !'אוי'.includes(letter) && next.letter !== 'ו' ? ['', 'ו'] : NOTHING;
}

function spellVowel(word: Word, at: number): Choices {
  if (isVowelVav(word, at)) return NOTHING;
  switch (word[at].vowel) {
    case 'qubuts':
      return spellU(word, at);
    case 'holam':
      return spellO(word, at);
    case 'qamats':
      // The ending -av is written with a yod: akhshav, stav.
      return at + 2 === word.length && word[at + 1].letter === 'ו' ? ['י', ''] : spellQamats(word, at);
    case 'hataf qamats':
    case 'qamats qatan':
      return word[at - 1]?.vowel === 'qamats' ? ['', 'ו'] : ['ו', ''];
    case 'hiriq':
      return spellI(word, at);
    case 'tsere':
      return spellE(word, at);
    case undefined:
      return spellHiddenO(word, at);
    default:
      return NOTHING;
  }
}

/** A consonantal vav is doubled inside a word, after a prefix too: tiqwa, ha-wa'ad. */
function spellVav(word: Word, at: number): Choices {
  const { vowel } = word[at];
  const isConsonant = !isVowelVav(word, at) && (vowel !== undefined || isVowelVav(word, at + 1));
  return isConsonant && at > 0 && at + 1 < word.length ? ['וו', 'ו'] : ['ו'];
}

/**
 * A consonantal yod is doubled (binyan, alay), except at the start of a word, beside a vowel letter (metsuyyan,
 * re'aya) and in words like bayit.
 */
function spellYod(word: Word, at: number): Choices {
  const [before, { vowel, hasDagesh }, next] = [word[at - 1], word[at], word[at + 1]];
  if (!before) return ['י'];
  const endsDiphthong =
    !vowel && (before.vowel === 'patah' || before.vowel === 'qamats') && next?.letter !== 'ו';
  if (endsDiphthong) return next && next.letter === 'ה' ? ['י'] : ['יי', 'י'];
  if (!vowel) return ['י'];
  const isLast = at + 2 === word.length;
  const isBesideVowelLetter =
    isVowelVav(word, at - 1) ||
    before.vowel === 'qubuts' ||
    before.vowel === 'holam' ||
    (before.letter === 'א' && isBare(before)) ||
    (isBare(next) && ('אי'.includes(next.letter) || (next.letter === 'ה' && isLast)));
  // Aliyya has two, the first for its i.
  const followsI = before.vowel === 'hiriq' && hasDagesh;
  const isSingle = opensWord(word, at) || (isBesideVowelLetter && !followsI);
  return isSingle || vowel === 'hiriq' ? ['י', 'יי'] : ['יי', 'י'];
}

function spellLetter(word: Word, at: number): Choices {
  const { letter, mark } = word[at];
  const spellings = letter === 'ו' ? spellVav(word, at) : letter === 'י' ? spellYod(word, at) : [letter];
  return spellings.map((spelling) => spelling + mark);
}

/** The unpointed spellings that the rules allow for a pointed word, the likeliest first. */
function derivedSpellings(pointed: string): string[] {
  const word = lettersOf(pointed);
  if (word.length > LONGEST_WORD) return [];
  let spellings = [{ text: '', departures: 0 }];
  function extend([usual, other]: Choices): void {
    const departed =
      other === undefined
        ? []
        : spellings.map(({ text, departures }) => ({ text: text + other, departures: departures + 1 }));
    for (const spelling of spellings) spelling.text += usual;
    if (departed.length > 0)
      spellings = spellings
        .concat(departed)
        .sort((a, b) => a.departures - b.departures)
        .slice(0, MOST_SPELLINGS);
  }
  for (let at = 0; at < word.length; at++) {
    extend(spellLetter(word, at));
    extend(spellVowel(word, at));
  }
  return [...new Set(spellings.map(({ text }) => text.replace(/([וי])\1{2,}/g, '$1$1')))];
}

/** The letters alone, which spell a word that was written in full and then pointed. */
const withoutPoints = (pointed: string): string => pointed.normalize('NFKD').replace(/[\u0591-\u05c7]/g, '');

/** All that a dictionary may list a pointed word under, the standard spelling first. None for other words. */
export function unpointedSpellings(word: string): string[] {
  if (!isPointed(word) || !/^[א-ת]/.test(word)) return [];
  return [...new Set([...derivedSpellings(word), withoutPoints(word)])].filter(
    (spelling) => spelling !== word,
  );
}
