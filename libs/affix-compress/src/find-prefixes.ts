// Finds beginnings that stand in for each other, such as Welsh c-, g-, ch- and ngh-, or English un- and
// nothing. The words with one of them stay, and a prefix rule makes the others.
import { type Automaton, NONE } from '@lexmill/automaton';
import { groupBy } from './collections.js';
import { type Language, PLAIN, type PrefixRule, Usages } from './language.js';
import { EMPTY, PairMap, WordSets } from './word-sets.js';
import { mayBeInAffix } from './writable.js';

const LONGEST_PREFIX = 5;
const MOST_BEGINNINGS = 400;
const SAMPLE_WORDS = 4000;
const MOST_TRIALS = 12;
/** A rule must make this share of the words with the rarer of its two beginnings, and of all words. */
const LEAST_SHARE = 0.3;
const LEAST_SHARE_UNSTRIPPED = 0.6;
const LEAST_SHARE_OF_ALL = 0.002;
const LEAST_WORDS = 8;

interface Draft {
  readonly forms: number;
  readonly prefixClasses: readonly (readonly PrefixRule[])[];
}

interface Candidate {
  readonly strip: string;
  readonly append: string;
  /** An estimate of the words that it makes. */
  words: number;
  /** Their share among the words with whichever of its two beginnings is rarer. */
  share: number;
}

/** The beginnings with the most words, the empty one first. */
function commonBeginnings(sets: WordSets, words: number, leastWords: number): Map<string, number> {
  const found: [string, number][] = [['', words]];
  for (const [text, set] of found) {
    if (text.length === LONGEST_PREFIX) continue;
    for (const [letter, target] of sets.arcs(set)) {
      const isCommon = sets.size(target) >= leastWords;
      const isLetter =
        mayBeInAffix(letter.toLowerCase().charCodeAt(0)) && (!text || letter === letter.toLowerCase());
      if (isCommon && isLetter) found.push([text + letter, target]);
    }
  }
  return new Map(found.sort(([, a], [, b]) => sets.size(b) - sets.size(a)).slice(0, MOST_BEGINNINGS));
}

/**
 * Stems keep the shorter beginning. "ga" for "ca" says no more than "g" for "c", but "dd" for "d" is much
 * likelier than "d" for nothing.
 */
function isWorthTrying(strip: string, append: string): boolean {
  if (strip.length > append.length) return false;
  return strip.at(-1) !== append.at(-1) || (strip.length === 1 && append === strip + strip);
}

/** Tries every common beginning in the place of those of some evenly spaced words. */
function candidates(sets: WordSets, words: number, automaton: Automaton, leastWords: number): Candidate[] {
  const beginnings = commonBeginnings(sets, words, leastWords);
  const spacing = Math.max(1, automaton.size / SAMPLE_WORDS);
  const found = new Map<string, Candidate>();
  for (let rank = 0; rank < automaton.size; rank += spacing) {
    const word = automaton.wordAt(Math.floor(rank));
    for (let cut = 0; cut < word.length && beginnings.has(word.slice(0, cut)); cut++) {
      const [append, rest] = [word.slice(0, cut), word.slice(cut)];
      for (const [strip, set] of beginnings) {
        if (!isWorthTrying(strip, append) || !sets.has(set, rest)) continue;
        const key = `${strip} ${append}`;
        if (!found.has(key)) found.set(key, { strip, append, words: 0, share: 0 });
        found.get(key)!.words += spacing;
      }
    }
  }
  for (const rule of found.values()) {
    rule.share =
      rule.words / Math.min(...[rule.strip, rule.append].map((text) => sets.size(beginnings.get(text)!)));
  }
  return [...found.values()].filter(
    ({ words: made, share }) => made >= leastWords && share >= LEAST_SHARE / 2,
  );
}

/** Rules by the beginning that they strip, the most productive first. Stripping nothing is the last resort. */
function byStrip(rules: readonly Candidate[]): Candidate[][] {
  const score = (group: Candidate[]): number =>
    group[0].strip
      ? group.reduce((sum, { words, share }) => sum + words * share ** 2, 0) / group[0].strip.length
      : 0;
  const sorted = rules.toSorted((a, b) => b.words - a.words);
  return groupBy(sorted, ({ strip }) => strip).sort((a, b) => score(b) - score(a));
}

/** Takes words out of a list and marks the forms that make them, one group of rules at a time. */
class Rewriter {
  readonly usages = new Usages();
  readonly sets = new WordSets((one, other) => this.usages.unite(one, other));
  /** A form that others are made from must stay. */
  private readonly removable = this.sets.operation(
    (own, base) => (own === PLAIN && base !== NONE ? PLAIN : NONE),
    'neither',
  );
  private readonly chosen = new PairMap();

  /** `draft` with those of the rules that make enough of its words, or undefined if none does. */
  apply(draft: Draft, rules: readonly Candidate[], leastWords: number): Draft | undefined {
    const { sets } = this;
    let { forms, prefixClasses } = draft;
    for (const { strip, append } of rules) {
      const [own, base] = [sets.after(forms, append), sets.after(forms, strip)];
      let rests = sets.difference(this.branches(own, base), sets.leaf());
      // With a- for nothing, "aab" would be made from "ab" while "ab" is made from "b".
      rests = sets.difference(rests, sets.after(sets.prepend(strip, rests), append));
      const fewer = Math.min(sets.size(own), sets.size(base));
      if (sets.size(rests) < Math.max(leastWords, fewer * (strip ? LEAST_SHARE : LEAST_SHARE_UNSTRIPPED)))
        continue;
      // Rules that can never match the same form may share a flag, and then their paradigms do too.
      const isApart = (other: PrefixRule): boolean =>
        !other.strip.startsWith(strip) && !strip.startsWith(other.strip);
      if (prefixClasses.flat().some((other) => other.strip === strip && other.append === append)) continue;
      let place = prefixClasses.findIndex((members) => members.every(isApart));
      if (place < 0) place = (prefixClasses = [...prefixClasses, []]).length - 1;
      prefixClasses = prefixClasses.with(place, [...prefixClasses[place], { strip, append, condition: '.' }]);
      const marked = sets.add(sets.extract(rests), () => this.usages.number(true, [place]));
      forms = sets.union(sets.difference(forms, sets.prepend(append, rests)), sets.prepend(strip, marked));
    }
    return forms === draft.forms ? undefined : { forms, prefixClasses };
  }

  language({ forms, prefixClasses }: Draft): Language {
    return { forms: this.sets.extract(forms), usages: this.usages.list, prefixClasses };
  }

  /** Chance matches of single words would only make paradigms irregular, so a rule takes whole branches. */
  private branches(own: number, base: number): number {
    const { sets, chosen } = this;
    const common = this.removable(own, base);
    if (common === EMPTY || sets.size(common) * 2 >= sets.size(own)) return common;
    if (chosen.get(own, base) === NONE) {
      const below = sets
        .arcs(own)
        .map(([unit, set]) => [unit, this.branches(set, sets.after(base, unit))] as const);
      chosen.set(own, base, sets.graft(below));
    }
    return chosen.get(own, base);
  }
}

/** The same words, with the prefix rules that lower `bytesOf`. They must be fewer than 2³². */
export function findPrefixes(words: Automaton, bytesOf: (language: Language) => number): Language {
  const rewriter = new Rewriter();
  const { sets } = rewriter;
  // Hunspell would put the prefixes of "McAdam" on its own "Mcadam" too, and those of "4th" inside compounds.
  const isSmall = (unit: number): boolean =>
    String.fromCharCode(unit) === String.fromCharCode(unit).toLowerCase();
  const small = sets.copies(words, () => PLAIN, isSmall);
  const all = sets.add(words, () => PLAIN);
  const simple = sets.graft(
    sets.arcs(all).map(([unit]) => [unit, /\d/.test(unit) ? EMPTY : small[words.walk(words.root, unit)]]),
  );
  let best: Draft = { forms: simple, prefixClasses: [] };
  const leastWords = Math.max(LEAST_WORDS, words.size * LEAST_SHARE_OF_ALL);
  const groups = byStrip(candidates(sets, simple, words, leastWords));
  let bestBytes: number | undefined;
  let trials = 0;
  for (const group of groups) {
    const draft = (trials < MOST_TRIALS || !group[0].strip) && rewriter.apply(best, group, leastWords);
    if (!draft) continue;
    trials++;
    bestBytes ??= bytesOf(rewriter.language(best));
    const bytes = bytesOf(rewriter.language(draft));
    if (bytes < bestBytes) [best, bestBytes] = [draft, bytes];
  }
  return rewriter.language({ ...best, forms: sets.union(best.forms, sets.difference(all, simple)) });
}
