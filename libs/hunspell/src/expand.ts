// Lists a dictionary's words in bounded memory. Affixes are put on generously, and each result is looked
// up again: it is kept only if the lookup finds that very derivation first. That one test drops what is
// forbidden or incomplete, and prints a word that has several derivations once, with no record of words.
import { Affixer } from './affixer.js';
import { Case } from './casing.js';
import type { Form } from './check/affix-search.js';
import type { Checker } from './check/checker.js';
import { Trait } from './settings.js';
import type { AffixTable } from './tables/affixes.js';
import type { Tables } from './tables/tables.js';
import { NONE } from './tables/trie.js';

export interface WordCount {
  readonly count: number;
  /** False when there are too many words to count, and `count` comes from a sample. */
  readonly isExact: boolean;
}

const MOST_CACHED_RULES = 2_000_000;
const SAMPLES = 400_000;
/** Beyond this many derivations, counting would take minutes or days. */
const MOST_COUNTED = 20_000_000;

const affixCount = ({ prefix, suffix, outerSuffix }: Form): number =>
  Number(prefix !== NONE) + Number(suffix !== NONE) + Number(outerSuffix !== NONE);

export const isSame = (a: Form, b: Form): boolean =>
  a.entry === b.entry && a.prefix === b.prefix && a.suffix === b.suffix && a.outerSuffix === b.outerSuffix;

export class Expander {
  private readonly tables: Tables;
  private readonly affixer: Affixer;
  /** Suffix classes that bring along a prefix which allows them in turn, and so fit any stem. */
  private readonly selfLicensed: number[];
  private readonly ruleLists = new Map<string, number[]>();
  private cachedRules = 0;

  /** `depth` is the most affixes that a word may have. */
  constructor(
    private readonly checker: Checker,
    private readonly depth: number,
  ) {
    const { suffixes, flagSets } = (this.tables = checker.tables);
    this.affixer = new Affixer(this.tables);
    const granted = new Map<number, Set<number>>();
    const flags = suffixes.flags.filter((flag, rule) => {
      const set = suffixes.continuations[rule];
      if (!granted.has(set)) granted.set(set, new Set(this.grantedByPrefixes(flagSets.flags(set))));
      return granted.get(set)!.has(flag);
    });
    this.selfLicensed = [...new Set(flags)];
  }

  *words(): Generator<string> {
    for (const bare of this.stems()) {
      for (const form of this.derivations(bare)) {
        const word = this.wordOf(form);
        if (word !== undefined) yield word;
      }
    }
  }

  /** An entry with every choice of affixes whose letters fit. Not all of those are words. */
  *derivations(bare: Form): Generator<Form> {
    for (const suffix of this.suffixChoices(bare)) {
      const inner = this.extended(bare, 'suffix', suffix);
      if (!inner) continue;
      for (const outerSuffix of this.outerChoices(inner)) {
        const outer = this.extended(inner, 'outerSuffix', outerSuffix);
        if (!outer) continue;
        for (const prefix of this.prefixChoices(outer)) {
          const form = this.extended(outer, 'prefix', prefix);
          if (form) yield form;
        }
      }
    }
  }

  count(): WordCount {
    const { derivations, words } = this.estimate();
    if (derivations > MOST_COUNTED) return { count: Number(words.toPrecision(2)), isExact: false };
    let count = 0;
    for (const all = this.words(); !all.next().done;) count++;
    return { count, isExact: true };
  }

  /** Knuth's estimate of a tree's size: follow random paths, and weigh each by the choices that it had. */
  estimate(samples = SAMPLES): { derivations: number; words: number } {
    let seed = 1;
    let weight = 0;
    const pick = (choices: readonly number[]): number => {
      seed = (seed * 48271) % 0x7fffffff;
      weight *= choices.length;
      return choices[seed % choices.length];
    };
    const paths = Math.min(200, Math.ceil(samples / this.tables.stems.count));
    const stride = Math.max(1, Math.floor(this.tables.stems.count / samples));
    let passed = 0;
    const totals = { derivations: 0, words: 0 };
    for (const bare of this.stems()) {
      if (passed++ % stride !== 0) continue;
      for (let path = 0; path < paths; path++) {
        weight = stride / paths;
        const inner = this.extended(bare, 'suffix', pick(this.suffixChoices(bare)));
        const outer = inner && this.extended(inner, 'outerSuffix', pick(this.outerChoices(inner)));
        const form = outer && this.extended(outer, 'prefix', pick(this.prefixChoices(outer)));
        if (form) totals.derivations += weight;
        if (this.wordOf(form) !== undefined) totals.words += weight;
      }
    }
    return totals;
  }

  private *stems(): Generator<Form> {
    const { stems } = this.tables;
    const unfit = Trait.CapitalsOnly | Trait.Forbidden | Trait.OnlyInCompound;
    for (const [text, first] of stems.trie.entries()) {
      for (let entry = first; entry !== NONE; entry = stems.next(entry)) {
        if (!(stems.traits(entry) & unfit))
          yield { text, entry, prefix: NONE, suffix: NONE, outerSuffix: NONE };
      }
    }
  }

  private extended(form: Form, slot: 'prefix' | 'suffix' | 'outerSuffix', rule: number): Form | undefined {
    if (rule === NONE) return form;
    const text = this.affixer.apply(
      slot === 'prefix' ? this.tables.prefixes : this.tables.suffixes,
      rule,
      form.text,
    );
    if (!text) return undefined;
    return {
      text,
      entry: form.entry,
      prefix: slot === 'prefix' ? rule : form.prefix,
      suffix: slot === 'suffix' ? rule : form.suffix,
      outerSuffix: slot === 'outerSuffix' ? rule : form.outerSuffix,
    };
  }

  private suffixChoices({ entry }: Form): readonly number[] {
    if (this.depth < 1) return [NONE];
    const set = this.tables.stems.flagSet(entry);
    return this.choices(`suffix ${set}`, this.tables.suffixes, () => {
      const own = this.tables.flagSets.flags(set);
      return [...own, ...this.grantedByPrefixes(own), ...this.selfLicensed];
    });
  }

  private outerChoices({ suffix }: Form): readonly number[] {
    if (suffix === NONE || this.depth < 2) return [NONE];
    const { suffixes, flagSets } = this.tables;
    const set = suffixes.continuations[suffix];
    return this.choices(`outer ${set}`, suffixes, () => flagSets.flags(set));
  }

  private prefixChoices(form: Form): readonly number[] {
    const { stems, prefixes, suffixes, flagSets } = this.tables;
    if (affixCount(form) >= this.depth || prefixes.size === 0) return [NONE];
    const own = stems.flagSet(form.entry);
    const inner = form.suffix === NONE ? 0 : suffixes.continuations[form.suffix];
    const outer = form.outerSuffix === NONE ? 0 : suffixes.continuations[form.outerSuffix];
    return this.choices(`prefix ${own} ${inner} ${outer}`, prefixes, () =>
      [own, inner, outer].flatMap((set) => [...flagSets.flags(set)]),
    );
  }

  /** No affix, then the rules of the classes that `flags` gives. */
  private choices(key: string, table: AffixTable, flags: () => Iterable<number>): readonly number[] {
    let rules = this.ruleLists.get(key);
    if (!rules) {
      rules = [NONE];
      for (const flag of new Set(flags())) for (const rule of table.rulesOf(flag)) rules.push(rule);
      this.cachedRules += rules.length + 20;
      if (this.cachedRules > MOST_CACHED_RULES) {
        this.ruleLists.clear();
        this.cachedRules = 0;
      }
      this.ruleLists.set(key, rules);
    }
    return rules;
  }

  private grantedByPrefixes(flags: Uint16Array): number[] {
    const { prefixes, flagSets } = this.tables;
    const sets = new Set<number>();
    for (const flag of flags)
      for (const rule of prefixes.rulesOf(flag)) sets.add(prefixes.continuations[rule]);
    return [...sets].flatMap((set) => [...flagSets.flags(set)]);
  }

  /** The word to print for a derivation, if it is a word and this is its first derivation. */
  private wordOf(form: Form | undefined): string | undefined {
    if (!form) return undefined;
    const { checker, tables } = this;
    const text = tables.oriented(form.text);
    const hidden = tables.casing.caseOf(text) === Case.Capitalised ? Trait.CapitalsOnly : 0;
    let first = checker.findSimple(form.text, hidden);
    if (first && !this.isListed(first))
      first = checker.search.allAffixed().find((other) => this.isListed(other));
    if (!first || !isSame(first, form)) return undefined;
    // OCONV gives the spelling that people write, but Hunspell accepts it only if ICONV undoes it.
    const written = tables.convertOutput(text);
    const isPlain = checker.clean(written).text === text && !checker.isTooLong(written);
    if (isPlain && !(tables.stems.traits(form.entry) & Trait.Warn)) return written;
    return [written, text].find((word) => checker.check(word));
  }

  private isListed(form: Form): boolean {
    const unfit = Trait.CapitalsOnly | Trait.Forbidden | Trait.OnlyInCompound;
    return affixCount(form) <= this.depth && !(this.tables.stems.traits(form.entry) & unfit);
  }
}
