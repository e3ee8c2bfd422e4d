import type { Dictionary } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import type { Corrector } from '../corrector.js';
import type { Frequencies } from '../priors.js';

export interface RankingOptions {
  /** The path of a frequency list or a counts file, by which corrections are ranked. */
  readonly frequencies?: string;
  /** The path of an error model, to use in place of the built-in one. */
  readonly errorModel?: string;
  /** Not a flag: set by commands that correct a whole corpus. */
  readonly quick?: boolean;
}

type Rankable = Pick<Dictionary, 'spec' | 'speller' | 'languages'>;

/**
 * Reads the files that the options name, so that a bad one fails before a corpus is counted. The function that
 * it gives takes that corpus's counts, which serve when `--frequencies` is not given, and perhaps a speller
 * with more words to offer.
 */
export async function prepareCorrector(
  { speller, spec, languages }: Rankable,
  options: RankingOptions,
): Promise<(counted?: Frequencies, wider?: Dictionary['speller']) => Corrector> {
  if (!speller)
    throw new InputError(`"${spec}" is another program, and ranking needs a dictionary's own files`);
  const { createCorrector } = await import('../corrector.js');
  const frequencies = await loadFrequencies(options);
  const errorModel = options.errorModel === undefined ? undefined : await readErrorModel(options.errorModel);
  // A speller that knows its own languages chooses among them; word lists have only their names to go by.
  const language = languages.length > 1 && speller.language ? undefined : languages[0];
  const settings = { language, errorModel, quick: options.quick };
  return (counted, wider = speller) =>
    createCorrector(wider, { ...settings, frequencies: frequencies ?? counted });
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
  return (await import('@lexmill/corpus/frequency-file')).readFrequencies(frequencies);
}

/** Parses the text here as well, where an error can name the file. */
async function readErrorModel(file: string): Promise<string> {
  const text = readText(file);
  (await import('../error-model.js')).parseErrorModel(text, file);
  return text;
}
