// The words that a writer added: a text file with a word on each line, which `-d he+FILE` also reads.
import { encodeLike } from '@lexmill/documents/internal';
import { decodeText } from '@lexmill/io';
import { changeFile, fileError, readBytes } from '@lexmill/io/node';
import { WordListSpeller } from '@lexmill/speller';
import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export function defaultPersonalFile(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'lexmill', 'personal.txt');
}

/** Aspell's header is passed over, and so are Hunspell's forbidden words and the model after a slash. */
function wordsIn(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .filter((line) => !/^(personal_ws|\*)/.test(line))
    .map((line) => spelling(line.replace(/[/\t].*/, '')))
    .filter(Boolean);
}

/** As the tokeniser gives it: with ASCII marks, and with no niqqud or invisible characters. */
function spelling(word: string): string {
  return word
    .trim()
    .normalize('NFC')
    .replace(/(?=\p{Mn})\p{sc=Hebrew}|[\u00ad\u200e\u200f]/gu, '')
    .replace(/[’׳]/g, "'")
    .replace(/[”״]/g, '"');
}

export class PersonalWords {
  private list: WordListSpeller;
  private readonly unsaved = new Set<string>();

  /** The file need not exist yet. */
  constructor(readonly file: string) {
    this.list = new WordListSpeller(wordsIn(decodeText(this.stored(), { file })));
  }

  has(word: string): boolean {
    return this.list.words.size > 0 && this.list.check(spelling(word));
  }

  /** Those of the file, and those added or ignored since. */
  words(): string[] {
    return [...this.list.words];
  }

  /** Accepts a word until the process ends. */
  ignore(word: string): void {
    this.list = new WordListSpeller([...this.list.words, spelling(word)]);
  }

  /** Accepts a word, and keeps it at the next `save`. */
  add(word: string): void {
    this.ignore(word);
    if (/^.+$/.test(spelling(word))) this.unsaved.add(spelling(word));
  }

  /** Adds to the file as it is now, since another editor may have added to it. */
  async save(): Promise<void> {
    const { file } = this;
    const words = [...this.unsaved];
    if (words.length === 0) return;
    try {
      mkdirSync(dirname(file), { recursive: true });
    } catch (error) {
      throw fileError(error, file);
    }
    await changeFile(file, (bytes) => {
      const text = decodeText(bytes, { file });
      const known = new Set(wordsIn(text));
      const added = words.filter((word) => !known.has(word));
      if (added.length === 0) return undefined;
      const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
      const lines = [...(/[^\n]$/.test(text) ? [''] : []), ...added, ''].join(lineEnd);
      return encodeLike(text + lines, { original: text, bytes, file });
    });
    for (const word of words) this.unsaved.delete(word);
  }

  private stored(): Uint8Array {
    return existsSync(this.file) ? readBytes(this.file) : new Uint8Array();
  }
}
