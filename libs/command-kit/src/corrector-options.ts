import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import type { Corrector, Frequencies } from '@lexmill/speller/correct/corrector';
import type { Dictionary } from '@lexmill/speller/node';
import type { Command } from 'commander';

export interface RankingOptions {
  readonly frequencies?: string;
  readonly errorModel?: string;
  /** Not a flag: set by commands that correct a whole corpus. */
  readonly quick?: boolean;
}

/** Adds `--frequencies` and `--error-model`. */
export function addRankingOptions(command: Command): Command {
  return command
    .option('--frequencies <file>', 'rank corrections by these counts: "word count" lines or a .counts file')
    .option('--error-model <file>', 'price errors with this model, not the built-in one');
}

type Rankable = Pick<Dictionary, 'spec' | 'speller' | 'languages'>;

/**
 * Reads the files that the options name, so that a bad one fails before a corpus is counted. The function that
 * it gives takes that corpus's counts, which serve when `--frequencies` is not given.
 */
export async function prepareCorrector(
  { speller, spec, languages }: Rankable,
  options: RankingOptions,
): Promise<(counted?: Frequencies) => Corrector> {
  if (!speller)
    throw new InputError(`"${spec}" is another program, and ranking needs a dictionary's own files`);
  const { createCorrector } = await import('@lexmill/speller/correct/corrector');
  const frequencies = await loadFrequencies(options);
  const errorModel = options.errorModel === undefined ? undefined : await readErrorModel(options.errorModel);
  // A speller that knows its own languages chooses among them; word lists have only their names to go by.
  const language = languages.length > 1 && speller.language ? undefined : languages[0];
  const settings = { language, errorModel, quick: options.quick };
  return (counted) => createCorrector(speller, { ...settings, frequencies: frequencies ?? counted });
}

/** The ranked corrector for a dictionary in memory. */
export async function openCorrector(
  dictionary: Rankable,
  options: RankingOptions,
  counted?: Frequencies,
): Promise<Corrector> {
  return (await prepareCorrector(dictionary, options))(counted);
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
