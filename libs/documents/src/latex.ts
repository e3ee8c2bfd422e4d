// TeX cannot be parsed without running it. This reads the LaTeX that people write, and forgives the rest.
import { followsControlWord } from './control-words.js';
import * as known from './latex-commands.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose, type Writer } from './prose.js';

const TEXT = /[^\\%${}~&`']+|'(?!')/y;
const COMMAND = /\\(?:([a-zA-Z@]+)\*?[ \t]*|([^]?))/y;
const COMMENT = /%.*(?:\r?\n(?![ \t]*\r?\n)[ \t]*)?/y;
const ACCENTED = /\{\\?([a-zA-Z])\}|\\([ij])(?![a-zA-Z])(?:\{\}| *)|([a-zA-Z])/y;
const OPTION = /[ \t]*\[(?:[^\]{}]|\{[^{}]*\}){0,1000}\]/y;
const ARGUMENT_START = /[ \t]*(?:\r?\n[ \t]*)?(?=[{\\])/y;
const DIMENSION = /=?\s*-?[\d.]+\s*(?:pt|em|ex|cm|mm|in|bp|sp)\b/y;
/** Mathematics cannot cross a blank line, so one that is half typed hides only its own paragraph. */
const MATHEMATICS = /(?:\$\$?|\\[([])(?:\\[^)\]]|[^\\$\n]|\n(?![ \t]*\r?\n)){0,9999}(?:\$\$?|\\[)\]])?/y;
const INLINE_MATHEMATICS = /\$(?!\$)(?:\\[^]|[^\\$\n]|\n(?![ \t]*\r?\n)){0,9999}\$?/y;

type Group = 'plain' | 'aside' | 'heading';

class LatexReader {
  private readonly prose: ProseBuilder;
  private readonly groups: Group[] = [];
  private at = 0;
  private end: number;

  constructor(private readonly source: string) {
    this.prose = new ProseBuilder(source, latexWriter(source));
    this.end = source.length;
  }

  read(): Prose {
    const body = /^[^%\n]*?\\begin\s*\{document\}/m.exec(this.source);
    if (body) {
      // Of the preamble, only the title is prose.
      const title = /^[ \t]*\\title\s*(?=\{)/m.exec(this.source.slice(0, body.index));
      if (title) {
        this.at = title.index + title[0].length;
        this.readUntil(this.groupEnd());
      }
      this.at = body.index + body[0].length;
    }
    this.readUntil(this.source.length);
    return this.prose.finish();
  }

  private readUntil(end: number): void {
    for (this.end = end; this.at < this.end;) this.step();
    this.prose.closeParagraph();
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private step(): void {
    const { prose, at: from } = this;
    const mark = this.source[from];
    if (this.take(TEXT)) prose.keep(from, this.at);
    else if (this.take(INLINE_MATHEMATICS) || this.take(MATHEMATICS)) prose.fill(OBJECT);
    else if (mark === '\\') this.command();
    else if (mark === '%') this.take(COMMENT);
    else if (this.take(/``|''/y)) prose.decode(from, this.at, '"');
    else {
      this.at++;
      if (mark === '{') this.groups.push('plain');
      else if (mark === '}') this.closeGroup();
      else if (mark === '&') prose.closeParagraph();
      else prose.decode(from, this.at, mark === '~' ? '\u00a0' : '‘');
    }
  }

  private closeGroup(): void {
    const group = this.groups.pop();
    if (group === 'aside') this.prose.endAside();
    if (group === 'heading') this.prose.closeParagraph();
    // The arguments of an unknown command are not one word.
    else if (this.source[this.at] === '{' && this.source[this.at + 1] !== '\\') {
      this.prose.fill(OBJECT);
    }
  }

  private command(): void {
    const { prose, at: from } = this;
    const [, word, symbol] = this.take(COMMAND)!;
    const name = word ?? symbol;
    const accented = known.ACCENTS.has(name) && this.take(ACCENTED);
    if (accented) {
      const letter = accented[1] ?? accented[2] ?? accented[3];
      prose.decode(from, this.at, (letter + known.ACCENTS.get(name)).normalize('NFC'));
    } else if (known.LETTERS.has(name)) {
      this.take(/\{\}/y);
      prose.decode(from, this.at, known.LETTERS.get(name)!);
    } else if (word) this.namedCommand(word);
    else if (/[&%$#_{}]/.test(symbol)) prose.decode(from, this.at, symbol);
    else if (symbol === '\\') {
      this.take(/\*?(?:\[[^\]]*\])?/y);
      prose.fill(' ');
    } else if (!/[-/@]/.test(symbol)) prose.fill(' ');
  }

  private namedCommand(name: string): void {
    const { prose } = this;
    if (name === 'begin' || name === 'end') return this.environment(name);
    if (name === 'item' || name === 'par') return prose.closeParagraph();
    if (name === 'verb' || name === 'lstinline') this.take(/(?:\[.*?\])?(?:\{.*?\}|(.).*?\1)/y);
    else if (/^[egx]?def$/.test(name) && this.take(/[^{\n]*/y)) this.skipArguments(1);
    else if (name === 'iffalse') this.take(/[^]*?\\(?:fi|else)\b/y);
    else if (!known.STYLES.has(name) || known.CODE_ARGUMENTS.has(name)) {
      this.skipArguments(known.CODE_ARGUMENTS.get(name) ?? 0);
      if (!known.CODE_ARGUMENTS.has(name)) this.take(DIMENSION);
    }

    if (known.ASIDES.has(name) && this.take(/\{/y)) {
      this.groups.push('aside');
      prose.beginAside();
    } else if (known.HEADINGS.has(name) && this.take(/\{/y)) {
      this.groups.push('heading');
      prose.closeParagraph();
    } else if (!known.STYLES.has(name)) prose.fill(OBJECT);
  }

  private environment(edge: 'begin' | 'end'): void {
    const name = this.take(/\{([^{}]*)\}/y)?.[1] ?? '';
    this.prose.closeParagraph();
    if (edge === 'end') {
      if (name === 'document') this.at = this.end;
    } else if (known.CODE_ENVIRONMENTS.has(name.replace('*', ''))) {
      const end = this.source.indexOf(`\\end{${name}}`, this.at);
      this.at = end < 0 ? this.end : end;
    } else this.skipArguments(known.ENVIRONMENT_ARGUMENTS.get(name) ?? 0);
  }

  /** Skips `count` arguments, and the `[options]` before each. With none, it skips only options. */
  private skipArguments(count: number): void {
    while (this.take(OPTION));
    for (let left = count; left > 0 && this.take(ARGUMENT_START); left--) {
      if (!this.take(COMMAND)) this.at = this.groupEnd();
      if (left > 1) while (this.take(OPTION));
    }
  }

  /** The end of the group that opens here, or of its line if it never closes. */
  private groupEnd(): number {
    const { source } = this;
    for (let at = this.at, depth = 0; at < source.length; at++) {
      if (source[at] === '\\') at++;
      else if (source[at] === '{') depth++;
      else if (source[at] === '}' && --depth === 0) return at + 1;
    }
    const lineEnd = source.indexOf('\n', this.at);
    return lineEnd < 0 ? source.length : lineEnd;
  }
}

/** A file that is all ASCII may be meant for an engine that reads nothing else, and so it stays ASCII. */
function latexWriter(source: string): Writer {
  const withAccentCommand = (letter: string): string => {
    const [base, mark, ...more] = letter.normalize('NFD');
    const command = [...known.ACCENTS].find(([, accent]) => accent === mark)?.[0];
    return command && more.length === 0 ? `\\${command}{${base}}` : letter;
  };
  return (edit) => {
    let text = edit.text.replace(/[&%$#_{}]/g, '\\$&');
    if (!/\P{ASCII}/u.test(source)) text = text.replace(/\P{ASCII}/gu, withAccentCommand);
    return [{ ...edit, text: followsControlWord(source, edit.start) ? `{}${text}` : text }];
  };
}

export function readLatex(source: string): Prose {
  return new LatexReader(source).read();
}
