// A dictionary together with its source, for tools that must name the line behind a word.
import { formsInAnyCase } from '../analyze.js';
import { bareForm, type Form, stemOf } from '../check/affix-search.js';
import { Checker } from '../check/checker.js';
import { Expander, isSame } from '../expand.js';
import type { AffixFile, RuleLine } from '../read/aff.js';
import { type EntryLines, fieldsStart } from '../read/dic.js';
import { flagName } from '../read/flags.js';
import { Trait } from '../settings.js';
import { compileParsed, type Parsed, parseHunspell, traitsOfSets } from '../tables/compile.js';
import { needsCapitalsTwin } from '../tables/stems.js';
import { Tables } from '../tables/tables.js';
import { NONE } from '../tables/trie.js';

export interface HunspellFiles {
  readonly aff: Uint8Array;
  /** Text when its words need not be in the encoding of the .aff file. */
  readonly dic: Uint8Array | string;
}

/** How a word, or a part of a compound, is made. */
export interface Derivation {
  readonly word: string;
  /** A place in `entries`. */
  readonly entry: number;
  /** The prefixes, then the suffixes from the stem outwards. */
  readonly rules: readonly RuleLine[];
}

const COMPOUNDING =
  Trait.Compound | Trait.CompoundBegin | Trait.CompoundMiddle | Trait.CompoundEnd | Trait.InCompoundRule;

export class SourceDictionary {
  readonly parsed: Parsed;
  readonly entries: EntryLines;
  readonly affixFile: AffixFile;
  private readonly setTraits: readonly number[];
  private readonly classes = new Map<number, RuleLine[]>();
  private readonly reachedBySet = new Map<number, ReadonlySet<number>>();
  private readonly compoundingSets = new Map<number, boolean>();
  private compiled?: { readonly checker: Checker; readonly expander: Expander };
  private stems?: { readonly first: Map<string, number>; readonly next: Int32Array };
  private twins?: Map<string, number>;

  /** `name` is the files' path without the extension. Nothing is compiled until a word is looked up. */
  constructor({ aff, dic }: HunspellFiles, name: string) {
    this.parsed = parseHunspell(aff, dic, name);
    this.entries = this.parsed.entries;
    this.affixFile = this.parsed.affixFile;
    this.setTraits = traitsOfSets(this.affixFile.flags.sets, this.affixFile.settings);
    for (const rule of [...this.affixFile.prefixes, ...this.affixFile.suffixes]) {
      if (!this.classes.get(rule.flag)?.push(rule)) this.classes.set(rule.flag, [rule]);
    }
  }

  get size(): number {
    return this.entries.words.length;
  }

  get checker(): Checker {
    if (!this.compiled) {
      const checker = new Checker(new Tables(compileParsed(this.parsed)));
      this.compiled = { checker, expander: new Expander(checker, Infinity) };
    }
    return this.compiled.checker;
  }

  /** An entry as its line spells it, without the morphological fields. */
  entryText(entry: number): string {
    const line = this.parsed.source.dic[this.entries.lines[entry] - 1];
    const fields = fieldsStart(line);
    return fields < 0 ? line : line.slice(0, fields);
  }

  /** A line of the .aff file with single spaces, and no comment. */
  affixText(line: number): string {
    const fields = this.parsed.source.aff[line - 1].trim().split(/[ \t]+/);
    // A flag that is one byte of no UTF-8 character is shown as Latin-1, as `flagName` shows it.
    return fields
      .slice(0, fields[0] === 'AF' ? 2 : fields[4]?.startsWith('#') ? 4 : 5)
      .join(' ')
      .replace(/[\udc80-\udcff]/gu, (stray) => String.fromCharCode(stray.charCodeAt(0) & 0xff));
  }

  flagName(flag: number): string {
    return flagName(flag, this.affixFile.settings.flagType, this.parsed.source.encoding);
  }

  flagsOf(entry: number): readonly number[] {
    return this.affixFile.flags.sets[this.entries.flagSets[entry]];
  }

  traitsOf(entry: number): number {
    return this.setTraits[this.entries.flagSets[entry]];
  }

  /** The PFX and SFX rules that a flag stands for. */
  rulesOf(flag: number): readonly RuleLine[] {
    return this.classes.get(flag) ?? [];
  }

  /** The flags of a set, and all those that their rules continue with. */
  flagsReached(set: number): ReadonlySet<number> {
    let reached = this.reachedBySet.get(set);
    if (!reached) {
      const { sets } = this.affixFile.flags;
      const flags = new Set(sets[set]);
      const seen = new Set([set]);
      for (const flag of flags) {
        for (const { continuation } of this.rulesOf(flag)) {
          if (seen.has(continuation)) continue;
          seen.add(continuation);
          for (const next of sets[continuation]) flags.add(next);
        }
      }
      this.reachedBySet.set(set, (reached = flags));
    }
    return reached;
  }

  /** Whether the entry, or some form of it, may be a part of a compound. */
  joinsCompounds(entry: number): boolean {
    if (this.traitsOf(entry) & COMPOUNDING) return true;
    const set = this.entries.flagSets[entry];
    if (!this.compoundingSets.has(set)) {
      const joins = this.affixFile.settings.specialFlags.some(
        ([flag, trait]) => trait & COMPOUNDING && this.flagsReached(set).has(flag),
      );
      this.compoundingSets.set(set, joins);
    }
    return this.compoundingSets.get(set)!;
  }

  /** The entries of one stem, in the order of the file. */
  homonyms(stem: string): number[] {
    if (!this.stems) {
      const { words } = this.entries;
      this.stems = { first: new Map(), next: new Int32Array(words.length) };
      for (let entry = words.length - 1; entry >= 0; entry--) {
        this.stems.next[entry] = this.stems.first.get(words[entry]) ?? NONE;
        this.stems.first.set(words[entry], entry);
      }
    }
    const found: number[] = [];
    for (let entry = this.stems.first.get(stem) ?? NONE; entry !== NONE; entry = this.stems.next[entry])
      found.push(entry);
    return found;
  }

  /** The capitalised copies that Hunspell makes, such as `Openoffice`, each with the entry that it copies. */
  get capitalsTwins(): ReadonlyMap<string, number> {
    if (!this.twins) {
      const { casing } = this.checker.tables;
      const twins = (this.twins = new Map<string, number>());
      this.entries.words.forEach((word, entry) => {
        if (!needsCapitalsTwin(casing.caseOf(word), this.entries.flagSets[entry], this.traitsOf(entry)))
          return;
        if (!twins.has(casing.capitalised(word))) twins.set(casing.capitalised(word), entry);
      });
    }
    return this.twins;
  }

  /** Each way to read a word; for a compound, its parts. None if it is wrong, a number, or right only in pieces. */
  derivationsOf(word: string): { derivations: Derivation[]; isCompound: boolean } {
    const { checker } = this;
    if (!checker.check(word) || !checker.parts) return { derivations: [], isCompound: false };
    const { parts } = checker;
    const forms = parts.length > 1 ? parts : formsInAnyCase(checker, checker.clean(word));
    const derivations = (forms.length > 0 ? forms : parts).map((form) => this.derivation(form));
    return { derivations, isCompound: parts.length > 1 };
  }

  /** The words of an entry, compounds aside. One that several rules make comes once for each. */
  *formsOf(entry: number): Generator<Derivation> {
    if (this.traitsOf(entry) & (Trait.Forbidden | Trait.OnlyInCompound)) return;
    for (const form of this.candidates(this.entries.words[entry], entry)) {
      if (this.lookUp(form.text).some((other) => isSame(other, form))) yield this.derivation(form);
    }
  }

  /** A stem with every choice of affixes whose letters fit. Without `entry`, the stem is a capitalised copy. */
  candidates(stem: string, entry?: number): Generator<Form> {
    const { tables } = this.checker;
    const text = tables.oriented(stem);
    const place = entry === undefined ? 0 : this.homonyms(stem).indexOf(entry);
    return this.compiled!.expander.derivations(bareForm(text, tables.stems.trie.get(text) + place));
  }

  /** Every form that spells `text` exactly, forbidden ones too, in the order in which Hunspell tries them. */
  lookUp(text: string): Form[] {
    const { search, tables } = this.checker;
    const bare: Form[] = [];
    for (let entry = search.load(text); entry !== NONE; entry = tables.stems.next(entry)) {
      if (!(tables.stems.traits(entry) & Trait.NeedAffix)) bare.push(bareForm(text, entry));
    }
    return bare.concat(search.allAffixed());
  }

  /** The place in `entries` of a form's entry. */
  entryOf(form: Form): number {
    const { tables } = this.checker;
    const kept = stemOf(form, tables);
    const stem = tables.oriented(kept);
    if (tables.stems.traits(form.entry) & Trait.CapitalsOnly) return this.capitalsTwins.get(stem)!;
    return this.homonyms(stem)[form.entry - tables.stems.trie.get(kept)];
  }

  derivation(form: Form): Derivation {
    const { tables } = this.checker;
    const { prefixes, suffixes } = this.affixFile;
    const [atStart, atEnd] = tables.isMirrored ? [suffixes, prefixes] : [prefixes, suffixes];
    const rules: RuleLine[] = [];
    if (form.prefix !== NONE) rules.push(atStart[tables.prefixes.ranks[form.prefix]]);
    for (const rule of [form.suffix, form.outerSuffix])
      if (rule !== NONE) rules.push(atEnd[tables.suffixes.ranks[rule]]);
    if (tables.isMirrored) rules.reverse();
    return { word: this.written(form), entry: this.entryOf(form), rules };
  }

  /** A form as people write it. */
  written(form: Form): string {
    const { tables } = this.checker;
    const text = tables.oriented(form.text);
    const converted = tables.convertOutput(text);
    return converted === text || this.checker.clean(converted).text === text ? converted : text;
  }
}
