// Spellings that are so widespread that a corpus may hold nothing else, so that no count can show them wrong.
import type { Correction } from '@lexmill/correct';

/** Particles, and the letters that a verb's person or a participle adds. */
const BEFORE_STEM = 'ובכלמשהנתיא';
const LONGEST_PREFIX = 4;
const END = '.';
const ANY_STEM = '-';
const SHORTEST_STEM = 4;

export class HebrewHabits {
  /** By the first two of the wrong letters. */
  private readonly byStart = new Map<string, [wrong: string, right: string][]>();

  /** Those that may follow any stem. */
  private readonly endings: [wrong: string, right: string][] = [];

  /** Each of `habits` is wrong:right. */
  constructor(
    habits: readonly string[],
    private readonly isWord: (word: string) => boolean,
  ) {
    for (const habit of habits) {
      const [wrong, right] = habit.split(':');
      if (wrong.startsWith(ANY_STEM)) this.endings.push([wrong.slice(ANY_STEM.length), right]);
      else
        this.byStart.set(wrong.slice(0, 2), [...(this.byStart.get(wrong.slice(0, 2)) ?? []), [wrong, right]]);
    }
  }

  /** The known word that an unknown one is a habitual spelling of. */
  mend(word: string): string | undefined {
    const ended = word + END;
    const mended = (at: number, wrong: string, right: string): string =>
      (word.slice(0, at) + right + ended.slice(at + wrong.length)).slice(0, -END.length);
    for (const [wrong, right] of this.endings) {
      const at = ended.indexOf(wrong, SHORTEST_STEM);
      if (at > 0 && this.isWord(mended(at, wrong, right))) return mended(at, wrong, right);
    }
    for (let at = 0; at <= LONGEST_PREFIX && at < word.length - 1; at++) {
      for (const [wrong, right] of this.byStart.get(word.slice(at, at + 2)) ?? []) {
        if (ended.startsWith(wrong, at) && this.isWord(mended(at, wrong, right)))
          return mended(at, wrong, right);
      }
      if (!BEFORE_STEM.includes(word[at])) break;
    }
    return undefined;
  }
}

/** What a listed habit costs as a slip, in nats. */
const HABIT_COST = 2;

/** The corrections with `meant`, if there is one, first and as likely as the likeliest. */
export function withFirst(meant: string | undefined, corrections: Correction[]): Correction[] {
  if (meant === undefined || corrections[0]?.word === meant) return corrections;
  const { confidence = 1, rarity = 0 } = corrections[0] ?? {};
  const found = corrections.find(({ word }) => word === meant);
  const others = corrections
    .filter((each) => each !== found)
    .map((each) => ({ ...each, confidence: each.confidence / 10 }));
  return [
    { word: meant, kind: 'common spelling', slip: HABIT_COST, rarity, ...found, confidence },
    ...others,
  ];
}
