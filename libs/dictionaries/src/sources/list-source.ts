import type { Making, Source, SourceEntry } from './source.js';

/** A word list: each word is an entry with one form. */
export class ListSource implements Source {
  readonly rules = [];
  private readonly places = new Map<string, number[]>();

  constructor(
    private readonly file: string,
    private readonly lines: readonly { readonly word: string; readonly line: number }[],
  ) {
    lines.forEach(({ word }, entry) => {
      if (!this.places.get(word.toUpperCase())?.push(entry)) this.places.set(word.toUpperCase(), [entry]);
    });
  }

  get size(): number {
    return this.lines.length;
  }

  entry(entry: number): SourceEntry {
    const { word, line } = this.lines[entry];
    return { text: word, stem: word, file: this.file, line };
  }

  flagsOf(): string[] {
    return [];
  }

  makesWords(): boolean {
    return true;
  }

  explain(word: string): { makings: Making[]; isCompound: boolean } {
    const spellings = [word, word.replace(/^./u, (first) => first.toLowerCase())];
    const makings = (this.places.get(word.toUpperCase()) ?? [])
      .flatMap((entry) => this.formsOf(entry))
      .filter((making) => word === word.toUpperCase() || spellings.includes(making.word));
    return { makings, isCompound: false };
  }

  formsOf(entry: number): Making[] {
    return [{ word: this.lines[entry].word, entry, flags: [], rules: [] }];
  }
}
