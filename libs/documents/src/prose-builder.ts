import type { Mark } from './marks.js';
import { PARAGRAPH_END, type Piece, Prose, writeAsIs, type Writer } from './prose.js';

/** Collects the pieces of a Prose while a reader walks its source. */
export class ProseBuilder {
  /** Applies to the text that is added from now on. */
  mark?: Mark;
  /** The language that the whole document declares. */
  language?: string;
  private current: Piece[] = [];
  private readonly suspended: Piece[][] = [];
  private asides: Piece[][] = [];
  /** Whether the text that `drain` took left its paragraph open. */
  private wasOpen = false;

  constructor(
    readonly source: string,
    private readonly write: Writer = writeAsIs,
  ) {}

  /** Takes a slice of the source as it is. */
  keep(from: number, to: number, write = this.write): void {
    this.add({ kind: 'verbatim', text: this.source.slice(from, to), from, to, write, mark: this.mark });
  }

  /** Takes a slice of the source that stands for `text`, such as `&eacute;`. */
  decode(from: number, to: number, text: string, write = this.write): void {
    this.add({ kind: 'escape', text, from, to, write, mark: this.mark });
  }

  add(piece: Piece): void {
    if (piece.text) this.current.push(piece);
  }

  /** Takes note of an ignore comment. */
  instruct(instruction: string, from: number, to: number): void {
    this.asides.push([{ kind: 'filler', text: '', from, to, write: this.write, instruction }]);
  }

  /** Adds text that markup implies, and that no correction can change. */
  fill(text: string): void {
    if (this.mark?.isHidden && text !== PARAGRAPH_END) return;
    const at = this.current.at(-1)?.to ?? 0;
    this.current.push({ kind: 'filler', text, from: at, to: at, write: this.write, mark: undefined });
  }

  endParagraph(): void {
    this.fill(PARAGRAPH_END);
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
    return new Prose(this.withAsides(this.current), this.language);
  }

  /** Gives up the pieces so far, for a reader of a stream. No aside may be open. */
  drain(): { main: Piece[]; asides: Piece[] } {
    const taken = { main: this.current, asides: this.withAsides([]) };
    this.wasOpen = this.isParagraphOpen;
    this.current = [];
    this.asides = [];
    return taken;
  }

  private withAsides(pieces: Piece[]): Piece[] {
    for (const aside of this.asides) for (const piece of aside) pieces.push(piece);
    return pieces;
  }

  /** Ends the paragraph, unless none is open. */
  closeParagraph(): void {
    if (this.isParagraphOpen) this.endParagraph();
  }

  get isParagraphOpen(): boolean {
    const last = this.current.at(-1);
    return last ? last.text !== PARAGRAPH_END : this.wasOpen && this.suspended.length === 0;
  }
}
