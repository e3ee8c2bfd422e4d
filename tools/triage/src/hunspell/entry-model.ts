// How likely an entry is, and a form given its entry. Everything is learnt from the dictionary's own entries
// and from the corpus words that it knows. A cost is a negative log probability.
import { type DictionaryView, Trait } from '@lexmill/hunspell/internal';
import { LetterModel } from '@lexmill/survey';
import type { Stripping } from './strip.js';

/** A set of flags that the dictionary's entries use. */
export interface FlagClass {
  readonly flags: readonly number[];
  /** NEEDAFFIX: the bare stem is not a word. */
  readonly needsAffix: boolean;
  /** Larger classes spread their probability over more forms, so they need more evidence. */
  readonly spread: number;
}

const MOST_CLASSES = 300;
const LONGEST_ENDING = 3;
const CAUTION = 5;
export const NOT_A_MODEL =
  Trait.Forbidden | Trait.OnlyInCompound | Trait.NoSuggest | Trait.Substandard | Trait.Warn | Trait.KeepCase;

const isCapitalised = (stem: string): boolean => stem[0] !== stem[0].toLowerCase();

/** What says most about a stem's class, from the vaguest to the most telling. Mutations go by its first letter. */
function cluesOf(stem: string): string[] {
  const shape = isCapitalised(stem) ? 'A' : 'a';
  const endings = Array.from({ length: LONGEST_ENDING }, (_, length) => shape + stem.slice(-1 - length));
  return [shape, `^${stem[0]}`, ...endings];
}

function allows(flags: readonly number[], needsAffix: boolean, needs: Stripping['needs']): boolean {
  return needs.length === 0 ? !needsAffix : needs.some((all) => all.every((flag) => flags.includes(flag)));
}

export class EntryModel {
  readonly classes: readonly FlagClass[];
  /** The stems that have a capital, and the real strippings of the sample's words that come from one. */
  readonly names: readonly string[];
  readonly namesSeen: (readonly Stripping[])[] = [];
  private readonly letters: LetterModel;
  private readonly stemCount: number;
  private readonly classCounts = new Map<string, Float32Array>();
  private readonly classCosts = new Map<string, Float32Array>();
  private readonly classesByNeeds = new Map<Stripping['needs'], number[]>();
  private readonly affixCounts = new Map<string, number>();
  private readonly formsSeen: number;

  /** `sample` has the strippings of some known corpus words. */
  constructor(
    private readonly view: DictionaryView,
    sample: readonly (readonly Stripping[])[],
  ) {
    const entries = [...view.entries()].filter(({ stem, traits }) => stem && !(traits & NOT_A_MODEL));
    this.stemCount = entries.length;
    this.names = entries.map(({ stem }) => stem).filter(isCapitalised);
    this.letters = new LetterModel(
      entries.map(({ stem }) => stem.toLowerCase()),
      3,
    );
    const sizes = new Map<readonly number[], number>();
    for (const { flags } of entries) sizes.set(flags, (sizes.get(flags) ?? 0) + 1);
    // The same flags in another order, or none, must still come to one class each.
    const distinct = new Map<string, readonly number[]>([['', []]]);
    for (const [flags] of [...sizes].sort((a, b) => b[1] - a[1])) {
      if (distinct.size < MOST_CLASSES) distinct.set(String(flags), flags);
    }
    const indexes = new Map([...distinct.keys()].map((key, index) => [key, index]));
    const indexOf = new Map([...sizes.keys()].map((flags) => [flags, indexes.get(String(flags))]));
    for (const { stem, flags } of entries) {
      const index = indexOf.get(flags);
      if (index === undefined) continue;
      for (const clue of cluesOf(stem)) {
        if (!this.classCounts.has(clue)) this.classCounts.set(clue, new Float32Array(distinct.size));
        this.classCounts.get(clue)![index]++;
      }
    }

    const use = this.learnAffixes(sample);
    this.formsSeen = sample.length + 1;
    this.classes = [...distinct.values()].map((flags) => {
      const needsAffix = view.settings.specialFlags.some(
        ([flag, trait]) => trait === Trait.NeedAffix && flags.includes(flag),
      );
      const share = flags.reduce(
        (sum, flag) => sum + (use.get(flag) ?? 0) + 0.01,
        needsAffix ? 0 : this.weight(''),
      );
      return { flags, needsAffix, spread: Math.log(share) };
    });
  }

  spellingCost(stem: string): number {
    return this.letters.cost(stem.toLowerCase());
  }

  /** A stem that the dictionary has already may only lack a flag, which is likelier than its spelling says. */
  stemCost(stem: string): number {
    const spelt = this.spellingCost(stem);
    return this.view.entriesOf(stem).length > 0 ? Math.min(spelt, Math.log(this.stemCount) + 3) : spelt;
  }

  /** Add the class's `spread` to make this a probability. */
  affixCost({ affixes }: Stripping): number {
    return -Math.log(this.weight(affixes));
  }

  /** The indexes of the classes that allow a stripping. */
  classesFor({ needs }: Stripping): readonly number[] {
    let indexes = this.classesByNeeds.get(needs);
    if (!indexes) {
      indexes = this.classes.flatMap(({ flags, needsAffix }, index) =>
        allows(flags, needsAffix, needs) ? index : [],
      );
      this.classesByNeeds.set(needs, indexes);
    }
    return indexes;
  }

  /** The chance that a stem's class allows a stripping. */
  shareAllowing(stripping: Stripping): number {
    const costs = this.costsFor(stripping.stem);
    return this.classesFor(stripping).reduce((sum, index) => sum + Math.exp(-costs[index]), 0);
  }

  likeliestClass(stripping: Stripping): FlagClass | undefined {
    const costs = this.costsFor(stripping.stem);
    return this.classes[this.classesFor(stripping).toSorted((a, b) => costs[a] - costs[b])[0]];
  }

  /** By class. */
  costsFor(stem: string): Float32Array {
    const key = stem[0] + stem.slice(-LONGEST_ENDING);
    let costs = this.classCosts.get(key);
    if (!costs) {
      const [shape, opening, ...endings] = cluesOf(stem);
      const refine = (shares: Float32Array, clue: string): Float32Array => {
        const counts = this.classCounts.get(clue);
        const total = counts?.reduce((sum, count) => sum + count) ?? 0;
        return counts
          ? shares.map((share, index) => (counts[index] + CAUTION * share) / (total + CAUTION))
          : shares;
      };
      const overall = refine(new Float32Array(this.classes.length).fill(1 / this.classes.length), shape);
      const byOpening = refine(overall, opening);
      const both = endings
        .reduce(refine, overall)
        .map((share, index) => (share * byOpening[index]) / overall[index]);
      const total = both.reduce((sum, share) => sum + share);
      this.classCosts.set(key, (costs = both.map((share) => -Math.log(share / total))));
    }
    return costs;
  }

  /** Without a corpus to learn from, the bare stem is the likeliest form and all affixes are alike. */
  private weight(affixes: string): number {
    const prior = affixes === '' ? 10 : 0.05;
    return ((this.affixCounts.get(affixes) ?? 0) + prior) / (this.formsSeen + 10);
  }

  /** Counts the affixes that real words have, and gives the share of them that each flag accounts for. */
  private learnAffixes(sample: readonly (readonly Stripping[])[]): Map<number, number> {
    const affixesOfFlag = new Map<number, Set<string>>();
    for (const strippings of sample) {
      const real = strippings.filter(({ stem, needs }) =>
        this.view
          .entriesOf(stem)
          .some(({ flags, traits }) => allows(flags, (traits & Trait.NeedAffix) !== 0, needs)),
      );
      if (real.length > 0 && isCapitalised(real[0].stem)) this.namesSeen.push(real);
      for (const { needs, affixes } of real) {
        this.affixCounts.set(affixes, (this.affixCounts.get(affixes) ?? 0) + 1 / real.length);
        for (const flag of needs.flat())
          affixesOfFlag.set(flag, (affixesOfFlag.get(flag) ?? new Set<string>()).add(affixes));
      }
    }
    const share = (all: Set<string>): number =>
      [...all].reduce((sum, affixes) => sum + this.affixCounts.get(affixes)!, 0) / (sample.length + 11);
    return new Map([...affixesOfFlag].map(([flag, all]) => [flag, share(all)]));
  }
}
