// TeX cannot be parsed without running it. This reads the LaTeX that people write, and forgives the rest.
import { followsControlWord } from './control-words.js';
import { instructionIn } from './ignore-comments.js';
import * as known from './latex-commands.js';
import { languageNamed, languagesLoadedBy, shorthandsIn, shorthandText } from './latex-languages.js';
import type { Mark, ProseOptions } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose, type Writer } from './prose.js';

const TEXT = /[^\\%${}~&`'"]+|'(?!')/y;
const COMMAND = /\\(?:([a-zA-Z@]+)\*?[ \t]*|([^]?))/y;
const COMMENT = /%.*(?:\r?\n(?![ \t]*\r?\n)[ \t]*)?/y;
const ACCENTED = /\{\\?([a-zA-Z])\}|\\([ij])(?![a-zA-Z])(?:\{\}| *)|([a-zA-Z])/y;
const OPTION = /[ \t]*\[(?:[^\]{}]|\{[^{}]*\}){0,1000}\]/y;
const NOTE = /\([^()\n]{0,200}\)/y;
const NEXT_ARGUMENT = /(?:\[[^\]{}]{0,200}\]){0,9}(?=\{)/y;
const BRACE = /\\[^]|[{}]/g;
const VERBATIM = /(?:\[[^\]\n]{0,200}\])?(?:\{.{0,999}?\}|(.).{0,999}?\1)/y;
const LANGUAGE_ARGUMENT = /(?:\[[^\]]{0,200}\])?\{([a-zA-Z-]+)\}/y;
const ARGUMENT_START = /[ \t]*(?:\r?\n[ \t]*)?(?=[{\\])/y;
const DIMENSION = /=?\s*-?[\d.]+\s*(?:pt|em|ex|cm|mm|in|bp|sp)\b/y;
/** Mathematics cannot cross a blank line, so one that is half typed hides only its own paragraph. */
const MATHEMATICS = /(?:\$\$?|\\[([])(?:\\[^)\]]|[^\\$\n]|\n(?![ \t]*\r?\n)){0,9999}(?:\$\$?|\\[)\]])?/y;
const INLINE_MATHEMATICS = /\$(?!\$)(?:\\[^]|[^\\$\n]|\n(?![ \t]*\r?\n)){0,9999}\$?/y;

interface Group {
  readonly kind: 'plain' | 'aside' | 'heading';
  /** The mark to go back to at its end. */
  readonly outer?: Mark;
}

export class LatexReader {
  /** Source that would open again what the end of this source left open. */
  unfinished?: string;
  private readonly prose: ProseBuilder;
  private readonly groups: Group[] = [];
  private readonly environments: (Mark | undefined)[] = [];
  private readonly skipped: ReadonlyMap<string, number>;
  private shorthands?: RegExp;
  private groupEnds?: Map<number, number>;
  private hasText = false;
  private at = 0;
  private end: number;

  constructor(
    private readonly source: string,
    options: ProseOptions,
    private readonly warn: (message: string) => void,
  ) {
    this.skipped = known.parseSkippedCommands(options.skipCommands);
    this.prose = new ProseBuilder(source, latexWriter(source));
    this.end = source.length;
  }

  read(): Prose {
    const body = /^[^%\n]*?\\begin\s*\{document\}/m.exec(this.source);
    const preamble = this.source.slice(0, body?.index ?? 0);
    const loaded = languagesLoadedBy(preamble);
    this.prose.language = loaded.at(-1);
    this.shorthands = shorthandsIn(this.source, loaded);
    for (const { 0: comment, index } of preamble.matchAll(/(?<!\\)%.*/g)) this.comment(comment, index);
    if (body) {
      // Of the preamble, only the title is prose.
      const title = /^[ \t]*\\title\s*(?=\{)/m.exec(preamble);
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
    if (this.take(TEXT)) {
      prose.keep(from, this.at);
      this.hasText ||= /\p{L}/u.test(this.source.slice(from, this.at));
    } else if (mark === '"') {
      const shorthand = this.shorthands && this.take(this.shorthands);
      if (shorthand) prose.decode(from, this.at, shorthandText(shorthand[0]));
      else prose.keep(from, ++this.at);
    } else if (this.take(INLINE_MATHEMATICS) || this.take(MATHEMATICS)) {
      prose.fill(OBJECT);
      // One that is closed ends with its mark, never with a line end.
      const isOpen = this.at === this.source.length && this.source.endsWith('\n');
      if (isOpen) this.unfinished = /^(\$\$?|\\.)/.exec(this.source.slice(from))![0];
    } else if (mark === '\\') this.command();
    else if (mark === '%') this.comment(this.take(COMMENT)![0], from);
    else if (this.take(/``|''/y)) prose.decode(from, this.at, '"');
    else {
      this.at++;
      if (mark === '{') this.openGroup('plain');
      else if (mark === '}') this.closeGroup();
      else if (mark === '&') prose.closeParagraph();
      else prose.decode(from, this.at, mark === '~' ? '\u00a0' : '‘');
    }
  }

  private comment(text: string, from: number): void {
    const instruction = instructionIn(text);
    if (instruction) this.prose.instruct(instruction, from, from + text.search(/[\r\n]|$/));
  }

  private openGroup(kind: Group['kind']): void {
    this.groups.push({ kind, outer: this.prose.mark });
  }

  private closeGroup(): void {
    const { kind: group, outer } = this.groups.pop() ?? { outer: this.prose.mark };
    this.prose.mark = outer;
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
      this.take(/\*?(?:\[[^\]]{0,99}\])?/y);
      prose.fill(' ');
    } else if (!/[-/@]/.test(symbol)) prose.fill(' ');
  }

  private namedCommand(name: string): void {
    const { prose } = this;
    if (name === 'begin' || name === 'end') return this.environment(name);
    if (name === 'item' || name === 'par') return prose.closeParagraph();
    if (this.skipped.has(name)) {
      this.skipArguments(this.skipped.get(name)!);
      return prose.fill(OBJECT);
    }
    if (this.languageCommand(name)) return;
    const codeArguments = known.codeArgumentsOf(name);
    if (name === 'verb' || name === 'lstinline') this.take(VERBATIM);
    else if (/^[egx]?def$/.test(name) && this.take(/[^{\n]*/y)) this.skipArguments(1);
    else if (name === 'iffalse') this.skipTo(this.take(/[^]*?\\(?:fi|else)\b/y) ? this.at : -1, '\\iffalse');
    else if (!known.STYLES.has(name) || codeArguments !== undefined) {
      this.skipArguments(codeArguments ?? 0);
      if (codeArguments === undefined) this.take(DIMENSION);
    }

    if (known.ASIDES.has(name) && this.take(/\{/y)) {
      this.openGroup('aside');
      prose.beginAside();
    } else if (known.HEADINGS.has(name) && this.take(/\{/y)) {
      this.openGroup('heading');
      prose.closeParagraph();
    } else if (!known.STYLES.has(name)) prose.fill(OBJECT);
  }

  /** Reads `\selectlanguage{french}`, `\foreignlanguage{french}{…}` or `\textfrench{…}`. False for any other. */
  private languageCommand(name: string): boolean {
    const { prose } = this;
    const isNamed = name === 'selectlanguage' || name === 'foreignlanguage' || name === 'textlang';
    if (!isNamed && (!name.startsWith('text') || known.STYLES.has(name) || known.codeArgumentsOf(name)))
      return false;
    const language = languageNamed(
      isNamed ? (this.take(LANGUAGE_ARGUMENT)?.[1] ?? '') : name.slice('text'.length),
    );
    if (!isNamed && !language) return false;
    if (name === 'selectlanguage') {
      if (!this.hasText && this.groups.length === 0) prose.language = language;
    } else if (this.take(/(?:\[[^\]]{0,200}\])?\{/y)) this.openGroup('plain');
    else return true;
    prose.mark = { language };
    return true;
  }

  private environment(edge: 'begin' | 'end'): void {
    const name = this.take(/\{([^{}]*)\}/y)?.[1] ?? '';
    this.prose.closeParagraph();
    if (edge === 'end') {
      if (name === 'document') this.at = this.end;
      if (this.environments.length > 0) this.prose.mark = this.environments.pop();
      return;
    }
    this.environments.push(this.prose.mark);
    const plain = name.replace('*', '');
    if (known.CODE_ENVIRONMENTS.has(plain) || this.skipped.has(plain)) {
      return this.skipTo(this.source.indexOf(`\\end{${name}}`, this.at), `\\begin{${name}}`);
    }
    const language = languageNamed(
      plain === 'otherlanguage' ? (this.take(LANGUAGE_ARGUMENT)?.[1] ?? '') : plain,
    );
    if (language) this.prose.mark = { language };
    this.skipArguments(known.ENVIRONMENT_ARGUMENTS.get(name) ?? 0);
  }

  /** Skips `count` arguments, and the `[options]` before each. With none, it skips only options. */
  private skipArguments(count: number): void {
    // Where the count is not known, only what follows without a gap is an argument.
    const isOpenEnded = count === Infinity;
    while (this.take(OPTION) || (isOpenEnded && this.take(NOTE)));
    for (let left = count; left > 0 && this.take(isOpenEnded ? NEXT_ARGUMENT : ARGUMENT_START); left--) {
      if (!this.take(COMMAND)) this.skipGroup();
      if (left > 1 && !isOpenEnded) while (this.take(OPTION));
    }
  }

  private skipGroup(): void {
    const { source, at } = this;
    this.at = this.groupEnd();
    if (this.groupEnds!.has(at) || this.at < source.length - 1) return;
    let depth = 0;
    for (const [brace] of source.slice(at).matchAll(BRACE))
      depth += brace === '{' ? 1 : brace === '}' ? -1 : 0;
    this.unfinished = `\\label${'{'.repeat(depth)}`;
  }

  /** The end of the group that opens here, or of its line if it never closes. */
  private groupEnd(): number {
    const { source, at } = this;
    if (!this.groupEnds) {
      this.groupEnds = new Map();
      const open: number[] = [];
      for (const { 0: brace, index } of source.matchAll(BRACE)) {
        if (brace === '{') open.push(index);
        else if (brace === '}' && open.length > 0) this.groupEnds.set(open.pop()!, index + 1);
      }
    }
    const end = this.groupEnds.get(at) ?? source.indexOf('\n', at);
    return end < 0 ? source.length : end;
  }

  /** Goes on from `end`. If there is none, what `opening` began hides the rest. */
  private skipTo(end: number, opening: string): void {
    if (end < 0) {
      this.unfinished = opening;
      const line = this.source.slice(0, this.at).split('\n').length;
      this.warn(`${opening} on line ${line} is never closed, so the rest was not read`);
    }
    this.at = end < 0 ? this.source.length : end;
  }
}

/** A file that is all ASCII may be meant for an engine that reads nothing else, and so it stays ASCII. */
function latexWriter(source: string): Writer {
  let isAscii: boolean | undefined;
  const withAccentCommand = (letter: string): string => {
    const named = [...known.LETTERS].find(([, one]) => one === letter)?.[0];
    if (named) return `\\${named}{}`;
    const [base, mark, ...more] = letter.normalize('NFD');
    const command = [...known.ACCENTS].find(([, accent]) => accent === mark)?.[0];
    return command && more.length === 0 ? `\\${command}{${base}}` : letter;
  };
  return (edit) => {
    let text = edit.text.replace(/[&%$#_{}]/g, '\\$&');
    if ((isAscii ??= !/\P{ASCII}/u.test(source))) text = text.replace(/\P{ASCII}/gu, withAccentCommand);
    return [{ ...edit, text: followsControlWord(source, edit.start) ? `{}${text}` : text }];
  };
}
