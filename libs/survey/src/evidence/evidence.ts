// All that the verdict goes on, for a corpus or for one text in memory.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { profileOf } from '@lexmill/languages';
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
}

export function watchListFor(
  words: readonly string[],
  rules: TokenRules,
  languages: readonly string[],
  examples: number,
): WatchList {
  const cues = languages.flatMap(
    (language) => profileOf(language)?.nameCues?.replace(/^;.*/gm, '').match(/\S+/g) ?? [],
  );
  return { words, rules, cues, examples };
}

export interface TextOptions {
  readonly rules: TokenRules;
  /** The dictionary's. */
  readonly languages: readonly string[];
  /** Whether a verdict will be wanted on this word. */
  isUnknown(word: string): boolean;
  /** The text's tokens, if the caller has them. */
  readonly tokens?: readonly Token[];
}

/** The evidence of one text, each line of which counts as a document, as it does in a corpus of one file. */
export function evidenceOfText(text: string, options: TextOptions): Evidence {
  const { rules, languages, isUnknown, tokens = tokenize(text, rules) } = options;
  const counts = new Map<string, number>();
  for (const { word } of tokens) counts.set(word, (counts.get(word) ?? 0) + 1);
  const unknown = new Map(
    [...counts].filter(([word]) => isUnknown(word)).sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)),
  );
  const watcher = new Watcher(
    watchListFor([...unknown.keys()], rules, languages, 1),
    text.length < 1 << 16 ? 14 : 18,
  );
  for (const line of unknown.size > 0 ? text.split(/\r\n?|\n/) : []) {
    watcher.startDocument();
    watcher.read(line, () => '');
  }
  return { rules, total: tokens.length, counts, unknown, sightings: watcher.sightings };
}
