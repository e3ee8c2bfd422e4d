import { NONE } from '@lexmill/automaton';
import { type LetterTest, parseCondition } from '@lexmill/hunspell/internal';
import type { Language, Usage } from './language.js';
import { EMPTY, type WordSets } from './word-sets.js';

/** The words of `set` that begin as `tests` ask. */
function matching(sets: WordSets, set: number, tests: readonly LetterTest[]): number {
  if (tests.length === 0) return set;
  const [{ letters, negated }, ...rest] = tests;
  const arcs = sets.arcs(set).filter(([unit]) => letters.includes(unit) !== negated);
  return sets.graft(arcs.map(([unit, target]) => [unit, matching(sets, target, rest)]));
}

/** All the words of a finite language, with every prefix put on, as a set whose values are 0. */
export function expand(sets: WordSets, { forms, usages, prefixClasses, fullStrip }: Language): number {
  const formsWhere = (test: (usage: Usage) => boolean): number => {
    const passes = usages.map(test);
    return passes.includes(true) ? sets.add(forms, (usage) => (passes[usage] ? 0 : NONE)) : EMPTY;
  };
  const parts: [string, number][] = [['', formsWhere(({ bare }) => bare)]];
  prefixClasses.forEach((rules, number) => {
    const taking = formsWhere(({ prefixes }) => prefixes.includes(number));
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
