// The words that a writer added: a text file with a word or a phrase on each line, or Hunspell's `word/model`
// or `*forbidden`. personal-spelling.ts applies them to findings.
import { encodeLike } from '@lexmill/documents/internal';
import { readPersonal } from '@lexmill/hunspell/internal';
import { decodeText } from '@lexmill/io';
import { changeFile, fileError, readBytes } from '@lexmill/io/node';
import { WordListSpeller } from '@lexmill/speller';
import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export function defaultPersonalFile(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'lexmill', 'personal.txt');
}

type Entry = ReturnType<typeof readPersonal>[number];

/** Aspell's header is passed over, and so is a remark after a tab. */
function entriesIn(text: string): Entry[] {
  return readPersonal(text.replace(/^personal_ws.*|(?<=\S)\t.*/gm, ''))
    .map((entry) => ({ ...entry, word: spelling(entry.word) }))
    .filter(({ word }) => word !== '');
}

/** The last line about a word decides. */
function wordsIn(entries: readonly Entry[], areForbidden: boolean): string[] {
  const last = new Map(entries.map(({ word, isForbidden }) => [word, isForbidden]));
  return [...last.keys()].filter((word) => last.get(word) === areForbidden);
}

/** As the tokeniser gives it: with ASCII marks, and with no niqqud or invisible characters. */
function spelling(word: string): string {
  return word
    .trim()
    .replace(/\s+/g, ' ')
    .normalize('NFC')
    .replace(/(?=\p{Mn})\p{sc=Hebrew}|[\u00ad\u200e\u200f]/gu, '')
    .replace(/[’׳]/g, "'")
    .replace(/[”״]/g, '"');
}

export class PersonalWords {
  /** The lines of the file, then what was added or ignored since. It only ever grows. */
  readonly entries: Entry[];
  private lists?: { accepted: WordListSpeller; forbidden: WordListSpeller };
  private readonly unsaved = new Set<string>();

  /** The file need not exist yet. */
  constructor(readonly file: string) {
    this.entries = entriesIn(decodeText(this.stored(), { file }));
  }

  get accepted(): WordListSpeller {
    return this.listed().accepted;
  }

  get forbidden(): WordListSpeller {
    return this.listed().forbidden;
  }

  has(word: string): boolean {
    return this.entries.length > 0 && this.accepted.check(spelling(word)) && !this.forbids(word);
  }

  /** A word that is listed as it is written stands, though it is forbidden in another letter case. */
  forbids(word: string): boolean {
    if (this.forbidden.words.size === 0) return false;
    return this.forbidden.check(spelling(word)) && !this.accepted.words.has(spelling(word));
  }

  /** Those of the file, and those added or ignored since. */
  words(): string[] {
    return [...this.accepted.words];
  }

  /** Accepts a word until the process ends. */
  ignore(word: string): void {
    this.entries.push(...entriesIn(spelling(word)));
    this.lists = undefined;
  }

  /** Accepts a word, and keeps it at the next `save`. */
  add(word: string): void {
    if (/[\r\n]/.test(word.trim())) return;
    this.ignore(word);
    if (spelling(word) !== '') this.unsaved.add(spelling(word));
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
      const known = new Set([
        ...wordsIn(entriesIn(text), false),
        ...text.split(/[\r\n]+/).filter((line) => line.includes('/')),
      ]);
      const added = words.filter((word) => !known.has(word));
      if (added.length === 0) return undefined;
      const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
      const lines = [...(/[^\n]$/.test(text) ? [''] : []), ...added, ''].join(lineEnd);
      return encodeLike(text + lines, { original: text, bytes, file });
    });
    for (const word of words) this.unsaved.delete(word);
  }

  private listed(): { accepted: WordListSpeller; forbidden: WordListSpeller } {
    return (this.lists ??= {
      accepted: new WordListSpeller(wordsIn(this.entries, false)),
      forbidden: new WordListSpeller(wordsIn(this.entries, true)),
    });
  }

  private stored(): Uint8Array {
    return existsSync(this.file) ? readBytes(this.file) : new Uint8Array();
  }
}
