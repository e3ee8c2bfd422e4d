import { type Guess, guessEntries, type GuessMember, type WordSplit } from '@lexmill/inflect/hebrew';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import type { Evidence } from '../morphology.js';
import { byCount, type Group, type Kind, tokensIn, type WordCount } from '../row.js';

/** Shorter forms are too often there by chance: לונדון is not "to" ונדון. */
const SHORTEST_UNDOUBLED = { seenDoubled: 4, seenBare: 5 };
/** Gershayim, or a last geresh after a letter whose sound it does not change. */
const ABBREVIATED = /"|[^גזצץחת]'$/;
/** Yiddish has ligatures and writes e with an ayin. Aramaic ends its feminines in ta. */
const YIDDISH_OR_ARAMAIC = /[\u05f0-\u05f2]|^.{3,}ע[ןרל]$|^גע...|ע.ע.ע|^[דל].{2,}תא$/;

function kindOf(
  lemma: string,
  isName: boolean,
  forms: readonly WordCount[],
  isNewer: (word: string) => boolean,
): Kind {
  if (2 * tokensIn(forms.filter(({ word }) => isNewer(word))) > tokensIn(forms)) return 'newer spelling';
  if (ABBREVIATED.test(lemma)) return 'acronym';
  if (isName && YIDDISH_OR_ARAMAIC.test(lemma)) return 'foreign';
  return isName ? 'name' : 'new word';
}

/**
 * Gives the legal splits of a word and, where other unknown words show that the rest is a form, the split
 * that a writer meant who did not double its vav. Such slips then count as evidence for the entry.
 */
function splitter(words: readonly WordCount[], prefixes: PrefixTable): (word: string) => WordSplit[] {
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
      if (names.has(prefix) && forms.has(stem) && prefixes.attach(prefix, stem) !== word) {
        splits.push({ prefix, stem, provides: names.get(prefix)! });
      }
    }
    return splits;
  };
}

export function groupHebrew(
  words: readonly WordCount[],
  { frequencies, isKnown }: Evidence,
  prefixes: PrefixTable,
  isNewer: (word: string) => boolean,
): Group[] {
  const splitsOf = splitter(words, prefixes);
  const guesses = guessEntries(
    words.map(({ word, count }) => ({ word, count, splits: splitsOf(word) })),
    { isKnown, countOf: (word) => frequencies.get(word) ?? 0 },
  );
  const rightly = ({ prefix, stem }: GuessMember): string => prefixes.attach(prefix, stem);
  const formsOf = (members: readonly GuessMember[]): WordCount[] =>
    members.map(({ word, count }) => ({ word, count }));

  function groupsOf({ lemma, isName, entries, members: unsorted }: Guess): Group[] {
    const members = unsorted.toSorted(byCount);
    const forms = formsOf(members.filter((member) => rightly(member) === member.word));
    const slips = members.filter((member) => rightly(member) !== member.word);
    const groups: Group[] = [];
    if (forms.length > 0) groups.push({ lemma, kind: kindOf(lemma, isName, forms, isNewer), entries, forms });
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
      const kind = /^[א-ת'"]+$/.test(form.word) ? kindOf(form.word, false, [form], isNewer) : 'foreign';
      return { lemma: form.word, kind, entries: [], forms: [form] };
    });
  return [...guesses.flatMap(groupsOf), ...unexplained];
}
