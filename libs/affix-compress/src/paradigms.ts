// What the entries of a Hunspell dictionary mean, as sets of forms. Nothing is expanded word by word:
// stems with the same flags, and the same letters wherever a condition looks, share one set of endings.
import {
  type AffixRule,
  type DictionaryView,
  type LetterTest,
  parseCondition,
  type StemEntry,
  Trait,
} from '@lexmill/hunspell/internal';
import { groupBy } from './collections.js';
import { type Language, type PrefixRule, Usages } from './language.js';
import { EMPTY, WordSets } from './word-sets.js';

/** What may follow a text. `sets[n]` follows it without its last `n` code units. */
interface Endings {
  readonly sets: readonly number[];
  /** How many code units at the end of the text decided this. */
  readonly reach: number;
}

/** The rules of one flag that fit the same texts. */
interface SuffixGroup {
  readonly strip: string;
  /** From the last letter backwards. */
  readonly tests: readonly LetterTest[];
  readonly rules: readonly AffixRule[];
}

/** What a first suffix lets a second one do. */
interface Licence {
  readonly bare: boolean;
  readonly prefixes: readonly number[];
}

/** Stands before a stem, so that a cached answer for a whole stem is not taken for a longer one. */
const START = '\0';

/** Remembers endings by as much of the text as decided them. */
class EndingsCache {
  private readonly known = new Map<string, { reach: number; byTail: Map<string, Endings> }>();

  get(key: string, text: string, compute: () => Endings): Endings {
    if (!this.known.has(key)) this.known.set(key, { reach: 0, byTail: new Map() });
    const known = this.known.get(key)!;
    const tail = (length: number): string => text.slice(Math.max(0, text.length - length));
    for (let length = 0; length <= known.reach; length++) {
      const endings = known.byTail.get(tail(length));
      if (endings && endings.reach <= length) return endings;
    }
    const endings = compute();
    known.reach = Math.max(known.reach, endings.reach);
    known.byTail.set(tail(endings.reach), endings);
    return endings;
  }
}

export class Paradigms {
  readonly usages = new Usages();
  readonly sets = new WordSets((one, other) => this.usages.unite(one, other));
  /** The prefix rules, in classes whose members combine with the same stems and suffixes. */
  readonly prefixClasses: readonly (readonly AffixRule[])[];
  private readonly suffixes = new Map<number, SuffixGroup[]>();
  /** Suffix flags that a prefix can give to a stem. */
  private readonly granted: readonly number[];
  private readonly cache = new EndingsCache();
  private readonly listKeys = new Map<readonly number[], number>();

  constructor(private readonly view: DictionaryView) {
    const standsAlone = (rule: AffixRule): boolean => !(rule.traits & Trait.OnlyInCompound);
    this.prefixClasses = groupBy(view.prefixes.filter(standsAlone), (rule) =>
      [rule.flag, rule.crossProduct, rule.continuation].join(),
    );
    for (const rules of groupBy(view.suffixes, (rule) => `${rule.flag} ${rule.strip} ${rule.condition}`)) {
      const [{ flag, strip, condition }] = rules;
      if (!this.suffixes.has(flag)) this.suffixes.set(flag, []);
      this.suffixes.get(flag)!.push({ strip, tests: parseCondition(condition).reverse(), rules });
    }
    const continuations = new Set(this.prefixClasses.flatMap(([rule]) => rule.continuation));
    this.granted = [...continuations].filter((flag) => this.suffixes.has(flag));
  }

  /** The forms of an entry, as texts with the sets that follow them. */
  formsOf({ stem, flags, traits }: Omit<StemEntry, 'morphology'>): [text: string, set: number][] {
    if (traits & Trait.OnlyInCompound) return [];
    const text = START + stem;
    const { sets } = this.cache.get(`stem ${this.keyOf(flags)}`, text, () => {
      const prefixes = this.prefixesWhere((prefix) => flags.includes(prefix.flag));
      const suffixed = [...new Set([...flags, ...this.granted])].map((flag) => {
        const isOwn = flags.includes(flag);
        const key = `first ${flag} ${isOwn} ${prefixes}`;
        return this.cache.get(key, text, () => this.firstSuffixes(text, flag, isOwn, prefixes));
      });
      const alone = prefixes.filter((prefix) => !(this.prefixClasses[prefix][0].traits & Trait.NeedAffix));
      return this.unite([{ sets: [this.leaf(!(traits & Trait.NeedAffix), alone)], reach: 0 }, ...suffixed]);
    });
    return sets.map((set, cut) => [stem.slice(0, stem.length - cut), set]);
  }

  /** The words of an entry, one at a time, some perhaps twice. */
  *wordsOf(entry: Omit<StemEntry, 'morphology'>): Generator<string> {
    const { sets, view } = this;
    for (const [text, set] of this.formsOf(entry)) {
      for (const ending of sets.words(set)) {
        const { bare, prefixes } = this.usages.list[sets.states.values[sets.after(set, ending)]];
        if (bare) yield text + ending;
        for (const rule of prefixes.flatMap((prefix) => this.prefixClasses[prefix])) {
          const word = view.withPrefix(text + ending, rule);
          if (word) yield word;
        }
      }
    }
  }

  languageOf(entries: Iterable<Omit<StemEntry, 'morphology'>>): Language {
    const pairs: [string, number][] = [];
    for (const entry of entries) pairs.push(...this.formsOf(entry));
    const plain = ({ strip, append, condition }: PrefixRule): PrefixRule => ({ strip, append, condition });
    return {
      forms: this.sets.extract(this.sets.graft(pairs)),
      usages: this.usages.list,
      prefixClasses: this.prefixClasses.map((rules) => rules.map(plain)),
      fullStrip: this.view.settings.FULLSTRIP,
    };
  }

  /** `isOwn` says that the stem has the flag, and so needs no prefix to give it. */
  private firstSuffixes(text: string, flag: number, isOwn: boolean, ofStem: readonly number[]): Endings {
    return this.applyRules(text, flag, (rule, kept, add) => {
      if (rule.traits & Trait.OnlyInCompound) return 0;
      const crossing = this.prefixesWhere(
        (prefix, number) =>
          prefix.crossProduct &&
          rule.crossProduct &&
          (ofStem.includes(number) || rule.continuation.includes(prefix.flag)) &&
          (isOwn || prefix.continuation.includes(flag)) &&
          !((prefix.traits ^ rule.traits) & Trait.Circumfix),
      );
      const bare = isOwn && !(rule.traits & Trait.Circumfix);
      const complete = crossing.filter(
        (prefix) => !(this.prefixClasses[prefix][0].traits & rule.traits & Trait.NeedAffix),
      );
      add(rule.append, 0, this.leaf(bare && !(rule.traits & Trait.NeedAffix), complete));
      if (rule.continuation.length === 0 || (!bare && crossing.length === 0)) return 0;

      const { sets, reach } = this.secondSuffixes(kept + rule.append, rule.continuation, {
        bare,
        prefixes: crossing,
      });
      sets.forEach((set, cut) => {
        const left = rule.append.length - cut;
        add(rule.append.slice(0, Math.max(0, left)), Math.max(0, -left), set);
      });
      return reach - rule.append.length;
    });
  }

  private secondSuffixes(text: string, flags: readonly number[], licence: Licence): Endings {
    const context = `${licence.bare} ${licence.prefixes}`;
    const ofFlag = (flag: number): Endings =>
      this.applyRules(text, flag, (rule, _, add) => {
        const prefixes = this.prefixesWhere(
          (prefix, number) =>
            prefix.crossProduct &&
            rule.crossProduct &&
            (rule.continuation.includes(prefix.flag) ? licence.bare : licence.prefixes.includes(number)),
        );
        add(rule.append, 0, this.leaf(licence.bare, prefixes));
        return 0;
      });
    return this.cache.get(`list ${this.keyOf(flags)} ${context}`, text, () =>
      this.unite(flags.map((flag) => this.cache.get(`second ${flag} ${context}`, text, () => ofFlag(flag)))),
    );
  }

  /**
   * Calls `visit` for each rule of `flag` that fits `text`, with what its strip leaves. `visit` adds sets that
   * follow that, less `cut` more code units, and returns how far into it it looked.
   */
  private applyRules(
    text: string,
    flag: number,
    visit: (rule: AffixRule, kept: string, add: (ending: string, cut: number, set: number) => void) => number,
  ): Endings {
    const byCut: [string, number][][] = [];
    let reach = 0;
    for (const group of this.suffixes.get(flag) ?? []) {
      const { fits, looked } = this.match(text, group);
      reach = Math.max(reach, looked);
      if (!fits) continue;
      const { length } = group.strip;
      const kept = text.slice(0, text.length - length);
      const add = (ending: string, cut: number, set: number): void =>
        void (byCut[length + cut] ??= []).push([ending, set]);
      for (const rule of group.rules) reach = Math.max(reach, length + Math.max(0, visit(rule, kept, add)));
    }
    return { sets: Array.from(byCut, (pairs) => this.sets.graft(pairs ?? [])), reach };
  }

  private match(text: string, { strip, tests }: SuffixGroup): { fits: boolean; looked: number } {
    let at = text.length;
    for (const { letters, negated } of tests) {
      const end = at;
      at -= (text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1;
      if (at < START.length || letters.includes(text.slice(at, end)) === negated) {
        return { fits: false, looked: text.length - at };
      }
    }
    const tested = text.length - at;
    for (let count = 1; count <= strip.length; count++) {
      if (text.at(-count) !== strip.at(-count)) return { fits: false, looked: Math.max(tested, count) };
    }
    const needed = strip && !this.view.settings.FULLSTRIP ? strip.length + 1 : strip.length;
    return { fits: text.length - START.length >= needed, looked: Math.max(tested, needed) };
  }

  private unite(all: readonly Endings[]): Endings {
    const cuts = Math.max(0, ...all.map(({ sets }) => sets.length));
    return {
      sets: Array.from({ length: cuts }, (_, cut) =>
        this.sets.unionOf(all.map(({ sets }) => sets[cut] ?? EMPTY)),
      ),
      reach: Math.max(0, ...all.map(({ reach }) => reach)),
    };
  }

  private leaf(bare: boolean, prefixes: readonly number[]): number {
    return bare || prefixes.length > 0 ? this.sets.leaf(this.usages.number(bare, prefixes)) : EMPTY;
  }

  private prefixesWhere(test: (prefix: AffixRule, number: number) => boolean): number[] {
    const numbers: number[] = [];
    this.prefixClasses.forEach(([rule], number) => test(rule, number) && numbers.push(number));
    return numbers;
  }

  /** Equal lists of flags are one array in a view. */
  private keyOf(flags: readonly number[]): number {
    if (!this.listKeys.has(flags)) this.listKeys.set(flags, this.listKeys.size);
    return this.listKeys.get(flags)!;
  }
}
