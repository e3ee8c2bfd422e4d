import { NONE } from '@lexmill/automaton';
import { type LetterTest, parseCondition } from '@lexmill/hunspell/internal';
import { type Language, plainLanguage, type Usage, Usages } from './language.js';
import { EMPTY, WordSets } from './word-sets.js';

/** The words of `set` that begin as `tests` ask. */
function matching(sets: WordSets, set: number, tests: readonly LetterTest[]): number {
  if (tests.length === 0) return set;
  const [{ letters, negated }, ...rest] = tests;
  const arcs = sets.arcs(set).filter(([unit]) => letters.includes(unit) !== negated);
  return sets.graft(arcs.map(([unit, target]) => [unit, matching(sets, target, rest)]));
}

function formsWhere(sets: WordSets, { forms, usages }: Language, test: (usage: Usage) => boolean): number {
  const passes = usages.map(test);
  return passes.includes(true) ? sets.add(forms, (usage) => (passes[usage] ? 0 : NONE)) : EMPTY;
}

/** All the words of a finite language, with every prefix put on, as a set whose values are 0. */
export function expand(sets: WordSets, language: Language): number {
  const { prefixClasses, fullStrip } = language;
  const parts: [string, number][] = [['', formsWhere(sets, language, ({ bare }) => bare)]];
  prefixClasses.forEach((rules, number) => {
    const taking = formsWhere(sets, language, ({ prefixes }) => prefixes.includes(number));
    const rests = new Map<string, number>();
    for (const { strip, append, condition } of rules) {
      const key = `${strip} ${condition}`;
      if (!rests.has(key)) {
        const rest = sets.after(matching(sets, taking, parseCondition(condition)), strip);
        rests.set(key, fullStrip ? rest : sets.difference(rest, sets.leaf()));
      }
      parts.push([append, rests.get(key)!]);
    }
  });
  return sets.difference(sets.graft(parts), sets.leaf());
}

/**
 * Languages that together have every word of `language` that is not in `removed`, and few that are. A form
 * goes if it is removed itself, and loses each class of prefixes with which it makes only removed words.
 * Any other words that this loses make up the second language.
 */
export function withoutWords(sets: WordSets, language: Language, removed: number): Language[] {
  if (removed === EMPTY) return [language];
  const remaining = sets.difference(expand(sets, language), removed);
  const usages = new Usages();
  const valued = new WordSets((one, other) => usages.unite(one, other));
  const withUsage = (forms: number, usage: number): number =>
    valued.add(sets.extract(sets.difference(forms, removed)), () => usage);
  const kept = language.prefixClasses.map((rules, number) => {
    const useful = rules.map(({ strip, append, condition }) =>
      matching(sets, sets.prepend(strip, sets.after(remaining, append)), parseCondition(condition)),
    );
    const taking = formsWhere(sets, language, ({ prefixes }) => prefixes.includes(number));
    return withUsage(
      sets.intersection(taking, sets.unionOf([...new Set(useful)])),
      usages.number(false, [number]),
    );
  });
  kept.push(
    withUsage(
      formsWhere(sets, language, ({ bare }) => bare),
      usages.number(true, []),
    ),
  );
  const forms = valued.unionOf(kept);
  const trimmed = { ...language, forms: valued.extract(forms), usages: usages.list };
  const lost = sets.difference(remaining, expand(sets, trimmed));
  return [
    ...(forms === EMPTY ? [] : [trimmed]),
    ...(lost === EMPTY ? [] : [plainLanguage(sets.extract(lost))]),
  ];
}
