// From a binyan's patterns and a root to the stems that endings attach to.
import { BINYANIM } from './binyanim.js';
import type { Root } from './root.js';
import { type Skeleton, withoutFinalForms } from './spelling.js';
import type { Binyan, Entry } from './types.js';

type Hints = Entry['hints'];

/** A stem alone, before an ending that is a vowel, and before one that is a consonant. */
export interface Stem {
  readonly bare: Skeleton;
  readonly vowel: Skeleton;
  readonly consonant: Skeleton;
  /** Directly before an object, where that is not as before a vowel. */
  readonly beforeObject?: Skeleton;
}

export interface Stems {
  readonly past: Stem;
  /** What comes before the final -a or -at of "she": shamr-a, bant-a. */
  readonly pastOfShe: Skeleton;
  readonly future: Stem;
  readonly futureOfI: Stem;
  readonly imperative?: Stem;
  /** Without the lamed. */
  readonly infinitive?: Stem;
  readonly participle: Stem;
  readonly feminines: readonly Skeleton[];
  readonly verbalNoun?: Skeleton;
}

const PATTERN_LETTERS: Readonly<Record<string, string>> = {
  h: 'ה',
  n: 'נ',
  m: 'מ',
  t: 'ת',
  i: 'י',
  o: 'ו',
};

function fill(pattern: string, root: Root): Skeleton {
  let word = '';
  for (const sign of pattern) {
    if (sign === '1') word += root.first;
    else if (sign === '2') word += root.middle;
    else if (sign === '3') word += root.last;
    else word += PATTERN_LETTERS[sign] ?? sign;
  }
  return word;
}

/** A weak last letter is -e or -a alone, nothing before a vowel, and -i or -e before a consonant. */
function stemOf(pattern: string, root: Root): Stem {
  if (root.weakLast) {
    const short = fill(pattern.replace(/\(.\)|3$/g, ''), root);
    return { bare: `${short}ה`, vowel: short, consonant: `${short}י` };
  }
  const withO = pattern.replace(/\([OI]\)/, '').replace('(o)', 'o');
  return {
    bare: fill(withO.replace('(i)', 'i'), root),
    vowel: fill(pattern.replace('(o)', '').replace('(i)', 'i').replace(/[()]/g, ''), root),
    consonant: fill(withO.replace('(i)', ''), root),
  };
}

/** A stem that a hint spells out. Its o falls before a vowel unless it is all the stem has: shemor, but qum. */
function givenStem(word: string, root: Root): Stem {
  const bare = withoutFinalForms(word);
  if (root.weakLast) {
    const short = bare.replace(/(ות|ה)$/, '');
    return { bare: `${short}ה`, vowel: short, consonant: `${short}י` };
  }
  return { bare, vowel: bare.replace(/ו(?=.$)/, ''), consonant: bare };
}

const prefixed = (prefix: Skeleton, { bare, vowel, consonant }: Stem): Stem => ({
  bare: prefix + bare,
  vowel: prefix + vowel,
  consonant: prefix + consonant,
});

const invariant = (bare: Skeleton): Stem => ({ bare, vowel: bare, consonant: bare });

export function stemsOf(root: Root, binyan: Binyan, hints: Hints): Stems {
  const patterns = BINYANIM[binyan](root, hints);
  const past = stemOf(patterns.past, root);
  const participle = stemOf(patterns.participle, root);
  const { pastBeforeConsonant, infinitive, imperative = infinitive, verbalNoun } = patterns;
  const regular: Stems = {
    past: pastBeforeConsonant ? { ...past, consonant: fill(pastBeforeConsonant, root) } : past,
    pastOfShe: root.weakLast ? `${past.vowel}ת` : past.vowel,
    future: stemOf(patterns.future.replace('(j)', 'i'), root),
    futureOfI: stemOf((patterns.futureOfI ?? patterns.future).replace('(j)', ''), root),
    infinitive: infinitive === undefined ? undefined : infinitiveOf(infinitive, root),
    imperative: imperative === undefined ? undefined : imperativeOf(imperative, root),
    participle,
    feminines: femininesOf(participle, patterns.feminine, root, binyan, hints),
    verbalNoun: verbalNoun === undefined ? undefined : verbalNounOf(verbalNoun, root),
  };
  const stems = binyan === 'paal' && root.shape === 'hollow' ? shortenBeforeNa(regular, root) : regular;
  if (binyan !== 'paal' && binyan !== 'nifal') return stems;
  const given = withGivenStems(stems, root, hints);
  return binyan === 'paal' && hints.has('שמור_פי') ? withLongImperative(given) : given;
}

function infinitiveOf(pattern: string, root: Root): Stem {
  const stem = stemOf(pattern, root);
  return root.weakLast ? invariant(`${stem.vowel}ות`) : stem;
}

/** Hifil's imperative has its i only before a vowel: haqdesh, haqdishi. */
function imperativeOf(pattern: string, root: Root): Stem {
  const stem = stemOf(pattern, root);
  return root.weakLast ? stem : { ...stem, bare: stem.consonant };
}

/** Before -na a hollow verb has a for its i (tasemna), and for its u too if a het follows (tanahna). */
function shortenBeforeNa(stems: Stems, root: Root): Stems {
  const short = (stem: Stem): Stem => ({ ...stem, consonant: root.first + root.last });
  if (root.middle === 'י') return { ...stems, future: short(stems.future) };
  if (root.last !== 'ח' || !stems.imperative) return stems;
  return { ...stems, future: short(stems.future), imperative: short(stems.imperative) };
}

/** An imperative that keeps its yod has an i after it before a vowel: yenaq, yinqi. */
function withLongImperative(stems: Stems): Stems {
  if (!stems.imperative) return stems;
  const { vowel } = stems.imperative;
  const imperative = { ...stems.imperative, vowel: vowel.replace(/^[yי]/, 'yי'), beforeObject: vowel };
  return { ...stems, imperative };
}

function femininesOf(stem: Stem, ending: 'ת' | 'ה', root: Root, binyan: Binyan, hints: Hints): Skeleton[] {
  const [inA, inT] = [`${stem.vowel}ה`, `${stem.consonant}ת`];
  if (root.weakLast) return binyan === 'nifal' ? [inT] : binyan === 'hufal' ? [inA, inT] : [inA];
  if (hints.has('בינונית_ארכאית')) return [inA];
  if (ending === 'ת') return [inT];
  return hints.has('בינונית_תה') ? [inA, inT] : [inA];
}

/** A weak last letter turns to yod (beniyya, binnuy, havnaya), and is lost before -ut (hitgallut). */
function verbalNounOf(pattern: string, root: Root): Skeleton {
  return fill(pattern, root.weakLast ? { ...root, last: pattern.endsWith('ot') ? '' : 'y' } : root);
}

/** An irregular infinitive also gives the future and the imperative, unless hints give those too. */
function withGivenStems(stems: Stems, root: Root, hints: Hints): Stems {
  const infinitive = hints.get('מקור=')?.replace(/^ל/, '');
  const future = hints.get('עתיד1=')?.replace(/^ל/, '');
  const imperative = hints.get('ציווי=');
  let result = stems;
  if (infinitive !== undefined) {
    const stem = invariant(withoutFinalForms(infinitive));
    result = { ...result, infinitive: stem };
    if (!root.weakLast) {
      // The tav of shevet belongs to the infinitive alone.
      const short = hints.has('מקור_מלעילי') ? invariant(stem.bare.replace(/ת$/, '')) : stem;
      result = { ...result, future: stem, futureOfI: stem, imperative: short };
    }
  }
  if (future !== undefined) {
    // A first yod or nun stands for an i and a doubled letter: yiqqah, eqqah.
    const merged = /^[ינ]/.test(future) && !hints.has('שמור_פי');
    const stem = givenStem(merged ? future.slice(1) : future, root);
    result = { ...result, future: merged ? prefixed('י', stem) : stem, futureOfI: stem };
  }
  if (imperative !== undefined) result = { ...result, imperative: givenStem(imperative, root) };
  return result;
}
