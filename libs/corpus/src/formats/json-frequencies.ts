// Frequency lists in JSON: a map from words to counts, or a list or map of records or of pairs.
import type { Row } from '@lexmill/io/tables';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import { isTextName } from './fields.js';
import { countedWords, layoutHints, type ListSettings } from './frequencies.js';
import { type FrequencyLayout, frequencyLayout } from './frequency-layout.js';
import { readTokens, sampleTokens, type TokenListener } from './json-tokens.js';
import type { Passages } from './passage.js';

/** A string or a number, with the key that it stands under; the empty key in an array. */
type Member = readonly [key: string, value: string];

interface Frame {
  /** The key that the container stands under. */
  readonly key: string;
  readonly path: string;
  readonly members: Member[];
}

interface Shape {
  /** How many containers are open around the words. */
  readonly depth: number;
  /** For a map from words to counts, its path. */
  readonly mapAt?: string;
  /** For records, their keys. Pairs have none. */
  readonly keys?: readonly string[];
}

export interface JsonList extends Shape {
  readonly layout: FrequencyLayout;
}

const MOST_MEMBERS = 64;
const SAMPLED_ROWS = 300;

/** Tells of each scalar, and of each container as it closes. */
function walker(
  onMember: (member: Member, frame: Frame, depth: number, line: number) => void,
  onClose: (frame: Frame, depth: number, line: number) => void,
): TokenListener {
  const open: Frame[] = [];
  let key = '';
  let value = '';
  return (token, path, line) => {
    const { name } = token;
    if (name === 'keyValue') key = token.value;
    else if (name === 'stringChunk' || name === 'numberChunk') {
      if ((value += token.value).length > LONGEST_RECORD) throw new RangeError(RECORD_TOO_LONG);
    } else if (name === 'startObject' || name === 'startArray') {
      open.push({ key, path, members: [] });
      key = '';
    } else if (name === 'endObject' || name === 'endArray') onClose(open.pop()!, open.length + 1, line);
    else if (name !== 'startString' && name !== 'startNumber') {
      const frame = open.at(-1);
      if (frame && frame.members.length < MOST_MEMBERS) frame.members.push([key, value]);
      if (frame) onMember([key, value], frame, open.length, line);
      key = value = '';
    }
  };
}

/** A record's first cell is the key that it stands under, which in a map of records is the word. */
function rowListener({ depth, mapAt, keys }: Shape, rows: Row[]): TokenListener {
  return walker(
    (cells, { path }, at, line) => at === depth && path === mapAt && rows.push({ cells, line }),
    ({ key, members }, at, line) => {
      if (at !== depth || mapAt !== undefined || members.length === 0) return;
      const named = (name: string): string => members.find(([own]) => own === name)?.[1] ?? '';
      rows.push({ cells: [key, ...(keys?.map(named) ?? members.map(([, value]) => value))], line });
    },
  );
}

/** The shapes that the start of a document suggests: its fullest map, and its most numerous records. */
function shapesOf(sample: string): Shape[] {
  const tally = new Map<string, { shape: Shape; rows: number }>();
  const add = (shape: Shape): void => {
    const name = JSON.stringify(shape);
    tally.set(name, { shape, rows: (tally.get(name)?.rows ?? 0) + 1 });
  };
  const listener = walker(
    ([key, value], { path }, depth) => key !== '' && /^\d/.test(value) && add({ depth, mapAt: path }),
    ({ members }, depth) =>
      members.length > 0 && add({ depth, keys: members[0][0] ? members.map(([key]) => key) : undefined }),
  );
  sampleTokens(sample, listener);
  const ranked = [...tally.values()].sort((a, b) => b.rows - a.rows).map(({ shape }) => shape);
  return [true, false].flatMap(
    (isRecord) => ranked.find(({ mapAt }) => (mapAt === undefined) === isRecord) ?? [],
  );
}

const headerOf = ({ keys }: Shape): Row[] => (keys ? [{ cells: ['', ...keys], line: 0 }] : []);

export function findJsonList(sample: string, settings: ListSettings): JsonList | undefined {
  const hints = layoutHints(settings);
  const found = (hints ? shapesOf(sample) : []).map((shape) => {
    const rows = headerOf(shape);
    sampleTokens(sample, rowListener(shape, rows));
    const isMap = shape.mapAt !== undefined;
    const isSound =
      !isMap ||
      (!rows.some(
        ({ cells: [key, value] }) => !/^\d/.test(value) && (isTextName(key) || value.includes(' ')),
      ) &&
        !settings.fields);
    return { shape, rows: isSound ? rows.slice(0, SAMPLED_ROWS) : [] };
  });
  for (const isKnown of hints?.isKnown ? [false, true] : [false]) {
    for (const { shape, rows } of found) {
      const layout = frequencyLayout(rows, { ...hints, isKnown });
      if (layout) return { ...shape, layout };
    }
  }
  return undefined;
}

export function readJsonList(source: Source): Passages {
  const { sample, fields } = source;
  const list = findJsonList(sample, { format: 'frequencies', fields })!;
  const rows = headerOf(list);
  return countedWords(
    source,
    readTokens(source.chunks, source.name, rows, rowListener(list, rows)),
    list.layout,
  );
}
