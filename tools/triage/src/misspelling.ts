// A real misspelling of a base word shows the same slip in all its forms, and the corpus usually has the right
// forms too. A name that happens to lie one letter from a word does neither.
import type { Correction, Corrector } from '@lexmill/correct';
import type { Evidence } from './morphology.js';
import { type Group, tokensIn, type WordCount } from './row.js';

/** A row is judged by its most frequent forms. */
const FORMS_JUDGED = 4;
/** What a form gives a slip that is not among its corrections. */
const OVERLOOKED = 0.02;
/** Names are often one slip from a word, and short words always are, so they need more. */
const NEEDED = { word: 0.6, doubtful: 0.9, short: 0.95 };
const SHORT_WORD = 3;
const LONGEST_SINGLE_SLIP = 'ab>ba'.length;
const MISSING_VOWEL_LETTER = /^>[יו]$/;
/** If one vowel letter makes words of this many forms, that settles it. */
const ENOUGH_TO_AGREE = 3;
/** How many times a slip may occur for each time that its word is right: a habit can outnumber the word. */
const RATE = { habit: 4, accident: 0.25 };
/** Slips that people make on purpose: of Hebrew's vowel letters and marks, Latin vowels and accents, and spaces. */
const HABITS = /^[אהוי'" aeiouwy\u00e0-\u017f-]*>[אהוי'" aeiouwy\u00e0-\u017f-]*$/;
/** How often a slip may occur although its word never does: a Hebrew habit in each form, others in all. */
const BY_CHANCE = { hebrewHabit: 3, other: 2 };
/** The share of a row's occurrences that those two must explain. */
const MOSTLY = 0.8;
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

interface Verdict {
  readonly slip: string;
  /** Against the other slips, and against there being none. */
  readonly chance: number;
  /** That the forms are wrong in one way or another. */
  readonly chanceOfAny: number;
}

/** The slip that the forms agree on best. */
function commonSlip(forms: readonly Judged[]): Verdict {
  // A habit is acquired once for all forms, as an entry is, so their votes are averaged and not multiplied.
  const mean = (chanceFor: (form: Judged) => number): number =>
    forms.reduce((all, form) => all * Math.max(chanceFor(form), OVERLOOKED), 1) ** (1 / forms.length);
  const none = mean(({ corrections }) =>
    [...corrections.values()].reduce((left, { confidence }) => left - confidence, 1),
  );
  const slips = [...forms[0].corrections.keys()]
    .map((slip) => ({ slip, chance: mean(({ corrections }) => corrections.get(slip)?.confidence ?? 0) }))
    .sort((a, b) => b.chance - a.chance);
  const total = slips.reduce((sum, { chance }) => sum + chance, none);
  const unanimous = slips.find(
    ({ slip }) => MISSING_VOWEL_LETTER.test(slip) && forms.every(({ corrections }) => corrections.has(slip)),
  );
  if (unanimous && forms.length >= ENOUGH_TO_AGREE)
    return { slip: unanimous.slip, chance: 1, chanceOfAny: 1 };
  return { slip: slips[0].slip, chance: slips[0].chance / total, chanceOfAny: 1 - none / total };
}

function isConvincing(
  { kind, lemma }: Group,
  forms: readonly Judged[],
  { slip, chance, chanceOfAny }: Verdict,
  { frequencies }: Evidence,
): boolean {
  const rightCount = ({ corrections }: Judged): number => {
    const right = corrections.get(slip)?.word ?? '';
    return Math.max(frequencies.get(right) ?? 0, frequencies.get(right.toLowerCase()) ?? 0);
  };
  const [first] = forms;
  if (lemma !== lemma.toLowerCase()) return chance >= NEEDED.doubtful && rightCount(first) >= 2 * first.count;
  // Two words that were run together do not go on to inflect.
  if (slip.includes(' ') && forms.length > 1) return false;
  // With two slips to spend, some rare form is within reach of almost anything.
  if (slip.length > LONGEST_SINGLE_SLIP && rightCount(first) === 0) return false;
  const isShort = first.word.length <= SHORT_WORD;
  // The standard spelling is fuller than most people's, so a corpus may never have these right.
  if (MISSING_VOWEL_LETTER.test(slip) && chanceOfAny >= (isShort ? NEEDED.short : NEEDED.doubtful))
    return true;
  if (isShort) return chance >= NEEDED.doubtful && rightCount(first) >= 2 * (first.count - 1);
  const rate = HABITS.test(slip) ? RATE.habit : RATE.accident;
  const byChance =
    HABITS.test(slip) && /[א-ת]/.test(first.word) ? BY_CHANCE.hebrewHabit : BY_CHANCE.other / forms.length;
  const explained = (form: Judged): number => Math.min(form.count, byChance + rightCount(form) * rate);
  if (forms.reduce((sum, form) => sum + explained(form), 0) < MOSTLY * tokensIn(forms)) return false;
  return chance >= (kind === 'new word' ? NEEDED.word : NEEDED.doubtful);
}

/** The group as it is, or as a misspelling. Forms that are plainly other mistakes get rows of their own. */
export function withMisspellings(group: Group, corrector: Corrector, evidence: Evidence): Group[] {
  const first = judge(group.forms[0], corrector, evidence);
  if (first.corrections.size === 0) return [group];
  const judged = [
    first,
    ...group.forms.slice(1, FORMS_JUDGED).map((form) => judge(form, corrector, evidence)),
  ];
  const verdict = commonSlip(judged);
  const { slip } = verdict;
  if (!isConvincing(group, judged, verdict, evidence)) return [group];
  const correction = first.corrections.get(slip)!.word;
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
