import type { Reading, Speller } from './speller.js';

/** Accepts whatever any of its parts accepts. */
export class UnionSpeller implements Speller {
  constructor(readonly parts: readonly Speller[]) {}

  get alphabet(): string {
    return [...new Set(this.parts.flatMap((part) => [...part.alphabet]))].join('');
  }

  get language(): string | undefined {
    return this.parts.find((part) => part.language)?.language;
  }

  check(word: string): boolean {
    return this.parts.some((part) => part.check(word));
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
}
