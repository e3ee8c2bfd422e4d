// What a Hebrew name looks like. This is what keeps the first letter of מרטין from being taken for a prefix.
import { listedWords } from '@lexmill/languages';
import { LetterModel } from '@lexmill/survey';

/** Of all that is missing, in proportion to the guesser's usual share of names: the listed ones, and the rest. */
const SHARES = { listed: 0.3, unlisted: 0.35 };
/** What common words look like. A letter model of so few names does not avoid these enough. */
const WORDLIKE: readonly (readonly [RegExp, number])[] = [
  [/(?:ים|ות|ית|יהם|יהן|יכם|ינו|תו|תם|תה|תך|נו|ת)$/, 0.3],
  [/(?:ציה|יקה|וגיה|יבה|רפיה|ומיה|יזם|יסט|טור|סקופ|לוג|גרף|מטר|ניק|ינג)$/, 0.08],
  [/^ה(?![ויא])/, 0.3],
];

export class NameModel {
  private readonly listed = new Set(listedWords(['he'], 'names'));
  private readonly loans = new Set(listedWords(['he'], 'loans'));
  private readonly letters = new LetterModel(this.listed, 3);
  private readonly foreign = new LetterModel([...this.loans, ...this.loans, ...this.listed], 3);

  has(word: string): boolean {
    return this.listed.has(word);
  }

  /** The chance of these letters among foreign words of any kind. */
  loanChanceOf(word: string): number {
    return Math.exp(-this.foreign.cost(word)) + (this.loans.has(word) ? 1 / this.loans.size : 0);
  }

  isLoan(word: string): boolean {
    return this.loans.has(word);
  }

  /** The share of all names that are spelt so. */
  chanceOf(word: string): number {
    const spelt = WORDLIKE.reduce(
      (chance, [pattern, factor]) => (pattern.test(word) ? chance * factor : chance),
      SHARES.unlisted * Math.exp(-this.letters.cost(word)),
    );
    if (this.has(word)) return spelt + SHARES.listed / this.listed.size;
    return this.loans.has(word) || (word[0] === 'ה' && this.has(word.slice(1))) ? spelt / 100 : spelt;
  }
}
