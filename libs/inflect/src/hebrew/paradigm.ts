import { formIn } from './slots.js';
import { type Skeleton, spell } from './spelling.js';
import type { Form, Paradigm, Slot, SpellingStandard } from './types.js';

/** A form before it is spelt. One that starts with `*` is not in use, and is left out. */
export type Cell = readonly [Slot, Skeleton];

/** Spells each cell. Unless another is named, the lemma is the first form. */
export function spellParadigm(
  pos: Slot['pos'],
  cells: readonly Cell[],
  standard: SpellingStandard,
  lemmaSkeleton: Skeleton | undefined = cells.find((cell) => cell[1][0] !== '*')?.[1],
): Paradigm {
  const lemma = spell(lemmaSkeleton ?? '', standard);
  const forms: Form[] = [];
  for (const [slot, skeleton] of cells) {
    if (skeleton[0] === '*') continue;
    // An infinitive never starts a word, so it is spelt as it is after its preposition: le-vatter.
    const follows = slot.needs === 'L' || slot.needs === 'B';
    const word = follows ? spell(`ל${skeleton}`, standard).slice(1) : spell(skeleton, standard);
    // An ending can use up a base word of one letter.
    if (word) forms.push(formIn(slot, word, lemma));
  }
  return { lemma, pos, forms };
}
