import { HtmlReader } from './html.js';
import type { ProseOptions, Remarks } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { indexAt, PARAGRAPH_BREAK, PARAGRAPH_END, type Piece, Prose } from './prose.js';
import { Selector } from './select.js';

/** An ignore comment reaches back to the start of its line, so lines are read whole up to this length. */
const LONGEST_LINE = 1 << 20;
/** The pieces of a short step are collected while they are young, which is cheap. */
const STEP = 1 << 14;
const LONGEST_PARAGRAPH = 1 << 16;

/** Stands between a chunk's text and its attributes, which are selected together and then parted. */
const BORDER: Piece = { ...PARAGRAPH_BREAK };

export interface Paragraph {
  text: string;
  /** The line of the page that it starts on. */
  line: number;
}

export interface HtmlStreamOptions extends ProseOptions {
  /** The elements that hold no prose. Default: NOT_PROSE. */
  readonly notProse?: ReadonlySet<string>;
}

/** The words that `openDocument` finds in a page, from chunks cut anywhere, in bounded memory. */
export class HtmlStream {
  private readonly prose = new ProseBuilder('');
  private readonly reader: HtmlReader;
  private readonly selector: Selector;
  private unread = '';
  private offset = 0;
  private line = 1;
  private readonly body: Paragraph = { text: '', line: 1 };
  private readonly paragraphs: Paragraph[] = [];
  private isEnded = false;

  constructor(options: HtmlStreamOptions = {}) {
    this.reader = new HtmlReader(this.prose, options.notProse);
    this.selector = new Selector(options);
  }

  /** How many elements are open. */
  get depth(): number {
    return this.reader.open.depth;
  }

  get remarks(): Remarks {
    return this.selector;
  }

  write(html: string): void {
    for (let at = 0; at < html.length; at += STEP) this.step(html.slice(at, at + STEP));
  }

  private step(html: string): void {
    const cut = this.unread.length > LONGEST_LINE ? html.length : html.lastIndexOf('\n') + 1;
    // Joining makes a flat string. Slices and sums are other kinds to V8, and a mix of kinds slows the tokenizer.
    if (cut > 0) this.read([this.unread, html.slice(0, cut - 1), html[cut - 1]].join(''));
    this.unread = cut > 0 ? html.slice(cut) : this.unread + html;
  }

  end(): void {
    this.isEnded = true;
    this.read(this.unread);
  }

  /** The paragraphs that have ended since the last call. A very long one comes in parts, cut between words. */
  takeParagraphs(): Paragraph[] {
    return this.paragraphs.splice(0);
  }

  /** The same, as one text. */
  take(): string {
    return this.takeParagraphs()
      .map(({ text }) => text + PARAGRAPH_END)
      .join('');
  }

  private read(html: string): void {
    this.reader.write(html);
    if (this.isEnded) this.reader.end();
    const { main, asides } = this.prose.drain();
    const all = new Prose(main.concat(BORDER, asides), this.prose.language);
    const { pieces } = this.selector.select(all, { text: html, offset: this.offset });
    const lineStarts = [this.offset];
    for (let at = 0; (at = html.indexOf('\n', at) + 1) > 0;) lineStarts.push(this.offset + at);
    const border = pieces.indexOf(BORDER);
    this.gather(this.body, pieces.slice(0, border), lineStarts);
    const { text } = this.body;
    if (this.isEnded) this.flush(this.body, text.length);
    else if (text.length > LONGEST_PARAGRAPH) {
      this.flush(this.body, Math.max(text.lastIndexOf('\n'), text.lastIndexOf(' ')) + 1);
    }
    this.gather({ text: '', line: 0 }, pieces.slice(border), lineStarts);
    this.offset += html.length;
    this.line += lineStarts.length - 1;
  }

  private gather(open: Paragraph, pieces: readonly Piece[], lineStarts: readonly number[]): void {
    for (const { kind, text, from } of pieces) {
      if (kind === 'filler' && text === PARAGRAPH_END) this.flush(open, open.text.length);
      else if (open.text) open.text += text;
      else if (kind !== 'filler' || text.trim()) {
        open.text = text.trimStart();
        open.line = this.line + indexAt(lineStarts, from + text.length - open.text.length);
      }
    }
  }

  private flush(open: Paragraph, length: number): void {
    if (length > 0) this.paragraphs.push({ text: open.text.slice(0, length), line: open.line });
    open.text = open.text.slice(length);
  }
}
