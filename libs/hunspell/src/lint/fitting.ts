// Which rules fit which stems: a flag none of whose rules fits its entry, and a rule that fits no entry.
import { Affixer } from '../affixer.js';
import type { RuleLine } from '../read/aff.js';
import type { SourceDictionary } from '../source/source-dictionary.js';
import type { AffixTable } from '../tables/affixes.js';
import { parseCondition } from '../tables/condition.js';
import { NONE } from '../tables/trie.js';
import { contradictionIn, directiveFlags } from './classes.js';
import { atAffixLine, atEntry, type HunspellFinding, type Linting, nameFlags } from './finding.js';

const MOST_FORMS_TRIED = 5000;

/** The rules of one flag at one end of the word. A verdict depends on only a few letters, so it is kept by them. */
class ClassFitter {
  readonly rules: readonly number[];
  /** One more than the most code units that a rule looks at. */
  readonly reach: number;
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly affixer: Affixer,
    private readonly table: AffixTable,
    flag: number,
  ) {
    this.rules = table.rulesOf(flag);
    const conditions = new Set(this.rules.map((rule) => table.condition(rule)));
    const tested = [...conditions].map(
      (condition) => parseCondition(condition).length * (/[^\0-\uffff]/u.test(condition) ? 2 : 1),
    );
    this.reach =
      1 + this.rules.reduce((most, rule) => Math.max(most, table.strip(rule).length), Math.max(0, ...tested));
  }

  edgeOf(text: string): string {
    return this.table.isSuffix ? text.slice(-this.reach) : text.slice(0, this.reach);
  }

  fits(rule: number, text: string): boolean {
    return this.affixer.apply(this.table, rule, text) !== undefined;
  }

  anyFits(text: string): boolean {
    const edge = this.edgeOf(text);
    let verdict = this.verdicts.get(edge);
    if (verdict === undefined)
      this.verdicts.set(edge, (verdict = this.rules.some((rule) => this.fits(rule, text))));
    return verdict;
  }
}

function fittersOf(dictionary: SourceDictionary, table: AffixTable): Map<number, ClassFitter> {
  const affixer = new Affixer(dictionary.checker.tables);
  return new Map(Array.from(new Set(table.flags), (flag) => [flag, new ClassFitter(affixer, table, flag)]));
}

export function* idleFlags({ dictionary }: Linting): Generator<HunspellFinding> {
  const { tables } = dictionary.checker;
  const [atStart, atEnd] = [tables.prefixes, tables.suffixes].map((table) => fittersOf(dictionary, table));
  const special = directiveFlags(dictionary);
  const longestStrip = [...atEnd.values()].reduce((most, { reach }) => Math.max(most, reach - 1), 0);
  /** A prefix goes on after the suffixes, which may have changed even the first letters of a short stem. */
  const fitsSuffixed = (fitter: ClassFitter, stem: string, entry: number): boolean => {
    if (stem.length >= fitter.reach + 2 * longestStrip) return false;
    let tried = 0;
    for (const { text, prefix } of dictionary.candidates(stem, entry)) {
      if (++tried > MOST_FORMS_TRIED || (prefix === NONE && fitter.anyFits(text))) return true;
    }
    return false;
  };
  for (const [entry, stem] of dictionary.entries.words.entries()) {
    const text = tables.oriented(stem);
    // The capitalised copy of a stem such as NATO has its flags too.
    const twin = tables.oriented(tables.casing.capitalised(stem));
    const idle = dictionary.flagsOf(entry).filter((flag) => {
      const [prefixes, suffixes] = [atStart.get(flag), atEnd.get(flag)];
      if ((!prefixes && !suffixes) || suffixes?.anyFits(text) || prefixes?.anyFits(text) || special.has(flag))
        return false;
      const hasTwin = dictionary.capitalsTwins.get(tables.oriented(twin)) === entry;
      if (hasTwin && (suffixes?.anyFits(twin) || prefixes?.anyFits(twin))) return false;
      return !prefixes || !fitsSuffixed(prefixes, stem, entry);
    });
    if (idle.length === 0) continue;
    yield {
      rule: 'idle-flag',
      ...atEntry(dictionary, entry),
      message: `no rule of ${nameFlags(dictionary, idle)} fits "${stem}", so that gives it no form`,
      cure: 'delete the flag, or use the class that was meant',
      subject: idle.map((flag) => dictionary.flagName(flag)).join(' '),
    };
  }
}

/** Only for rules that go straight on stems: those of a class that no rule leads to. */
export function* unusedRules({ dictionary }: Linting): Generator<HunspellFinding> {
  const { tables } = dictionary.checker;
  const { prefixes, suffixes, flags } = dictionary.affixFile;
  const continuations = new Set([...prefixes, ...suffixes].map(({ continuation }) => continuation));
  const continued = new Set([...continuations].flatMap((set) => flags.sets[set]));
  const edges = new Map<number, { fitter: ClassFitter; texts: Set<string> }>();
  for (const [flag, fitter] of fittersOf(dictionary, tables.suffixes))
    if (!continued.has(flag)) edges.set(flag, { fitter, texts: new Set() });
  for (const [stem, entry] of [
    ...dictionary.entries.words.map((word, at) => [word, at] as const),
    ...dictionary.capitalsTwins,
  ]) {
    for (const flag of dictionary.flagsOf(entry)) {
      const seen = edges.get(flag);
      seen?.texts.add(seen.fitter.edgeOf(tables.oriented(stem)));
    }
  }
  const lines: readonly RuleLine[] = tables.isMirrored ? prefixes : suffixes;
  for (const [flag, { fitter, texts }] of edges) {
    const stems = [...texts];
    const verdicts = new Map<string, boolean>();
    for (const rule of stems.length > 0 ? fitter.rules : []) {
      const source = lines[tables.suffixes.ranks[rule]];
      const key = `${source.strip} ${source.condition}`;
      if (!verdicts.has(key))
        verdicts.set(
          key,
          stems.some((stem) => fitter.fits(rule, stem)),
        );
      if (verdicts.get(key) || contradictionIn(source, !tables.isMirrored)) continue;
      yield {
        rule: 'unused-rule',
        ...atAffixLine(dictionary, source.line),
        message: `this rule fits none of the entries with flag ${dictionary.flagName(flag)}`,
        cure: 'check its condition, or delete it',
      };
    }
  }
}
