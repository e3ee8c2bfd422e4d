import type { SkippedTokens, WordCounts } from '@lexmill/corpus';
import { type Batch, type CountsTable, noneSkipped, Ranking, skippedSummary } from '@lexmill/corpus/internal';
import type { Dictionary, DictionaryOptions } from '@lexmill/dictionaries';
import { grouped, percent } from '@lexmill/io/internal';
import { budgetFor, type CorpusOptions } from './count-corpus.js';
import { judgeCorpus } from './lookup/judge-corpus.js';
import { type Looked, unpointRows } from './lookup/unpoint-rows.js';

export interface CutOptions {
  /** Only the first so many rows. */
  readonly top?: number;
  /** Only what occurs at least this often. */
  readonly minCount?: number;
}

export interface UnknownWords {
  /** Most frequent first, ties by code point; cut by `--top` and `--min-count`. Read once. */
  readonly ranked: Iterable<Batch>;
  /** These three ignore the cuts. */
  readonly distinct: number;
  readonly distinctUnknown: number;
  readonly occurrencesUnknown: number;
}

type Total = Exclude<keyof UnknownWords, 'ranked'>;

function addUp(totals: Record<Total, number>, counts: Float64Array, isKnown: Uint8Array): void {
  let [distinct, occurrences] = [0, 0];
  for (let index = 0; index < counts.length; index++) {
    distinct += 1 - isKnown[index];
    occurrences += (1 - isKnown[index]) * counts[index];
  }
  totals.distinctUnknown += distinct;
  totals.occurrencesUnknown += occurrences;
}

/** Even a poor dictionary knows most of the running words of a text in its language. */
function warnIfImplausible(
  words: number,
  unknown: number,
  { spec }: Dictionary,
  { onWarning }: CorpusOptions,
): void {
  if (words < 20 || unknown * 2 <= words) return;
  onWarning?.(
    `${spec} recognises only ${percent(1 - unknown / words, 0)} of the text; check -d, --encoding, --field and --input-format`,
  );
}

/** Looks each distinct word up once, and ranks those that the dictionary lacks. */
export async function findUnknown(
  counts: CountsTable,
  dictionary: Dictionary,
  options: CutOptions & CorpusOptions & DictionaryOptions = {},
): Promise<UnknownWords> {
  const { minCount = 0 } = options;
  const ranking = new Ranking(budgetFor(options), counts.takeSpare());
  const totals = { distinct: 0, distinctUnknown: 0, occurrencesUnknown: 0 };
  async function* looked(): AsyncIterable<Looked> {
    for await (const { batch, verdicts } of judgeCorpus(counts, [dictionary], options)) {
      totals.distinct += batch.counts.length;
      yield { batch, isKnown: verdicts[0] };
    }
  }
  for await (const { batch, isKnown } of counts.rules.hebrew ? unpointRows(looked()) : looked()) {
    addUp(totals, batch.counts, isKnown);
    const isLeftOut =
      minCount > 1 ? isKnown.map((known, at) => known || Number(batch.counts[at] < minCount)) : isKnown;
    ranking.add(batch, isLeftOut);
  }
  warnIfImplausible(counts.total, totals.occurrencesUnknown, dictionary, options);
  return { ...totals, ranked: ranking.drain(options.top) };
}

/** How much of a corpus a dictionary recognises. */
export interface Coverage {
  /** The SPEC. */
  readonly dictionary: string;
  /** Running words, and how many different ones. */
  readonly words: number;
  readonly distinct: number;
  /** The same for those that the dictionary lacks, whatever `top` and `minCount` cut. */
  readonly unknownWords: number;
  readonly distinctUnknown: number;
  /** The share of the running words that it recognises, from 0 to 1. */
  readonly coverage: number;
  /** Broken records that `skipBad` passed over. */
  readonly skippedRecords: number;
  /** Tokens that were not checked, by the reason. They are not among the words. */
  readonly skippedTokens: Readonly<SkippedTokens>;
}

export function coverageOf(counts: WordCounts, unknown: UnknownWords, spec: string): Coverage {
  const { total, skipped, skippedTokens = noneSkipped() } = counts;
  const { distinct, distinctUnknown, occurrencesUnknown: unknownWords } = unknown;
  const coverage = total === 0 ? 0 : 1 - unknownWords / total;
  return {
    dictionary: spec,
    words: total,
    distinct,
    unknownWords,
    distinctUnknown,
    coverage,
    skippedRecords: skipped,
    skippedTokens,
  };
}

export function coverageSummary(found: Coverage): string[] {
  if (found.words === 0) return ['0 words.', ...skippedSummary(found.skippedTokens)];
  return [
    `${grouped(found.words)} words, ${grouped(found.distinct)} distinct; ${found.dictionary} recognises ${percent(found.coverage)} of the text.`,
    `Unrecognised: ${grouped(found.unknownWords)} words, ${grouped(found.distinctUnknown)} distinct.`,
    ...skippedSummary(found.skippedTokens),
  ];
}
