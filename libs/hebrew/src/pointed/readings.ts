// Chooses among the readings of an unpointed spelling by the points. No lexicon here is pointed, so this
// goes by what holds for whole classes of words: the vowels of prefixes, of endings and of each conjugation.
import type { Reading, Speller } from '@lexmill/speller';
import {
  isGuttural,
  isPointedAsPrefix,
  isVowelVav,
  lettersOf,
  type PointedLetter,
  type Vowel,
  vowelAfter,
} from './letters.js';
import { unpointedSpellings } from './unpointed.js';

/** The letters after the prefix. */
type Stem = readonly PointedLetter[];
type Test = (stem: Stem, reading: Reading) => boolean;

const U: readonly Vowel[] = ['qubuts', 'holam', 'qamats qatan'];
const SHORT: readonly Vowel[] = ['shva', 'hataf', 'hataf qamats'];

/** The vowels that the first letter may have, by conjugation and tense. */
const FIRST_VOWELS: Readonly<Record<string, readonly Vowel[]>> = {
  'paal past': ['qamats', 'patah', 'tsere', ...SHORT],
  'paal present': ['holam', 'qamats', 'tsere', ...SHORT],
  'paal future': ['hiriq', 'segol', 'patah', 'qamats', 'tsere', 'holam', 'qubuts', ...SHORT],
  'paal imperative': [...SHORT, 'hiriq', 'qubuts', 'holam', 'tsere', 'patah', 'segol'],
  'piel past': ['hiriq', 'tsere', 'holam'],
  'piel present': ['shva'],
  'piel future': SHORT,
  'piel imperative': ['patah', 'qamats', 'holam'],
  'piel infinitive': ['patah', 'qamats', 'holam'],
  'pual past': U,
  'pual present': ['shva'],
  'pual future': SHORT,
  'nifal past': ['hiriq', 'segol', 'patah', 'qamats', 'holam', 'shva'],
  'nifal future': ['hiriq', 'tsere', 'segol'],
  'hifil past': ['hiriq', 'segol', 'tsere', 'holam', 'hataf'],
  'hifil present': ['patah', 'tsere', 'holam', 'shva'],
  'hifil future': ['patah', 'qamats', 'holam', 'tsere', ...SHORT],
  'hifil imperative': ['patah', 'qamats', 'holam', 'tsere', 'hataf'],
  'hufal past': [...U, 'qamats'],
  'hufal present': [...U, 'qamats'],
  'hufal future': [...U, 'qamats'],
};

const fitsConjugation: Test = (stem, { features: { binyan, tense } }) => {
  const [first, second] = [vowelAfter(stem, 0), vowelAfter(stem, 1)];
  if (first && FIRST_VOWELS[`${binyan} ${tense}`]?.includes(first) === false) return false;
  // Pi'el doubles its middle letter, and pa'al does not: sapper, safar.
  if (binyan === 'paal' && tense === 'past' && first === 'patah') return second === 'shva' && stem.length > 2;
  if (binyan !== 'piel' || (tense !== 'imperative' && tense !== 'infinitive') || first === 'holam')
    return true;
  const isDoubled = stem[1]?.hasDagesh || isGuttural(stem[1]) || second === 'shva';
  return isDoubled && (stem.length !== 3 || stem[2].letter === 'ה' || second !== 'qamats');
};

/** Three letters tell most: sefer is no verb, davar no past tense, and safar no noun. */
const fitsPattern: Test = (stem, { pos, features }) => {
  const [first, second] = stem.map(({ vowel }) => vowel);
  if (stem.length !== 3 || !first || !second || 'אהוי'.includes(stem[2].letter)) return true;
  if (pos === 'verb') return second !== 'segol' && !(features.binyan === 'paal' && second === 'qamats');
  if (pos === 'other') return true;
  if (first === 'qamats' && second === 'patah') return false;
  if (first === 'patah' && second === 'tsere') return stem[0].letter === 'מ';
  return second !== 'qamats' || features.state !== 'construct';
};

/** No noun or verb starts as the relative she- does, and no noun as the article does before a guttural. */
const lacksPrefix: Test = ([first, second], { pos }) => {
  if (!second || pos === 'other') return true;
  if (first.letter === 'ש') return !(first.vowel === 'segol' && second.hasDagesh);
  return !(
    first.letter === 'ה' &&
    first.vowel === 'qamats' &&
    isGuttural(second) &&
    second.vowel !== 'hiriq' &&
    pos !== 'verb'
  );
};

const fitsEnding: Test = (stem, { pos, features: { suffix, person, gender, number, state, tense } }) => {
  const [before, last] = stem.slice(-2);
  if (!last || !before.vowel) return true;
  const isNominal = pos === 'noun' || pos === 'adjective';
  // A dot in a last he makes it "her".
  if (last.letter === 'ה' && before.vowel === 'qamats' && !last.vowel)
    return (
      last.hasDagesh === (suffix === '3fs') || (pos === 'verb' && !last.hasDagesh && before.letter === 'נ')
    );
  if (last.letter === 'ך' && suffix) return (last.vowel === 'qamats') === (suffix === '2ms');
  if (last.letter === 'ת' && tense === 'past' && person === '2' && !suffix)
    return (
      last.vowel === (gender === 'masculine' ? 'qamats' : 'shva') || (!last.vowel && before.vowel !== 'shva')
    );
  if (last.letter === 'ת' && last.vowel && before.vowel === 'shva') return !isNominal;
  if (last.letter !== 'י' || last.vowel) return true;
  if (before.vowel === 'tsere') return pos === 'other' || (state === 'construct' && number === 'plural');
  return before.vowel !== 'hiriq' || !(number === 'plural' && isNominal);
};

/** Before the stem. A consonantal vav is one pointed letter, and two unpointed ones. */
function prefixLength(letters: readonly PointedLetter[], { prefix }: Reading): number {
  return prefix.length > 1 && prefix.endsWith('ו') && letters[prefix.length]?.letter !== 'ו'
    ? prefix.length - 1
    : prefix.length;
}

function fitsPrefix(letters: readonly PointedLetter[], length: number): boolean {
  const isPrefix = (at: number): boolean =>
    (!letters[at].vowel && !isVowelVav(letters, at + 1)) || isPointedAsPrefix(letters, at);
  return letters.slice(0, length).every((_, at) => isPrefix(at));
}

/** The readings of a pointed word that agree best with its points. None for a word that has no points. */
export function pointedReadings(speller: Speller, word: string): Reading[] {
  const letters = lettersOf(word);
  const scored = unpointedSpellings(word).flatMap((spelling, rank) =>
    (speller.analyze?.(spelling) ?? []).map((reading) => {
      const length = prefixLength(letters, reading);
      const stem = letters.slice(length);
      const misfits = [fitsConjugation, fitsPattern, lacksPrefix, fitsEnding].filter(
        (fits) => !fits(stem, reading),
      ).length;
      return { reading, rank, faults: misfits + (fitsPrefix(letters, length) ? 0 : 1) };
    }),
  );
  const fewest = Math.min(...scored.map(({ faults }) => faults));
  const best = scored.filter(({ faults }) => faults === fewest);
  return best.filter(({ rank }) => rank === best[0].rank).map(({ reading }) => reading);
}
