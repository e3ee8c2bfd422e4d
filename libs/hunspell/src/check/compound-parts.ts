// Which forms may open, continue or close a compound that is made by flags.
import { declaredTraits, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE } from '../tables/trie.js';
import { type AffixSearch, bareForm, type Form, Place } from './affix-search.js';

// Flags of the Hungarian dictionary that Hunspell lets stand before the hyphen of a shortened compound.
const [MOVABLE_STEMS, MOVABLE_SUFFIXES] = ['FGH', 'x%'].map((flags) =>
  Array.from(flags, (flag) => flag.charCodeAt(0)),
);

export function isBare({ prefix, suffix }: Form): boolean {
  return prefix === NONE && suffix === NONE;
}

export class CompoundParts {
  private readonly declared: number;

  constructor(
    private readonly tables: Tables,
    private readonly search: AffixSearch,
  ) {
    this.declared = declaredTraits(tables.settings);
  }

  get exist(): boolean {
    return (this.declared & (Trait.Compound | Trait.CompoundBegin)) !== 0;
  }

  /** `text` as a part that another follows. `role` is CompoundBegin or CompoundMiddle; `flag` is required. */
  head(text: string, role: number, flag = 0): Form | undefined {
    const first = this.search.load(text);
    if (first !== NONE && this.tables.stems.traits(first) & Trait.CompoundForbid) return undefined;
    const entry = this.homonymWith(first, Trait.Compound | role, flag);
    if (entry !== NONE) return bareForm(text, entry);
    const form = this.affixedHead(role, Place.Head);
    return form && !(this.affixTraits(form) & Trait.CompoundForbid) ? form : undefined;
  }

  /** The first part under Hungarian's "moving rule", for a compound that ends in a hyphen. */
  movedHead(text: string): Form | undefined {
    const { tables, search } = this;
    const entry = search.load(text);
    if (entry !== NONE) {
      const traits = tables.stems.traits(entry);
      const mayOpen = traits & Trait.Compound || MOVABLE_STEMS.some((flag) => tables.entryHas(entry, flag));
      return mayOpen && !(traits & Trait.NeedAffix) ? bareForm(text, entry) : undefined;
    }
    const form = this.affixedHead(0, Place.Anywhere);
    if (form) return form;
    const other = search.affixed(Place.Alone, 0);
    if (!other || !suffixCounts(other)) return undefined;
    const continuation = tables.suffixes.continuations[other.suffix];
    return MOVABLE_SUFFIXES.some((flag) => tables.flagSets.has(continuation, flag)) ? other : undefined;
  }

  bareTail(text: string, flag = 0): Form | undefined {
    const entry = this.homonymWith(
      this.tables.stems.trie.get(text),
      Trait.Compound | Trait.CompoundEnd,
      flag,
    );
    return entry === NONE ? undefined : bareForm(text, entry);
  }

  affixedTail(text: string): Form | undefined {
    const { search, declared, tables } = this;
    search.load(text);
    const form =
      (declared & Trait.Compound ? search.affixed(Place.Tail, Trait.Compound) : undefined) ??
      (declared & Trait.CompoundEnd ? search.affixed(Place.Tail, Trait.CompoundEnd) : undefined);
    if (!form) return undefined;
    const prefixTraits = form.prefix === NONE ? 0 : tables.prefixes.traits[form.prefix];
    const traits = suffixCounts(form) ? this.affixTraits(form) : prefixTraits;
    return traits & Trait.CompoundForbid ? undefined : form;
  }

  private homonymWith(first: number, anyOf: number, flag: number): number {
    const { stems } = this.tables;
    for (let entry = first; entry !== NONE; entry = stems.next(entry)) {
      const traits = stems.traits(entry);
      if (traits & anyOf && !(traits & Trait.NeedAffix) && (!flag || this.tables.entryHas(entry, flag)))
        return entry;
    }
    return NONE;
  }

  private affixedHead(role: number, place: Place): Form | undefined {
    const { search, declared } = this;
    if (declared & Trait.Compound) {
      const prefixed = search.prefixed(place, Trait.Compound);
      if (prefixed) return prefixed;
      const suffixed = this.suffixedHead(place, Trait.Compound);
      const closing = place === Place.Head ? Trait.CompoundForbid | Trait.CompoundEnd : 0;
      if (suffixed && !(this.affixTraits(suffixed) & closing)) return suffixed;
    }
    return declared & role ? (this.suffixedHead(place, role) ?? search.prefixed(place, role)) : undefined;
  }

  private suffixedHead(place: Place, need: number): Form | undefined {
    const form = this.search.suffixed(place, need);
    return form ?? (this.tables.settings.COMPOUNDMORESUFFIXES ? this.search.twiceSuffixed(need) : undefined);
  }

  private affixTraits({ prefix, suffix }: Form): number {
    const { prefixes, suffixes } = this.tables;
    return (prefix === NONE ? 0 : prefixes.traits[prefix]) | (suffix === NONE ? 0 : suffixes.traits[suffix]);
  }
}

/** Where any affixes may stand, Hunspell overlooks the flags of a suffix that is the only affix. */
function suffixCounts({ prefix, suffix, outerSuffix }: Form): boolean {
  return suffix !== NONE && (prefix !== NONE || outerSuffix !== NONE);
}
