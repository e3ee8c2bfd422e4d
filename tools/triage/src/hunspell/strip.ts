// Runs a dictionary's affix rules backwards, without asking whether the stem exists.
import type { AffixRule, DictionaryView } from '@lexmill/hunspell/internal';

export interface Stripping {
  readonly stem: string;
  /** The stem would need all the flags of any one of these. Empty when the word is the stem. */
  readonly needs: readonly (readonly number[])[];
  /** What was taken off, such as `un-` or `-y+ies`. Empty when the word is the stem. */
  readonly affixes: string;
}

/** Rules that differ only in their flags. Basque has a hundred thousand rules, in far fewer of these. */
type Alike = AffixRule[];

class RuleIndex {
  private readonly byAppend = new Map<string, Alike[]>();
  private longest = 0;

  constructor(
    private readonly view: DictionaryView,
    private readonly end: 'prefixes' | 'suffixes',
  ) {
    for (const rule of view[end]) {
      const groups = this.byAppend.get(rule.append) ?? [];
      const alike = groups.find(
        ([{ strip, condition }]) => strip === rule.strip && condition === rule.condition,
      );
      if (alike) alike.push(rule);
      else this.byAppend.set(rule.append, [...groups, [rule]]);
      this.longest = Math.max(this.longest, rule.append.length);
    }
  }

  /** Each shorter word that some rules turn into `word`. */
  *undo(word: string): Generator<[base: string, rules: Alike]> {
    const isPrefix = this.end === 'prefixes';
    for (let length = 0; length <= this.longest && length < word.length; length++) {
      const cut = isPrefix ? length : word.length - length;
      const [head, tail] = [word.slice(0, cut), word.slice(cut)];
      for (const rules of this.byAppend.get(isPrefix ? head : tail) ?? []) {
        const [rule] = rules;
        const base = isPrefix ? rule.strip + tail : head + rule.strip;
        const made = isPrefix ? this.view.withPrefix(base, rule) : this.view.withSuffix(base, rule);
        if (made === word) yield [base, rules];
      }
    }
  }
}

/** Some rules, run backwards, would put a capital inside a stem, or cut just after a hyphen's first letter. */
function isStemOf(word: string, stem: string): boolean {
  const hasInnerCapital = (text: string): boolean => /.\p{Lu}/u.test(text);
  return stem.length > 1 && !/^-|-.$/.test(stem) && (hasInnerCapital(word) || !hasInnerCapital(stem));
}

/** Remembers a function of two groups of rules. The same pairs meet in word after word. */
function byPair<T>(make: (first: Alike, second: Alike) => T): (first: Alike, second: Alike) => T {
  const made = new Map<Alike, Map<Alike, T>>();
  return (first, second) => {
    const row = made.get(first) ?? made.set(first, new Map()).get(first)!;
    return row.get(second) ?? row.set(second, make(first, second)).get(second)!;
  };
}

/** Either affix may bring the other with it. */
function flagsForBoth(prefix: AffixRule, suffix: AffixRule): number[][] {
  if (!prefix.crossProduct || !suffix.crossProduct) return [];
  if (suffix.continuation.includes(prefix.flag)) return [[suffix.flag]];
  return [prefix.continuation.includes(suffix.flag) ? [prefix.flag] : [prefix.flag, suffix.flag]];
}

/** Gives a function from a word to its strippings: up to one prefix and two suffixes. */
export function affixStripper(view: DictionaryView): (word: string) => Stripping[] {
  const prefixes = new RuleIndex(view, 'prefixes');
  const suffixes = new RuleIndex(view, 'suffixes');
  const continued = new Set(view.suffixes.flatMap((rule) => rule.continuation));
  const none: Alike = [];
  const leadingTo = byPair((inner, outer) =>
    inner.filter(({ continuation }) => outer.some(({ flag }) => continuation.includes(flag))),
  );
  const needsOf = byPair((before, after) => {
    const all =
      before === none || after === none
        ? [...before, ...after].map(({ flag }) => [flag])
        : before.flatMap((prefix) => after.flatMap((suffix) => flagsForBoth(prefix, suffix)));
    return [...new Map(all.map((flags) => [String(flags), flags])).values()];
  });

  /** Each with the rules next to the stem, whose flags are those that the stem needs. */
  function* withoutSuffixes(word: string): Generator<[stem: string, inner: Alike]> {
    yield [word, none];
    for (const [base, outer] of suffixes.undo(word)) {
      yield [base, outer];
      if (!outer.some(({ flag }) => continued.has(flag))) continue;
      for (const [stem, inner] of suffixes.undo(base)) {
        const rules = leadingTo(inner, outer);
        if (rules.length > 0) yield [stem, rules];
      }
    }
  }

  return (word) => {
    const found: Stripping[] = [];
    for (const [base, before] of [[word, none] as const, ...prefixes.undo(word)]) {
      const prefix = before === none ? '' : `${before[0].strip}+${before[0].append}-`;
      for (const [stem, after] of withoutSuffixes(base)) {
        const suffix =
          after === none ? '' : `-${after[0].strip}+${base.slice(stem.length - after[0].strip.length)}`;
        const stripping = { stem, needs: needsOf(before, after), affixes: prefix + suffix };
        if (stripping.affixes === '' || (stripping.needs.length > 0 && isStemOf(word, stem)))
          found.push(stripping);
      }
    }
    return found;
  };
}
