import { type Dictionary, languagesOf } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import type { Orthography } from '@lexmill/io/internal';
import { readBytes, readText } from '@lexmill/io/node';
import type { ContextCorrector, GlancingCorrector } from '../corrector.js';
import type { LanguageModel } from '../ngrams/language-model.js';
import type { Frequencies } from '../priors.js';

export interface RankingOptions {
  /** The path of a frequency list or a counts file, by which corrections are ranked. */
  readonly frequencies?: string;
  /** The path of an error model, to use in place of the built-in one. */
  readonly errorModel?: string;
  /** The path of a model that `learn` wrote, by which corrections are fitted to their neighbours. */
  readonly model?: string;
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
): Promise<(counted?: Frequencies, wider?: Dictionary['speller']) => GlancingCorrector> {
  if (!speller)
    throw new InputError(`"${spec}" is another program, and ranking needs a dictionary's own files`);
  const { createCorrector } = await import('../corrector.js');
  const frequencies = await loadFrequencies(options, {
    alphabet: speller.alphabet,
    languages: languagesOf({ spec, languages }),
  });
  const errorModel = options.errorModel === undefined ? undefined : await readErrorModel(options.errorModel);
  // A speller that knows its own languages chooses among them; word lists have only their names to go by.
  const language = languages.length > 1 && speller.language ? undefined : languages[0];
  const model = options.model === undefined ? undefined : await readModel(options.model, spec, languages);
  const settings = { language, errorModel, model, quick: options.quick };
  return (counted, wider = speller) =>
    createCorrector(wider, { ...settings, frequencies: frequencies ?? counted });
}

/** The ranked corrector for a dictionary in memory. */
export async function openCorrector(
  dictionary: Rankable,
  options: RankingOptions,
  counted?: Frequencies,
): Promise<ContextCorrector> {
  return (await prepareCorrector(dictionary, options))(counted);
}

/** A text cannot show by itself that one of its own words is out of place. */
export function checkRealWordOptions({ realWords, model }: RankingOptions & { realWords?: boolean }): void {
  if (realWords && model === undefined)
    throw new InputError('--real-words needs --model; make one with `lexmill learn`');
}

/** What `--frequencies` names, if it was given. The dictionary's letters choose its code page. */
export async function loadFrequencies(
  { frequencies }: RankingOptions,
  orthography?: Orthography,
): Promise<Frequencies | undefined> {
  if (frequencies === undefined) return undefined;
  return (await import('@lexmill/corpus/frequency-file')).readFrequencies(frequencies, { orthography });
}

/** Parses the text here as well, where an error can name the file. */
export async function readErrorModel(file: string): Promise<string> {
  const text = readText(file);
  (await import('../error-model.js')).parseErrorModel(text, file);
  return text;
}

async function readModel(file: string, spec: string, languages: readonly string[]): Promise<LanguageModel> {
  const model = (await import('../ngrams/model-file.js')).openModel(readBytes(file), file);
  const learnt = model.facts.languages;
  if (learnt.length > 0 && languages.length > 0 && !learnt.some((code) => languages.includes(code)))
    throw new InputError(`was learnt for ${learnt.join(' and ')}, not for "${spec}"; check -d`, { file });
  return model;
}
