import type { SearchSpace, StoredForm } from './capabilities.js';
import type { Speller } from './speller.js';

/** A plain list. As in Hunspell, a word may also be capitalised or written all in capitals. */
export class WordListSpeller implements Speller {
  readonly words: ReadonlySet<string>;
  private capitals?: ReadonlySet<string>;

  constructor(words: Iterable<string>) {
    this.words = new Set(words);
  }

  get alphabet(): string {
    const characters = new Set<string>();
    for (const word of this.words) for (const character of word) characters.add(character);
    return [...characters].join('');
  }

  check(word: string): boolean {
    if (this.words.has(word)) return true;
    const lower = word.toLowerCase();
    if (lower === word) return false;
    if (word === word.toUpperCase()) {
      this.capitals ??= new Set(Array.from(this.words, (listed) => listed.toUpperCase()));
      return this.capitals.has(word);
    }
    const [, ...rest] = word;
    return lower.endsWith(rest.join('')) && this.words.has(lower);
  }

  listWords(): Iterable<string> {
    return this.words;
  }

  searchSpaces(): SearchSpace[] {
    const { words } = this;
    return [{ words: { shape: 'list', words }, maySuggest: (word) => this.check(word) }];
  }

  storedForm(): StoredForm<Speller> {
    return { shape: 'list', words: this.words };
  }
}
