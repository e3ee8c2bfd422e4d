import { Tokenizer } from 'htmlparser2';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose, type Writer } from './prose.js';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** Elements that may stand inside a word. Any other ends the paragraph. */
const INLINE = names(
  'a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr q ruby s small span strike ' +
    'strong time u wbr',
);
/** Elements that stand in a sentence, but hold no prose. */
const OBJECTS = names('code img input kbd math rp rt samp sub sup svg tt var');
const BLOCKS_OF_CODE = names('pre script style xmp');
const EMPTY = names('area base br col embed hr img input link meta source track wbr');
const PROSE_ATTRIBUTES = names('alt aria-label placeholder title');

const escaping =
  (special: RegExp): Writer =>
  (edit) => [{ ...edit, text: edit.text.replace(special, (mark) => `&#${mark.charCodeAt(0)};`) }];
const writeText = escaping(/[&<>]/g);
const writeAttribute = escaping(/[&<>"'\s]/g);

/** Reads HTML in slices, as Markdown holds it, and remembers what is open between them. */
export class HtmlReader {
  private skipped?: { name: string; depth: number };
  private linkEnd = -1;

  constructor(private readonly prose: ProseBuilder) {}

  get isInCode(): boolean {
    return this.skipped !== undefined;
  }

  read(from: number, to: number): void {
    const { prose } = this;
    const html = prose.source.slice(from, to);
    const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
    const ignore = (): void => {};
    let tag = '';
    let attribute = '';
    let isOptedOut = false;
    let inAside = false;
    // A reference's start is not reported: it is where the text before it ended.
    const reference = (codePoint: number, end: number, write: Writer): void =>
      prose.decode(from + html.lastIndexOf('&', end - 1), from + end, String.fromCodePoint(codePoint), write);
    let valueEnd = 0;

    const tokenizer = new Tokenizer(
      { decodeEntities: true },
      {
        // The end of a file that stops inside a tag is reported as text from -1.
        ontext: (start, end) => this.isInCode || start < 0 || prose.keep(from + start, from + end, writeText),
        ontextentity: (codePoint, end) => this.isInCode || reference(codePoint, end, writeText),
        onopentagname: (start, end) => {
          tag = nameAt(start, end);
          isOptedOut = false;
          // Links that touch are the items of a menu, not the halves of a word.
          if (tag === 'a' && from + start - 2 === this.linkEnd) prose.closeParagraph();
        },
        onattribname: (start, end) => {
          attribute = nameAt(start, end);
          valueEnd = end;
          inAside = !this.isInCode && PROSE_ATTRIBUTES.has(attribute);
          if (inAside) prose.beginAside();
        },
        onattribdata: (start, end) => {
          valueEnd = end;
          if (inAside) prose.keep(from + start, from + end, writeAttribute);
          else if (attribute === 'spellcheck') isOptedOut = nameAt(start, end) === 'false';
        },
        onattribentity: (codePoint) => {
          const pattern = /&#?\w+;?/g;
          pattern.lastIndex = valueEnd;
          if (!inAside || !pattern.test(html)) return;
          valueEnd = pattern.lastIndex;
          reference(codePoint, valueEnd, writeAttribute);
        },
        onattribend: () => inAside && prose.endAside(),
        onopentagend: () => this.open(tag, isOptedOut, EMPTY.has(tag)),
        onselfclosingtag: () => this.open(tag, isOptedOut, true),
        onclosetag: (start, end) => this.close(nameAt(start, end), from + end),
        oncdata: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onprocessinginstruction: ignore,
        onend: ignore,
      },
    );
    tokenizer.write(html);
    tokenizer.end();
  }

  private open(name: string, isOptedOut: boolean, isEmpty: boolean): void {
    if (this.skipped) {
      if (name === this.skipped.name && !isEmpty) this.skipped.depth++;
      return;
    }
    if (name === 'br') this.prose.fill('\n');
    else if (OBJECTS.has(name) || (isOptedOut && INLINE.has(name))) this.prose.fill(OBJECT);
    else if (!INLINE.has(name)) this.prose.closeParagraph();
    if (!isEmpty && (isOptedOut || OBJECTS.has(name) || BLOCKS_OF_CODE.has(name))) {
      this.skipped = { name, depth: 1 };
    }
  }

  private close(name: string, end: number): void {
    if (this.skipped) {
      // The end tag of a ruby annotation is optional.
      const endsRuby = name === 'ruby' && ['rp', 'rt'].includes(this.skipped.name);
      if (endsRuby || (name === this.skipped.name && --this.skipped.depth === 0)) this.skipped = undefined;
    } else if (name === 'a') this.linkEnd = end;
    else if (!INLINE.has(name)) this.prose.closeParagraph();
  }
}

export function readHtml(source: string): Prose {
  const prose = new ProseBuilder(source);
  new HtmlReader(prose).read(0, source.length);
  return prose.finish();
}
