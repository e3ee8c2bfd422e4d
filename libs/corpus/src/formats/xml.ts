// The prose of any XML, and of TEI in particular. An element ends a word unless it is known not to.
import { InputError } from '@lexmill/io';
import type { Source } from '../sources/source.js';
import { absentField } from './fields.js';
import type { Passage, Passages } from './passage.js';
import { type Attributes, readXmlEvents, type XmlListener } from './xml-events.js';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** Headers, running heads, deletions, formulas, code and pictures. */
const NOT_PROSE = setOf(
  'teiHeader cesHeader facsimile standOff fw del surplus figDesc formula code eg egXML binaryObject binary ' +
    'math svg script style programlisting screen tex-math',
);
/** These may stand inside a word. */
const IN_WORD = setOf(
  'hi emph c g m add supplied unclear damage ex am subst restore choice app lem rdg sic corr orig reg abbr ' +
    'expan seg anchor b i u em strong span emphasis bold italic sc',
);
/** These part words but not a paragraph. */
const IN_PARAGRAPH = setOf(
  'w pc mw name persName placeName orgName forename surname roleName geogName rs term foreign mentioned ' +
    'soCalled q quote said ref ptr xref link a date time num measure gap space br sub sup token tok',
);
const LINE_BREAKS = setOf('lb pb cb milestone');
/** These interrupt a sentence, so they are read apart from it. */
const ASIDES = setOf('note footnote fn');
/** Of the alternatives in a `choice` or an `app`, the editor's is read. */
const ALTERNATIVES = setOf('choice app');
const EDITORS = setOf('corr reg expan lem');
const DOCUMENTS = setOf('TEI TEI.2 bncDoc doc document article item entry');
const LONGEST_PASSAGE = 1 << 16;

interface Paragraph {
  text: string;
  line: number;
  /** What is due before the next text: a space, or the removal of any, where a word runs over a line end. */
  seam?: 'space' | 'join';
}

/** An open `choice` or `app`: the paragraph before it, and its best alternative so far. */
interface Choice {
  readonly depth: number;
  readonly before: Paragraph;
  best?: { text: string; isEditors: boolean };
}

class XmlProse implements XmlListener {
  readonly found: Passage[] = [];
  readonly names = new Set<string>();
  readonly unseen: Set<string>;
  private readonly path: string[] = [];
  private paragraph: Paragraph = { text: '', line: 1 };
  private readonly interrupted: Paragraph[] = [];
  private readonly choices: Choice[] = [];
  /** The depths of the outermost open element that is hidden, and of the one that was asked for. */
  private hiddenAt = 0;
  private wantedAt = 0;
  private documents = 0;
  private document?: string;

  constructor(private readonly fields?: readonly string[]) {
    this.unseen = new Set(fields);
  }

  open(name: string, attributes: Attributes, line: number): void {
    const depth = this.path.push(name);
    if (this.fields && this.want(name)) this.wantedAt ||= depth;
    else if (NOT_PROSE.has(name) && !(this.fields && !this.wantedAt)) this.hiddenAt ||= depth;
    if (this.hiddenAt) return this.part(name === 'del' || name === 'surplus' || name === 'fw');
    if (this.choices.at(-1)?.depth === depth - 1) this.paragraph = { text: '', line };
    else if (ALTERNATIVES.has(name)) {
      this.choices.push({ depth, before: this.paragraph });
      this.paragraph = { text: '', line };
    } else if (ASIDES.has(name)) {
      this.interrupted.push(this.paragraph);
      this.paragraph = { text: '', line };
    } else if (LINE_BREAKS.has(name)) this.breakLine(attributes);
    else if (IN_PARAGRAPH.has(name)) this.part(/left|both/.test(attributes.join ?? ''));
    else if (!IN_WORD.has(name)) this.endParagraph();
    if (DOCUMENTS.has(name))
      this.document = attributes['xml:id'] ?? attributes.id ?? `${name} ${++this.documents}`;
  }

  text(text: string, line: number): void {
    if (this.hiddenAt || (this.fields && !this.wantedAt)) return;
    const { paragraph } = this;
    if (paragraph.text === '' || paragraph.seam === 'join')
      text = this.choices.length > 0 && !paragraph.seam ? text : text.trimStart();
    if (text === '') return;
    if (paragraph.text === '') paragraph.line = line - (text.split('\n').length - 1);
    // Tokenised corpora give a clitic an element of its own.
    else if (paragraph.seam === 'space' && !/^(?:\s|n?['’]\p{L})/u.test(text)) text = ` ${text}`;
    const cut =
      paragraph.text.length > LONGEST_PASSAGE && this.choices.length === 0 ? text.search(/\s\S/) : -1;
    paragraph.text += cut < 0 ? text : text.slice(0, cut);
    if (cut >= 0) {
      this.endParagraph();
      return this.text(text.slice(cut), line);
    }
    paragraph.seam = undefined;
  }

  close(name: string, attributes: Attributes): void {
    const depth = this.path.length;
    const choice = this.choices.at(-1);
    if (this.hiddenAt) this.hiddenAt = this.hiddenAt === depth ? 0 : this.hiddenAt;
    else if (choice?.depth === depth - 1) {
      const isEditors = EDITORS.has(name);
      if (!choice.best || (isEditors && !choice.best.isEditors))
        choice.best = { text: this.paragraph.text, isEditors };
    } else if (choice?.depth === depth) {
      const { line, text } = this.paragraph;
      this.paragraph = this.choices.pop()!.before;
      this.text(choice.best?.text ?? text, line);
    } else if (ASIDES.has(name)) {
      this.endParagraph();
      this.paragraph = this.interrupted.pop()!;
    } else if (IN_PARAGRAPH.has(name)) {
      if (/right|both/.test(attributes.join ?? '')) this.paragraph.seam = 'join';
      else if (!/Name$|^(?:name|rs|term|ref|a)$/.test(name)) this.part(false);
    } else if (!IN_WORD.has(name) && !LINE_BREAKS.has(name)) this.endParagraph();
    if (this.wantedAt === depth) {
      this.endParagraph();
      this.wantedAt = 0;
    }
    this.path.pop();
  }

  /** Whether the element that has just opened is one of `fields`: a name, or the end of a dotted path. */
  private want(name: string): boolean {
    if (this.names.size < 100) this.names.add(name);
    const path = `.${this.path.slice(-8).join('.')}`.toLowerCase();
    const matched = this.fields!.filter((field) =>
      path.endsWith(`.${field.toLowerCase().replaceAll('/', '.')}`),
    );
    for (const field of matched) this.unseen.delete(field);
    return matched.length > 0;
  }

  private part(isJoined: boolean): void {
    if (!isJoined) this.paragraph.seam ??= 'space';
    else if (!this.hiddenAt) this.paragraph.seam = undefined;
  }

  /** `<lb break="no"/>` stands inside a word, perhaps after a hyphen that only the line end needed. */
  private breakLine({ break: breaks, type }: Attributes): void {
    const { paragraph } = this;
    if (breaks !== 'no' && !/^(?:worddiv|inWord)$/.test(type ?? '')) return this.part(false);
    const text = paragraph.text.trimEnd();
    paragraph.text = /[-\u00ad\u2010\u2e17¬=]/.test(text.slice(-1)) ? text.slice(0, -1) : text;
    paragraph.seam = 'join';
  }

  private endParagraph(): void {
    const { paragraph, document } = this;
    // An alternative is not passed on until it has won.
    if (this.choices.length > 0) return this.part(false);
    if (paragraph.text.trim() !== '')
      this.found.push({ text: paragraph.text, line: paragraph.line, document });
    paragraph.text = '';
    paragraph.seam = undefined;
  }
}

export async function* readXml(source: Source): Passages {
  const prose = new XmlProse(source.fields);
  if (source.fields?.some((field) => field.includes('@'))) {
    throw new InputError('the attributes of XML are not read; give --field the name of an element', {
      file: source.name,
    });
  }
  yield* readXmlEvents(source, prose.found, prose);
  for (const field of prose.unseen) throw absentField(field, prose.names, source.name);
}
