// Joins the passages of one part into documents for the watcher.
import type { Passage } from '@lexmill/corpus';
import type { Watcher } from './watcher.js';

/** A document is read in stretches of about this many characters, within which lookalikes are sought. */
const STRETCH = 8000;

export class DocumentReader {
  hasText = false;
  private held: Passage[] = [];
  private length = 0;
  private previous?: Passage;

  constructor(
    private readonly watcher: Watcher,
    private readonly isOneDocument: boolean,
  ) {}

  add(passage: Passage): void {
    const { previous } = this;
    const continues =
      previous !== undefined &&
      (passage.document !== undefined
        ? passage.document === previous.document
        : this.isOneDocument || (passage.line !== undefined && passage.line === previous.line));
    if (!continues || this.length >= STRETCH) this.flush();
    if (!continues) this.watcher.startDocument();
    this.held.push((this.previous = passage));
    this.length += passage.text.length;
    this.hasText = true;
  }

  /** As adding each line, where each is a document and ends in a line feed. Returns the next line's number. */
  addLines(text: string, firstLine: number): number {
    this.flush();
    this.hasText ||= /[^\r\n]/.test(text);
    return this.watcher.readLines(text, firstLine);
  }

  flush(): void {
    const { held } = this;
    if (held.length === 0) return;
    this.watcher.read(
      held.length === 1 ? held[0].text : held.map(({ text }) => text).join('\n'),
      (offset) => held.find(({ text }) => (offset -= text.length + 1) < 0)!.line,
    );
    this.held = [];
    this.length = 0;
  }
}
