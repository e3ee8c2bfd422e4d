// Rough figures for running text: how often each slot of a paradigm is used, and after which prefixes.
import type { Slot } from '../types.js';

const SUFFIXES: Readonly<Record<string, number>> = { '3ms': 0.06, '3fs': 0.03, '3mp': 0.025, '3fp': 0.008 };
const SUBJECTS: Readonly<Record<string, number>> = {
  '3 masculine singular': 1,
  '3 feminine singular': 0.45,
  '3 masculine plural': 0.5,
  '3 feminine plural': 0.03,
  '1 undefined singular': 0.06,
  '1 undefined plural': 0.05,
};
const TENSES = { past: 1, future: 0.2, imperative: 0.1, present: 0.5, infinitive: 0.7 };

/** In proportion to the other slots of its paradigm. */
export function slotWeight({ features, needs }: Slot): number {
  const { tense, person, gender, number, state, suffix } = features;
  if (person) return TENSES[tense ?? 'past'] * (SUBJECTS[`${person} ${gender} ${number}`] ?? 0.03);
  if (needs === 'B') return 0.002;
  const binding = suffix ? (SUFFIXES[suffix] ?? 0.003) : state ? (tense ? 0.03 : 0.25) : 1;
  return (tense ? TENSES[tense] : 1) * binding * (number === 'plural' ? 0.45 : 1);
}

/** Adjectives are seldom constructs. */
export const ADJECTIVE_CONSTRUCT = 0.04;

const COLUMNS = ['noun', 'bound', 'adjective', 'name', 'finite', 'present', 'infinitive'] as const;
export type PrefixHabit = (typeof COLUMNS)[number];

/** Per thousand words of each habit. */
// prettier-ignore
const PREFIXES = new Map<string, readonly number[]>([
  ['', [350, 500, 500, 720, 660, 550, 0]],
  ['ה', [270, 0, 400, 0, 1, 200, 0]],
  ['ב', [90, 190, 6, 75, 0, 5, 15]],
  ['ל', [60, 100, 6, 45, 0, 5, 860]],
  ['ו', [60, 70, 35, 85, 140, 100, 0]],
  ['מ', [20, 50, 3, 30, 0, 2, 3]],
  ['כ', [20, 25, 10, 6, 0, 4, 2]],
  ['ש', [6, 12, 2, 15, 180, 100, 0]],
  ['וה', [35, 0, 22, 0, 0, 10, 0]],
  ['מה', [20, 0, 2, 0, 0, 2, 0]],
  ['שה', [9, 0, 1, 0, 0, 1, 0]],
  ['וב', [10, 15, 0.5, 6, 0, 0.3, 1]],
  ['ול', [7, 8, 0.5, 4, 0, 0.3, 100]],
  ['ומ', [2, 4, 0.2, 1.5, 0, 0.1, 0.2]],
  ['וכ', [2, 2, 1, 0.5, 0, 0.3, 0.2]],
  ['שב', [4, 5, 0.2, 5, 0, 0.2, 0.3]],
  ['של', [1, 1.5, 0.1, 1, 0, 0.1, 2]],
  ['כש', [1, 2, 0.1, 1.5, 6, 2, 0]],
  ['כשה', [1.5, 0, 0.1, 0, 0, 0.1, 0]],
  ['וש', [0.3, 0.5, 0.1, 0.4, 3, 1.5, 0]],
  ['מל', [0.1, 0.1, 0, 0.1, 0, 0, 5]],
]);

export function prefixHabit({ pos, needs, features }: Slot): PrefixHabit {
  if (features.type === 'proper') return 'name';
  if (pos === 'verb')
    return features.person ? 'finite' : features.tense === 'present' ? 'present' : 'infinitive';
  if (needs === 'NONDEF') return 'bound';
  return pos === 'adjective' ? 'adjective' : 'noun';
}

export function prefixChance(prefix: string, habit: PrefixHabit): number {
  const listed = PREFIXES.get(prefix)?.[COLUMNS.indexOf(habit)];
  return (listed || 0.3 * 0.3 ** Math.max(prefix.length - 1, 0)) / 1000;
}

/** How likely a slot is with this prefix, in proportion to other readings of a word. */
export function readingWeight(slot: Slot, prefix: string): number {
  return slotWeight(slot) * prefixChance(prefix, prefixHabit(slot));
}
