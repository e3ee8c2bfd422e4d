// The comments by which a writer says "leave this". They are worded alike in Markdown, HTML and LaTeX.

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A whole source or, in a stream, the part of it that starts at `offset`. */
export interface SourceWindow {
  readonly text: string;
  readonly offset: number;
}

const COMMENTS = 'lexmill-disable, lexmill-enable, lexmill-disable-line or lexmill-disable-next-line';

/** The instruction in a comment's text, such as `disable-line`. A reason may follow it. */
export function instructionIn(comment: string): string | undefined {
  return /^[\s%]*lexmill(?:-|:\s*)([a-z]+(?:-[a-z]+)*)/i.exec(comment)?.[1].toLowerCase();
}

/** Turns instructions into the spans that they cover, in one source or in its successive windows. */
export class IgnoredSpans {
  private regionStart?: number;
  /** The end of a comment whose next line has not arrived. */
  private awaited?: number;

  constructor(private readonly warn: (message: string) => void) {}

  get isInRegion(): boolean {
    return this.regionStart !== undefined;
  }

  in({ text, offset }: SourceWindow, comments: readonly (Span & { instruction: string })[]): Span[] {
    const spans: Span[] = [];
    // Remembered, since a page may be one long line with many comments.
    let line = { from: 0, to: -1 };
    const lineAt = (at: number): Span => {
      if (at >= line.from && at <= line.to) return line;
      const end = text.indexOf('\n', at - offset);
      const from = offset + (at > offset ? text.lastIndexOf('\n', at - offset - 1) + 1 : 0);
      return (line = { from, to: offset + (end < 0 ? text.length : end) });
    };
    // Formatters put a blank line after a comment.
    const coverNextLine = (after: number): void => {
      const filled = /\S/g;
      filled.lastIndex = Math.max(0, after - offset);
      const found = filled.exec(text);
      this.awaited = found ? undefined : after;
      if (found) spans.push(lineAt(offset + found.index));
    };
    if (this.awaited !== undefined) coverNextLine(this.awaited);
    for (const { instruction, from, to } of comments) {
      if (instruction === 'disable') this.regionStart ??= to;
      else if (instruction === 'enable') {
        if (this.regionStart !== undefined) spans.push({ from: this.regionStart, to: from });
        this.regionStart = undefined;
      } else if (instruction === 'disable-line') spans.push(lineAt(from));
      else if (instruction === 'disable-next-line') coverNextLine(lineAt(to).to);
      else this.warn(`the comment lexmill-${instruction} does nothing; write ${COMMENTS}`);
    }
    if (this.regionStart !== undefined) spans.push({ from: this.regionStart, to: Infinity });
    return spans;
  }
}
