// One thread's sightings, in flat arrays. sighting-table.ts adds those of all threads up.
import { bytesOf, sharedArray } from './shared-array.js';
import { TALLIES } from './sighting.js';

/** The numbers that are kept of an example. Its text runs from the end of the one before it. A line of 0 is none. */
export const EXAMPLE = { key: 0, part: 1, line: 2, end: 3, numbers: 4 };
/** Between the three parts of an example, and the lookalikes that may follow them. An excerpt has none. */
export const SEPARATOR = '\n';

export interface LoggedSightings {
  /** For each key, a row of `ROW` numbers that starts with its tallies. */
  readonly rows: Uint32Array;
  /** In the order of the corpus. */
  readonly examples: Uint32Array;
  /** Their texts, in UTF-16. */
  readonly texts: Uint16Array;
}

/** After the tallies: the last document that had the key, and how many examples it has. */
const LAST_DOCUMENT = TALLIES.length;
const EXAMPLES_HELD = LAST_DOCUMENT + 1;
export const ROW = EXAMPLES_HELD + 1;
const OCCURRENCES = TALLIES.indexOf('occurrences');
const DOCUMENTS = TALLIES.indexOf('documents');
/** Texts are joined and encoded this many units at a time. */
const PIECE_UNITS = 1 << 14;

export class SightingLog {
  private readonly rows: Uint32Array;
  private readonly examples: number[] = [];
  private readonly pieces: Buffer[] = [];
  private piece = '';
  private units = 0;
  /** The excerpts of the keys that have some but not yet all. */
  private readonly excerpts = new Map<number, string[]>();

  /**
   * All threads share `filledIn`. For each key it has one more than the number of a part by whose end some thread
   * had all the examples that are wanted, or 0. No thread need make examples of it in a later part.
   */
  constructor(
    private readonly mostExamples: number,
    private readonly filledIn: Uint32Array,
  ) {
    this.rows = sharedArray(Uint32Array, filledIn.length * ROW);
  }

  /** `tallies` has a bit for each of TALLIES to add to. Documents are numbered from 1. Says if this one is new to the key. */
  addOccurrence(key: number, document: number, tallies: number): boolean {
    const { rows } = this;
    const row = key * ROW;
    rows[row + OCCURRENCES]++;
    const isNew = rows[row + LAST_DOCUMENT] !== document >>> 0;
    if (isNew) rows[row + DOCUMENTS]++;
    rows[row + LAST_DOCUMENT] = document;
    this.addTallies(key, tallies);
    return isNew;
  }

  addTallies(key: number, tallies: number): void {
    for (let rest = tallies; rest !== 0; rest &= rest - 1)
      this.rows[key * ROW + 31 - Math.clz32(rest & -rest)]++;
  }

  wantsExample(key: number, part: number): boolean {
    const held = key * ROW + EXAMPLES_HELD;
    if (this.rows[held] >= this.mostExamples) return false;
    const filledIn = this.filledIn[key];
    if (filledIn === 0 || filledIn > part) return true;
    this.rows[held] = this.mostExamples;
    this.excerpts.delete(key);
    return false;
  }

  hasExample(key: number): boolean {
    return this.rows[key * ROW + EXAMPLES_HELD] > 0;
  }

  /** Keeps an excerpt, unless the key has the same already. */
  addExample(key: number, part: number, line: number, excerpt: string, lookalikes: readonly string[]): void {
    const earlier = this.mostExamples > 1 ? this.excerpts.get(key) : undefined;
    if (earlier?.includes(excerpt)) return;
    if (++this.rows[key * ROW + EXAMPLES_HELD] === this.mostExamples) {
      this.filledIn[key] = part + 1;
      if (earlier) this.excerpts.delete(key);
    } else if (earlier) earlier.push(excerpt);
    else this.excerpts.set(key, [excerpt]);

    const text = lookalikes.length > 0 ? excerpt + SEPARATOR + lookalikes.join(SEPARATOR) : excerpt;
    this.examples.push(key, part, line, (this.units += text.length));
    if ((this.piece += text).length >= PIECE_UNITS) this.encodePiece();
  }

  finish(): LoggedSightings {
    this.encodePiece();
    const examples = sharedArray(Uint32Array, this.examples.length);
    examples.set(this.examples);
    const texts = sharedArray(Uint16Array, this.units);
    const bytes = bytesOf(texts);
    this.pieces.splice(0).reduce((at, piece) => at + piece.copy(bytes, at), 0);
    return { rows: this.rows, examples, texts };
  }

  private encodePiece(): void {
    this.pieces.push(Buffer.from(this.piece, 'utf16le'));
    this.piece = '';
  }
}
