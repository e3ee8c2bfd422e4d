// Start here for evidence: count a corpus, look its words up, and read it again for those that are unknown.
import { type CountsTable, entriesOf } from '@lexmill/corpus/internal';
import type { Dictionary, DictionaryOptions } from '@lexmill/dictionaries';
import { grouped } from '@lexmill/io/internal';
import { countCorpus, type CountingOptions } from '../count-corpus.js';
import { rulesFor } from '../rules-for.js';
import { type Coverage, coverageOf, findUnknown } from '../unknown-words.js';
import type { CountMap } from './count-map.js';
import { type Evidence, fileTokens } from './evidence.js';
import type { FollowedWords } from './followed-words.js';
import type { Following } from './form-log.js';
import { type GatherOptions, gatherSightings } from './gather.js';
import { commonest, splitAt } from './kept-words.js';
import { type Rereadable, withRereadable } from './rereadable.js';
import { addSightings, type Sighting } from './sighting.js';
import { storedSightings } from './stored.js';
import type { UseIndex } from './use-index.js';
import { listOfGroups } from './watch-list.js';

export type SurveyOptions = CountingOptions & GatherOptions & DictionaryOptions;

export interface Survey {
  readonly evidence: Evidence;
  readonly coverage: Coverage;
  /** It is open until the job ends. */
  readonly counts: CountsTable;
  /** The unknown tokens that are in the evidence, as the text has them, most frequent first. */
  readonly tokens: ReadonlyMap<string, number>;
  /** Those that are too rare to be in it, in the same order. Read once. */
  readonly rest: Iterable<[token: string, count: number]>;
  readonly followed?: FollowedWords;
}

export interface SurveyExtras {
  /** May start other work. */
  onCounted?(counts: CountsTable): void;
  /** The commonest unknown tokens, if their groups will be asked about. That spares a third reading. */
  readonly following?: Following;
}

/** These two bound the memory, at about 100 MB. The words that are left out are the rarest, and say least. */
const MOST_COUNTED = 400_000;
export const MOST_WATCHED = 200_000;

/** `surveyCorpus`, for a caller that will read the corpus once more. */
export async function surveyRereadable(
  corpus: Rereadable,
  dictionary: Dictionary,
  given: SurveyOptions,
  { onCounted, following }: SurveyExtras = {},
): Promise<Survey> {
  const options = { ...given, readers: [dictionary] };
  const onWarning = (message: string): void => options.onWarning?.(corpus.restore(message));
  const onNote = (message: string): void => options.onNote?.(corpus.restore(message));
  const counts = await countCorpus(corpus.files, rulesFor([dictionary], options), {
    ...options,
    onNote,
    onWarning,
  });
  onCounted?.(counts);
  const found = await findUnknown(counts, dictionary, { ...options, top: undefined, minCount: undefined });
  const [tokens, rest] = splitAt(found.ranked, MOST_WATCHED);
  if (found.distinctUnknown > MOST_WATCHED)
    onNote(
      `evidence is kept for the ${grouped(MOST_WATCHED)} most frequent unknown words; the rest have only their counts`,
    );

  const { rules, total } = counts;
  const { unknown, bareWord, list } = fileTokens(tokens, dictionary, rules);
  const sightings = storedSightings(counts, (word) => unknown.has(word), 1, options);
  const { sightings: gathered, followed } =
    unknown.size === 0
      ? { sightings: new Map<string, Sighting>() }
      : ((await gatherSightings(corpus, list, options, { following })) ?? {});
  for (const [word, sighting] of (sightings && gathered) ?? []) {
    const stored = sightings!.get(word);
    sightings!.set(word, stored ? addSightings(sighting, stored, 1) : sighting);
  }
  let common: CountMap | undefined;
  return {
    evidence: {
      rules,
      total,
      get counts() {
        return (common ??= commonest(counts, found.distinct, MOST_COUNTED, options));
      },
      unknown,
      bareWord,
      sightings: sightings ?? gathered,
    },
    coverage: coverageOf(counts, found, dictionary.spec),
    counts,
    tokens,
    followed,
    rest: entriesOf(rest),
  };
}

export function surveyCorpus(
  inputs: readonly string[],
  dictionary: Dictionary,
  options: SurveyOptions,
): Promise<Survey> {
  return withRereadable(inputs, options, (corpus) => surveyRereadable(corpus, dictionary, options));
}

/** One sighting for each group of unknown words, as if its forms were one word. `uses` gets every use of them. */
export async function sightingsOfGroups(
  corpus: Rereadable,
  groups: readonly (readonly string[])[],
  { rules }: Evidence,
  options: SurveyOptions & { readonly examples: number },
  uses?: UseIndex,
): Promise<(Sighting | undefined)[]> {
  if (groups.length === 0) return [];
  const list = listOfGroups(groups, rules, options.examples);
  const { sightings } = (await gatherSightings(corpus, list, options, { uses })) ?? {};
  return groups.map(([first]) => sightings?.get(first));
}
