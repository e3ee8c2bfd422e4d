// What a Hebrew name looks like. This is what keeps the first letter of מרטין from being taken for a prefix.
import text from '@lexmill/datasets/he/names.txt';
import { LetterModel } from '@lexmill/survey';

/** The share of the names in a text that are on the list. */
const LISTED_SHARE = 0.3;
/** Endings of common words, which a letter model of so few names does not avoid enough. */
const INFLECTED = /(?:ים|ות|ית|יהם|יהן|יכם|ינו|תו|תם|תה|תך|נו)$/;

export class NameModel {
  private readonly listed = new Set(text.replace(/^;.*/gm, '').match(/\S+/g));
  private readonly letters = new LetterModel(this.listed, 3);

  has(word: string): boolean {
    return this.listed.has(word);
  }

  /** The share of all names that are spelt so. */
  chanceOf(word: string): number {
    const spelt = Math.exp(-this.letters.cost(word)) * (INFLECTED.test(word) ? 0.3 : 1);
    return (1 - LISTED_SHARE) * spelt + (this.has(word) ? LISTED_SHARE / this.listed.size : 0);
  }
}
