import { type Guess, guessEntries } from '@lexmill/inflect';
import type { GuessMember, WordSplit } from '@lexmill/inflect/hebrew';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import { looksLikeAcronym } from '@lexmill/survey';
import type { Evidence } from '../morphology.js';
import { byCount, type Group, type Kind, type WordCount } from '../row.js';

/** Shorter forms are too often there by chance: לונדון is not "to" ונדון. */
const SHORTEST_UNDOUBLED = { seenDoubled: 4, seenBare: 5, certain: 6 };
/** Yiddish has ligatures and writes e with an ayin. Aramaic ends its feminines in ta. */
const YIDDISH_OR_ARAMAIC = /[\u05f0-\u05f2]|^.{3,}ע[ןרל]$|^גע...|ע.ע.ע|^[דל].{2,}תא$/;

function kindOf(lemma: string, isName: boolean): Kind {
  if (looksLikeAcronym(lemma)) return 'acronym';
  if (isName && YIDDISH_OR_ARAMAIC.test(lemma)) return 'foreign';
  return isName ? 'name' : 'new word';
}

/**
 * Gives the legal splits of a word and, where the dictionary or other words show that the rest is a form,
 * the split that a writer meant who did not double its vav. Such slips then count as evidence for the entry.
 */
function splitter(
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
function undoubledKnownForms(
  words: readonly WordCount[],
  splitsOf: (word: string) => WordSplit[],
  prefixes: PrefixTable,
  isKnown: Evidence['isKnown'],
): Group[] {
  const byStem = new Map<string, Group>();
  for (const form of words) {
    const slip = splitsOf(form.word)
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

/** `newer` has those of the words that are newer spellings, by lemma. */
export function groupHebrew(
  unknown: readonly WordCount[],
  { frequencies, isKnown }: Evidence,
  prefixes: PrefixTable,
  newer: ReadonlyMap<string, readonly WordCount[]>,
): Group[] {
  const splitsOf = splitter(unknown, prefixes, isKnown);
  const guessFor = (forms: readonly WordCount[]): Guess[] =>
    guessEntries(
      forms.map(({ word, count }) => ({ word, count, splits: splitsOf(word) })),
      { isKnown, countOf: (word) => frequencies.get(word) ?? 0 },
    );
  // Particles and respelt inflections have no line of their own, and only `-d he-2017` can add them.
  const respelt = Array.from(newer, ([lemma, forms]): Group => {
    const [guess, ...others] = guessFor(forms);
    return {
      lemma,
      kind: 'newer spelling',
      entries: guess?.lemma === lemma && others.length === 0 ? guess.entries : [],
      forms,
    };
  });
  const settled = [...respelt, ...undoubledKnownForms(unknown, splitsOf, prefixes, isKnown)];
  const taken = new Set(settled.flatMap(({ forms }) => forms));
  const words = unknown.filter((form) => !taken.has(form));
  const guesses = guessFor(words);
  const rightly = ({ prefix, stem }: GuessMember): string => prefixes.attach(prefix, stem);
  const formsOf = (members: readonly GuessMember[]): WordCount[] =>
    members.map(({ word, count }) => ({ word, count }));

  function groupsOf({ lemma, isName, entries, members: unsorted }: Guess): Group[] {
    const members = unsorted.toSorted(byCount);
    const forms = formsOf(members.filter((member) => rightly(member) === member.word));
    const slips = members.filter((member) => rightly(member) !== member.word);
    const groups: Group[] = [];
    if (forms.length > 0) groups.push({ lemma, kind: kindOf(lemma, isName), entries, forms });
    if (slips.length > 0) {
      groups.push({
        lemma: slips[0].word,
        kind: 'misspelling',
        correction: rightly(slips[0]),
        entries: [],
        forms: formsOf(slips),
      });
    }
    return groups;
  }

  const explained = new Set(guesses.flatMap(({ members }) => members.map(({ word }) => word)));
  const unexplained = words
    .filter(({ word }) => !explained.has(word))
    .map((form): Group => {
      const kind = /^[א-ת'"]+$/.test(form.word) ? kindOf(form.word, false) : 'foreign';
      return { lemma: form.word, kind, entries: [], forms: [form] };
    });
  return [...settled, ...guesses.flatMap(groupsOf), ...unexplained];
}
