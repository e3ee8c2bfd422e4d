// A constraint grammar: rules take readings away, and a word keeps whatever no rule takes.
import { type ChoiceListener, choose } from './chooser.js';
import type { Grammar } from './grammar.js';
import { matches } from './patterns.js';
import type { Sentence } from './sentences.js';

const bounds: number[] = [];

/** Each pass goes once from left to right. A word's last reading is never removed. */
export function tag(sentence: Sentence, { passes, choosers }: Grammar, listener?: ChoiceListener): void {
  const { words, live } = sentence;
  for (const pass of passes) {
    for (let at = 0; at < words.length; at++) {
      for (const { rule, anchor } of pass.at(words[at])) {
        const { pattern, choices } = rule;
        // Once its only target is decided, a rule has nothing left to do.
        if (choices.length === 1 && choices[0].element === anchor && (live[at] & (live[at] - 1)) === 0)
          continue;
        if (!matches(pattern, sentence, at - anchor, bounds)) continue;
        for (const { element, keep, test } of choices) {
          for (let target = bounds[element]; target < bounds[element + 1]; target++) {
            const passing = test.mask(words[target], live[target]);
            live[target] = live[target] & (keep ? passing : ~passing) || live[target];
          }
        }
      }
    }
  }
  choose(sentence, choosers, listener);
}
