// The ispell pipe protocol: docs/editors.md lists its commands and replies.
import { warn } from '@lexmill/command-kit';
import type { Token } from '@lexmill/corpus';
import type { ProseOptions } from '@lexmill/documents';
import { lineReader, positionFinder, type Prose } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { basename } from 'node:path';
import { inStyleOf } from '../finding.js';
import type { PersonalWords } from '../personal-words.js';
import type { SpellingChecker } from '../spelling.js';
import { markupOfMode, withoutQuotes } from './modes.js';

export interface SessionSettings {
  readonly mode: string;
  /** Words of up to this many characters always pass. */
  readonly shortWord?: number;
  readonly encoding?: string;
  readonly prose?: ProseOptions;
}

const wordList = (words: readonly string[]): string => `${words.length}: ${words.join(', ')}\n`;

export class IspellSession {
  private isTerse = false;
  private mode: string;
  private shortWord: number;
  /** It remembers what earlier lines left open, such as a comment or a formula. */
  private reader?: (line: string) => Prose;
  private readonly ignored = new Set<string>();
  /** The corrections that the writer chose, by misspelling. */
  private readonly chosen = new Map<string, string>();

  constructor(
    private readonly checker: SpellingChecker,
    private readonly personal: PersonalWords,
    private readonly settings: SessionSettings,
  ) {
    this.mode = settings.mode;
    this.shortWord = settings.shortWord ?? 0;
  }

  /** All that `line` is answered with, which for most commands is nothing. */
  async reply(line: string): Promise<string> {
    const argument = line.slice(1).trim();
    if (line[0] === '!' || line[0] === '%') this.isTerse = line[0] === '!';
    else if (line[0] === '@') this.ignore(argument);
    else if (line[0] === '*') this.personal.add(argument);
    else if (line[0] === '&') this.personal.add(argument.toLowerCase());
    else if (line[0] === '#') await this.save();
    else if (line[0] === '+') this.enter(argument || 'tex');
    else if (line[0] === '-')
      this.enter(markupOfMode(this.settings.mode) === 'latex' ? 'none' : this.settings.mode);
    else if (line.startsWith('$$')) return this.answerAspell(line.slice(2, 4).trim(), line.slice(4).trim());
    else if (line[0] !== '~') return this.check(line.replace(/^\^/, ' '));
    return '';
  }

  private enter(mode: string): void {
    this.mode = mode;
    this.reader = undefined;
  }

  private ignore(word: string): void {
    this.personal.ignore(word);
    if (word) this.ignored.add(word);
  }

  /** Aspell's own commands. A client waits for one line after each query, and for none after the others. */
  private answerAspell(command: string, argument: string): string {
    const [key, value = ''] = argument.split(/,(.*)/).map((part) => part.trim());
    if (command === 'pp') return wordList(this.personal.words().filter((word) => !this.ignored.has(word)));
    if (command === 'ps') return wordList([...this.ignored]);
    if (command === 'l') return `${this.setting('lang')}\n`;
    if (command === 'cr') return `${this.setting(key)}\n`;
    if (command === 'ra' && value) this.chosen.set(key, value);
    else if (command === 'cs' && key === 'mode') this.enter(value);
    else if (command === 'cs' && key === 'ignore' && /^\d+$/.test(value)) this.shortWord = Number(value);
    return '';
  }

  private setting(key: string): string {
    const { spec, languages } = this.checker.dictionary;
    if (key === 'lang') return languages[0] ?? /^[a-z]{2,3}(_[A-Z]{2})?\b/.exec(basename(spec))?.[0] ?? '';
    if (key === 'master') return spec;
    if (key === 'mode') return this.mode;
    if (key === 'encoding') return this.settings.encoding ?? 'utf-8';
    if (key === 'personal') return this.personal.file;
    if (key === 'ignore') return String(this.shortWord);
    warn(`there is no setting "${key}"`);
    return '';
  }

  /** An editor cannot be answered here, and must not lose its speller over it. */
  private async save(): Promise<void> {
    try {
      await this.personal.save();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
    }
  }

  private async check(line: string): Promise<string> {
    this.reader ??= await lineReader(markupOfMode(this.mode) ?? 'text', this.settings.prose);
    const prose = this.reader(withoutQuotes(line, this.mode));
    const tokens = this.checker.tokens(prose.text);
    const findings = await this.checker.find(prose.text, tokens);
    const wrong = new Map(findings.map((finding) => [finding.start, finding]));
    const locate = positionFinder(line, /\n/g);
    let reply = '';
    for (const token of tokens) {
      const finding = wrong.get(token.start);
      const { start, end } = prose.sourceRange(token.start, token.end);
      // An editor looks for the word in its buffer, so it is given as it stands there.
      const typed = line.slice(start, end);
      if (finding && [...token.word].length > this.shortWord && !typed.includes(' ')) {
        const first = this.chosen.get(typed);
        const suggestions = [...new Set([...(first ? [first] : []), ...finding.suggestions])];
        reply += misspelt(typed, locate(start).column - 1, suggestions);
      } else if (!this.isTerse) reply += this.accepted(token);
    }
    return `${reply}\n`;
  }

  private accepted({ word }: Token): string {
    const readings =
      this.checker.dictionary.speller?.analyze?.(word).filter(({ inferred }) => !inferred) ?? [];
    const isRoot =
      readings.length === 0 || readings.some(({ lemma }) => lemma.toLowerCase() === word.toLowerCase());
    return isRoot ? '*\n' : `+ ${readings[0].lemma}\n`;
  }
}

function misspelt(typed: string, offset: number, suggestions: readonly string[]): string {
  if (suggestions.length === 0) return `# ${typed} ${offset}\n`;
  const list = suggestions.map((suggestion) => inStyleOf(typed, suggestion)).join(', ');
  return `& ${typed} ${suggestions.length} ${offset}: ${list}\n`;
}
