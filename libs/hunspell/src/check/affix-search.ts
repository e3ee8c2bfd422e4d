// Finds the stem and the affixes of one word, or of one part of a compound.
//
// Which analysis comes first matters, since its entry decides whether the word is forbidden, keeps its
// case or may be suggested. Hunspell's order is: a prefix, with or without a suffix; a suffix; two
// suffixes; a prefix and two suffixes. Shorter affixes come first, and then later rules.
import { Trait } from '../settings.js';
import type { AffixTable } from '../tables/affixes.js';
import type { FlagSets } from '../tables/pools.js';
import type { StemTable } from '../tables/stems.js';
import type { Tables } from '../tables/tables.js';
import { NONE, ROOT } from '../tables/trie.js';
import { LONGEST_CANDIDATE, Spelling } from './spelling.js';

/** An entry with the rules that make `text` of it. An absent affix is NONE. */
export interface Form {
  readonly text: string;
  readonly entry: number;
  readonly prefix: number;
  readonly suffix: number;
  readonly outerSuffix: number;
}

/** Where a form stands. `Anywhere` is inside a compound, with no limit on its affixes. */
export const Place = { Alone: 0, Head: 1, Tail: 2, Anywhere: 3 } as const;
export type Place = (typeof Place)[keyof typeof Place];

export function bareForm(text: string, entry: number): Form {
  return { text, entry, prefix: NONE, suffix: NONE, outerSuffix: NONE };
}

export function stemOf({ text, prefix, suffix, outerSuffix }: Form, { prefixes, suffixes }: Tables): string {
  let stem = prefix === NONE ? text : prefixes.strip(prefix) + text.slice(prefixes.append(prefix).length);
  for (const rule of [outerSuffix, suffix]) {
    if (rule !== NONE)
      stem = stem.slice(0, stem.length - suffixes.append(rule).length) + suffixes.strip(rule);
  }
  return stem;
}

export class AffixSearch {
  /** The word that `load` was given. */
  readonly word: Spelling;
  private readonly withoutPrefix: Spelling;
  private readonly withoutOuterSuffix: Spelling;
  private readonly stem: Spelling;
  private readonly stems: StemTable;
  private readonly prefixes: AffixTable;
  private readonly suffixes: AffixTable;
  private readonly flagSets: FlagSets;
  /** How many letters an affix must leave: none under FULLSTRIP. */
  private readonly fewestKept: number;
  private text = '';
  /** The suffixes that fit a stem, with the entries of those stems, in Hunspell's order. */
  private readonly fittingRules: number[] = [];
  private readonly fittingEntries: number[] = [];
  private fitting = 0;
  /** The prefix's continuation set for which they were gathered: the rules of a group often share it. */
  private gatheredWith = NONE;
  /** While this is set, forms are put here and the search goes on. */
  private collected?: Form[];

  constructor(private readonly tables: Tables) {
    const spelling = (): Spelling => new Spelling(tables.stems.trie, tables.strings);
    this.word = spelling();
    this.withoutPrefix = spelling();
    this.withoutOuterSuffix = spelling();
    this.stem = spelling();
    this.stems = tables.stems;
    this.prefixes = tables.prefixes;
    this.suffixes = tables.suffixes;
    this.flagSets = tables.flagSets;
    this.fewestKept = tables.settings.FULLSTRIP ? 0 : 1;
  }

  /** Makes `text` the subject of the other methods, and gives its own first entry or NONE. */
  load(text: string): number {
    this.text = text.length > LONGEST_CANDIDATE ? '\0' : text;
    this.word.setText(this.text);
    return this.word.entry;
  }

  /** The first form with any affixes. `need` is a trait that the entry or its affix must have, or 0. */
  affixed(place: Place, need: number): Form | undefined {
    return this.withOneSuffix(place, need) ?? this.withTwoSuffixes(place, need);
  }

  /** Every form with affixes. */
  allAffixed(): Form[] {
    const forms: Form[] = (this.collected = []);
    this.affixed(Place.Alone, 0);
    this.collected = undefined;
    return forms;
  }

  withOneSuffix(place: Place, need: number): Form | undefined {
    return this.prefixed(place, need) ?? this.suffixed(place, need);
  }

  withTwoSuffixes(place: Place, need: number): Form | undefined {
    if (!this.tables.summary.hasTwoSuffixes) return undefined;
    return this.twiceSuffixed(need) ?? this.searchPrefixes(place, need, true);
  }

  /** A prefix, and perhaps one suffix. */
  prefixed(place: Place, need: number): Form | undefined {
    return this.searchPrefixes(place, need, false);
  }

  suffixed(place: Place, need: number): Form | undefined {
    this.gatherSuffixes(this.word, 0);
    return this.chooseSuffix(NONE, NONE, place, need);
  }

  twiceSuffixed(need: number): Form | undefined {
    return this.searchOuterSuffixes(this.word, NONE, need);
  }

  private found(entry: number, prefix: number, suffix: number, outerSuffix: number): Form | undefined {
    const form = { text: this.text, entry, prefix, suffix, outerSuffix };
    if (!this.collected) return form;
    this.collected.push(form);
    return undefined;
  }

  private searchPrefixes(place: Place, need: number, twoSuffixes: boolean): Form | undefined {
    const { word, withoutPrefix: rest, prefixes } = this;
    const { trie, groupStarts, groupTraits, ranks } = prefixes;
    for (let node = ROOT, count = 0; node !== NONE && word.length - count >= this.fewestKept;) {
      let best: Form | undefined;
      for (let group = trie.value(node); group !== NONE; group = prefixes.nextGroup(group)) {
        const crosses = (groupTraits[group] & Trait.CrossProduct) !== 0;
        if (twoSuffixes && !crosses) continue;
        rest.undoPrefix(word, count, prefixes.strips[groupStarts[group]]);
        if (!crosses && rest.entry === NONE) continue;
        this.gatheredWith = NONE;
        for (let rule = groupStarts[group]; rule < groupStarts[group + 1]; rule++) {
          if (best && ranks[rule] < ranks[best.prefix]) break;
          best = (twoSuffixes ? this.tryPrefixOnTwo(rule, need) : this.tryPrefix(rule, place, need)) ?? best;
        }
      }
      if (best) return best;
      node = count < word.length ? trie.child(node, word.codes[count++]) : NONE;
    }
    return undefined;
  }

  private tryPrefix(rule: number, place: Place, need: number): Form | undefined {
    const { withoutPrefix: rest, prefixes, stems } = this;
    const traits = prefixes.traits[rule];
    if (place === Place.Alone && traits & Trait.OnlyInCompound) return undefined;
    if (place === Place.Tail && !(traits & Trait.CompoundPermit)) return undefined;
    for (
      let entry = traits & Trait.NeedAffix ? NONE : rest.entry;
      entry !== NONE;
      entry = stems.next(entry)
    ) {
      if (!this.flagSets.has(stems.flagSet(entry), prefixes.flags[rule])) continue;
      if (need && !((stems.traits(entry) | traits) & need)) continue;
      if (!prefixes.fits(rule, rest.codes, rest.length)) return undefined;
      const form = this.found(entry, rule, NONE, NONE);
      if (form) return form;
    }
    if (!(traits & Trait.CrossProduct) || !prefixes.fits(rule, rest.codes, rest.length)) return undefined;
    if (this.gatheredWith !== prefixes.continuations[rule]) {
      this.gatherSuffixes(rest, (this.gatheredWith = prefixes.continuations[rule]));
    }
    return this.chooseSuffix(rule, NONE, place, need);
  }

  private tryPrefixOnTwo(rule: number, need: number): Form | undefined {
    const { withoutPrefix: rest, prefixes } = this;
    const applies =
      prefixes.traits[rule] & Trait.CrossProduct && prefixes.fits(rule, rest.codes, rest.length);
    return applies ? this.searchOuterSuffixes(rest, rule, need) : undefined;
  }

  private searchOuterSuffixes(word: Spelling, prefix: number, need: number): Form | undefined {
    const { withoutOuterSuffix: rest, suffixes } = this;
    const { trie, groupStarts, groupTraits, ranks, traits } = suffixes;
    const required = Trait.Continues | (prefix === NONE ? 0 : Trait.CrossProduct);
    for (let node = ROOT, kept = word.length; node !== NONE && kept >= this.fewestKept;) {
      let best: Form | undefined;
      for (let group = trie.value(node); group !== NONE; group = suffixes.nextGroup(group)) {
        if ((groupTraits[group] & required) !== required) continue;
        rest.undoSuffix(word, kept, suffixes.strips[groupStarts[group]]);
        this.gatherSuffixes(rest, prefix === NONE ? 0 : this.prefixes.continuations[prefix]);
        const continuations = this.fittingContinuations();
        if (continuations === 0) continue;
        for (let rule = groupStarts[group]; rule < groupStarts[group + 1]; rule++) {
          if (!(continuations & (1 << suffixes.flags[rule])) || (traits[rule] & required) !== required)
            continue;
          if (best && ranks[rule] < ranks[best.outerSuffix]) break;
          if (!suffixes.fits(rule, rest.codes, rest.length)) continue;
          best = this.chooseSuffix(prefix, rule, Place.Alone, need) ?? best;
        }
      }
      if (best) return best;
      node = kept > 0 ? trie.child(node, word.codes[--kept]) : NONE;
    }
    return undefined;
  }

  /** The signature of all the flags with which the fitting suffixes may continue. */
  private fittingContinuations(): number {
    let signature = 0;
    for (let at = 0; at < this.fitting; at++) {
      signature |= this.flagSets.signatures[this.suffixes.continuations[this.fittingRules[at]]];
    }
    return signature;
  }

  /** Lists the suffixes that make `word` of a stem whose entry has their flag, or that the set `granted` has. */
  private gatherSuffixes(word: Spelling, granted: number): void {
    const { trie, groupStarts, strips } = this.suffixes;
    this.fitting = 0;
    for (let node = ROOT, kept = word.length; node !== NONE && kept >= this.fewestKept;) {
      const firstOfLength = this.fitting;
      let group = kept <= word.reach ? trie.value(node) : NONE;
      for (; group !== NONE; group = this.suffixes.nextGroup(group)) {
        let entry = word.entryAfter(kept, strips[groupStarts[group]]);
        if (entry !== NONE) this.stem.undoSuffix(word, kept, strips[groupStarts[group]]);
        for (; entry !== NONE; entry = this.stems.next(entry))
          this.gatherGroup(group, entry, granted, firstOfLength);
      }
      node = kept > 0 ? trie.child(node, word.codes[--kept]) : NONE;
    }
  }

  private gatherGroup(group: number, entry: number, granted: number, firstOfLength: number): void {
    const { suffixes, flagSets, fittingRules, fittingEntries, stem } = this;
    const { flags, ranks, groupStarts } = suffixes;
    const own = this.stems.flagSet(entry);
    const signature = flagSets.signatures[own] | flagSets.signatures[granted];
    for (let rule = groupStarts[group], end = groupStarts[group + 1]; rule < end; rule++) {
      const flag = flags[rule];
      if (!(signature & (1 << flag)) || !(flagSets.has(own, flag) || flagSets.has(granted, flag))) continue;
      if (!suffixes.fits(rule, stem.codes, stem.length)) continue;
      let at = this.fitting++;
      for (; at > firstOfLength && ranks[fittingRules[at - 1]] < ranks[rule]; at--) {
        fittingRules[at] = fittingRules[at - 1];
        fittingEntries[at] = fittingEntries[at - 1];
      }
      fittingRules[at] = rule;
      fittingEntries[at] = entry;
    }
  }

  /** The first of the gathered suffixes that goes with these other affixes, in this place. */
  private chooseSuffix(prefix: number, outer: number, place: Place, need: number): Form | undefined {
    const { suffixes, flagSets, stems } = this;
    // A prefix that the outer suffix brings along asks nothing of the rest.
    const isBrought =
      prefix !== NONE &&
      outer !== NONE &&
      flagSets.has(suffixes.continuations[outer], this.prefixes.flags[prefix]);
    const partner = isBrought ? NONE : prefix;
    for (let at = 0; at < this.fitting; at++) {
      const rule = this.fittingRules[at];
      const entry = this.fittingEntries[at];
      if (outer !== NONE && !flagSets.has(suffixes.continuations[rule], suffixes.flags[outer])) continue;
      if (isBrought && !flagSets.has(stems.flagSet(entry), suffixes.flags[rule])) continue;
      if (need && !((stems.traits(entry) | suffixes.traits[rule]) & need)) continue;
      if (place === Place.Alone && stems.traits(entry) & Trait.OnlyInCompound) continue;
      if (partner !== NONE && !this.crosses(partner, rule, entry)) continue;
      if (!this.mayStand(rule, partner, outer, place)) continue;
      const form = this.found(entry, prefix, rule, outer);
      if (form) return form;
    }
    return undefined;
  }

  private crosses(prefix: number, suffix: number, entry: number): boolean {
    const flag = this.prefixes.flags[prefix];
    return (
      (this.suffixes.traits[suffix] & Trait.CrossProduct) !== 0 &&
      (this.tables.entryHas(entry, flag) || this.flagSets.has(this.suffixes.continuations[suffix], flag))
    );
  }

  private mayStand(suffix: number, prefix: number, outer: number, place: Place): boolean {
    const traits = this.suffixes.traits[suffix];
    const prefixTraits = prefix === NONE ? 0 : this.prefixes.traits[prefix];
    if ((traits ^ prefixTraits) & Trait.Circumfix) return false;
    if (place === Place.Head && !(traits & Trait.CompoundPermit)) return false;
    if (traits & Trait.OnlyInCompound) {
      if (place === Place.Alone) return false;
      // A linking element cannot end the compound.
      if (place === Place.Tail && prefix === NONE && this.suffixes.append(suffix)) return false;
    }
    const hasCompany = outer !== NONE || (prefix !== NONE && !(prefixTraits & Trait.NeedAffix));
    return hasCompany || !(traits & Trait.NeedAffix);
  }
}
