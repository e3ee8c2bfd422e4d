// Corrections that follow from a token's shape, which a search over edits would miss or rank badly.
import { unpointedSpellings } from '@lexmill/hebrew';
import { unmixedSpellings } from '@lexmill/languages';
import { type Speller, writingOf } from '@lexmill/speller';

/** What this needs of a correction. */
interface Correction {
  readonly word: string;
  readonly confidence: number;
  readonly kind: string;
  readonly slip: number;
  readonly rarity: number;
}

type Correct<Context> = (word: string, limit?: number, context?: Context) => Correction[];
type Search = (word: string) => Correction[];

/** How sure a correction is that the shape leaves no doubt about. */
const OBVIOUS = 0.99;
const DIGITS = '0123456789';
const USUAL_LIMIT = 10;

function ahead(words: readonly string[], kind: string, others: readonly Correction[]): Correction[] {
  if (words.length === 0) return [...others];
  const like = (word: string): Correction | undefined => others.find((other) => other.word === word);
  return [
    ...words.map((word) => ({
      rarity: 0,
      ...like(word),
      word,
      kind,
      slip: 0,
      confidence: OBVIOUS / words.length,
    })),
    ...others
      .filter(({ word }) => !words.includes(word))
      .map((other) => ({ ...other, confidence: other.confidence * (1 - OBVIOUS) })),
  ];
}

export function withObviousCorrections<Context>(
  speller: Speller,
  searchIn: Correct<Context>,
): Correct<Context> {
  const { alphabet } = speller;
  let endings: readonly string[] | undefined;

  /** Hungarian 2018-ben is 2018-ban: an ending one letter away, which goes with this number and not with all. */
  function declined(number: string, ending: string): string[] {
    if (!/^-\p{Ll}{1,5}$/u.test(ending)) return [];
    const goesWith =
      (other: string) =>
      (digits: string): boolean =>
        speller.check(digits + other);
    const isDeclension = (other: string): boolean => ![...DIGITS].every(goesWith(other));
    if (![...DIGITS].some(goesWith(ending))) return [];
    const letters = alphabet.match(/\p{Ll}/gu) ?? [];
    // The first letter of an ending and its vowel follow the number; the last letter is the case.
    const places = Array.from({ length: ending.length - 2 }, (_, at) => at + 1);
    return places
      .flatMap((at) => letters.map((letter) => ending.slice(0, at) + letter + ending.slice(at + 1)))
      .filter((other) => goesWith(other)(number) && isDeclension(other))
      .map((other) => number + other);
  }

  /** The number stays as the writer gave it: 21th is 21st, and never 12th. */
  function correctNumber(word: string, number: string, search: Search): Correction[] {
    endings ??= writingOf(speller, false).numberEndings.filter((ending) => /\p{L}/u.test(ending));
    const isEnding = endings.includes(word.slice(number.length));
    const right = isEnding
      ? endings.map((ending) => number + ending).filter((other) => speller.check(other))
      : [];
    const others = search(word).filter((other) => /^\d+/.exec(other.word)?.[0] === number);
    return ahead([...right, ...declined(number, word.slice(number.length))], 'ending', others);
  }

  function correct(word: string, search: Search): Correction[] {
    const [, opening, bare, closing] = /^(-?)([^]*?)(-?)$/.exec(word)!;
    if (bare !== word && /^\p{L}/u.test(bare) && !bare.endsWith('-')) {
      const inner = correct(bare, search).map((found) => ({
        ...found,
        word: opening + found.word + closing,
      }));
      return inner.filter((found) => found.word !== word);
    }
    const number = /^\d+(?=\D)/.exec(word)?.[0];
    if (number && /^\d+(?:-|\p{L}{1,4}$)/u.test(word) && /\d|-/.test(alphabet))
      return correctNumber(word, number, search);
    const [unpointed] = /[\u05b0-\u05bc]/.test(alphabet) ? [] : unpointedSpellings(word);
    if (unpointed) return ahead(speller.check(unpointed) ? [unpointed] : [], 'points', search(unpointed));
    const unmixed = unmixedSpellings(word).filter((other) => speller.check(other));
    return ahead(unmixed, 'script', search(word));
  }

  return (word, limit = USUAL_LIMIT, context) => {
    const search: Search = (typed) => searchIn(typed, limit, context);
    return /^[A-Za-z]*$|^[א-ת]*$/.test(word) ? search(word) : correct(word, search).slice(0, limit);
  };
}
