import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import type { Corrector, Frequencies } from '@lexmill/speller/correct/corrector';
import type { Dictionary } from '@lexmill/speller/node';
import type { Command } from 'commander';

export interface RankingOptions {
  readonly frequencies?: string;
  readonly errorModel?: string;
}

/** Adds `--frequencies` and `--error-model`. */
export function addRankingOptions(command: Command): Command {
  return command
    .option('--frequencies <file>', 'rank corrections by these counts: "word count" lines or a .counts file')
    .option('--error-model <file>', 'price errors with this model, not the built-in one');
}

/**
 * The ranked corrector for a dictionary in memory. `counted` is the corpus at hand, which serves when
 * `--frequencies` is not given.
 */
export async function openCorrector(
  dictionary: Pick<Dictionary, 'spec' | 'speller' | 'languages'>,
  options: RankingOptions,
  counted?: Frequencies,
): Promise<Corrector> {
  const { speller, spec, languages } = dictionary;
  if (!speller)
    throw new InputError(`"${spec}" is another program, and ranking needs a dictionary's own files`);
  const { createCorrector } = await import('@lexmill/speller/correct/corrector');
  return createCorrector(speller, {
    language: languages[0],
    frequencies: (await loadFrequencies(options)) ?? counted,
    errorModel: options.errorModel === undefined ? undefined : await readErrorModel(options.errorModel),
  });
}

/** What `--frequencies` names, if it was given. */
export async function loadFrequencies({ frequencies }: RankingOptions): Promise<Frequencies | undefined> {
  if (frequencies === undefined) return undefined;
  return (await import('./frequency-file.js')).readFrequencies(frequencies);
}

/** Parses the text here as well, where an error can name the file. */
async function readErrorModel(file: string): Promise<string> {
  const text = readText(file);
  (await import('@lexmill/speller/correct/error-model')).parseErrorModel(text, file);
  return text;
}
