import type { WordCount } from '@lexmill/hunspell';
import { countListed, lengthOf, searchSpacesOf } from './ask-speller.js';
import type { ListOptions, SearchSpace, StoredForm } from './capabilities.js';
import type { Reading, Speller } from './speller.js';

const NUMBER = /^\d+(?:[-.,]\d+)*$/;
const OVERLOOKED = /['"׳״’”.]/;

/** Spellers overlook a last full stop, quotation marks around a word, and how its apostrophe is typed. */
const plainly = (word: string): string =>
  word
    .replace(/[׳’]/g, "'")
    .replace(/[״”]/g, '"')
    .replace(/^["']|"$|\.+$/g, '');

/** Whether `removed` names a word. Any Hunspell dictionary accepts numbers, which says nothing about them. */
export function isRemovedBy(removed: Speller, word: string): boolean {
  if (removed.check(word)) return !NUMBER.test(word);
  return OVERLOOKED.test(word) && plainly(word) !== '' && removed.check(plainly(word));
}

/** Accepts what `kept` accepts and `removed` does not. */
export class DifferenceSpeller implements Speller {
  /** These are absent unless `kept` has them. */
  readonly analyze?: (word: string) => Reading[];
  readonly listWords?: (options?: ListOptions) => Iterable<string>;
  readonly countListed?: (options?: ListOptions) => WordCount;

  constructor(
    readonly kept: Speller,
    readonly removed: Speller,
  ) {
    if (kept.analyze) this.analyze = (word) => (this.keeps(word) ? kept.analyze!(word) : []);
    if (!kept.listWords) return;
    this.listWords = (options) => this.keptWords(options);
    this.countListed = (options) => {
      const all = countListed(kept, options);
      return all.isExact ? { count: lengthOf(this.keptWords(options)), isExact: true } : all;
    };
  }

  get alphabet(): string {
    return this.kept.alphabet;
  }

  get language(): string | undefined {
    return this.kept.language;
  }

  check(word: string): boolean {
    return this.kept.check(word) && this.keeps(word);
  }

  acceptsInText(word: string): boolean {
    return (this.kept.acceptsInText?.(word) ?? false) && this.keeps(word);
  }

  /** A caution about a word that was taken out now says why it is wrong. */
  note(word: string): string | undefined {
    return this.kept.note?.(word) ?? (this.keeps(word) ? undefined : this.kept.caution?.(word));
  }

  caution(word: string): string | undefined {
    return this.keeps(word) ? this.kept.caution?.(word) : undefined;
  }

  searchSpaces(): SearchSpace[] {
    return searchSpacesOf(this.kept).map((space) => ({
      words: space.words,
      maySuggest: (word) => space.maySuggest(word) && this.keeps(word),
    }));
  }

  storedForm(): StoredForm<Speller> {
    return { shape: 'difference', kept: this.kept, removed: this.removed };
  }

  private keeps(word: string): boolean {
    return !isRemovedBy(this.removed, word);
  }

  private *keptWords(options?: ListOptions): Generator<string> {
    for (const word of this.kept.listWords!(options)) if (this.keeps(word)) yield word;
  }
}
