// Start here for `lexmill usage`: code coverage for a dictionary. Each distinct word of a corpus is traced to
// the entries and rules that make it; suspects.ts and masks.ts then look for what the dictionary has wrong.
import { withQueue } from '@lexmill/cluster';
import { createCorrector } from '@lexmill/correct';
import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  type Making,
  openDictionary,
  openOptions,
  openSourcesOf,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import type { Report } from '@lexmill/report';
import {
  type CorpusOptions,
  countCorpus,
  type CutOptions,
  forEachWord,
  rulesFor,
  wordFinderOf,
} from '@lexmill/survey';
import { findMasks, type Mask } from './masks.js';
import { Tally } from './tally.js';
import { type Usage, usageReport, type View, VIEWS } from './usage-report.js';

export interface UsageOptions extends CorpusOptions, CutOptions, DictionaryOptions {
  readonly dictionary?: string;
  /** Default: entries; on a page, all of them. */
  readonly by?: View;
  /** Only what the corpus never used. */
  readonly unseen?: boolean;
}

interface Explained {
  readonly tally: Tally;
  readonly makings: readonly Making[];
  readonly isCompound: boolean;
}

/** An entry is rare if one word is at least this share of all that it explains. */
const DOMINANT_SHARE = 0.5;

function explain(word: string, tallies: readonly Tally[]): Explained[] {
  const found = tallies
    .map((tally) => ({ tally, ...tally.source.explain(word) }))
    .filter(({ makings }) => makings.length > 0);
  if (found.length > 0 || !word.includes('-')) return found;
  // Hunspell accepts it piece by piece.
  return tallies
    .map((tally) => ({
      tally,
      makings: word.split('-').flatMap((piece) => (piece ? tally.source.explain(piece).makings : [])),
      isCompound: true,
    }))
    .filter(({ makings }) => makings.length > 0);
}

const entryCount = ({ makings, isCompound }: Explained): number =>
  isCompound ? 1 : new Set(makings.map(({ entry }) => entry)).size;

export async function usageJob(
  inputs: readonly string[],
  options: UsageOptions,
  format: string,
): Promise<Report> {
  const dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, openOptions(options));
  const { speller, spec } = dictionary;
  const { sources, withoutSource } = await openSourcesOf(spec, openOptions(options));
  if (!speller || sources.length === 0)
    throw new InputError(`"${spec}" has no entries to count; give Hunspell files, a lexicon or a word list`);
  for (const name of withoutSource)
    options.onWarning?.(`${name} is compiled, so its entries are not counted`);
  const counts = await countCorpus(
    inputs,
    rulesFor([dictionary], options),
    withQueue({ ...options, readers: [dictionary] }),
  );

  const tallies = sources.map((source) => new Tally(source));
  const wordsIn = wordFinderOf(speller, counts.rules);
  const accepted = new Map<string, number>();
  let explained = 0;
  const { total } = counts;
  await forEachWord(counts, { step: 'tracing' }, options, ([token, count]) => {
    let isExplained = false;
    for (const word of wordsIn(token)) {
      const found = explain(word, tallies);
      if (found.length === 0) continue;
      isExplained = true;
      accepted.set(word.toLowerCase(), (accepted.get(word.toLowerCase()) ?? 0) + count);
      const rivals = found.reduce((sum, each) => sum + entryCount(each), 0);
      for (const { tally, makings } of found) tally.add(makings, count, rivals);
    }
    if (isExplained) explained += count;
  });
  counts.close();

  function masks(): Promise<Mask[]> {
    const isRare = (word: string, rival?: string): boolean => {
      const found = explain(word, tallies);
      const rivals = rival ? explain(rival, tallies) : [];
      const isOwnForm = ({ tally }: Explained, entry: number): boolean =>
        rivals.some(
          (other) => other.tally === tally && other.makings.some((making) => making.entry === entry),
        );
      return (
        found.length > 0 &&
        found.every(
          (each) =>
            !each.isCompound &&
            each.makings.every(
              ({ entry }) =>
                !isOwnForm(each, entry) &&
                accepted.get(word)! >= DOMINANT_SHARE * (each.tally.entries.get(entry)?.count ?? 0),
            ),
        )
      );
    };
    return findMasks(
      accepted,
      isRare,
      createCorrector(speller!, { frequencies: accepted, language: options.language }),
      options,
    );
  }
  const views: readonly View[] = options.by ? [options.by] : format === 'html' ? VIEWS : ['entry'];
  const usage: Usage = {
    spec,
    total,
    explained,
    tallies,
    accepted,
    masks: views.includes('mask') ? await masks() : [],
  };
  return usageReport(usage, views, options);
}
