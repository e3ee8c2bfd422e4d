import { PARAGRAPH_END, type Piece, Prose, writeAsIs, type Writer } from './prose.js';

/** Collects the pieces of a Prose while a reader walks its source. */
export class ProseBuilder {
  private current: Piece[] = [];
  private readonly suspended: Piece[][] = [];
  private readonly asides: Piece[][] = [];

  constructor(
    readonly source: string,
    private readonly write: Writer = writeAsIs,
  ) {}

  /** Takes a slice of the source as it is. */
  keep(from: number, to: number, write = this.write): void {
    if (to > from)
      this.current.push({ kind: 'verbatim', text: this.source.slice(from, to), from, to, write });
  }

  /** Takes a slice of the source that stands for `text`, such as `&eacute;`. */
  decode(from: number, to: number, text: string, write = this.write): void {
    if (text) this.current.push({ kind: 'escape', text, from, to, write });
  }

  /** Adds text that markup implies, and that no correction can change. */
  fill(text: string): void {
    const at = this.current.at(-1)?.to ?? 0;
    this.current.push({ kind: 'filler', text, from: at, to: at, write: this.write });
  }

  endParagraph(): void {
    this.fill(PARAGRAPH_END);
  }

  /** Takes pieces that were read from a slice of the source which starts at `shift`. */
  include(pieces: readonly Piece[], shift: number): void {
    for (const { kind, text, from, to, write } of pieces) {
      this.current.push({ kind, text, from: from + shift, to: to + shift, write });
    }
  }

  /** Starts a footnote or the like. It goes after the main text, and so splits no sentence. */
  beginAside(): void {
    this.suspended.push(this.current);
    this.asides.push((this.current = []));
  }

  endAside(): void {
    this.closeParagraph();
    this.current = this.suspended.pop() ?? this.current;
  }

  finish(): Prose {
    while (this.suspended.length > 0) this.endAside();
    this.closeParagraph();
    return new Prose([this.current, ...this.asides].flat());
  }

  /** Ends the paragraph, unless none is open. */
  closeParagraph(): void {
    if (this.current.length > 0 && this.current.at(-1)?.text !== PARAGRAPH_END) this.endParagraph();
  }
}
