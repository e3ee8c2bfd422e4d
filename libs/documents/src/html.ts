// The one reader of HTML, for a whole page, a stream, and the fragments in Markdown. html-elements.ts has
// the policy.
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import * as elements from './html-elements.js';
import { instructionIn, type SourceWindow } from './ignore-comments.js';
import type { Mark } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Piece, type Prose, type Writer } from './prose.js';

const escaping =
  (special: RegExp): Writer =>
  (edit) => [{ ...edit, text: edit.text.replace(special, (mark) => `&#${mark.charCodeAt(0)};`) }];
const writeText = escaping(/[&<>]/g);
const writeAttribute = escaping(/[&<>"'\s]/g);

/** How much of an unfinished comment or name is kept between the chunks of a stream. */
const LONGEST_CARRY = 1 << 20;

const MOST_NAMES = 1000;
const LONGEST_NAME = 12;
const names = new Map<string, string>();

/** In lower case. Each tag is looked up in a dozen sets, which is quick for a string that V8 has as a key. */
function nameOf(written: string): string {
  let name = names.get(written);
  if (name !== undefined) return name;
  name = written.toLowerCase();
  if (names.size >= MOST_NAMES) names.clear();
  if (name.length <= LONGEST_NAME) names.set(written, Object.keys({ [name]: true })[0]);
  return name;
}

export class HtmlReader {
  readonly open: elements.OpenElements;
  private readonly tokenizer = new Tokenizer({ recognizeSelfClosing: true }, this.callbacks());
  private window: SourceWindow = { text: '', offset: 0 };
  /** Where in the source the tokenizer's offsets count from, and how far it has reported. */
  private origin = 0;
  private reported = 0;
  private linkEnd = -1;
  /** Once the content has begun, a stray `<html>` or `<body>` does not speak for the page. */
  private hasBegun = false;

  private tag = '';
  private attribute = '';
  private readonly marking = new Map<string, string>();
  /** The tag's prose attributes. They wait for its end, since a later attribute may hide them. */
  private values: Piece[][] = [];

  constructor(
    private readonly prose: ProseBuilder,
    notProse?: ReadonlySet<string>,
  ) {
    this.open = new elements.OpenElements(notProse);
  }

  /** Reads a slice of the builder's source in which no tag is cut. Elements stay open between slices. */
  read(from: number, to: number): void {
    this.tokenizer.reset();
    this.origin = this.reported = from;
    this.window = { text: '', offset: from };
    this.write(this.prose.source.slice(from, to));
    this.end();
  }

  /** Reads the next chunk of a stream, which may be cut anywhere. */
  write(chunk: string): void {
    const { text, offset } = this.window;
    const done = Math.max(this.reported - offset, text.length - LONGEST_CARRY, 0);
    this.window = { text: text.slice(done) + chunk, offset: offset + done };
    this.tokenizer.write(chunk);
  }

  end(): void {
    this.tokenizer.end();
  }

  /** Gives up the prose attributes of a tag that is not finished, for a caller that cannot wait. */
  releaseAttributes(): void {
    if (!this.open.current.isCode) this.addAttributes(this.prose.mark);
    this.values = [[]];
  }

  /** Ends the elements from a depth on, as the end of a Markdown paragraph does. */
  closeFrom(depth: number): void {
    this.open.closeFrom(depth);
    this.prose.mark = this.open.current.mark;
  }

  /** The source between two of the tokenizer's offsets. */
  private take(start: number, end: number): string {
    const shift = this.origin - this.window.offset;
    this.reported = this.origin + end;
    return start + shift < 0 ? '' : this.window.text.slice(start + shift, end + shift);
  }

  private slice(start: number, end: number, write: Writer): Piece {
    const text = this.take(start, end);
    return {
      kind: 'verbatim',
      text,
      from: this.reported - text.length,
      to: this.reported,
      write,
      mark: this.prose.mark,
    };
  }

  /** The tokenizer does not say where a character reference lies: it is the next one in the source. */
  private reference(codePoint: number, write: Writer, end?: number): Piece {
    const { text: source, offset } = this.window;
    const pattern = /&#?\w+;?/g;
    pattern.lastIndex = this.reported - offset;
    // A reference may stand for two characters, and is then reported twice.
    const isRepeat =
      end === this.reported || (end === undefined && !/[&=\s]/.test(source[pattern.lastIndex]));
    let from = this.reported;
    if (!isRepeat && end !== undefined) {
      from = offset + source.lastIndexOf('&', end - offset - 1);
      this.reported = end;
    } else if (!isRepeat) {
      const match = pattern.exec(source);
      from = match ? offset + match.index : from;
      this.reported = from + (match?.[0].length ?? 0);
    }
    return {
      kind: 'escape',
      text: String.fromCodePoint(codePoint),
      from,
      to: this.reported,
      write,
      mark: this.prose.mark,
    };
  }

  private callbacks(): TokenizerCallbacks {
    const pass = (_start: number, end: number): void => void (this.reported = this.origin + end);
    const isProseValue = (): boolean => elements.PROSE_ATTRIBUTES.has(this.attribute);
    return {
      ontext: (start, end) => {
        // The end of a file that stops inside a tag is reported as text from -1.
        if (this.open.current.isCode || start < 0) pass(start, end);
        else this.prose.add(this.slice(start, end, writeText));
      },
      ontextentity: (codePoint, end) => {
        const piece = this.reference(codePoint, writeText, this.origin + end);
        if (!this.open.current.isCode) this.prose.add(piece);
      },
      onopentagname: (start, end) => {
        this.tag = nameOf(this.take(start, end));
        if (this.marking.size > 0) this.marking.clear();
        // Links that touch are the items of a menu, not the halves of a word.
        if (this.tag === 'a' && this.origin + start - 2 === this.linkEnd) this.prose.closeParagraph();
      },
      onattribname: (start, end) => {
        this.attribute = nameOf(this.take(start, end));
        if (isProseValue()) this.values.push([]);
        else if (elements.MARKING_ATTRIBUTES.has(this.attribute)) this.marking.set(this.attribute, '');
      },
      onattribdata: (start, end) => {
        const before = this.marking.get(this.attribute);
        if (isProseValue()) this.values.at(-1)!.push(this.slice(start, end, writeAttribute));
        else if (before !== undefined) this.marking.set(this.attribute, before + this.take(start, end));
        else pass(start, end);
      },
      onattribentity: (codePoint) => {
        if (isProseValue()) this.values.at(-1)!.push(this.reference(codePoint, writeAttribute));
      },
      onopentagend: () => this.startElement(elements.EMPTY.has(this.tag)),
      onselfclosingtag: () => this.startElement(true),
      onclosetag: (start, end) => this.endElement(nameOf(this.take(start, end))),
      oncomment: (start, end) => {
        const instruction = instructionIn(this.take(start, end));
        if (instruction) this.prose.instruct(instruction, this.origin + start, this.reported);
      },
      oncdata: pass,
      ondeclaration: pass,
      onprocessinginstruction: pass,
      onattribend() {},
      onend() {},
    };
  }

  private startElement(isEmpty: boolean): void {
    const { prose, open, tag } = this;
    open.prepareFor(tag);
    const mark = elements.markOf(this.marking, open.current.mark);
    const isPage = (tag === 'html' || tag === 'body') && !this.hasBegun;
    if (isPage) prose.language = mark?.language ?? prose.language;
    else if (tag !== 'head' && !open.isIn('head')) this.hasBegun = true;
    prose.mark = mark;
    if (!open.current.isCode) {
      this.addAttributes(mark);
      if (tag === 'br') prose.fill('\n');
      else if (elements.OBJECTS.has(tag)) prose.fill(OBJECT);
      else if (!elements.INLINE.has(tag)) prose.closeParagraph();
    }
    if (this.values.length > 0) this.values = [];
    // A page that hides itself until a script has run is there to be read.
    if (!isEmpty) open.open(tag, isPage && mark ? { language: mark.language } : mark);
    prose.mark = open.current.mark;
  }

  private addAttributes(mark: Mark | undefined): void {
    for (const value of this.values) {
      this.prose.beginAside();
      for (const piece of value) this.prose.add(piece.mark === mark ? piece : { ...piece, mark });
      this.prose.endAside();
    }
  }

  private endElement(name: string): void {
    const { prose, open } = this;
    open.close(name);
    prose.mark = open.current.mark;
    if (open.current.isCode) return;
    if (name === 'a') this.linkEnd = this.reported;
    else if (!elements.INLINE.has(name) && !elements.OBJECTS.has(name)) prose.closeParagraph();
  }
}

export function readHtml(source: string): Prose {
  const prose = new ProseBuilder(source);
  new HtmlReader(prose).read(0, source.length);
  return prose.finish();
}
