// Writes every use of the watched words to a scratch file, for a concordance that need not read the corpus again.
// A use is a record of fixed size. A thread collects a few megabytes of them and writes them sorted by word, so
// that one word's uses lie in a few long runs.
import { fileError } from '@lexmill/io/node';
import { writeSync } from 'node:fs';

/** What the threads share: an open file, and how much of it they have claimed. */
export interface UseFile {
  /** For messages. */
  readonly folder: string;
  readonly descriptor: number;
  readonly size: BigInt64Array;
}

/** For each word: the offset and the number of records of each run, in turn. */
export type Runs = Map<string, number[]>;

/** Where a record has each number. The text around the use follows them, in UTF-16. */
export const FIELDS = { part: 0, line: 4, document: 8, serial: 12, start: 16, end: 18, length: 20, text: 24 };
/** A little more than an excerpt shows, so that it can tell a cut from the end of a line. */
const MARGIN = 64;
const LONGEST_TEXT = 2 * MARGIN + 40;
export const RECORD_BYTES = FIELDS.text + 2 * LONGEST_TEXT;
/** About six million uses. Later ones are left out. */
const LARGEST_FILE = 2 ** 31;
const RECORDS_HELD = 1 << 15;

export interface UsePlace {
  readonly part: number;
  readonly line?: number;
  readonly document: number;
}

export class UseLog {
  readonly runs: Runs = new Map();
  private readonly held = Buffer.allocUnsafeSlow(RECORDS_HELD * RECORD_BYTES);
  private readonly slots = new Map<string, number[]>();
  private size = 0;
  private serial = 0;

  constructor(private readonly file: UseFile) {}

  add(word: string, text: string, start: number, end: number, { part, line = 0, document }: UsePlace): void {
    const { held } = this;
    const at = this.size * RECORD_BYTES;
    const from = Math.max(0, start - MARGIN);
    const around = text.slice(from, Math.min(end + MARGIN, from + LONGEST_TEXT));
    held.writeUInt32LE(part, at + FIELDS.part);
    held.writeUInt32LE(line >>> 0, at + FIELDS.line);
    held.writeUInt32LE(document >>> 0, at + FIELDS.document);
    held.writeUInt32LE(this.serial++ >>> 0, at + FIELDS.serial);
    held.writeUInt16LE(start - from, at + FIELDS.start);
    held.writeUInt16LE(Math.min(end - from, around.length), at + FIELDS.end);
    held.writeUInt16LE(around.length, at + FIELDS.length);
    held.write(around, at + FIELDS.text, 'utf16le');
    (this.slots.get(word) ?? this.slots.set(word, []).get(word)!).push(at);
    if (++this.size === RECORDS_HELD) this.flush();
  }

  flush(): void {
    const sorted = Buffer.allocUnsafe(this.size * RECORD_BYTES);
    const offset = Number(Atomics.add(this.file.size, 0, BigInt(sorted.length)));
    if (offset < LARGEST_FILE) {
      let filled = 0;
      for (const [word, slots] of this.slots) {
        (this.runs.get(word) ?? this.runs.set(word, []).get(word)!).push(offset + filled, slots.length);
        for (const at of slots) filled += this.held.copy(sorted, filled, at, at + RECORD_BYTES);
      }
      try {
        for (let done = 0; done < filled;)
          done += writeSync(this.file.descriptor, sorted, done, filled - done, offset + done);
      } catch (error) {
        throw fileError(error, this.file.folder);
      }
    }
    this.slots.clear();
    this.size = 0;
  }
}
