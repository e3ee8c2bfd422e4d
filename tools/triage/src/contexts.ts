// The second pass over a corpus: examples and document counts for each row. Memory is a fixed table and a few
// short strings a row, however large the corpus is.
import { type DocumentBatch, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Context, Group } from './row.js';

export interface Sightings {
  documents: number;
  readonly contexts: Context[];
}

export interface ContextOptions {
  readonly perRow: number;
  /** Whether the whole of this file is one document. Otherwise each line or record is. */
  isOneDocument(file: string): boolean;
  nameOf(file: string): string;
}

const MARGIN = 60;
/** How many occurrences of a row are considered for each example. */
const MOST_LOOKS = 20;
const MEMO_BITS = 22;

/** A slice would keep the megabytes that it was cut from alive. */
const detached = (text: string): string => Buffer.from(text.replace(/[\s\p{Cc}]+/gu, ' ')).toString();

function contextAt(text: string, start: number, end: number, source: string): Context {
  const from = Math.max(0, start - MARGIN);
  const to = end + MARGIN;
  const before =
    from > 0
      ? `…${text.slice(from, start).replace(/^\S{0,20}\s|^[\udc00-\udfff]/, '')}`
      : text.slice(0, start).trimStart();
  const after =
    to < text.length
      ? `${text.slice(end, to).replace(/\s\S{0,20}$|[\ud800-\udbff]$/, '')}…`
      : text.slice(end).trimEnd();
  return { before: detached(before), word: detached(text.slice(start, end)), after: detached(after), source };
}

/** Keeps the first few different contexts, and swaps a repeated form for one that is not shown yet. */
function placeFor(contexts: readonly Context[], written: string, perRow: number): number {
  if (contexts.length < perRow) return contexts.length;
  if (contexts.some(({ word }) => word === written)) return -1;
  return contexts.findLastIndex(({ word }, at) => contexts.findIndex((other) => other.word === word) < at);
}

/** The tokeniser rejoins a geresh or gershayim that stands between spaces, so those spaces end no span. */
const isHebrewMark = (code: number): boolean => code === 0x5f3 || code === 0x5f4;

/**
 * Calls `visit` for the spans between spaces, except those that it has turned down before. Tokenising is the
 * costly part, and no token crosses a space, so nearly every span is dismissed by its 52-bit hash.
 */
function spanScanner(): (text: string, visit: (start: number, end: number) => boolean) => void {
  const dull = new Int32Array(1 << MEMO_BITS);
  return (text, visit) => {
    for (let at = 0; at < text.length; at++) {
      const start = at;
      let slot = 0;
      let check = 0x811c9dc5;
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code <= 32 && !isHebrewMark(text.charCodeAt(at - 1)) && !isHebrewMark(text.charCodeAt(at + 1)))
          break;
        slot = Math.imul(slot ^ code ^ (slot >>> 13), 0x9e3779b1);
        check = Math.imul(check ^ code, 0x01000193);
      }
      slot >>>= 32 - MEMO_BITS;
      check |= 1 << 31;
      if (at > start && dull[slot] !== check && !visit(start, at)) dull[slot] = check;
    }
  };
}

/** Gives the sightings of each group, or nothing if the corpus had no running text. */
export async function collectContexts(
  batches: AsyncIterable<DocumentBatch>,
  groups: readonly Group[],
  rules: TokenRules,
  { perRow, isOneDocument, nameOf }: ContextOptions,
): Promise<Sightings[] | undefined> {
  const groupOf = new Map(
    groups.flatMap(({ forms }, index) => forms.map(({ word }) => [word, index] as const)),
  );
  const sightings = groups.map((): Sightings => ({ documents: 0, contexts: [] }));
  const lastSeenIn = new Float64Array(groups.length);
  const looks = new Float64Array(groups.length);
  const scan = spanScanner();
  let document = 0;
  let previous: { file?: string; line?: number } = {};
  for await (const { file, passages } of batches) {
    const isWhole = isOneDocument(file);
    for (const { text, line, count } of passages) {
      if (count !== undefined) continue;
      if (file !== previous.file || (!isWhole && (line === undefined || line !== previous.line))) document++;
      previous = { file, line };
      scan(text, (spanStart, spanEnd) => {
        let isWanted = false;
        for (const token of tokenize(text.slice(spanStart, spanEnd), rules)) {
          const group = groupOf.get(token.word);
          if (group === undefined) continue;
          isWanted = true;
          if (lastSeenIn[group] !== document) sightings[group].documents++;
          lastSeenIn[group] = document;
          if (looks[group] === MOST_LOOKS * perRow) continue;
          looks[group]++;
          const { contexts } = sightings[group];
          const [start, end] = [spanStart + token.start, spanStart + token.end];
          const place = placeFor(contexts, text.slice(start, end), perRow);
          if (place < 0) continue;
          const context = contextAt(text, start, end, nameOf(file) + (line === undefined ? '' : `:${line}`));
          const isRepeat = contexts.some(
            (old) =>
              old.before === context.before && old.word === context.word && old.after === context.after,
          );
          if (!isRepeat) contexts[place] = context;
        }
        return isWanted;
      });
    }
  }
  return document > 0 ? sightings : undefined;
}
