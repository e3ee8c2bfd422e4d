// Whether a name that is seen in one form has an ending. Names are spelt and inflected unlike other words, so this
// learns from the dictionary's names alone: Stockholmen loses -en in Basque, whose names seldom end so and often take it.
import { LetterModel } from '@lexmill/survey';
import type { EntryModel } from './entry-model.js';
import type { Stripping } from './strip.js';

/** With fewer names than this, the dictionary does not show how they look. */
const FEWEST_NAMES = 300;
/** The corpus's known names count against so many of its other words. */
const CAUTION = 30;
/** A cut name is a worse fault than an ending kept, so an ending needs this chance. */
const SURE = 0.7;
/** Of the stems with this chance, the one that keeps most letters is taken. */
const PLAUSIBLE = 0.15;
const SHORTEST_STEM = 4;

export class NameModel {
  private readonly letters?: LetterModel;
  private readonly affixCounts = new Map<string, number>();

  /** `seen` has the real strippings of some of the corpus's known names. */
  constructor(
    private readonly entries: EntryModel,
    names: readonly string[],
    private readonly seen: readonly (readonly Stripping[])[],
  ) {
    if (names.length >= FEWEST_NAMES) this.letters = new LetterModel(names, 3);
    for (const ways of seen)
      for (const { affixes } of ways)
        this.affixCounts.set(affixes, (this.affixCounts.get(affixes) ?? 0) + 1 / ways.length);
  }

  /** The way that a name nearly surely got an ending. `ways` are all its strippings. */
  cut(word: string, ways: readonly Stripping[]): Stripping | undefined {
    const { letters, entries } = this;
    if (!letters) return undefined;
    const stems = new Map<string, { way: Stripping; chance: number }>();
    let total = 0;
    for (const way of ways) {
      if (way.stem[0] !== word[0] || (way.stem !== word && way.stem.length < SHORTEST_STEM)) continue;
      const usual = Math.exp(-entries.affixCost(way));
      const share =
        ((this.affixCounts.get(way.affixes) ?? 0) + CAUTION * usual) / (this.seen.length + CAUTION);
      const chance =
        share * Math.exp(-letters.cost(way.stem)) * (way.stem === word ? 1 : entries.shareAllowing(way));
      const known = stems.get(way.stem);
      stems.set(way.stem, {
        way: known && known.chance > chance ? known.way : way,
        chance: chance + (known?.chance ?? 0),
      });
      total += chance;
    }
    if ((stems.get(word)?.chance ?? 0) > (1 - SURE) * total) return undefined;
    const likely = [...stems.values()].filter(
      ({ way, chance }) => way.stem !== word && chance > PLAUSIBLE * total,
    );
    return likely.sort((a, b) => b.way.stem.length - a.way.stem.length || b.chance - a.chance)[0]?.way;
  }
}
