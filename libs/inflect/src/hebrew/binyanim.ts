// The seven binyanim, as patterns. In a pattern 1, 2 and 3 are the radicals, h n m t are the binyan's own
// letters, and i and o are vowels that are written. Some vowels come and go:
//
//   (o)  falls before an ending that is a vowel:     yi-shmor, yi-shmeru
//   (i)  falls before an ending that is a consonant: hiqdish, hiqdash-ti
//   (j)  an i that is not written after aleph:       ti-kkatev, e-kkatev
//   (O) (I)  only before a vowel, and written only since 2017: le-shomro, meginnim
import { isGuttural, type Root } from './root.js';
import type { Binyan, Entry } from './types.js';

type Hints = Entry['hints'];

export interface Patterns {
  readonly past: string;
  /** The past before -ti, -ta, -nu and the like, where it is another stem: sav, sabbo-ti. */
  readonly pastBeforeConsonant?: string;
  /** What follows the letter of the person. */
  readonly future: string;
  /** The same after the aleph of "I", where it differs: to-khal, but o-khal. */
  readonly futureOfI?: string;
  /** The passive binyanim have no infinitive, imperative or verbal noun. */
  readonly infinitive?: string;
  /** Default: the infinitive. */
  readonly imperative?: string;
  readonly participle: string;
  /** How the participle's feminine ends. */
  readonly feminine: 'ת' | 'ה';
  readonly verbalNoun?: string;
}

const canDouble = (radical: string): boolean => !isGuttural(radical) && radical !== 'ר';

/** A nun with no vowel after it merges with the next letter (yippol), and so does a yod before tsadi. */
function losesFirst({ first, middle }: Root, hints: Hints): boolean {
  return first === 'נ' ? !hints.has('שמור_פנ') : first === 'y' && middle === 'צ' && !hints.has('שמור_פנ');
}

function paal(root: Root, hints: Hints): Patterns {
  const inA = hints.has('קל_אפעל') || hints.has('קל_אפעל+');
  if (root.shape === 'hollow') return paalHollow(root);
  if (root.shape === 'doubled') return paalDoubled(inA, hints);
  const stative = hints.has('בינוני_שמן');
  const vowel = inA ? '' : '(o)';
  const imperativeVowel = isGuttural(root.middle) || isGuttural(root.last) ? '' : '(o)';
  // Yashav gives shev, and natal tol if its infinitive is littol.
  const shortImperative =
    root.first === 'y'
      ? !root.weakLast && !hints.has('שמור_פי')
      : hints.has('מקור_אבד_פנ') && !hints.has('ציווי_שמור_פנ');
  const merges =
    root.first === 'y' ? root.middle === 'צ' : losesFirst(root, hints) && !isGuttural(root.middle);
  const silentAleph = root.first === 'א' && (hints.has('קצר_פא') || (inA && !hints.has('עתידי_אאמץ')));
  return {
    past: '123',
    future: merges ? `(j)2${vowel}3` : root.first === 'y' ? `i2${vowel}3` : `12${vowel}3`,
    futureOfI: silentAleph ? 'o23' : merges && !inA && !root.weakLast ? '2o3' : undefined,
    infinitive: root.first === 'y' ? 'i2(o)3' : '1(O)2(o)3',
    imperative: `${shortImperative ? '' : '1'}2${imperativeVowel}3`,
    participle: stative ? '123' : '1o23',
    feminine: stative ? 'ה' : 'ת',
    verbalNoun: '12i3h',
  };
}

/** Qam, yaqum; sam, yasim. A verb given by its past form keeps that form's vowel: bosh. */
function paalHollow(root: Root): Patterns {
  const past = root.keepsVowel ? '123' : '13';
  return { past, future: '123', infinitive: '123', participle: past, feminine: 'ה', verbalNoun: '1i3h' };
}

/** Sav, sabboti, yasov; qal, yeqal; qav, yiqqov. */
function paalDoubled(inA: boolean, hints: Hints): Patterns {
  const full = hints.has('בינוני_שומר');
  return {
    past: full ? '123' : '13',
    pastBeforeConsonant: hints.has('חדתי_מודרני') ? '13' : '13o',
    future: hints.has('עתיד_חרוק') ? (inA ? '(j)13' : '(j)1(o)3') : inA ? '13' : '1o3',
    infinitive: '1o3',
    imperative: inA ? '13' : '1o3',
    participle: full ? '1o23' : '13',
    feminine: full ? 'ת' : 'ה',
    verbalNoun: '12i3h',
  };
}

function nifal(root: Root, hints: Hints): Patterns {
  // Before a letter that cannot be doubled the vowel is long, and is written even after aleph: e-amen.
  const i = canDouble(root.first) ? '(j)' : 'i';
  if (root.shape !== 'sound') {
    const withI = hints.has('נפ_ניזון');
    const past = withI ? 'ni1o3' : 'n1o3';
    return {
      past,
      pastBeforeConsonant: withI || hints.has('נסוב_מודרני') ? past : `${past}o`,
      future: `${withI ? 'i' : i}1o3`,
      infinitive: 'hi1o3',
      participle: past,
      feminine: 'ה',
      verbalNoun: 'hi1o3ot',
    };
  }
  const merges = losesFirst(root, hints);
  const past = merges ? 'ni23' : root.first === 'y' ? 'no23' : 'n123';
  // A first yod was once a vav, and comes back as one: yivvaled.
  const stem = root.first === 'y' && !merges && !hints.has('שמור_פי') ? 'w23' : '123';
  return {
    past,
    future: (root.first === 'y' ? 'i' : i) + stem,
    infinitive: `hi${stem}`,
    participle: past,
    feminine: 'ת',
    verbalNoun: `hi${stem}ot`,
  };
}

/** The radicals that hifil and hufal keep before the last: hiqdish, hippil, heqim, hesev, hoshiv. */
function causativeOnset(root: Root, hints: Hints): string {
  if (root.shape !== 'sound') return '1';
  if (losesFirst(root, hints) && !isGuttural(root.middle)) return '2';
  if (root.first === 'y') return hints.has('שמור_פי') ? 'i2' : 'o2';
  return '12';
}

function hifil(root: Root, hints: Hints): Patterns {
  const onset = causativeOnset(root, hints);
  const stem = root.shape === 'doubled' ? `${onset}3` : `${onset}(i)3`;
  const oldPast = hints.has('הסיבותי_ישן') && root.last !== 'א';
  return {
    past: `h${stem}`,
    pastBeforeConsonant: oldPast ? `h${onset}i3o` : undefined,
    future: stem,
    infinitive: `h${stem}`,
    participle: root.shape === 'doubled' && canDouble(root.last) ? 'm1(I)3' : `m${stem}`,
    feminine: 'ה',
    verbalNoun: `h${onset}3h`,
  };
}

function hufal(root: Root, hints: Hints): Patterns {
  const stem = `o${causativeOnset(root, hints).replace(/^[io]/, '')}3`;
  return { past: `h${stem}`, future: stem, participle: `m${stem}`, feminine: 'ת' };
}

/** Hollow and doubled roots repeat their last letter in the three heavy binyanim: qomem, sovev. */
const heavyStem = (root: Root): string => (root.shape === 'sound' ? '123' : '1o33');

function piel(root: Root, hints: Hints): Patterns {
  const stem = heavyStem(root);
  // An i is not written in a closed syllable: dibber has a yod and tirgem has none.
  const i = root.long && !(root.first === 'y' && hints.has('שמור_פי')) ? '' : 'i';
  const sound = root.shape === 'sound';
  // A middle yod stands for the i as well (qiyyum), and a last aleph gives way to a yod (millui).
  const noun = `1${root.middle === 'y' ? '' : i}2o${root.last === 'א' ? 'y' : '3'}`;
  return {
    past: sound ? `1${i}23` : stem,
    future: stem,
    infinitive: stem,
    participle: `m${stem}`,
    feminine: 'ת',
    verbalNoun: sound ? noun : '1i3o3',
  };
}

function pual(root: Root): Patterns {
  const stem = root.shape !== 'sound' ? '1o33' : root.middle.startsWith('ו') ? '123' : '1o23';
  return { past: stem, future: stem, participle: `m${stem}`, feminine: 'ת' };
}

/** The tav changes places with a sibilant and takes on its colour: histadder, hizdaqqen, hitstaddeq. */
const INFIX_AFTER: Readonly<Record<string, string>> = {
  ס: 'ת',
  ש: 'ת',
  ז: 'ד',
  "ז'": 'ד',
  "ג'": 'ד',
  צ: 'ט',
  "צ'": 'ט',
};

function hitpael(root: Root, hints: Hints): Patterns {
  const heavy = heavyStem(root);
  const infix = INFIX_AFTER[root.first];
  // Before a dental it merges, and the i is then written: hiddarder.
  const merges = /^[דטת]$/.test(root.first) && !hints.has('שמור_פד');
  const stem = infix ? heavy.replace('1', `1${infix}`) : (merges ? 'i' : 't') + heavy;
  return {
    past: `h${stem}`,
    future: stem,
    infinitive: `h${stem}`,
    participle: `m${stem}`,
    feminine: 'ת',
    verbalNoun: `h${stem}ot`,
  };
}

export const BINYANIM: Readonly<Record<Binyan, (root: Root, hints: Hints) => Patterns>> = {
  paal,
  nifal,
  hifil,
  hufal,
  piel,
  pual,
  hitpael,
};
