import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, hunspellOf } from '@lexmill/dictionaries';
import { decodeText, InputError } from '@lexmill/io';
import { percent, printable } from '@lexmill/io/internal';
import { afterLines, openBytes, textBlocks } from './blocks.js';

export interface SuggestOptions extends RankingOptions {
  readonly order: 'ranked' | 'hunspell';
  readonly explain?: boolean;
  readonly limit?: number;
  readonly always?: boolean;
}

type SuggestAll = (words: readonly string[]) => Promise<string[][]> | string[][];

/** The lines of standard input that are not blank, as they arrive. */
export async function* typedWords(label?: string): AsyncIterable<string[]> {
  const file = displayName(STANDARD_INPUT);
  let linesRead = 0;
  for await (const block of textBlocks(await openBytes(STANDARD_INPUT, 2), {
    file,
    encoding: label,
    eager: true,
  })) {
    try {
      const lines = decodeText(block.bytes, { file, encoding: block.encoding }).split(/\r\n?|\n/);
      linesRead += lines.length - 1;
      yield lines.filter((line) => line.trim() !== '');
    } catch (error) {
      throw afterLines(error, linesRead);
    }
  }
}

async function suggesterFor(dictionary: Dictionary, options: SuggestOptions): Promise<SuggestAll> {
  const { explain, limit } = options;
  if (options.order === 'hunspell') {
    if (options.frequencies ?? options.errorModel ?? options.model) {
      throw new InputError(
        '--order hunspell takes no --frequencies, --error-model or --model; leave one out',
      );
    }
    const hunspell = hunspellOf(dictionary);
    return (words) =>
      words.map((typed) =>
        hunspell.explainSuggestions(typed).map(({ word, edit }) => (explain ? `${word} (${edit})` : word)),
      );
  }
  if (dictionary.suggestAll && !explain && !options.frequencies && !options.errorModel && !options.model)
    return dictionary.suggestAll;
  const corrector = await openCorrector(dictionary, options);
  return (words) =>
    words.map((typed) =>
      corrector
        .correct(typed, limit)
        .map(({ word, kind, confidence }) =>
          explain ? `${word} (${kind}, ${percent(confidence, 0)})` : word,
        ),
    );
}

/** Each word, then its suggestions. A word that is right stands alone. */
export async function* suggestionLines(
  batches: Iterable<string[]> | AsyncIterable<string[]>,
  dictionary: Dictionary,
  options: SuggestOptions,
): AsyncIterable<string> {
  const suggestAll = await suggesterFor(dictionary, options);
  for await (const batch of batches) {
    const words = batch.map((word) => word.trim());
    const verdicts = options.always ? [] : await dictionary.checkAll(words);
    const wrong = [...new Set(words.filter((_, at) => !verdicts[at]))];
    const lists = await suggestAll(wrong);
    const byWord = new Map(wrong.map((word, at) => [word, lists[at].slice(0, options.limit)]));
    yield words.map((word) => `${[word, ...(byWord.get(word) ?? [])].map(printable).join('\t')}\n`).join('');
  }
}
