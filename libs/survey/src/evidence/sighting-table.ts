// The sightings of a whole reading, in arrays that all threads share. A `Sighting` is made when it is asked for.
import { bytesOf, sharedArray } from './shared-array.js';
import { type Example, isSameExample, type Sighting, sightingOf, TALLIES } from './sighting.js';
import { EXAMPLE, type LoggedSightings, ROW, SEPARATOR } from './sighting-log.js';
import type { WatchList } from './watch-list.js';
import { type WordArrays, WordIndex } from './word-index.js';
import { WordMap } from './word-map.js';

/** Where a part of the corpus is: its file, and the lines of that before it, or NaN if they are not known. */
export interface PartPlace {
  readonly file: string;
  readonly linesBefore: number;
}

export interface SightingArrays {
  readonly keys: WordArrays;
  readonly size: number;
  /** For each key, its TALLIES. */
  readonly tallies: Float64Array;
  /** The examples of each key are a chain, in the order of the corpus. For each key, the first link. */
  readonly firstLinks: Uint32Array;
  /** A link is a log's number, the place of an example in it, and the next link. Link 0 is none, and a higher one is earlier. */
  readonly links: Uint32Array;
  readonly logs: readonly Omit<LoggedSightings, 'rows'>[];
  readonly places: readonly PartPlace[];
  readonly mostExamples: number;
}

const LINK_NUMBERS = 3;

/** `file:line`, or the file alone. */
export function sourceIn({ file, linesBefore }: PartPlace, line?: number): string {
  return line && linesBefore >= 0 ? `${file}:${linesBefore + line}` : file;
}

function summed(logs: readonly LoggedSightings[], keys: number): Pick<SightingArrays, 'tallies' | 'size'> {
  const width = TALLIES.length;
  const tallies = sharedArray(Float64Array, keys * width);
  let size = 0;
  for (const { rows } of logs) {
    for (let key = 0; key < keys; key++) {
      if (rows[key * ROW] === 0) continue;
      if (tallies[key * width] === 0) size++;
      for (let tally = 0; tally < width; tally++) tallies[key * width + tally] += rows[key * ROW + tally];
    }
  }
  return { tallies, size };
}

/** Chains the examples from the last to the first. Each part is in one log, and a log has its parts in order. */
function chained(
  logs: readonly LoggedSightings[],
  keys: number,
): Pick<SightingArrays, 'firstLinks' | 'links'> {
  const lasts = logs.map(({ examples }) => examples.length - EXAMPLE.numbers);
  const count = logs.reduce((sum, { examples }) => sum + examples.length / EXAMPLE.numbers, 0);
  const firstLinks = sharedArray(Uint32Array, keys);
  const links = sharedArray(Uint32Array, (count + 1) * LINK_NUMBERS);
  const lastPartOf = (log: number): number =>
    lasts[log] < 0 ? -1 : logs[log].examples[lasts[log] + EXAMPLE.part];
  for (let link = LINK_NUMBERS; link < links.length;) {
    const log = logs.reduce(
      (latest, _, other) => (lastPartOf(other) > lastPartOf(latest) ? other : latest),
      0,
    );
    for (const part = lastPartOf(log); lastPartOf(log) === part; link += LINK_NUMBERS) {
      const key = logs[log].examples[lasts[log] + EXAMPLE.key];
      links[link] = log;
      links[link + 1] = lasts[log];
      links[link + 2] = firstLinks[key];
      firstLinks[key] = link;
      lasts[log] -= EXAMPLE.numbers;
    }
  }
  return { firstLinks, links };
}

export class SightingTable extends WordMap<Sighting> {
  readonly size: number;
  private readonly texts: readonly Buffer[];
  /** A word is asked about several times in a row. */
  private latest?: Sighting;
  private latestKey = -1;

  constructor(readonly arrays: SightingArrays) {
    super(new WordIndex(arrays.keys));
    this.size = arrays.size;
    this.texts = arrays.logs.map(({ texts }) => bytesOf(texts));
  }

  /** Adds up the threads' logs as if one thread had read all the parts in order. */
  static of(
    list: Pick<WatchList, 'keys' | 'examples'>,
    logs: readonly LoggedSightings[],
    places: readonly PartPlace[],
  ): SightingTable {
    const size = logs[0].rows.length / ROW;
    return new SightingTable({
      keys: list.keys,
      ...summed(logs, size),
      ...chained(logs, size),
      logs: logs.map(({ examples, texts }) => ({ examples, texts })),
      places,
      mostExamples: list.examples,
    });
  }

  valueAt(key: number): Sighting | undefined {
    if (key !== this.latestKey) this.latest = this.sightingAt((this.latestKey = key));
    return this.latest;
  }

  documentsOf(key: number): number {
    return this.arrays.tallies[key * TALLIES.length + TALLIES.indexOf('documents')];
  }

  /** The first examples of these keys together. */
  examplesOf(keys: readonly number[]): Example[] {
    const { firstLinks, links, mostExamples } = this.arrays;
    const all: number[] = [];
    for (const key of keys)
      for (let link = firstLinks[key]; link !== 0; link = links[link + 2]) all.push(link);
    const examples: Example[] = [];
    for (const link of all.sort((a, b) => b - a)) {
      if (examples.length === mostExamples) break;
      const [example] = this.exampleAt(link);
      if (!examples.some((earlier) => isSameExample(earlier, example))) examples.push(example);
    }
    return examples;
  }

  private sightingAt(key: number): Sighting | undefined {
    const { tallies, firstLinks, mostExamples } = this.arrays;
    if (!(tallies[key * TALLIES.length] > 0)) return undefined;
    const [first, lookalikes] = this.exampleAt(firstLinks[key]);
    return sightingOf(
      tallies,
      key * TALLIES.length,
      mostExamples > 1 ? this.examplesOf([key]) : [first],
      lookalikes,
    );
  }

  private exampleAt(link: number): [example: Example, lookalikes: string[]] {
    const { links, logs, places } = this.arrays;
    const numbers = logs[links[link]].examples;
    const at = links[link + 1];
    const start = at === 0 ? 0 : numbers[at - EXAMPLE.numbers + EXAMPLE.end];
    const text = this.texts[links[link]].toString('utf16le', 2 * start, 2 * numbers[at + EXAMPLE.end]);
    const texts = text.split(SEPARATOR);
    const source = sourceIn(places[numbers[at + EXAMPLE.part]], numbers[at + EXAMPLE.line]);
    return [{ before: texts[0], word: texts[1], after: texts[2], source }, texts.slice(3)];
  }
}
