import { Automaton, buildAutomaton } from '@lexmill/automaton';
import type { Section } from '@lexmill/io';
import { checkedAutomaton, damaged } from './damage.js';

/** A place in a paradigm. Half a million forms share a few hundred of these. */
export interface Slot {
  readonly pos: string;
  readonly features: Readonly<Record<string, string>>;
  /** The prefix bit that a form in this slot needs. */
  readonly needs: number;
}

type Indexes = Uint16Array | Uint32Array;
const isIndexes = (section: Section): section is Indexes =>
  section instanceof Uint16Array || section instanceof Uint32Array;
const indexesBelow = (limit: number, length: number): Indexes =>
  limit <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length);

/** One entry for each generated form, in parallel arrays. */
export interface GeneratedForms {
  /** The form's rank in the automaton of words. */
  readonly ranks: ArrayLike<number>;
  /** An index into the lemmas. */
  readonly lemmas: ArrayLike<number>;
  /** An index into the slots. */
  readonly slots: ArrayLike<number>;
}

/** The lemmas and slots of every word. Those of the word with rank `r` are `first[r]` to `first[r + 1] - 1`. */
export class Analyses {
  private constructor(
    readonly slots: readonly Slot[],
    private readonly lemmas: Automaton,
    private readonly first: Uint32Array,
    private readonly lemmaRanks: Indexes,
    private readonly slotIndexes: Indexes,
    private readonly file?: string,
  ) {}

  static build(wordCount: number, forms: GeneratedForms, lemmas: string[], slots: Slot[]): Analyses {
    const automaton = buildAutomaton(lemmas);
    const rankOfLemma = lemmas.map((lemma) => automaton.rank(lemma));
    const count = forms.ranks.length;
    const first = new Uint32Array(wordCount + 1);
    for (let form = 0; form < count; form++) first[forms.ranks[form] + 1]++;
    for (let rank = 0; rank < wordCount; rank++) first[rank + 1] += first[rank];
    const next = first.slice();
    const lemmaRanks = indexesBelow(automaton.size, count);
    const slotIndexes = indexesBelow(slots.length, count);
    for (let form = 0; form < count; form++) {
      const at = next[forms.ranks[form]]++;
      lemmaRanks[at] = rankOfLemma[forms.lemmas[form]];
      slotIndexes[at] = forms.slots[form];
    }
    return new Analyses(slots, automaton, first, lemmaRanks, slotIndexes);
  }

  static fromSections(
    sections: Readonly<Record<string, Section>>,
    slots: readonly Slot[],
    file?: string,
  ): Analyses {
    const { 'readings.first': first, 'readings.lemma': lemma, 'readings.slot': slot } = sections;
    if (!(first instanceof Uint32Array && isIndexes(lemma) && isIndexes(slot))) throw damaged(file);
    return new Analyses(slots, checkedAutomaton(sections, 'lemmas', file), first, lemma, slot, file);
  }

  toSections(): Record<string, Section> {
    return {
      ...this.lemmas.toSections('lemmas'),
      'readings.first': this.first,
      'readings.lemma': this.lemmaRanks,
      'readings.slot': this.slotIndexes,
    };
  }

  /** In the order of the lexicon, each once. */
  of(rank: number): { lemma: string; slot: Slot }[] {
    const found = new Map<string, { lemma: string; slot: Slot }>();
    for (let at = this.first[rank]; at < this.first[rank + 1]; at++) {
      const slot = this.slots[this.slotIndexes[at]];
      if (!slot || !(this.lemmaRanks[at] < this.lemmas.size)) throw damaged(this.file);
      const lemma = this.lemmas.wordAt(this.lemmaRanks[at]);
      found.set(`${lemma} ${this.slotIndexes[at]}`, { lemma, slot });
    }
    return [...found.values()];
  }
}
