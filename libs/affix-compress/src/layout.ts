// From lines and classes to entries, rules and flags.
//
// A prefix flag sits on whichever line ends the form, so one paradigm can give each of its forms different
// prefixes. Hunspell also applies a line's prefixes to every form that continues it; where that would be too
// much, the form gets a line of its own, which for a stem is an empty suffix.
import { NONE } from '@lexmill/automaton';
import { Numbering } from './collections.js';
import type { Language, PrefixRule } from './language.js';
import type { Line, Plan } from './plan.js';
import { shareRules } from './share.js';
import { byteLength, slownessOf } from './writable.js';

/** Flags are numbers until they are written. Affix classes are above this one, NEEDAFFIX, and marks below. */
export const NEED_AFFIX = 0;

export interface Entry {
  readonly word: string;
  readonly flags: readonly number[];
}

export interface Rule extends PrefixRule {
  readonly flags: readonly number[];
}

export interface AffixClass {
  readonly kind: 'PFX' | 'SFX';
  readonly flag: number;
  readonly rules: readonly Rule[];
}

export interface Layout {
  readonly entries: readonly Entry[];
  readonly classes: readonly AffixClass[];
}

/** A line whose classes have become a number. */
interface Numbered {
  readonly text: string;
  readonly usage: number;
  readonly list: number;
}

export function layOut(plan: Plan, { usages, prefixClasses }: Omit<Language, 'forms'>): Layout {
  const lists = new Numbering<number[]>();
  const rules = new Numbering<Numbered>();
  const classes = new Numbering<number[]>();
  const numbered = (text: string, usage: number, following: number[]): Numbered => {
    const list = [...new Set(following)].sort((a, b) => a - b);
    return { text, usage, list: lists.number(list.join(), list) };
  };
  const classOf = (lines: Numbered[]): number => {
    const members = lines.map((line) => rules.number(`${line.text} ${line.usage} ${line.list}`, line));
    return classes.number(members.join(), members);
  };

  // By class of the plan: its number here, and the prefixes that all its forms take.
  const numbers: number[] = [];
  const commonPrefixes: (readonly number[])[] = [];
  const needsOwnLine = ({ usage, classes: following }: Line): boolean =>
    usage !== NONE &&
    following.length > 0 &&
    (!usages[usage].bare ||
      following.some((next) =>
        usages[usage].prefixes.some((prefix) => !commonPrefixes[next].includes(prefix)),
      ));
  for (const lines of plan.classes) {
    const split = lines.flatMap((line) => {
      const following = line.classes.map((next) => numbers[next]);
      return needsOwnLine(line)
        ? [numbered(line.text, line.usage, []), numbered(line.text, NONE, following)]
        : [numbered(line.text, line.usage, following)];
    });
    numbers.push(classOf(split));
    // A prefix would satisfy the NEEDAFFIX of a suffix that is only a link, so such a class shares none.
    let common = split[0].usage === NONE ? [] : usages[split[0].usage].prefixes;
    for (const { usage } of split) {
      common = common.filter(
        (prefix) => usage !== NONE && usages[usage].bare && usages[usage].prefixes.includes(prefix),
      );
    }
    commonPrefixes.push(common);
  }
  const stems = plan.stems.map((line) => {
    const following = line.classes.map((next) => numbers[next]);
    if (!needsOwnLine(line)) return numbered(line.text, line.usage, following);
    return numbered(line.text, NONE, [...following, classOf([numbered('', line.usage, [])])]);
  });

  const ruleBytes = rules.values.map(({ text, usage, list }) => {
    const hasFlags = usage !== 0 || lists.values[list].length > 0;
    return 'SFX xx 0  .\n'.length + byteLength(text) + slownessOf(text.length) + (hasFlags ? 4 : 0);
  });
  const sharing = shareRules(classes.values, lists.values, ruleBytes);
  const firstSuffixFlag = 1 + prefixClasses.length;
  const flagLists = new Map<string, number[]>();
  const flagsOf = ({ usage, list }: Numbered, marks: readonly number[] = []): number[] => {
    const key = `${usage} ${list} ${marks}`;
    if (!flagLists.has(key)) {
      const { bare, prefixes } = usages[usage] ?? { bare: false, prefixes: [] };
      const suffixes = sharing.flagLists[list].map((flag) => firstSuffixFlag + flag);
      flagLists.set(key, [
        ...(bare ? [] : [NEED_AFFIX]),
        ...prefixes.map((prefix) => 1 + prefix),
        ...suffixes,
        ...marks,
      ]);
    }
    return flagLists.get(key)!;
  };
  const suffixRule = (line: Numbered): Rule => ({
    strip: '',
    append: line.text,
    condition: '.',
    flags: flagsOf(line),
  });
  return {
    entries: stems.map((line, at) => ({ word: line.text, flags: flagsOf(line, plan.stems[at].marks) })),
    classes: [
      ...prefixClasses.map((members, prefix): AffixClass => {
        return { kind: 'PFX', flag: 1 + prefix, rules: members.map((rule) => ({ ...rule, flags: [] })) };
      }),
      ...sharing.flags.map((members, flag): AffixClass => {
        return {
          kind: 'SFX',
          flag: firstSuffixFlag + flag,
          rules: members.map((rule) => suffixRule(rules.values[rule])),
        };
      }),
    ],
  };
}
