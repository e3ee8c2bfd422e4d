// Where the tagger's rules leave two readings, a small model chooses: a logistic regression over cues.
//
// In "y llyfr a gafodd ei darllen", ei may be 'his' or 'her'. Each cue that fits adds its weight, say 2.1
// for a masculine noun before it and 0.4 for a verb-noun after it. The sum is the log of the odds of the
// first reading. Only a sum beyond the margin decides, since a wrong choice makes a false alarm.
import type { Condition } from './conditions.js';
import type { ChoiceStatement, Side } from './notation/syntax-tree.js';
import { matches, matchesBefore, type Pattern, type PatternIndex } from './patterns.js';
import type { Sentence } from './sentences.js';

export interface Cue {
  readonly side: Side;
  readonly weight: number;
  readonly pattern: Pattern;
}

export interface Chooser {
  readonly source: ChoiceStatement;
  /** One element: the words that it is for. */
  readonly pattern: Pattern;
  readonly options: readonly [Condition, Condition];
  /** The first whose pattern follows the word says how sure each option must be. */
  readonly margins: readonly { readonly least: readonly (number | null)[]; readonly pattern: Pattern }[];
  readonly cues: readonly Cue[];
}

/** Hears of each word that is in doubt, and which cues fit it. Weights are fitted from these. */
export type ChoiceListener = (chooser: Chooser, sentence: Sentence, token: number, fits: boolean[]) => void;

const bounds: number[] = [];

function fits({ side, pattern }: Cue, sentence: Sentence, token: number): boolean {
  if (side === 'before') return matchesBefore(pattern, sentence, token);
  return matches(pattern, sentence, side === 'after' ? token + 1 : token, bounds);
}

export function choose(sentence: Sentence, choosers: PatternIndex<Chooser>, listener?: ChoiceListener): void {
  const { words, live } = sentence;
  for (let token = 1; token < words.length - 1; token++) {
    if ((live[token] & (live[token] - 1)) === 0) continue;
    for (const { rule: chooser } of choosers.at(words[token])) {
      const first = chooser.options[0].mask(words[token], live[token]) & live[token];
      const second = chooser.options[1].mask(words[token], live[token]) & live[token] & ~first;
      if (!first || !second || !matches(chooser.pattern, sentence, token, bounds)) continue;
      listener?.(
        chooser,
        sentence,
        token,
        chooser.cues.map((cue) => fits(cue, sentence, token)),
      );
      const least = chooser.margins.find(({ pattern }) =>
        matches(pattern, sentence, token + 1, bounds),
      )?.least;
      if (!least) continue;
      let score = 0;
      for (const cue of chooser.cues) if (fits(cue, sentence, token)) score += cue.weight;
      const loser = score > (least[0] ?? Infinity) ? second : -score > (least[1] ?? Infinity) ? first : 0;
      if (!loser) continue;
      live[token] &= ~loser;
      (sentence.chosen ??= []).push(token);
    }
  }
}
