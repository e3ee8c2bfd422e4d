// A pointed word, letter by letter.

export type Vowel =
  | 'shva'
  | 'hataf'
  | 'hataf qamats'
  | 'hiriq'
  | 'tsere'
  | 'segol'
  | 'patah'
  | 'qamats'
  | 'holam'
  | 'qubuts'
  | 'qamats qatan';

export interface PointedLetter {
  readonly letter: string;
  vowel?: Vowel;
  /** Also the dot of a shuruq, and a mappiq. */
  hasDagesh: boolean;
  isSin: boolean;
  /** The geresh or gershayim after it. */
  mark: string;
}

/** From U+05B0 on. */
const VOWELS: readonly Vowel[] = [
  ...(['shva', 'hataf', 'hataf', 'hataf qamats', 'hiriq', 'tsere', 'segol', 'patah', 'qamats'] as const),
  ...(['holam', 'holam', 'qubuts'] as const),
];
const [DAGESH, SIN_DOT, QAMATS_QATAN] = '\u05bc\u05c2\u05c7';

export const isPointed = (word: string): boolean => /[\u05b0-\u05bc\u05c1\u05c2\u05c7]/.test(word);

export function lettersOf(word: string): PointedLetter[] {
  const letters: PointedLetter[] = [];
  for (const character of word.normalize('NFKD')) {
    const last = letters.at(-1);
    if (character >= 'א' && character <= 'ת')
      letters.push({ letter: character, hasDagesh: false, isSin: false, mark: '' });
    else if (!last) continue;
    else if (character === DAGESH) last.hasDagesh = true;
    else if (character === SIN_DOT) last.isSin = true;
    else if (character === QAMATS_QATAN) last.vowel = 'qamats qatan';
    else if (character === "'" || character === '"') last.mark += character;
    else last.vowel = VOWELS[character.charCodeAt(0) - 0x5b0] ?? last.vowel;
  }
  return letters;
}

/** Whether the vav at `at` is a holam or a shuruq, and no consonant. */
export function isVowelVav(letters: readonly PointedLetter[], at: number): boolean {
  const vav = letters[at];
  if (vav?.letter !== 'ו' || letters[at - 1]?.vowel !== undefined) return false;
  const isDotted = vav.vowel === 'holam' ? !vav.hasDagesh : vav.vowel === undefined && vav.hasDagesh;
  if (at === 0) return isDotted && vav.vowel === undefined;
  // Of two in a row, the first is a consonant after a vowel, and a vowel after a consonant.
  return isDotted && !isVowelVav(letters, at - 1);
}

/** The vowel that follows the letter at `at`, though a vav may carry it. */
export function vowelAfter(letters: readonly PointedLetter[], at: number): Vowel | undefined {
  if (!isVowelVav(letters, at + 1)) return letters[at]?.vowel;
  return letters[at + 1].vowel ?? 'qubuts';
}

export const isGuttural = (letter?: PointedLetter): boolean => !!letter && 'אהחער'.includes(letter.letter);

/** Whether the letter at `at` has the points that it would have as a prefix. */
export function isPointedAsPrefix(letters: readonly PointedLetter[], at: number): boolean {
  const { letter, vowel, isSin } = letters[at];
  const next = letters[at + 1];
  if (!next) return false;
  // A guttural takes no dagesh, and other letters may lose it over a shva.
  const doubles =
    next.hasDagesh || isGuttural(next) || (next.vowel === 'shva' && 'ימלנקסשצ'.includes(next.letter));
  const isArticle =
    vowel === 'patah' ? doubles : (vowel === 'qamats' || vowel === 'segol') && isGuttural(next);
  if (letter === 'ה') return isArticle || vowel === 'hataf';
  if (letter === 'ש') return !isSin && vowel === 'segol' && doubles;
  if (letter === 'מ')
    return vowel === 'tsere'
      ? isGuttural(next)
      : vowel === 'hiriq' && (next.hasDagesh || 'יחה'.includes(next.letter));
  if (letter === 'ו') return true;
  if (!'בכל'.includes(letter)) return false;
  if (vowel === 'hiriq')
    return next.vowel === 'shva' || next.letter === 'י' || (letter === 'ל' && next.hasDagesh);
  return vowel === 'shva' || isArticle || isGuttural(next) || (letter === 'ל' && vowel === 'qamats');
}
