// Looks each distinct word of a corpus up. Words come sorted, which about halves the cost of a lookup.
import { type Batch, type CountsTable, wordsOf } from '@lexmill/corpus/internal';
import { type Dictionary, type DictionaryOptions, openOptions } from '@lexmill/dictionaries';
import { lendEntries } from '@lexmill/io/node';
import { setImmediate } from 'node:timers/promises';
import { budgetFor, type CorpusOptions } from '../count-corpus.js';
import { crewOf, newCrew } from './crew.js';
import { Judge } from './judge.js';
import { LookupHelper } from './lookup-helper.js';
import { recogniseWith } from './recogniser.js';

export interface Judged {
  readonly batch: Batch;
  /** For each dictionary, 1 for each word that it recognises. */
  readonly verdicts: readonly Uint8Array[];
}

/** A smaller corpus is looked up before a thread could start. */
const THREADS_PAY_FROM_WORDS = 2_000_000;
/** With sieves, a corpus must be this many times larger. Only in Hebrew does a rejected word need no second look. */
const SIEVE_LEAD = { hebrew: 50, other: 4 };
const THREADS_FOR_ANY_CORPUS = 3;
/** Each further thread needs this many more running words to be worth its start. */
const WORDS_PER_FURTHER_THREAD = 20_000_000;
/** Bounds the batches that wait for an earlier one. */
const MOST_PENDING = 32;
/** Another program is started for each list and may take seconds to load, so it gets few large ones. */
const BATCHES_PER_PROCESS = 32;

async function* judgeHere(
  counts: CountsTable,
  judge: Judge,
  threads: readonly LookupHelper[],
  signal?: AbortSignal,
): AsyncIterable<Judged> {
  const pending: { batch: Batch; verdicts?: Uint8Array[]; answer?: Promise<unknown> }[] = [];
  async function takeFirst(): Promise<Judged> {
    const [first] = pending.splice(0, 1);
    await first.answer;
    return { batch: first.batch, verdicts: first.verdicts ?? judge.verdicts(first.batch) };
  }
  for (const batch of counts.sorted()) {
    const entry: (typeof pending)[number] = { batch };
    const thread = threads.find(({ hasRoom }) => hasRoom);
    if (thread) entry.answer = thread.ask(batch).then((verdicts) => (entry.verdicts = verdicts));
    else entry.verdicts = judge.verdicts(batch);
    pending.push(entry);
    await setImmediate();
    signal?.throwIfAborted();
    while (pending[0]?.verdicts || pending.length > MOST_PENDING + 4 * threads.length)
      yield await takeFirst();
  }
  while (pending.length > 0) yield await takeFirst();
}

async function* judgeWithPrograms(
  counts: CountsTable,
  dictionaries: readonly Dictionary[],
  signal?: AbortSignal,
): AsyncIterable<Judged> {
  async function* judgeAll(batches: Batch[]): AsyncIterable<Judged> {
    signal?.throwIfAborted();
    const words = batches.flatMap(wordsOf);
    const columns: Uint8Array[] = [];
    // One at a time: while a dictionary in this process works, a program's answers would go unheard.
    for (const dictionary of dictionaries) {
      columns.push(Uint8Array.from(await recogniseWith(dictionary, words, counts.rules), Number));
    }
    let end = 0;
    for (const batch of batches) {
      end += batch.counts.length;
      yield { batch, verdicts: columns.map((column) => column.subarray(end - batch.counts.length, end)) };
    }
  }
  const held: Batch[] = [];
  for (const batch of counts.sorted())
    if (held.push(batch) === BATCHES_PER_PROCESS) yield* judgeAll(held.splice(0));
  if (held.length > 0) yield* judgeAll(held);
}

/** All the words of `counts`, in code point order, with each dictionary's verdicts. */
export async function* judgeCorpus(
  counts: CountsTable,
  dictionaries: readonly Dictionary[],
  options: CorpusOptions & DictionaryOptions,
): AsyncIterable<Judged> {
  // How many distinct words there are is not known until the last has been merged.
  const progress = { step: 'looking up', done: 0, unit: 'words' as const };
  try {
    for await (const judged of judgeBatches(counts, dictionaries, options)) {
      progress.done += judged.batch.counts.length;
      options.onProgress?.({ ...progress });
      yield judged;
    }
  } finally {
    options.onProgress?.({ ...progress, isLast: true });
  }
}

async function* judgeBatches(
  counts: CountsTable,
  dictionaries: readonly Dictionary[],
  options: CorpusOptions & DictionaryOptions,
): AsyncIterable<Judged> {
  const spellers = dictionaries.flatMap(({ speller }) => speller ?? []);
  if (spellers.length < dictionaries.length)
    return yield* judgeWithPrograms(counts, dictionaries, options.signal);
  const judge = new Judge(spellers, counts.rules);
  const setup = {
    dictionaries: dictionaries.map(({ spec, fingerprint }) => ({ spec, fingerprint })),
    compiled: lendEntries(),
    options: { ...openOptions(options), onWarning: undefined },
    rules: counts.rules,
  };
  const lead = judge.hasOnlySieves ? SIEVE_LEAD[counts.rules.hebrew ? 'hebrew' : 'other'] : 1;
  const isQuick = counts.total < THREADS_PAY_FROM_WORDS * lead;
  const spare = isQuick ? 0 : budgetFor(options).threads - 1;
  const useful = THREADS_FOR_ANY_CORPUS + Math.floor(counts.total / (WORDS_PER_FURTHER_THREAD * lead));
  const crew = crewOf(options) ?? newCrew();
  // Those that counted are there already. A lone one gains little, as Node's compiler has the second core busy.
  const wanted = Math.max(crew.size > 1 ? crew.size : 0, Math.min(spare, useful));
  if (wanted === 0) crew.stop();
  const threads = crew.take(wanted);
  try {
    yield* judgeHere(
      counts,
      judge,
      threads.map((thread) => new LookupHelper(thread, setup)),
      options.signal,
    );
  } finally {
    crew.stop();
  }
}
