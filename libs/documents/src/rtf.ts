// The source here has one character for each byte of the file.
import { InputError } from '@lexmill/io';
import { followsControlWord } from './control-words.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose, type Writer } from './prose.js';

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|\\'([\da-fA-F]{2})|\\([^])|([^\\{}\r\n\x80-\xff]+)|([^])/y;
/** What follows `\uN`, once for each of `\ucN`, for readers that know no Unicode. */
const FALLBACK = /[\r\n]*(?:\\'[\da-fA-F]{2}|\\[a-zA-Z]+(?:-?\d+)? ?|\\[^]|[^{}])/y;

const SKIPPED_GROUPS =
  /^(colortbl|filetbl|fldinst|fonttbl|info|listtable|listtext|nonshppict|object|pict|pn|pntext|revtbl|shprslt|sn|stylesheet|sv|tc|xe)$/;
const ASIDES = /^(annotation|footer[lrf]?|footnote|header[lrf]?|shptxt)$/;
const PARAGRAPH_ENDS = /^(cell|nestcell|par|sect|\n|\r)$/;
const SPACES = /^(column|emspace|enspace|line|page|qmspace|tab)$/;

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
  }),
);

/** Code pages by a font's `\fcharset`. */
// prettier-ignore
const CHARSETS: Record<number, number> = {
  0: 1252, 77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258,
  177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250,
};
// prettier-ignore
const ENCODINGS: Record<number, string> = {
  932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', 10000: 'macintosh', 65001: 'utf-8',
};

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
  };
  private readonly fontPages = new Map<number | undefined, number>();
  private readonly decoders = new Map<number, TextDecoder>();
  private readonly writers: Writer[] = [];
  private defaultPage = 1252;
  private defaultFont?: number;
  /** Where the bytes of an unfinished multi-byte character began. */
  private characterStart?: number;
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly file?: string,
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
      if (word ?? symbol) this.control(word ?? symbol, number === undefined ? undefined : +number, from);
      else if (single === '{') {
        this.outer.push(this.group);
        this.group = { ...this.group, isAside: false, isOptional: false };
      } else if (single === '}') {
        if (this.group.isAside) this.prose.endAside();
        this.group = this.outer.pop()!;
      } else if (this.isHidden) continue;
      else if (hex) this.byte(parseInt(hex, 16), from);
      else if (text) this.text(from);
      else if (single >= '\x80') this.byte(single.charCodeAt(0), from);
    } while (this.outer.length > 0);
    return this.prose.finish();
  }

  private get isHidden(): boolean {
    return this.group.isSkipped || this.group.isDeleted;
  }

  private get write(): Writer {
    const { fallbacks } = this.group;
    return (this.writers[fallbacks] ??= rtfWriter(this.source, fallbacks));
  }

  private text(from: number): void {
    // The second byte of a Japanese or Chinese character may be written as ASCII.
    if (this.characterStart !== undefined) this.byte(this.source.charCodeAt(from), from, ++from);
    this.prose.keep(from, this.at, this.write);
  }

  private control(word: string, value: number | undefined, from: number): void {
    const { group, prose } = this;
    // The text of a shape is inside its optional description.
    if (group.isOptional && !ASIDES.test(word) && !/^(shpinst|ud)$/.test(word)) group.isSkipped = true;
    group.isOptional = word === '*';
    if (word === 'bin') this.at += Math.max(0, value ?? 0);
    else if (this.setting(word, value)) return;
    else if (SKIPPED_GROUPS.test(word)) {
      if (word === 'pict' && !this.isHidden) prose.fill(OBJECT);
      group.isSkipped = true;
      group.inFontTable ||= word === 'fonttbl';
    } else if (this.isHidden) return;
    else if (word === 'u') this.unicode(value ?? 0, from);
    else if (PARAGRAPH_ENDS.test(word)) prose.endParagraph();
    else if (SPACES.test(word)) prose.fill(' ');
    else if (CHARACTERS.has(word)) prose.decode(from, this.at, CHARACTERS.get(word)!, this.write);
    else if (ASIDES.test(word) && !group.isAside) {
      group.isAside = true;
      prose.beginAside();
    }
  }

  /** Takes note of a control word that decides how bytes are read. False for any other. */
  private setting(word: string, value: number | undefined): boolean {
    const { group } = this;
    if (word === 'ansicpg') this.defaultPage = value || this.defaultPage;
    else if (word === 'mac') this.defaultPage = CHARSETS[77];
    else if (word === 'deff') this.defaultFont = value;
    else if (word === 'f') group.font = value;
    else if (word === 'af') group.rightToLeftFont = group.isRightToLeft ? value : group.rightToLeftFont;
    else if (word === 'rtlch' || word === 'ltrch') group.isRightToLeft = word === 'rtlch';
    else if (word === 'uc') group.fallbacks = Math.min(Math.max(value ?? 1, 0), 9);
    else if (word === 'deleted') group.isDeleted = value !== 0;
    else if (word === 'plain') {
      Object.assign(group, { font: undefined, rightToLeftFont: undefined, isDeleted: false });
    } else if (word === 'fcharset' && group.inFontTable) this.fontPages.set(group.font, CHARSETS[value ?? 0]);
    else return false;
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
    const text = this.decoder().decode(Uint8Array.of(byte), { stream: true });
    this.characterStart ??= from;
    if (!text) return;
    this.prose.decode(this.characterStart, to, text, this.write);
    this.characterStart = undefined;
  }

  private decoder(): TextDecoder {
    const { font = this.defaultFont, rightToLeftFont = font, isRightToLeft } = this.group;
    const fonts = isRightToLeft ? [rightToLeftFont, font] : [font];
    const pages = [...fonts.map((number) => this.fontPages.get(number)), this.defaultPage];
    // Word leaves right-to-left text in a Western font, and means Hebrew unless something says Arabic.
    const page = isRightToLeft
      ? (pages.find((page) => page && page !== 1252) ?? 1255)
      : (pages[0] ?? this.defaultPage);
    try {
      if (!this.decoders.has(page))
        this.decoders.set(page, new TextDecoder(ENCODINGS[page] ?? `windows-${page}`));
    } catch {
      throw new InputError(`code page ${page} is not supported; save it as DOCX or ODT`, { file: this.file });
    }
    return this.decoders.get(page)!;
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

export function readRtf(source: string, file?: string): Prose {
  return new RtfReader(source, file).read();
}
