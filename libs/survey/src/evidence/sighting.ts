// What running text shows of a word, which its count does not. Sightings add up, in any order.

/** One occurrence, with the words around it. */
export interface Example {
  readonly before: string;
  /** As it is written there. */
  readonly word: string;
  readonly after: string;
  /** `file:line`; empty for a text in memory. */
  readonly source: string;
}

/** Each is a number of occurrences, but for `documents`. */
export const TALLIES = [
  'occurrences',
  'documents',
  /** In mid-sentence, where a capital says something. */
  'inside',
  'besideUnknown',
  /** Next to a word that has a capital in mid-sentence. */
  'besideCapital',
  /** After a title, an initial, or one of the language's name cues. */
  'afterTitle',
  /** In quotation marks or brackets, or before a bracket that may gloss it. */
  'setOff',
  /** Joined to another word or a number, as by a hyphen. */
  'joined',
] as const;

export interface Sighting extends Record<(typeof TALLIES)[number], number> {
  /** The first few that differ. */
  examples: Example[];
  /** Words of its first document that begin or end as it does. Its correction may be among them. */
  lookalikes: readonly string[];
}

/** `tallies` has them from `at` on, in the order of TALLIES. */
export function sightingOf(
  tallies: ArrayLike<number>,
  at: number,
  examples: Example[],
  lookalikes: readonly string[],
): Sighting {
  return {
    occurrences: tallies[at],
    documents: tallies[at + 1],
    inside: tallies[at + 2],
    besideUnknown: tallies[at + 3],
    besideCapital: tallies[at + 4],
    afterTitle: tallies[at + 5],
    setOff: tallies[at + 6],
    joined: tallies[at + 7],
    examples,
    lookalikes,
  };
}

export const isSameExample = (a: Omit<Example, 'source'>, b: Omit<Example, 'source'>): boolean =>
  a.before === b.before && a.word === b.word && a.after === b.after;

/** The sum of two sightings, of which `first` came earlier in the corpus. */
export function addSightings(first: Sighting, later: Sighting, mostExamples: number): Sighting {
  const examples = [...first.examples, ...later.examples]
    .filter((example, at, all) => all.findIndex((other) => isSameExample(other, example)) === at)
    .slice(0, mostExamples);
  const sum = { ...first, examples };
  for (const tally of TALLIES) sum[tally] += later[tally];
  return sum;
}

/** An example on one line, with its word in brackets. */
export const exampleText = ({ before, word, after }: Example): string => `${before}[${word}]${after}`;
