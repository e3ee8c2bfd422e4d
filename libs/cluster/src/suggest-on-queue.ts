import type { RankingOptions } from '@lexmill/correct/node';
import type { Dictionary, DictionaryOptions } from '@lexmill/dictionaries';
import type { JobOptions } from '@lexmill/survey';
import { json } from 'node:stream/consumers';
import { runOnQueue } from './dispatch.js';
import { absolute, absoluteSpec } from './paths.js';
import type { Suggested, SuggestTask } from './suggest-task.js';

/** Enough to repay opening the dictionary and the frequencies. */
const WORDS_PER_JOB = 1000;

/** Has workers correct `words` with a dictionary that is in memory here. */
export async function suggestOnQueue(
  url: string,
  { spec, fingerprint }: Dictionary,
  words: readonly string[],
  settings: JobOptions &
    RankingOptions &
    DictionaryOptions &
    Pick<SuggestTask, 'inHunspellOrder' | 'neighbours'>,
): Promise<Suggested> {
  const { interrogative, objectSuffixes, side, inHunspellOrder } = settings;
  const tasks = Array.from({ length: Math.ceil(words.length / WORDS_PER_JOB) }, (_, index): SuggestTask => ({
    spec: absoluteSpec(spec),
    fingerprint,
    options: { interrogative, objectSuffixes, side, grammar: absolute(settings.grammar) },
    frequencies: absolute(settings.frequencies),
    errorModel: absolute(settings.errorModel),
    model: absolute(settings.model),
    inHunspellOrder,
    neighbours: settings.neighbours?.slice(index * WORDS_PER_JOB, (index + 1) * WORDS_PER_JOB),
    words: words.slice(index * WORDS_PER_JOB, (index + 1) * WORDS_PER_JOB),
  }));
  const results: Suggested[] = [];
  await runOnQueue(url, 'suggest', tasks, {
    onNote: settings.onNote,
    signal: settings.signal,
    onResult: async (index, bytes) => void (results[index] = (await json(bytes)) as Suggested),
  });
  return {
    lists: results.flatMap(({ lists }) => lists),
    milliseconds: results.reduce((sum, { milliseconds }) => sum + milliseconds, 0),
  };
}
