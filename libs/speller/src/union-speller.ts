import type { WordCount } from '@lexmill/hunspell';
import { countListed, lengthOf, searchSpacesOf } from './ask-speller.js';
import type { ListOptions, SearchSpace, StoredForm } from './capabilities.js';
import type { Reading, Speller } from './speller.js';

/** Accepts whatever any of its parts accepts. */
export class UnionSpeller implements Speller {
  /** These two are absent unless every part can list its words. */
  readonly listWords?: (options?: ListOptions) => Iterable<string>;
  readonly countListed?: (options?: ListOptions) => WordCount;

  constructor(readonly parts: readonly Speller[]) {
    if (parts.length === 0 || !parts.every((part) => part.listWords)) return;
    this.listWords = (options) => wordsFromPart(0, parts, options);
    this.countListed = (options) => {
      // The first part is usually the large one, and may be counted faster than it is listed.
      const { count, isExact } = countListed(parts[0], options);
      return { count: count + lengthOf(wordsFromPart(1, parts, options)), isExact };
    };
  }

  get alphabet(): string {
    return [...new Set(this.parts.flatMap((part) => [...part.alphabet]))].join('');
  }

  get language(): string | undefined {
    return this.parts.find((part) => part.language)?.language;
  }

  check(word: string): boolean {
    return this.parts.some((part) => part.check(word));
  }

  acceptsInText(word: string): boolean {
    return this.parts.some((part) => part.acceptsInText?.(word));
  }

  analyze(word: string): Reading[] {
    return this.parts.flatMap((part) => part.analyze?.(word) ?? []);
  }

  note(word: string): string | undefined {
    return this.parts.map((part) => part.note?.(word)).find(Boolean);
  }

  caution(word: string): string | undefined {
    return this.parts.map((part) => part.caution?.(word)).find(Boolean);
  }

  searchSpaces(): SearchSpace[] {
    return this.parts.flatMap(searchSpacesOf);
  }

  storedForm(): StoredForm<Speller> {
    return { shape: 'union', parts: this.parts };
  }
}

/** From the part at `first` on, the words of each that no earlier part accepts. */
function* wordsFromPart(first: number, parts: readonly Speller[], options?: ListOptions): Generator<string> {
  for (let index = first; index < parts.length; index++) {
    const earlier = parts.slice(0, index);
    for (const word of parts[index].listWords!(options))
      if (!earlier.some((part) => part.check(word))) yield word;
  }
}
