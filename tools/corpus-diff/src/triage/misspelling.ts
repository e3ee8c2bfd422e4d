// A real misspelling of a base word shows the same slip in all its forms, and the corpus usually has the right
// forms too. A name that happens to lie one letter from a word does neither.
import type { Correction, Corrector } from '@lexmill/speller/correct/corrector';
import type { Evidence } from './morphology.js';
import type { Group, WordCount } from './row.js';

/** A row is judged by its most frequent forms. */
const FORMS_JUDGED = 4;
/** What a form gives a slip that is not among its corrections. */
const OVERLOOKED = 0.02;
/** Names are often one slip from a word, and short words always are, so they need more. */
const NEEDED = { vowelLetter: 0.5, word: 0.6, doubtful: 0.9, beyondDoubt: 0.97 };
const SHORT_WORD = 3;
/** An unknown word can itself be misspelt, if it is this long, this frequent, and this many times commoner. */
export const ESTABLISHED = { letters: 6, count: 10, ratio: 8 };

/** The letters typed and those meant in their place, without their surroundings, which affixes change. */
function slipOf(typed: string, meant: string): string {
  let start = 0;
  while (start < typed.length && typed[start] === meant[start]) start++;
  let end = 0;
  while (end < Math.min(typed.length, meant.length) - start && typed.at(-1 - end) === meant.at(-1 - end))
    end++;
  return `${typed.slice(start, typed.length - end)}>${meant.slice(start, meant.length - end)}`.toLowerCase();
}

interface Judged extends WordCount {
  /** By slip. */
  readonly corrections: ReadonlyMap<string, Correction>;
}

function judge({ word, count }: WordCount, corrector: Corrector, { isKnown, frequencies }: Evidence): Judged {
  const plausible = corrector
    .correct(word, 3)
    .filter(
      ({ word: meant }) =>
        meant.split(' ').every(isKnown) || (frequencies.get(meant) ?? 0) >= count * ESTABLISHED.ratio,
    )
    // Nobody types a geresh or gershayim by accident.
    .filter(({ word: meant }) => !/[א-ת]['"]/.test(word) || /['"]/.test(meant));
  return {
    word,
    count,
    corrections: new Map(plausible.reverse().map((found) => [slipOf(word, found.word), found])),
  };
}

/** The slip that the forms agree on best, and its chance against the others and against there being none. */
function commonSlip(forms: readonly Judged[]): { slip: string; chance: number } | undefined {
  const product = (chanceFor: (form: Judged) => number): number =>
    forms.reduce((all, form) => all * (chanceFor(form) + OVERLOOKED), 1);
  const none = product(({ corrections }) =>
    [...corrections.values()].reduce((left, { confidence }) => left - confidence, 1),
  );
  const slips = [...forms[0].corrections.keys()]
    .map((slip) => ({ slip, chance: product(({ corrections }) => corrections.get(slip)?.confidence ?? 0) }))
    .sort((a, b) => b.chance - a.chance);
  const total = slips.reduce((sum, { chance }) => sum + chance, none);
  if (slips.length === 0) return undefined;
  const { slip, chance } = slips[0];
  return { slip, chance: forms.length === 1 ? forms[0].corrections.get(slip)!.confidence : chance / total };
}

/** `rightCount` is how often the corpus has the correction of the first form. */
function isConvincing(
  { kind, lemma, forms: [{ word, count }] }: Group,
  slip: string,
  chance: number,
  rightCount: number,
): boolean {
  if (lemma !== lemma.toLowerCase()) return chance >= NEEDED.doubtful && rightCount >= 2 * count;
  if (word.length <= SHORT_WORD) return chance >= NEEDED.doubtful && rightCount >= count - 1;
  if (chance >= NEEDED.beyondDoubt) return true;
  // Leaving out a vowel letter is Hebrew's commonest slip, and often fits two words equally.
  if (/^>[יו]$/.test(slip) && rightCount >= Math.max(5, 0.75 * count)) return chance >= NEEDED.vowelLetter;
  return chance >= (kind === 'new word' ? NEEDED.word : NEEDED.doubtful) && rightCount >= (count - 3) / 4;
}

/** The group as it is, or as a misspelling. Forms that are plainly other mistakes get rows of their own. */
export function withMisspellings(group: Group, corrector: Corrector, evidence: Evidence): Group[] {
  const first = judge(group.forms[0], corrector, evidence);
  if (first.corrections.size === 0) return [group];
  const judged = [
    first,
    ...group.forms.slice(1, FORMS_JUDGED).map((form) => judge(form, corrector, evidence)),
  ];
  const { slip, chance } = commonSlip(judged)!;
  const correction = first.corrections.get(slip)!.word;
  const { frequencies } = evidence;
  const rightCount = Math.max(
    frequencies.get(correction) ?? 0,
    frequencies.get(correction.toLowerCase()) ?? 0,
  );
  if (!isConvincing(group, slip, chance, rightCount)) return [group];

  const strays = judged.flatMap(({ word, count, corrections }): Group[] => {
    const other = corrections.has(slip)
      ? undefined
      : [...corrections.values()].find(({ confidence }) => confidence >= NEEDED.word);
    return other
      ? [{ lemma: word, kind: 'misspelling', correction: other.word, entries: [], forms: [{ word, count }] }]
      : [];
  });
  const forms = group.forms.filter(({ word }) => !strays.some(({ lemma }) => lemma === word));
  return [{ ...group, kind: 'misspelling', correction, forms }, ...strays];
}
