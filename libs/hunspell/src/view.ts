// A read-only view of a dictionary's stems, rules and settings, for code that searches or rewrites it.
import { encodingNamed, UTF8 } from './read/encodings.js';
import { flagName } from './read/flags.js';
import { type Settings, Trait } from './settings.js';
import type { AffixTable } from './tables/affixes.js';
import { parseCondition } from './tables/condition.js';
import type { Tables } from './tables/tables.js';
import { NONE, type Trie } from './tables/trie.js';

/** A line of the .dic file. */
export interface StemEntry {
  readonly stem: string;
  /** Sorted. Entries with the same flags share this array. */
  readonly flags: readonly number[];
  /** What its special flags mean: test with `traits & Trait.NoSuggest`. */
  readonly traits: number;
  readonly morphology: string;
}

/** A PFX or SFX line. */
export interface AffixRule {
  readonly flag: number;
  readonly crossProduct: boolean;
  readonly strip: string;
  readonly append: string;
  /** As the file has it; `.` for none. */
  readonly condition: string;
  /** The flags after its slash. */
  readonly continuation: readonly number[];
  /** What the special flags among those mean. */
  readonly traits: number;
  readonly morphology: string;
}

/**
 * The stems, letter by letter in UTF-16 code units. The root is node 0. The children of a node are
 * `firstChild(node)` and the `childCount(node) - 1` nodes after it, in order of `label`. `child` and
 * `value` give -1 for none; `value` is the first entry of the stem that ends at the node. Stems may share
 * nodes and entries, so neither identifies a stem.
 */
export type StemTrie = Pick<Trie, 'child' | 'childCount' | 'firstChild' | 'label' | 'value' | 'get'>;

/**
 * All text is as the files have it: after ICONV and IGNORE (`toInternal`), and before OCONV (`toExternal`).
 * Putting rules on stems overgenerates (NEEDAFFIX, CIRCUMFIX, forbidden forms), so confirm with `check`.
 */
export class DictionaryView {
  /** REP and `ph:` are `replacements`, MAP is `relatedLetters`; `KEY`, `TRY` and the like keep their names. */
  readonly settings: Readonly<Settings>;
  readonly trie: StemTrie;
  /** COMPLEXPREFIXES: `trie` spells the stems backwards. Nothing else in this view is affected. */
  readonly isMirrored: boolean;
  private readonly flagLists = new Map<number, readonly number[]>();
  private readonly ruleLists = new Map<AffixTable, readonly AffixRule[]>();
  private readonly conditions = new Map<string, RegExp>();

  constructor(private readonly tables: Tables) {
    this.settings = tables.settings;
    this.trie = tables.stems.trie;
    this.isMirrored = tables.isMirrored;
  }

  /** The entry after `entry` for the same stem, or -1. */
  nextHomonym(entry: number): number {
    return this.tables.stems.next(entry);
  }

  /** Skip entries with `Trait.CapitalsOnly`: they are not in the file, and only serve words in capitals. */
  traitsOf(entry: number): number {
    return this.tables.stems.traits(entry);
  }

  /** A small number that entries with the same flags share, to key a cache with. */
  flagSetOf(entry: number): number {
    return this.tables.stems.flagSet(entry);
  }

  flagsOf(entry: number): readonly number[] {
    return this.flagList(this.flagSetOf(entry));
  }

  /** The entries of one stem. */
  entriesOf(stem: string): StemEntry[] {
    return this.homonyms(stem, this.trie.get(this.tables.oriented(stem)));
  }

  /** Every entry, in the order of the trie. */
  *entries(): Generator<StemEntry> {
    for (const [key, first] of this.tables.stems.trie.entries())
      yield* this.homonyms(this.tables.oriented(key), first);
  }

  /** The copies that are not in the file, such as `Openoffice`, by which words in capitals are found. */
  *capitalsTwins(): Generator<StemEntry> {
    for (const [key, entry] of this.tables.stems.trie.entries()) {
      const traits = this.traitsOf(entry);
      if (traits & Trait.CapitalsOnly)
        yield { stem: this.tables.oriented(key), flags: this.flagsOf(entry), traits, morphology: '' };
    }
  }

  /** In the order of the file. Built on first use. */
  get prefixes(): readonly AffixRule[] {
    return this.rules(this.isMirrored ? this.tables.suffixes : this.tables.prefixes);
  }

  get suffixes(): readonly AffixRule[] {
    return this.rules(this.isMirrored ? this.tables.prefixes : this.tables.suffixes);
  }

  /** `word` with a prefix rule put on, or undefined if the rule does not fit it. Flags are not looked at. */
  withPrefix(word: string, { strip, append, condition }: AffixRule): string | undefined {
    const fits =
      word.startsWith(strip) && this.leavesEnough(word, strip) && this.holds(condition, word, true);
    return fits ? append + word.slice(strip.length) : undefined;
  }

  withSuffix(word: string, { strip, append, condition }: AffixRule): string | undefined {
    const fits = word.endsWith(strip) && this.leavesEnough(word, strip) && this.holds(condition, word, false);
    return fits ? word.slice(0, word.length - strip.length) + append : undefined;
  }

  /** Flags as they are written after a slash, leaving AF aliases aside. */
  formatFlags(flags: readonly number[]): string {
    const { flagType, encoding } = this.settings;
    const names = flags.map((flag) => flagName(flag, flagType, encodingNamed(encoding) ?? UTF8));
    return names.join(flagType === 'num' ? ',' : '');
  }

  toInternal(word: string): string {
    return this.tables.withoutIgnored(this.tables.convertInput(word));
  }

  toExternal(word: string): string {
    return this.tables.convertOutput(word);
  }

  private leavesEnough(word: string, strip: string): boolean {
    return word.length > strip.length || !!this.settings.FULLSTRIP;
  }

  private holds(condition: string, word: string, atStart: boolean): boolean {
    if (condition === '.') return true;
    const key = atStart ? `^${condition}` : `$${condition}`;
    let pattern = this.conditions.get(key);
    if (!pattern) {
      const source = parseCondition(condition)
        .map(({ letters, negated }) => `[${negated ? '^' : ''}${letters.replace(/[\\\]^-]/g, '\\$&')}]`)
        .join('');
      this.conditions.set(key, (pattern = new RegExp(atStart ? `^${source}` : `${source}$`, 'u')));
    }
    return pattern.test(word);
  }

  private flagList(set: number): readonly number[] {
    if (!this.flagLists.has(set)) this.flagLists.set(set, [...this.tables.flagSets.flags(set)]);
    return this.flagLists.get(set)!;
  }

  private homonyms(stem: string, first: number): StemEntry[] {
    const { stems } = this.tables;
    const found: StemEntry[] = [];
    for (let entry = first; entry !== NONE; entry = stems.next(entry)) {
      const traits = stems.traits(entry);
      if (traits & Trait.CapitalsOnly) continue;
      found.push({ stem, flags: this.flagsOf(entry), traits, morphology: stems.morphology(entry) });
    }
    return found;
  }

  private rules(table: AffixTable): readonly AffixRule[] {
    const known = this.ruleLists.get(table);
    if (known) return known;
    const rules = new Array<AffixRule>(table.size);
    table.ranks.forEach((rank, rule) => {
      rules[rank] = {
        flag: table.flags[rule],
        crossProduct: (table.traits[rule] & Trait.CrossProduct) !== 0,
        strip: this.tables.oriented(table.strip(rule)),
        append: this.tables.oriented(table.append(rule)),
        condition: table.condition(rule),
        continuation: this.flagList(table.continuations[rule]),
        traits: table.traits[rule],
        morphology: table.morphology(rule),
      };
    });
    this.ruleLists.set(table, rules);
    return rules;
  }
}
