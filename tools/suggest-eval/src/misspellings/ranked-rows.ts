// The rows of a surveyed corpus, most frequent first, made a batch at a time as their verdicts come.
import { grouped } from '@lexmill/io/internal';
import type { Speller } from '@lexmill/speller';
import {
  type CutOptions,
  judgedBatches,
  type JudgingOptions,
  type Survey,
  type Verdicts,
} from '@lexmill/survey';
import type { DecidedWords } from '@lexmill/survey/decisions';
import { decidedVerdict, type KnownError, withKnownErrors } from './decided.js';
import { isError, type MisspellingRow, rowMaker } from './row.js';

export interface RowSources {
  readonly survey: Survey;
  readonly verdicts: Verdicts;
  readonly speller: Speller;
  readonly decided?: DecidedWords;
  readonly ruledWrong: ReadonlyMap<string, KnownError>;
}

export interface RowOptions extends JudgingOptions, CutOptions {
  readonly only?: 'errors' | 'unlisted';
  /** Errors will be shown apart from the other words, so `top` cuts each. */
  readonly isForPeople: boolean;
}

export async function* rankedRows(
  { survey, verdicts, speller, decided, ruledWrong }: RowSources,
  options: RowOptions,
): AsyncIterable<MisspellingRow[]> {
  const { only, isForPeople, top = Infinity, minCount = 0 } = options;
  const { evidence, coverage, rest } = survey;
  const rowOf = rowMaker(speller, (word) => verdicts.stemsOf(word));

  function* ranked(): Iterable<[word: string, count: number]> {
    for (const entries of [evidence.unknown, rest]) yield* entries;
  }

  let [made, setAside] = [0, 0];
  const room = { errors: only === 'unlisted' ? 0 : top, unlisted: only === 'errors' ? 0 : top };
  const isFull = (): boolean => (isForPeople && !only ? room.errors === 0 : made >= top);

  function rowFor(word: string, count: number): MisspellingRow | undefined {
    const ruled = decided?.of(word, ruledWrong.has(word));
    if (ruled?.isRight) return void setAside++;
    const weighed = verdicts.of(word, count);
    const verdict = decided ? decidedVerdict(weighed, decided, ruled) : weighed;
    const group = isError({ verdict: verdict.kind }) ? 'errors' : 'unlisted';
    if (room[group] === 0) return undefined;
    room[group]--;
    made++;
    return rowOf(word, count, verdict, evidence.sightings?.get(word) ?? ruledWrong.get(word)?.sighting);
  }

  const step = {
    step: 'correcting',
    verdicts,
    tokensOf: (entry: [word: string, count: number]) => [entry],
    total: Math.min(coverage.distinctUnknown, only || isForPeople ? Infinity : top),
  };
  const entries = ruledWrong.size > 0 ? withKnownErrors(ranked(), ruledWrong) : ranked();
  for await (const batch of judgedBatches(entries, step, options)) {
    const rows: MisspellingRow[] = [];
    const isOver = batch.some(([word, count]) => {
      if (isFull() || count < minCount) return true;
      const row = rowFor(word, count);
      if (row) rows.push(row);
      return false;
    });
    yield rows;
    if (isOver) break;
  }
  if (setAside > 0)
    options.onNote?.(`unknown words that triage has settled, and that are left out: ${grouped(setAside)}`);
}
