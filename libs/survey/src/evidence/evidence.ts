// All that the verdict goes on, for a corpus or for one text in memory.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';
import { listedWords } from '@lexmill/languages';
import { bareWordOf } from '../lookup/bare-word.js';
import type { Sighting } from './sighting.js';
import { Watcher, type WatchList } from './watcher.js';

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
  tokens: ReadonlyMap<string, number>,
  { speller, languages }: Language,
  rules: TokenRules,
): Pick<Evidence, 'unknown' | 'bareWord'> & { list: WatchList } {
  const bareWord = speller ? bareWordOf(speller, rules) : (token: string) => token;
  const words = [...tokens.keys()];
  const keys = words.map(bareWord);
  const counts = new Map<string, number>();
  words.forEach((token, at) => counts.set(keys[at], (counts.get(keys[at]) ?? 0) + tokens.get(token)!));
  const unknown = new Map([...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)));
  const cues = listedWords(languages, 'nameCues');
  return { unknown, bareWord, list: { words, keys, rules, cues, examples: 1 } };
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
    new Map([...counts].filter(([word]) => isUnknown(word))),
    dictionary,
    rules,
  );
  const watcher = new Watcher(list, text.length < 1 << 16 ? 14 : 18);
  for (const line of unknown.size > 0 ? text.split(/\r\n?|\n/) : []) {
    watcher.startDocument();
    watcher.read(line, () => '');
  }
  return { rules, total: tokens.length, counts, unknown, bareWord, sightings: watcher.sightings };
}
