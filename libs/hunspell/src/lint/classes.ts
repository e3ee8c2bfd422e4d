// Faults that the flags and the .aff file show by themselves.
import type { RuleLine } from '../read/aff.js';
import { languageOf } from '../settings.js';
import type { SourceDictionary } from '../source/source-dictionary.js';
import { parseCondition } from '../tables/condition.js';
import { atAffixLine, atEntry, type HunspellFinding, type Linting, nameFlags } from './finding.js';

/** Flags that Hunspell's own code gives a meaning in Hungarian. */
const HUNGARIAN_FLAGS = 'FGHIJcx%';
/** Directives that name a flag for other tools, or for older versions of Hunspell. */
const OTHER_FLAG_DIRECTIVES =
  /^(?:LEMMA_PRESENT|COMPOUNDFIRST|COMPOUNDLAST|PSEUDOROOT|ONLYROOT|GENERATE|HU_KOTOHANGZO|SYLLABLENUM)\s+(\S+)/;

/** The flags that mean something besides, or other than, a class of affixes. */
export function directiveFlags({ affixFile: { settings, flags }, parsed }: SourceDictionary): Set<number> {
  const spelt = parsed.source.aff.flatMap((line) => OTHER_FLAG_DIRECTIVES.exec(line)?.[1] ?? []);
  return new Set([
    ...settings.specialFlags.map(([flag]) => flag),
    ...settings.compoundRules.flat().map(({ flag }) => flag),
    ...settings.jointPatterns.flatMap(({ endFlag, beginFlag }) => [endFlag, beginFlag]),
    ...spelt.flatMap((text) => flags.list(text, () => {})),
    ...(languageOf(settings) === 'hu' ? Array.from(HUNGARIAN_FLAGS, (flag) => flag.charCodeAt(0)) : []),
  ]);
}

export function* undefinedFlags({ dictionary }: Linting): Generator<HunspellFinding> {
  const { flags, classes, aliasLines, prefixes, suffixes } = dictionary.affixFile;
  const defined = directiveFlags(dictionary);
  for (const { flag } of classes) defined.add(flag);
  const bySet = flags.sets.map((set) => set.filter((flag) => !defined.has(flag)));
  const about = (set: number): Omit<HunspellFinding, 'file' | 'line' | 'text'> => ({
    rule: 'undefined-flag',
    message: `no class or directive defines ${nameFlags(dictionary, bySet[set])}`,
    cure: 'correct or delete the flag, or define it in the .aff file',
    subject: bySet[set].map((flag) => dictionary.flagName(flag)).join(' '),
  });
  // With aliases, flags are spelt only in the AF table.
  if (flags.aliases.length > 0) {
    const rows = aliasLines.slice(-flags.aliases.length);
    for (const [alias, set] of flags.aliases.entries())
      if (bySet[set].length > 0) yield { ...atAffixLine(dictionary, rows[alias]), ...about(set) };
    return;
  }
  for (const { line, continuation } of [...prefixes, ...suffixes])
    if (bySet[continuation].length > 0) yield { ...atAffixLine(dictionary, line), ...about(continuation) };
  for (const [entry, set] of dictionary.entries.flagSets.entries())
    if (bySet[set].length > 0) yield { ...atEntry(dictionary, entry), ...about(set) };
}

/** The flags of the entries, and those that their rules lead to. */
export function usedFlags(dictionary: SourceDictionary): Set<number> {
  const { sets } = dictionary.affixFile.flags;
  const used = new Set([...new Set(dictionary.entries.flagSets)].flatMap((set) => sets[set]));
  const addContinuations = (rules: readonly RuleLine[]): void => {
    for (const set of new Set(rules.map(({ continuation }) => continuation)))
      for (const flag of sets[set]) used.add(flag);
  };
  // A prefix and a suffix that name each other fit any stem.
  for (const prefix of dictionary.affixFile.prefixes) {
    const namesBack = (flag: number): boolean =>
      dictionary
        .rulesOf(flag)
        .some((rule) => rule.flag !== prefix.flag && sets[rule.continuation].includes(prefix.flag));
    if (!used.has(prefix.flag) && sets[prefix.continuation].some(namesBack)) used.add(prefix.flag);
  }
  for (const flag of used) addContinuations(dictionary.rulesOf(flag));
  return used;
}

export function* unusedClasses({ dictionary }: Linting): Generator<HunspellFinding> {
  const used = usedFlags(dictionary);
  for (const { name, flag, line } of dictionary.affixFile.classes) {
    const spelling = dictionary.flagName(flag);
    if (used.has(flag)) continue;
    yield {
      rule: 'unused-class',
      file: 'aff',
      line,
      text: `${name} ${spelling}`,
      message: `no entry has flag ${spelling}, and no rule in use leads to it`,
      cure: 'delete the class, or give its flag to the entries that need it',
      subject: spelling,
    };
  }
}

export function* duplicateClasses({ dictionary, nameLine }: Linting): Generator<HunspellFinding> {
  const firstLines = new Map<string, number>();
  for (const { name, flag, line } of dictionary.affixFile.classes) {
    const spelling = dictionary.flagName(flag);
    const first = firstLines.get(name + flag);
    if (first === undefined) {
      firstLines.set(name + flag, line);
      continue;
    }
    yield {
      rule: 'duplicate-class',
      file: 'aff',
      line,
      text: `${name} ${spelling}`,
      message: `${name} ${spelling} is also defined at ${nameLine('aff', first)}, so its entries get the rules of both`,
      cure: 'join the two classes, or give one of them another flag',
      subject: spelling,
    };
  }
}

/** Why no word can meet a rule's condition, if none can. */
export function contradictionIn({ strip, condition }: RuleLine, isSuffix: boolean): string | undefined {
  if (condition === '.') return undefined;
  const [tests, letters] = [parseCondition(condition), [...strip]];
  if (tests.some((test) => !test.negated && test.letters === ''))
    return `its condition ${condition} allows no letter`;
  if (isSuffix) {
    tests.reverse();
    letters.reverse();
  }
  const clashes = tests.some(
    (test, at) => at < letters.length && test.letters.includes(letters[at]) === test.negated,
  );
  if (!clashes) return undefined;
  return `it strips "${strip}", but no word that ${isSuffix ? 'ends' : 'begins'} so meets the condition ${condition}`;
}

export function* deadRules({ dictionary }: Linting): Generator<HunspellFinding> {
  const { prefixes, suffixes } = dictionary.affixFile;
  for (const rules of [prefixes, suffixes]) {
    for (const rule of rules) {
      const reason =
        rule.strip || rule.condition.includes('[]') ? contradictionIn(rule, rules === suffixes) : undefined;
      if (!reason) continue;
      yield {
        rule: 'dead-rule',
        ...atAffixLine(dictionary, rule.line),
        message: `this rule can never apply: ${reason}`,
        cure: 'correct what it strips or its condition, or delete it',
      };
    }
  }
}
