// Cuts words into a prefix and a form, allowing for the commonest slip at the join: a vav that is not doubled.
import { prefixChance, spellFinalLetter, type WordSplit } from '@lexmill/inflect/hebrew';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import type { Evidence } from '../morphology.js';
import type { Group, WordCount } from '../row.js';

/** Shorter forms are too often there by chance: לונדון is not "to" ונדון. */
const SHORTEST_UNDOUBLED = { seenDoubled: 4, seenBare: 5, certain: 6 };
/** After a rarer prefix, a known word is there by chance: כלורידים is not "as to" ורידים. */
const USUAL_PREFIX = 0.001;

/**
 * Gives the legal splits of a word and, where the dictionary or other words show that the rest is a form,
 * the split that a writer meant who did not double its vav. Such slips then count as evidence for the entry.
 */
export function splitter(
  words: readonly WordCount[],
  prefixes: PrefixTable,
  isKnown: Evidence['isKnown'],
): (word: string) => WordSplit[] {
  const forms = new Set<string>();
  for (const { word } of words) {
    if (word.length >= SHORTEST_UNDOUBLED.seenBare) forms.add(word);
    for (const { prefix, form } of prefixes.splits(word)) {
      if (prefix + form !== word && form.length >= SHORTEST_UNDOUBLED.seenDoubled) forms.add(form);
    }
  }
  const names = new Map(prefixes.prefixes.map(({ text, provides }) => [text, prefixes.namesOf(provides)]));
  return (word) => {
    const splits = prefixes
      .splits(word)
      .map(({ prefix, form }) => ({ prefix, stem: form, provides: names.get(prefix)! }));
    for (let cut = 1; cut < word.length; cut++) {
      const [prefix, stem] = [word.slice(0, cut), word.slice(cut)];
      if (!names.has(prefix)) continue;
      const right = prefixes.attach(prefix, stem);
      if (
        right !== word &&
        (forms.has(stem) || (stem.length >= SHORTEST_UNDOUBLED.seenDoubled && isKnown(right)))
      ) {
        splits.push({ prefix, stem, provides: names.get(prefix)! });
      }
    }
    return splits;
  };
}

/** Left to the guesser, these would drag a neighbouring entry towards a paradigm that has the known form in it. */
export function undoubledKnownForms(
  words: readonly WordCount[],
  splitsOf: (word: string) => WordSplit[],
  prefixes: PrefixTable,
  isKnown: Evidence['isKnown'],
): Group[] {
  const byStem = new Map<string, Group>();
  for (const form of words) {
    const slip = splitsOf(form.word)
      .filter(({ prefix }) => prefixChance(prefix, 'noun') >= USUAL_PREFIX)
      .map(({ prefix, stem }) => ({ stem, correction: prefixes.attach(prefix, stem) }))
      .find(
        ({ stem, correction }) =>
          stem.length >= SHORTEST_UNDOUBLED.certain && correction !== form.word && isKnown(correction),
      );
    if (!slip) continue;
    const first: Group = {
      lemma: form.word,
      kind: 'misspelling',
      correction: slip.correction,
      entries: [],
      forms: [],
    };
    const group = byStem.get(slip.stem) ?? first;
    byStem.set(slip.stem, { ...group, forms: [...group.forms, form] });
  }
  return [...byStem.values()];
}

/** The pronouns that are not also a verb's own endings. */
const OBJECT = /(?<=...)(?:ך|כם|כן|ני|הו)$/;

/** What a verb may be without its object: yevarekh for yevarekhekha, and yishmor, whose o comes back. */
export function withoutObject(word: string): string[] {
  if (!OBJECT.test(word)) return [];
  const bare = spellFinalLetter(word.replace(OBJECT, ''));
  return [bare, `${bare.slice(0, -1)}ו${bare.slice(-1)}`];
}
