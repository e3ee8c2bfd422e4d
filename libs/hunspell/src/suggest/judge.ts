import { type Form, Place } from '../check/affix-search.js';
import type { Checker } from '../check/checker.js';
import { Trait } from '../settings.js';
import { NONE } from '../tables/trie.js';

const UNSUGGESTED = Trait.Forbidden | Trait.NoSuggest;
const NOT_ALONE = Trait.CapitalsOnly | Trait.OnlyInCompound;

/** Says whether a candidate, in exactly its spelling, may be suggested, and counts the work of saying so. */
export class Judge {
  private lookups = 0;

  constructor(private readonly checker: Checker) {}

  get steps(): number {
    return this.lookups + this.checker.compounds.cutsTried;
  }

  /** `text` is in the direction in which the dictionary is kept. */
  allows(text: string, asCompound: boolean): boolean {
    return asCompound ? this.isCompound(text) : this.entryOf(text) !== NONE;
  }

  isForbidden(text: string): boolean {
    const { search, tables } = this.checker;
    const own = search.load(text);
    const entry = own === NONE ? search.withOneSuffix(Place.Alone, 0)?.entry : own;
    return entry !== undefined && (tables.stems.traits(entry) & Trait.Forbidden) !== 0;
  }

  /** Whether both are words with COMPOUNDFLAG, and the first has no suffix of its own. */
  arePartsOfCompound(left: string, right: string): boolean {
    const { search, tables } = this.checker;
    const mayCompound = (text: string): boolean =>
      (tables.stems.traits(this.entryOf(text)) & Trait.Compound) !== 0;
    return (
      mayCompound(right) &&
      mayCompound(left) &&
      (search.load(left) !== NONE || !!search.prefixed(Place.Alone, 0))
    );
  }

  private entryOf(text: string): number {
    const { search, tables } = this.checker;
    const { stems } = tables;
    this.lookups++;
    const first = search.load(text);
    if (first !== NONE && stems.traits(first) & (UNSUGGESTED | Trait.Substandard)) return NONE;
    let entry = first;
    while (entry !== NONE && stems.traits(entry) & (NOT_ALONE | Trait.NeedAffix)) entry = stems.next(entry);
    if (entry === NONE) entry = this.affixed(first === NONE)?.entry ?? NONE;
    return entry !== NONE && stems.traits(entry) & (UNSUGGESTED | NOT_ALONE) ? NONE : entry;
  }

  private affixed(mayHavePrefix: boolean): Form | undefined {
    const { search } = this.checker;
    const form = mayHavePrefix ? search.withOneSuffix(Place.Alone, 0) : search.suffixed(Place.Alone, 0);
    return form ?? search.withTwoSuffixes(Place.Alone, 0);
  }

  private isCompound(text: string): boolean {
    const { compounds, tables } = this.checker;
    this.lookups++;
    if (!compounds.find(text, false, Trait.NoSuggest)) return false;
    const entry = tables.stems.trie.get(text);
    return entry === NONE || !(tables.stems.traits(entry) & UNSUGGESTED);
  }
}
