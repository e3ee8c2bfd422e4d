// The source here has one character for each byte of the file.
import { InputError } from '@lexmill/io';
import { followsControlWord } from './control-words.js';
import { languageCode } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose, type Writer } from './prose.js';
import {
  type ByteDecoder,
  byteDecoder,
  CHARSETS,
  HEADER_PAGES,
  languageOfId,
  SYMBOL_CHARSET,
} from './rtf-tables.js';
import { LEAST_RISE, type Look, markOf } from './styles.js';

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|\\'([\da-fA-F]{2})|\\([^])|([^\\{}\r\n\x80-\xff]+)|([^])/y;
/** What follows `\uN`, once for each of `\ucN`, for readers that know no Unicode. */
const FALLBACK = /[\r\n]*(?:\\'[\da-fA-F]{2}|\\[a-zA-Z]+(?:-?\d+)? ?|\\[^]|[^{}])/y;

const SKIPPED_GROUPS =
  /^(colortbl|filetbl|fldinst|fonttbl|info|listtable|listtext|nonesttables|nonshppict|object|pict|pn|pntext|revtbl|shprslt|sn|stylesheet|sv|tc|xe)$/;
const ASIDES = /^(annotation|footer[lrf]?|footnote|header[lrf]?|shptxt)$/;
const PARAGRAPH_ENDS = /^(cell|nestcell|par|sect|\n|\r)$/;
const SPACES = /^(column|emspace|enspace|line|page|qmspace|tab)$/;

/** The words that set a language, for a run and for the whole document. */
const SCRIPTS = new Map(Object.entries({ lang: 'western', alang: 'complex', langfe: 'asian' } as const));
const DEFAULT_SCRIPTS = new Map(
  Object.entries({ deflang: 'western', adeflang: 'complex', deflangfe: 'asian' } as const),
);

const CHARACTERS = new Map(
  Object.entries({
    '\\': '\\',
    '{': '{',
    '}': '}',
    '~': '\u00a0',
    _: '\u2011',
    bullet: '•',
    emdash: '—',
    endash: '–',
    ldblquote: '“',
    lquote: '‘',
    rdblquote: '”',
    rquote: '’',
    zwj: '\u200d',
    zwnj: '\u200c',
  }),
);

interface Group {
  isSkipped: boolean;
  isDeleted: boolean;
  isAside: boolean;
  inFontTable: boolean;
  /** Set by `\*`: a reader that does not know the next word must skip the group. */
  isOptional: boolean;
  isRightToLeft: boolean;
  font?: number;
  rightToLeftFont?: number;
  fallbacks: number;
  look: Look;
  /** Set by `\upr`, whose first group repeats the second for readers that know no Unicode. */
  skipsNextGroup?: boolean;
}

class RtfReader {
  private readonly prose: ProseBuilder;
  private readonly outer: Group[] = [];
  private group: Group = {
    isSkipped: false,
    isDeleted: false,
    isAside: false,
    inFontTable: false,
    isOptional: false,
    isRightToLeft: false,
    fallbacks: 1,
    look: {},
  };
  private readonly defaults: Look = {};
  private markedLook?: Look;
  private readonly symbolFonts = new Set<number | undefined>();
  private readonly fontPages = new Map<number | undefined, number>();
  private readonly decoders = new Map<number, ByteDecoder>();
  private readonly writers: Writer[] = [];
  private defaultPage = 1252;
  private defaultFont?: number;
  /** Where the bytes of an unfinished multi-byte character began. */
  private characterStart?: number;
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
    private readonly warn: (message: string) => void,
  ) {
    this.prose = new ProseBuilder(source);
  }

  read(): Prose {
    do {
      const from = (TOKEN.lastIndex = this.at);
      const token = TOKEN.exec(this.source);
      if (!token) throw new InputError('this RTF is cut short; save or copy it again', { file: this.file });
      this.at = TOKEN.lastIndex;
      const [, word, number, hex, symbol, text, single] = token;
      if (this.markedLook !== this.group.look) {
        this.markedLook = this.group.look;
        this.prose.mark = markOf({ ...this.defaults, ...this.group.look });
      }
      if (word ?? symbol) this.control(word ?? symbol, number === undefined ? undefined : +number, from);
      else if (single === '{') {
        const isSkipped = this.group.isSkipped || !!this.group.skipsNextGroup;
        this.group.skipsNextGroup = false;
        this.outer.push(this.group);
        this.group = { ...this.group, isSkipped, isAside: false, isOptional: false };
      } else if (single === '}') {
        if (this.group.isAside) this.prose.endAside();
        this.group = this.outer.pop()!;
      } else if (this.isHidden) continue;
      else if (hex) this.byte(parseInt(hex, 16), from);
      else if (text) this.text(from);
      else if (single >= '\x80') this.byte(single.charCodeAt(0), from);
    } while (this.outer.length > 0);
    if (/[a-z]{2}/i.test(this.source.slice(this.at))) {
      this.warn('what follows the brace that ends this RTF was not read; open it and save it again');
    }
    this.prose.language = languageCode(this.defaults.western);
    return this.prose.finish();
  }

  private get isHidden(): boolean {
    return this.group.isSkipped || this.group.isDeleted;
  }

  private get isSymbol(): boolean {
    return this.symbolFonts.has(this.group.font ?? this.defaultFont);
  }

  private get write(): Writer {
    const { fallbacks } = this.group;
    return (this.writers[fallbacks] ??= rtfWriter(this.source, fallbacks));
  }

  private text(from: number): void {
    // The second byte of a Japanese or Chinese character may be written as ASCII.
    if (this.characterStart !== undefined) this.byte(this.source.charCodeAt(from), from, ++from);
    if (this.isSymbol) this.prose.fill(OBJECT);
    else this.prose.keep(from, this.at, this.write);
  }

  private control(word: string, value: number | undefined, from: number): void {
    const { group, prose } = this;
    // The text of a shape is inside its optional description.
    if (group.isOptional && !ASIDES.test(word) && !/^(shpinst|ud)$/.test(word)) group.isSkipped = true;
    group.isOptional = word === '*';
    if (word === 'bin') this.at += Math.max(0, value ?? 0);
    else if (this.setting(word, value) || this.look(word, value)) return;
    else if (word === 'upr') group.skipsNextGroup = true;
    else if (SKIPPED_GROUPS.test(word)) {
      if (word === 'pict' && !this.isHidden) prose.fill(OBJECT);
      group.isSkipped = true;
      group.inFontTable ||= word === 'fonttbl';
    } else if (this.isHidden) return;
    else if (word === 'u') this.unicode(value ?? 0, from);
    else if (PARAGRAPH_ENDS.test(word)) prose.endParagraph();
    else if (word === 'row') prose.closeParagraph();
    else if (SPACES.test(word)) prose.fill(' ');
    else if (CHARACTERS.has(word)) prose.decode(from, this.at, CHARACTERS.get(word)!, this.write);
    else if (ASIDES.test(word) && !group.isAside) {
      group.isAside = true;
      // A note lies inside its raised mark.
      group.look = { ...group.look, isRaised: false, isHidden: false };
      prose.beginAside();
    }
  }

  /** Takes note of a control word that decides how bytes are read. False for any other. */
  private setting(word: string, value: number | undefined): boolean {
    const { group } = this;
    if (word === 'ansicpg') this.defaultPage = value || this.defaultPage;
    else if (HEADER_PAGES.has(word)) this.defaultPage = HEADER_PAGES.get(word)!;
    else if (word === 'deff') this.defaultFont = value;
    else if (word === 'f') group.font = value;
    else if (word === 'af') group.rightToLeftFont = group.isRightToLeft ? value : group.rightToLeftFont;
    else if (word === 'rtlch' || word === 'ltrch') group.isRightToLeft = word === 'rtlch';
    else if (word === 'uc') group.fallbacks = Math.min(Math.max(value ?? 1, 0), 9);
    else if (word === 'deleted') group.isDeleted = value !== 0;
    else if (word === 'plain') {
      Object.assign(group, { font: undefined, rightToLeftFont: undefined, isDeleted: false, look: {} });
    } else if (word === 'fcharset' && group.inFontTable) {
      if (value === SYMBOL_CHARSET) this.symbolFonts.add(group.font);
      if (!this.fontPages.get(group.font)) this.fontPages.set(group.font, CHARSETS[value ?? 0]);
    } else if (word === 'cpg' && group.inFontTable && value && byteDecoder(value))
      this.fontPages.set(group.font, value);
    else return false;
    return true;
  }

  /** Takes note of a control word that says whether text is prose, or in which language. False for any other. */
  private look(word: string, value: number | undefined): boolean {
    let change: Look = {};
    if (word === 'v') change = { isHidden: value !== 0 };
    else if (word === 'noproof') change = { isUnchecked: value !== 0 };
    else if (word === 'super' || word === 'sub') change = { isRaised: value !== 0 };
    else if (word === 'up') change = { isRaised: (value ?? LEAST_RISE) >= LEAST_RISE };
    else if (word === 'nosupersub') change = { isRaised: false };
    else if (SCRIPTS.has(word)) change = { [SCRIPTS.get(word)!]: languageOfId(value) };
    else if (DEFAULT_SCRIPTS.has(word)) this.defaults[DEFAULT_SCRIPTS.get(word)!] = languageOfId(value);
    else return false;
    this.group.look = { ...this.group.look, ...change };
    return true;
  }

  private unicode(unit: number, from: number): void {
    for (let left = this.group.fallbacks; left > 0; left--) {
      FALLBACK.lastIndex = this.at;
      if (FALLBACK.test(this.source)) this.at = FALLBACK.lastIndex;
    }
    this.prose.decode(from, this.at, String.fromCharCode(unit & 0xffff), this.write);
  }

  private byte(byte: number, from: number, to = this.at): void {
    if (this.isSymbol) return this.prose.fill(OBJECT);
    const text = this.decoder()(byte);
    this.characterStart ??= from;
    if (!text) return;
    this.prose.decode(this.characterStart, to, text, this.write);
    this.characterStart = undefined;
  }

  private decoder(): ByteDecoder {
    const { font = this.defaultFont, rightToLeftFont = font, isRightToLeft } = this.group;
    const fonts = isRightToLeft ? [rightToLeftFont, font] : [font];
    const pages = [...fonts.map((number) => this.fontPages.get(number)), this.defaultPage];
    // Word leaves right-to-left text in a Western font, and means Hebrew unless something says Arabic.
    const page = isRightToLeft
      ? (pages.find((page) => page && page !== 1252) ?? 1255)
      : (pages[0] ?? this.defaultPage);
    const decoder = this.decoders.get(page) ?? byteDecoder(page);
    if (!decoder) {
      throw new InputError(`code page ${page} is not supported; save it as DOCX or ODT`, { file: this.file });
    }
    this.decoders.set(page, decoder);
    return decoder;
  }
}

function rtfWriter(source: string, fallbacks: number): Writer {
  const unicode = (unit: string): string =>
    `\\u${(unit.charCodeAt(0) << 16) >> 16}${"\\'3f".repeat(fallbacks) || ' '}`;
  return (edit) => {
    const text = edit.text.replace(/[\\{}]/g, '\\$&').replace(/[^ -~]/g, unicode);
    return [{ ...edit, text: followsControlWord(source, edit.start) ? ` ${text}` : text }];
  };
}

export function readRtf(source: string, file: string, warn: (message: string) => void): Prose {
  return new RtfReader(source, file, warn).read();
}
