// The ispell pipe protocol: docs/editors.md lists its commands and replies.
import { warn } from '@lexmill/command-kit';
import type { Token } from '@lexmill/corpus';
import { type Markup, positionFinder, proseReader } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { type Finding, inStyleOf } from '../finding.js';
import type { PersonalWords } from '../personal-words.js';
import type { SpellingChecker } from '../spelling.js';

export class IspellSession {
  private isTerse = false;

  /** Words of up to `shortWord` characters always pass. */
  constructor(
    private readonly checker: SpellingChecker,
    private readonly personal: PersonalWords,
    private markup: Markup,
    private readonly shortWord = 0,
  ) {}

  /** All that `line` is answered with, which for a command is nothing. */
  async reply(line: string): Promise<string> {
    const argument = line.slice(1).trim();
    if (line[0] === '!' || line[0] === '%') this.isTerse = line[0] === '!';
    else if (line[0] === '@') this.personal.ignore(argument);
    else if (line[0] === '*') this.personal.add(argument);
    else if (line[0] === '&') this.personal.add(argument.toLowerCase());
    else if (line[0] === '#') await this.save();
    else if (line[0] === '+') this.markup = /^(tex|latex|)$/.test(argument) ? 'latex' : 'text';
    else if (line[0] === '-') this.markup = this.markup === 'latex' ? 'text' : this.markup;
    else if (line[0] !== '~' && !line.startsWith('$$')) return this.check(line.replace(/^\^/, ' '));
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
    const prose = (await proseReader(this.markup))(line);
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
        reply += misspelt(typed, locate(start).column - 1, finding);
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

function misspelt(typed: string, offset: number, { suggestions }: Finding): string {
  if (suggestions.length === 0) return `# ${typed} ${offset}\n`;
  const list = suggestions.map((suggestion) => inStyleOf(typed, suggestion)).join(', ');
  return `& ${typed} ${suggestions.length} ${offset}: ${list}\n`;
}
