// The corpus as the context of its own errors.
import { tokenize } from '@lexmill/corpus';
import { type Context, neighboursAround, type TextAtHand } from '@lexmill/correct';
import type { Evidence } from '../evidence/evidence.js';

export interface OwnText {
  readonly atHand: TextAtHand;
}

/** Beyond what the text at hand holds, a word has its first example. */
export function contextOf(word: string, { atHand: text }: OwnText, { rules, sightings }: Evidence): Context {
  const example = text.has(word) ? undefined : sightings?.get(word)?.examples[0];
  const place =
    example && neighboursAround(example.before, word, example.after, (line) => tokenize(line, rules));
  return { ...place, text };
}
