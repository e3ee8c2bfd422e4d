// How often each checker objects to text that has no errors.
import { tokenize, type TokenRules } from '@lexmill/corpus';
import { neighboursIn } from '@lexmill/correct';
import { runningText } from '@lexmill/correct/node';
import { InputError } from '@lexmill/io';
import { type JobOptions, readOptions, recogniseWith, stopIfAborted } from '@lexmill/survey';
import type { Answers } from './checkers.js';

/** In 1,000 words. */
export interface FalseAlarms {
  readonly all: number;
  /** Those of them that are about a word which the dictionary accepts. */
  readonly realWords: number;
}

/** The words are cut by one set of `rules`, so that all checkers are asked about the same ones. */
export async function falseAlarmsIn(
  input: string,
  checkers: readonly Answers[],
  rules: TokenRules,
  options: JobOptions,
): Promise<FalseAlarms[]> {
  const tallies = checkers.map(() => ({ rejected: 0, doubted: 0 }));
  let total = 0;
  const { onNote, onWarning } = options;
  const readers = checkers.map(({ dictionary }) => dictionary);
  for await (const text of runningText([input], readOptions({ onNote, onWarning, readers }))) {
    const tokens = tokenize(text, rules);
    const words = [...new Set(tokens.map(({ word }) => word))];
    total += tokens.length;
    for (const [at, { dictionary, realWords }] of checkers.entries()) {
      const verdicts = await recogniseWith(dictionary, words, rules);
      const accepted = new Set(words.filter((_, index) => verdicts[index]));
      tokens.forEach(({ word }, index) => {
        if (!accepted.has(word)) tallies[at].rejected++;
        else if (realWords?.(word, neighboursIn(text, tokens, index)).length) tallies[at].doubted++;
      });
      await stopIfAborted(options);
    }
  }
  if (total === 0) throw new InputError('has no running text to count false alarms in', { file: input });
  return tallies.map(({ rejected, doubted }) => ({
    all: (1000 * (rejected + doubted)) / total,
    realWords: (1000 * doubted) / total,
  }));
}
