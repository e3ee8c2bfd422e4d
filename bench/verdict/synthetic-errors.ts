// Synthetic errors, for languages of which we have no real ones. Each copies the shape of a real error: what
// was dropped, added, changed or swapped, how far into a word of what length. Its letters are the new language's.
import { differenceOf, withoutAccents } from '../../libs/survey/src/verdict/spelling-shapes.js';
import type { Sentence, Slip } from './reference-texts.js';

export type Random = () => number;

export function seeded(seed: number): Random {
  return () => (seed = (seed * 48271 + 11) % 0x7fffffff) / 0x7fffffff;
}

const pick = <Item>(items: ArrayLike<Item>, random: Random): Item =>
  items[Math.floor(random() * items.length)];

export const shuffled = <Item>(items: readonly Item[], random: Random): Item[] =>
  items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);

const isVowel = (letter: string): boolean => /[aeiouyıаеиіоуыэюяєїאהויاوي]/i.test(withoutAccents(letter));
const WORD = /(?<![\p{L}'’])\p{L}[\p{L}-]+\p{L}(?![\p{L}'’])/gu;

/** `word` with the slip's shape, or nothing if the shape does not fit it. `letters` is text to draw letters from. */
function misspelt(word: string, { wrong, right }: Slip, letters: string, random: Random): string | undefined {
  if (wrong.toLowerCase() === right.toLowerCase()) return word.toLowerCase();
  const [plainWrong, plainRight] = [wrong, right].map((each) => withoutAccents(each.toLowerCase()));
  if (plainWrong === plainRight) {
    const at = [...word].findIndex((letter) => letter === 'ß' || withoutAccents(letter) !== letter);
    return at < 0
      ? undefined
      : word.slice(0, at) + withoutAccents(word[at]).replace('ß', 'ss') + word.slice(at + 1);
  }
  const { typed, meant, before, after } = differenceOf(wrong.toLowerCase(), right.toLowerCase());
  if (/[^\p{L}]/u.test(typed + meant)) return undefined;
  const room = word.length - meant.length;
  if (room < 2) return undefined;
  const at = before === 0 ? 0 : after === 0 ? room : Math.round((room * before) / (before + after));
  const old = word.slice(at, at + meant.length).toLowerCase();
  const isOwnAlphabet = [...(typed + meant)].every((letter) => letters.includes(letter));
  // Where the alphabet is the same, half of the errors keep their very letters, as sound-alikes do.
  const fits =
    isOwnAlphabet && random() < 0.5
      ? old === meant
      : [...old].every((letter, index) => isVowel(letter) === isVowel(meant[index]));
  if (!fits || old.includes('-')) return undefined;
  const isDoubled = (letter: string): boolean => right[before - 1] === letter;
  if (typed === '' && isDoubled(meant) && word[at - 1] !== old) return undefined;
  const fresh = [...typed].map((letter) => {
    if (old === meant && old !== '' && isOwnAlphabet) return letter;
    if (meant.includes(letter)) return old[meant.indexOf(letter)];
    if (isDoubled(letter) && at > 0) return word[at - 1].toLowerCase();
    if (/[א-ת]/.test(letter)) return letter;
    for (;;) {
      const drawn = pick(letters, random);
      if (isVowel(drawn) === isVowel(letter)) return drawn;
    }
  });
  const made = word.slice(0, at) + fresh.join('') + word.slice(at + meant.length);
  return /^\p{Lu}/u.test(word) ? made[0].toUpperCase() + made.slice(1) : made;
}

/** Puts one error, which `isKnown` rejects, into each sentence that can take one. A name is seldom chosen. */
export function withSyntheticErrors(
  sentences: readonly Sentence[],
  shapes: readonly (readonly Slip[])[],
  isKnown: (word: string) => boolean,
  random: Random,
): Sentence[] {
  const letters = sentences
    .flatMap(({ text }) => (text.match(WORD) ?? []).filter(isKnown))
    .join('')
    .replaceAll('-', '')
    .toLowerCase()
    .slice(0, 20_000);
  return sentences.flatMap((sentence) => {
    const { text, names = [] } = sentence;
    const words = [...text.matchAll(WORD)].filter(
      ([word]) => isKnown(word) && (!names.includes(word) || random() < 0.3),
    );
    for (let tries = 0; tries < 40; tries++) {
      const shape = pick(pick(shapes, random), random);
      for (const { 0: right, index } of shuffled(words, random)) {
        const wrong =
          Math.abs(right.length - shape.right.length - 0.5) < 2 + shape.right.length / 6 &&
          misspelt(right, shape, letters, random);
        if (!wrong || isKnown(wrong)) continue;
        return {
          ...sentence,
          text: text.slice(0, index) + wrong + text.slice(index + right.length),
          error: { wrong, right },
        };
      }
    }
    return [];
  });
}
