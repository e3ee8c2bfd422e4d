// All that the verdict goes on, for a corpus or for one text in memory.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';
import { listedWords } from '@lexmill/languages';
import { bareWordOf } from '../lookup/bare-word.js';
import { byBareWord } from './by-bare-word.js';
import { CountMap } from './count-map.js';
import type { Sighting } from './sighting.js';
import { SightingTable } from './sighting-table.js';
import type { SpanFinder } from './span-finder.js';
import { spanFinder, TABLE_BITS } from './span-sieve.js';
import type { WatchList } from './watch-list.js';
import { Watcher } from './watcher.js';

export interface Evidence {
  readonly rules: TokenRules;
  /** Running words. */
  readonly total: number;
  /** How often each word occurs, known or not. A very large vocabulary loses its rarest words. */
  readonly counts: ReadonlyMap<string, number>;
  /** The same for the words that the dictionary lacks, most frequent first, ties by code point. */
  readonly unknown: ReadonlyMap<string, number>;
  /** Of the unknown words. Absent when the corpus came as counts alone. */
  readonly sightings?: ReadonlyMap<string, Sighting>;
  /** The word under which an unknown token is filed in those two: zorglub for l'zorglub. */
  bareWord(token: string): string;
}

type Language = Pick<Dictionary, 'speller' | 'languages'>;

/** Files unknown tokens under their bare words, and says what to watch the text for. */
export function fileTokens(
  tokens: CountMap,
  { speller, languages }: Language,
  rules: TokenRules,
): Pick<Evidence, 'unknown' | 'bareWord'> & { list: WatchList } {
  const bareWord = speller ? bareWordOf(speller, rules) : (token: string) => token;
  const { unknown, keyOf } = byBareWord(tokens, bareWord);
  const cues = listedWords(languages, 'nameCues');
  const list = { words: tokens.words.arrays, keys: unknown.words.arrays, keyOf, rules, cues, examples: 1 };
  return { unknown, bareWord, list };
}

/** Each text is read without a pause, so one serves for all. */
let finder: SpanFinder | undefined;

function sightingsIn(text: string, list: WatchList): ReadonlyMap<string, Sighting> {
  if (list.keyOf.length === 0) return new Map();
  const watcher = new Watcher(list, (finder ??= spanFinder(TABLE_BITS.fewest + 2)));
  watcher.readLines(`${text.replace(/\r(?!\n)/g, '\n')}\n`, 1);
  return SightingTable.of(list, [watcher.log.finish()], [{ file: '', linesBefore: NaN }]);
}

export interface TextOptions {
  readonly rules: TokenRules;
  /** Whether a verdict will be wanted on this word. */
  isUnknown(word: string): boolean;
  /** The text's tokens, if the caller has them. */
  readonly tokens?: readonly Token[];
}

/** The evidence of one text, each line of which counts as a document, as it does in a corpus of one file. */
export function evidenceOfText(text: string, dictionary: Language, options: TextOptions): Evidence {
  const { rules, isUnknown, tokens = tokenize(text, rules) } = options;
  const counts = new Map<string, number>();
  for (const { word } of tokens) counts.set(word, (counts.get(word) ?? 0) + 1);
  const { unknown, bareWord, list } = fileTokens(
    CountMap.from(new Map([...counts].filter(([word]) => isUnknown(word)))),
    dictionary,
    rules,
  );
  return { rules, total: tokens.length, counts, unknown, bareWord, sightings: sightingsIn(text, list) };
}
