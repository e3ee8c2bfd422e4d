// A verb's root as three radicals, and the class (gizra) that decides its patterns.
import { quoted } from './source-lines.js';
import { type Skeleton, withoutFinalForms } from './spelling.js';
import type { Binyan, Entry } from './types.js';

type Hints = Entry['hints'];

export interface Root {
  readonly first: Skeleton;
  /** In a root of four letters or more, all that lies between the first and the last. */
  readonly middle: Skeleton;
  readonly last: Skeleton;
  /** Hollow is q-w-m, and doubled is s-b-b. */
  readonly shape: 'sound' | 'hollow' | 'doubled';
  /** Four letters or more, as in t-r-g-m. */
  readonly long: boolean;
  /** The last letter is a he that stands for a vowel, as in b-n-h. */
  readonly weakLast: boolean;
  /** A hollow verb that was given by a past form with a vowel letter in it: bosh. */
  readonly keepsVowel: boolean;
}

const LETTER = /[א-תwyh]'?/g;

export const isGuttural = (radical: Skeleton): boolean => /^[אהחעh]$/.test(radical);

/** Dashes group the letters of a borrowed root, as in fl-rt-t. */
function radicalsOf(word: string): Skeleton[] {
  const plain = withoutFinalForms(word);
  return plain.includes('-') ? plain.split('-') : (plain.match(LETTER) ?? []);
}

/** What each binyan adds to a root in the past, as a pattern whose groups are what is left. */
const PAST_FORMS: Readonly<Record<Binyan, RegExp>> = {
  paal: /^(.*)$/,
  nifal: /^נ(.*)$/,
  hifil: /^ה(.*?)י?(.)$/,
  hufal: /^הו(.*)$/,
  piel: /^(.'?)י(..)$/,
  pual: /^(.'?)י(..)$/,
  hitpael: /^ה(?:ת|י|(.'?)[תדט])(.*)$/,
};

/** The radicals of a verb that is given by its past form. Two letters are a hollow root: met, from m-w-t. */
function radicalsOfPast(word: string, binyan: Binyan): Skeleton[] {
  const marked = word.replace('יי', 'y').replace('וו', 'w');
  const letters = radicalsOf(PAST_FORMS[binyan].exec(marked)?.slice(1).join('') ?? marked);
  return letters.length === 2 ? [letters[0], 'ו', letters[1]] : letters;
}

export function rootOf({ word, hints }: Pick<Entry, 'word' | 'hints'>, binyan: Binyan): Root {
  const radicals = hints.has('נסתר') ? radicalsOfPast(word, binyan) : radicalsOf(word);
  const [first = ''] = radicals;
  const last = radicals.at(-1) ?? '';
  let middle = radicals.slice(1, -1).join('');
  const weakLast = last === 'ה' && !hints.has('שמור_מפיק');
  const looksHollow = middle === 'ו' || middle === 'י';
  const hollow = looksHollow && !weakLast && !hints.has('שמור_עו');
  if (looksHollow && !hollow) middle = middle === 'ו' ? 'w' : 'y';
  const doubled = middle === last && !weakLast && !hints.has('שמור_עע');
  return {
    first: first === 'ו' ? 'w' : first === 'י' ? 'y' : first,
    middle,
    last: last === 'ה' && !weakLast ? 'h' : last,
    shape: hollow ? 'hollow' : doubled ? 'doubled' : 'sound',
    long: radicals.length > 3 || word.includes('-'),
    weakLast,
    keepsVowel: hollow && hints.has('נסתר') && word.length > 2,
  };
}

export function rootFaults(word: string, hints: Hints): string[] {
  if (/[*"YiOIE]/.test(word)) return [`${quoted(word)} is not a root; of the marks, a root takes w, y and h`];
  const radicals = radicalsOf(word);
  if (word.includes('-') && (radicals.length !== 3 || radicals.includes(''))) {
    return [`dashes must cut ${quoted(word)} into three parts`];
  }
  if (radicals.length >= (hints.has('נסתר') ? 2 : 3)) return [];
  return [`a root has at least three letters; if ${quoted(word)} is a past form, add the hint נסתר`];
}
