import { NONE } from '@lexmill/automaton';
import type { Dfa } from '@lexmill/automaton/internal';
import { restrict } from './morphology.js';
import type { ReadBack } from './proof.js';
import type { Source } from './source.js';
import { PairMap, type WordSets } from './word-sets.js';

/** Words of the source that the files do not accept. */
export interface Omission {
  /**
   * `forms`: rare chains of suffixes, or whatever MySpell has no room for. `patterns`: phrases, addresses,
   * codes and the like. `compounds`: those of a Hunspell dictionary.
   */
  readonly kind: 'forms' | 'patterns' | 'compounds';
  /** Some of the shortest. */
  readonly examples: readonly string[];
}

const EXAMPLES = 5;
const MOST_STEPS = 2_000_000;

/** A breadth-first walk of the description and the files together, so the first words found are the shortest. */
function shortestMissing(
  sets: WordSets,
  dfa: Dfa,
  written: number,
  counts: (word: string) => boolean,
): string[] {
  const examples: string[] = [];
  const seen = new PairMap();
  const queue: [text: string, state: number, set: number][] = [['', dfa.root, written]];
  for (let at = 0; at < queue.length && at < MOST_STEPS && examples.length < EXAMPLES; at++) {
    const [text, state, set] = queue[at];
    const isNew = !examples.some((example) => example.slice(0, 3) === text.slice(0, 3));
    if (dfa.values[state] !== NONE && !sets.has(set, '') && isNew && counts(text)) examples.push(text);
    for (let arc = dfa.firstArc[state]; arc < dfa.firstArc[state + 1]; arc++) {
      const unit = String.fromCharCode(dfa.labels[arc]);
      const [target, rest] = [dfa.targets[arc], sets.after(set, unit)];
      if (seen.get(target + 1, rest + 1) !== NONE) continue;
      seen.set(target + 1, rest + 1, 0);
      queue.push([text + unit, target, rest]);
    }
  }
  return examples.map((example) => example.replaceAll('\uffff', '…'));
}

const isLetter = (label: string): boolean => /[\p{Ll}\p{Lo}\p{M}'’]/u.test(label);
const isOdd = (word: string): boolean => ![...word].every(isLetter);

export function omissions(source: Source, { checker, words }: ReadBack): Omission[] {
  const { sets } = source;
  const found: Omission[] = source.lacksCompounds ? [{ kind: 'compounds', examples: [] }] : [];
  const missing = sets.difference(source.words, words);
  const isMissing = (word: string): boolean => !checker.check(word);
  const forms = shortestMissing(sets, sets.extract(missing), words, isMissing);
  const patterns: string[] = [];
  for (const { all } of source.morphologies) {
    forms.push(...shortestMissing(sets, restrict(all, isLetter), words, isMissing));
    patterns.push(...shortestMissing(sets, all, words, (word) => isOdd(word) && isMissing(word)));
  }
  if (forms.length > 0) found.push({ kind: 'forms', examples: forms });
  if (patterns.length > 0) found.push({ kind: 'patterns', examples: patterns });
  return found;
}
