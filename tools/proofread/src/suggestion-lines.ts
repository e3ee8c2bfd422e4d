import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, hunspellOf } from '@lexmill/dictionaries';
import { decodeText, InputError } from '@lexmill/io';
import { percent, printable } from '@lexmill/io/internal';
import type { WithDecisions } from '@lexmill/survey/decisions';
import { afterLines, openBytes, textBlocks } from './blocks.js';

export interface SuggestOptions extends RankingOptions {
  readonly order: 'ranked' | 'hunspell';
  readonly explain?: boolean;
  readonly limit?: number;
  readonly always?: boolean;
}

interface Suggestion {
  readonly word: string;
  /** For --explain. */
  readonly why?: string;
}

type SuggestAll = (words: readonly string[]) => Promise<Suggestion[][]> | Suggestion[][];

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
      words.map((typed) => hunspell.explainSuggestions(typed).map(({ word, edit }) => ({ word, why: edit })));
  }
  if (dictionary.suggestAll && !explain && !options.frequencies && !options.errorModel && !options.model)
    return async (words) =>
      (await dictionary.suggestAll!(words)).map((list) => list.map((word) => ({ word })));
  const corrector = await openCorrector(dictionary, options);
  return (words) =>
    words.map((typed) =>
      corrector
        .correct(typed, limit)
        .map(({ word, kind, confidence }) => ({ word, why: `${kind}, ${percent(confidence, 0)}` })),
    );
}

/** As many as the corrector gives by default. */
const MOST_RANKED = 10;

/** Each word, then its suggestions. A word that is right stands alone. */
export async function* suggestionLines(
  batches: Iterable<string[]> | AsyncIterable<string[]>,
  { dictionary, undecided, decided }: WithDecisions,
  options: SuggestOptions,
): AsyncIterable<string> {
  const { always, explain, order, limit = decided && order === 'ranked' ? MOST_RANKED : undefined } = options;
  const suggestAll = await suggesterFor(order === 'hunspell' ? undecided : dictionary, options);
  function withDecided(correction: string | undefined, others: Suggestion[]): Suggestion[] {
    const allowed = others.filter(({ word }) => word !== correction && !decided?.isWrong(word));
    return correction === undefined ? allowed : [{ word: correction, why: 'decided in triage' }, ...allowed];
  }
  const shown = ({ word, why }: Suggestion): string => (explain ? `${word} (${why})` : word);
  for await (const batch of batches) {
    const words = batch.map((word) => word.trim());
    const verdicts = always && !decided ? [] : await dictionary.checkAll(words);
    const rulings = new Map(words.map((word, at) => [word, decided?.of(word, verdicts[at])]));
    const wrong = [
      ...new Set(words.filter((word, at) => always || !(rulings.get(word)?.isRight ?? verdicts[at]))),
    ];
    const lists = await suggestAll(wrong);
    const byWord = new Map(
      wrong.map((word, at) => [
        word,
        withDecided(rulings.get(word)?.correction, lists[at]).slice(0, limit).map(shown),
      ]),
    );
    yield words.map((word) => `${[word, ...(byWord.get(word) ?? [])].map(printable).join('\t')}\n`).join('');
  }
}
