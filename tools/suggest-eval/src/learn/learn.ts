// Learns a model in three steps: count the corpus's words, learn how they get misspelt, and then read the corpus
// again for the order of its words, with each sure error read as its correction.
import { bytesIn } from '@lexmill/corpus/internal';
import {
  type Example,
  learnErrors,
  learnNgrams,
  type LearntErrors,
  packModel,
  readErrorModel,
} from '@lexmill/correct/learning';
import { runningText } from '@lexmill/correct/node';
import {
  DEFAULT_DICTIONARY,
  type Dictionary,
  type DictionaryOptions,
  openDictionary,
  openOptions,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { checkOutputs, writeTogether } from '@lexmill/io/node';
import { namedInputs, resultOf } from '@lexmill/report';
import {
  budgetFor,
  type CorpusOptions,
  countCorpus,
  readOptions,
  rulesFor,
  stopIfAborted,
  withRereadable,
} from '@lexmill/survey';
import { decisionPairs } from '../eval/decision-pairs.js';
import { inHalf, type PairOptions, readPairs } from '../eval/read-pairs.js';
import { byCount, corpusWords, type CorpusWords, type CountedWord } from './corpus-words.js';

export interface LearnOptions extends CorpusOptions, DictionaryOptions, Omit<PairOptions, 'encoding'> {
  /** The model to write. */
  readonly output: string;
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  /** Files of misspellings with their corrections, in any format that `evaluate` reads. */
  readonly pairs?: string | readonly string[];
  /** What triage wrote. Its corrections are more pairs, and there need be none yet. */
  readonly decisions?: string;
  /** The path of an error model to start from, in place of the built-in one. */
  readonly errorModel?: string;
  /** Where to write the error costs as well, as a readable error model. */
  readonly writeErrorModel?: string;
  /** Bytes, or a size such as `'10M'`. Rare word sequences are dropped until the file fits. Default: 25 MiB. */
  readonly maxSize?: number | string;
}

export interface LearnSummary {
  /** Running words, and how many different ones the model knows. */
  readonly words: number;
  readonly vocabulary: number;
  /** How many sequences of two words and of three it keeps. */
  readonly bigrams: number;
  readonly trigrams: number;
  /** The corpus's distinct errors that were counted as their corrections. */
  readonly errorsMended: number;
  readonly pairs: number;
  /** Rules that were added to the error model. */
  readonly rules: number;
  readonly bytes: number;
}

const DEFAULT_SIZE = 25 << 20;
/** What a word takes in the file, with as much again left for the words that follow it. */
const BYTES_FOR_A_WORD = 130;
/** Of one table's memory. There are three such shares, and a word takes about 700 bytes while costs are learnt. */
const MEMORY_FOR_A_WORD = 240;
const [FEWEST_WORDS, MOST_WORDS] = [60_000, 2_000_000];
/** The file's header, its list of sections and their padding. */
const ENVELOPE_BYTES = 2048;

function maxBytesOf({ maxSize = DEFAULT_SIZE }: LearnOptions): number {
  const bytes = typeof maxSize === 'string' ? bytesIn(maxSize) : maxSize;
  if (!(bytes! > 0)) throw new InputError('give maxSize a size such as 10M');
  return bytes!;
}

/** Error costs are those of one language, so with `isMixed` the decisions are left out. */
async function readExamples(
  options: LearnOptions,
  dictionary: Dictionary,
  isMixed: boolean,
): Promise<Example[]> {
  const { decisions } = options;
  if (decisions !== undefined && isMixed)
    options.onWarning?.(
      `${decisions}: left out, as error costs are those of one language and the dictionary has several`,
    );
  const lists =
    decisions === undefined || isMixed
      ? []
      : [inHalf(decisionPairs(decisions, { mayBeEmpty: true }), options)];
  for (const file of [options.pairs ?? []].flat())
    lists.push(await readPairs(file, { ...options, encoding: undefined }, [dictionary]));
  return lists
    .flat()
    .flatMap(({ wrong, right, weight }) =>
      right.map((meant) => ({ typed: wrong, meant, weight: weight / right.length })),
    );
}

/** An unknown word that recurs is a name or a term, and tells of its neighbours as any word does. */
function modelWords(
  { known, unknown }: CorpusWords,
  corrections: LearntErrors['corrections'],
): CountedWord[] {
  const counts = new Map(known);
  for (const [word, count] of unknown) {
    const counted = corrections.get(word) ?? (count > 1 ? word : undefined);
    if (counted !== undefined) counts.set(counted, (counts.get(counted) ?? 0) + count);
  }
  return [...counts].sort(byCount);
}

async function learnFrom(files: readonly string[], options: LearnOptions): Promise<LearnSummary> {
  const { output, writeErrorModel, onProgress, signal } = options;
  const [maxBytes, budget] = [maxBytesOf(options), budgetFor(options)];
  const dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, openOptions(options));
  const { speller, languages } = dictionary;
  if (!speller)
    throw new InputError(
      `"${dictionary.spec}" is another program, and learning needs a dictionary's own files`,
    );
  const isMixed = new Set(languages).size > 1;
  const pairs = await readExamples(options, dictionary, isMixed);
  const errorModel = options.errorModel === undefined ? undefined : await readErrorModel(options.errorModel);
  if (isMixed && (pairs.length > 0 || (writeErrorModel ?? errorModel)))
    throw new InputError(`error costs are those of one language, and "${dictionary.spec}" has several`);

  const rules = rulesFor([dictionary], options);
  const counts = await countCorpus(files, rules, { ...options, readers: [dictionary] });
  const { total } = counts;
  if (total === 0)
    throw new InputError('the corpus has no words to learn from; check -d, --field and --encoding');
  // As for one thread, so that the number of threads does not change the model.
  const { tableBytes } = budgetFor({ ...options, threads: 1 });
  const affordable = Math.max(FEWEST_WORDS, tableBytes / MEMORY_FOR_A_WORD);
  const found = await corpusWords(
    counts,
    dictionary,
    Math.min(MOST_WORDS, affordable, maxBytes / BYTES_FOR_A_WORD),
  );

  const language = isMixed ? speller.language : languages[0];
  const steps = learnErrors({
    speller,
    language,
    errorModel,
    pairs,
    known: found.known,
    unknown: found.suspects,
  });
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    onProgress?.({ step: 'learning errors', done: step.value[0], total: step.value[1], unit: 'words' });
    await stopIfAborted(options);
  }
  const { text, affixes, corrections, rightShares, rules: rulesLearnt } = step.value;
  onProgress?.({ step: 'learning errors', done: found.suspects.length, unit: 'words', isLast: true });

  // A built-in model that learnt nothing is not copied in, so that the file gains from its later versions.
  const facts = { languages, affixes, errorModel: isMixed || step.value.isBuiltIn ? undefined : text };
  const words = modelWords(found, corrections);
  // The first reading has said whatever there was to say of the files.
  const pieces = runningText(files, {
    ...readOptions(options, [dictionary]),
    onNote: undefined,
    onWarning: undefined,
  });
  const model = await learnNgrams(pieces, {
    ...facts,
    ...{ rules, words, corrections, rightShares, total, budget, signal },
    maxBytes: maxBytes - ENVELOPE_BYTES - Buffer.byteLength(JSON.stringify(facts)),
    onProgress: (step, share) =>
      onProgress?.({ step, done: Math.round(share * total), total, unit: 'words' }),
  });
  onProgress?.({ step: 'smoothing', done: total, total, unit: 'words', isLast: true });
  const bytes = packModel(model);
  if (bytes.length > maxBytes) {
    const needed = Math.ceil(bytes.length / 1024);
    throw new InputError(`the words and error costs alone take ${needed}K; give a larger --max-size`);
  }
  const { afterWord, afterPair } = model.arrays;
  if (model.facts.pairs <= 1)
    options.onWarning?.(
      'the corpus has counts but no running text, so the model knows nothing of word order',
    );
  await writeTogether([
    [output, bytes],
    ...(writeErrorModel === undefined ? [] : [[writeErrorModel, text] as const]),
  ]);
  return {
    words: total,
    vocabulary: words.length,
    bigrams: afterWord.followers.length,
    trigrams: afterPair.followers.length,
    errorsMended: corrections.size,
    pairs: pairs.length,
    rules: rulesLearnt,
    bytes: bytes.length,
  };
}

export async function learnJob(inputs: readonly string[], options: LearnOptions): Promise<LearnSummary> {
  if (typeof options.output !== 'string') throw new InputError('give output, the path of the model to write');
  checkOutputs([options.output, options.writeErrorModel ?? []].flat());
  return withRereadable(inputs, options, ({ files, restore }) =>
    learnFrom(files, {
      ...options,
      onNote: (message) => options.onNote?.(restore(message)),
      onWarning: (message) => options.onWarning?.(restore(message)),
    }),
  );
}

/** Learns word order and error costs from a corpus, and writes the file that the `model` option takes. */
export async function learn(
  inputs: string | readonly string[],
  options: LearnOptions,
): Promise<LearnSummary> {
  const { summary } = await resultOf(options, async (settings) => ({
    summary: await learnJob(namedInputs(inputs), settings),
    report: () => ({ title: '', columns: [], rows: [], summary: [] }),
  }));
  return summary;
}
