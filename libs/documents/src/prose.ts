// Start here. Every reader turns its source into a Prose: plain text that remembers where each character
// came from, so that a change to the text becomes the smallest change to the source.
import { TERMINAL_CODES } from '@lexmill/io/internal';
import { align } from './align.js';
import type { Mark, Remarks } from './marks.js';

/** Replaces the UTF-16 range from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Turns an edit that holds plain text into edits in the source's own syntax. */
export type Writer = (edit: Edit) => Edit[];

export interface Piece {
  /** Verbatim text is a slice of the source, an escape is spelt otherwise there, and filler is not there. */
  readonly kind: 'verbatim' | 'escape' | 'filler';
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly write: Writer;
  readonly mark?: Mark;
  /** Set on the empty filler that stands for an ignore comment. */
  readonly instruction?: string;
  /** Set on the filler that stands for a passage which is left alone. */
  readonly isMask?: boolean;
  /** Set on text that is read only because the whole document is marked with its language. */
  readonly isInOtherLanguage?: boolean;
}

export const PARAGRAPH_END = '\n\n';
/** Stands for code or a formula, so that the words on either side are not taken for neighbours. */
export const OBJECT = '\ufffc';

const INVISIBLE = /^\p{Cf}$/u;

export const writeAsIs: Writer = (edit) => [edit];

export const PARAGRAPH_BREAK: Piece = {
  kind: 'filler',
  text: PARAGRAPH_END,
  from: 0,
  to: 0,
  write: writeAsIs,
};

/** The index of the last of the ascending `starts` that is at or before `offset`. */
export function indexAt(starts: readonly number[], offset: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

export class Prose {
  private joined?: string;
  private offsets?: number[];

  /** `language` is the one that the whole document declares. */
  constructor(
    readonly pieces: readonly Piece[],
    readonly language?: string,
    readonly remarks?: Remarks,
  ) {}

  get text(): string {
    return (this.joined ??= this.pieces.map(({ text }) => text).join(''));
  }

  private get starts(): number[] {
    let end = 0;
    return (this.offsets ??= this.pieces.map(({ text }) => (end += text.length) - text.length));
  }

  pieceAt(offset: number): Piece | undefined {
    return offset < 0 ? undefined : this.pieces[indexAt(this.starts, offset)];
  }

  /** Where a range of the text lies in the source. */
  sourceRange(start: number, end: number): { start: number; end: number } {
    const first = indexAt(this.starts, start);
    const last = indexAt(this.starts, Math.max(start, end - 1));
    const [head, tail] = [this.pieces[first], this.pieces[last]];
    if (!head) return { start: 0, end: 0 };
    return {
      start: head.kind === 'verbatim' ? head.from + start - this.starts[first] : head.from,
      end: tail.kind === 'verbatim' ? tail.from + end - this.starts[last] : tail.to,
    };
  }

  /** The edits to the source that make a correction to the text. Each letter keeps its formatting. */
  sourceEdits({ start, end, text }: Edit): Edit[] {
    const letters = this.lettersIn(start, end);
    const fates = align(
      letters.map((letter) => letter.text),
      [...text],
    );
    const changes: { edit: Edit; write: Writer }[] = [];
    letters.forEach((letter, index) => {
      const edit = letter.kind === 'filler' ? undefined : smallestEdit(letter, fates[index]);
      if (!edit) return;
      const last = changes.at(-1);
      if (last?.edit.end !== edit.start) changes.push({ edit, write: letter.write });
      else last.edit = { start: last.edit.start, end: edit.end, text: last.edit.text + edit.text };
    });
    return changes.flatMap(({ edit, write }) => write(edit));
  }

  /** A range as pieces of one letter each. Soft hyphens and direction marks are left out, and so stay. */
  private lettersIn(start: number, end: number): Piece[] {
    const letters: Piece[] = [];
    for (let index = indexAt(this.starts, start); this.starts[index] < end; index++) {
      const piece = this.pieces[index];
      if (piece.kind !== 'verbatim') {
        letters.push(piece);
        continue;
      }
      const skipped = Math.max(0, start - this.starts[index]);
      let from = piece.from + skipped;
      for (const text of piece.text.slice(skipped, end - this.starts[index])) {
        letters.push({ ...piece, text, from, to: (from += text.length) });
      }
    }
    return letters.filter((letter) => !INVISIBLE.test(letter.text));
  }
}

function smallestEdit({ text, from, to }: Piece, fate: string): Edit | undefined {
  if (fate === text) return undefined;
  if (fate.startsWith(text)) return { start: to, end: to, text: fate.slice(text.length) };
  if (fate.endsWith(text)) return { start: from, end: from, text: fate.slice(0, -text.length) };
  return { start: from, end: to, text: fate };
}

/** All of a source, but for the escapes that colour a terminal's text. */
export function plainProse(source: string): Prose {
  const pieces: Piece[] = [];
  let from = 0;
  const keepUpTo = (to: number): number =>
    pieces.push({ kind: 'verbatim', text: source.slice(from, to), from, to, write: writeAsIs });
  for (const { 0: code, index } of source.includes('\x1b') ? source.matchAll(TERMINAL_CODES) : []) {
    if (index > from) keepUpTo(index);
    from = index + code.length;
  }
  keepUpTo(source.length);
  return new Prose(pieces);
}

/** Applies edits that do not overlap. One that is given twice is made once. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let last: Edit = { start: 0, end: 0, text: '' };
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start === last.start && edit.end === last.end && edit.text === last.text) continue;
    if (edit.start < last.end) throw new RangeError(`Two corrections overlap at ${edit.start}.`);
    result += source.slice(last.end, edit.start) + edit.text;
    last = edit;
  }
  return result + source.slice(last.end);
}
