import { InputError, type Place } from '@lexmill/io';

export interface Pair {
  readonly wrong: string;
  /** Any of these counts. */
  readonly right: readonly string[];
  readonly weight: number;
  /** The text on either side of the misspelling, for an error in context. */
  readonly sentence?: { readonly before: string; readonly after: string };
}

/** Columns or keys that the user named. A column may also go by its number, from 1. */
export interface ColumnChoice {
  readonly wrong?: string;
  readonly right?: string;
  readonly weight?: string;
}

const USUAL_NAMES = {
  wrong:
    /^(wrong|miss?spel(ling|t|led)|error|erroneous|typo|incorrect|mistake|bad|input|source|original|observed|word$|שגיאה|שגוי|gwall|anghywir|okerra)/,
  right:
    /^(right|correct|target|expected|gold|answer|good|intended|fix|suggestion|replacement|reference|output|תיקון|נכון|cywir|zuzena)/,
  weight: /^(weight|count|freq|occurrences|n$|משקל)/,
};
/** Columns such as error_type and source_id say something about a pair, and are no part of it. */
const ABOUT_A_PAIR = /(type|kind|category|class|id|file|line|index|offset|context|sentence)$/;

const comparable = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

/** What a column or a key holds, by its name. */
export function roleOf(name: string, choice: ColumnChoice): keyof ColumnChoice | undefined {
  const roles = ['weight', 'wrong', 'right'] as const;
  const label = comparable(name);
  const chosen = roles.find((role) => choice[role] !== undefined && comparable(choice[role]) === label);
  if (chosen || ABOUT_A_PAIR.test(label)) return chosen;
  return roles.find((role) => /^\d*$/.test(choice[role] ?? '') && USUAL_NAMES[role].test(label));
}

export const answersIn = (cell: string): string[] => cell.split(/[,;|]/);

export function pairOf(wrong: string, answers: readonly string[], weight: number, place: Place): Pair {
  const tidy = (text: string): string =>
    text
      .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
      .trim()
      .replace(/\s+/g, ' ');
  const pair = { wrong: tidy(wrong), right: [...new Set(answers.map(tidy))].filter(Boolean), weight };
  if (pair.wrong === '') throw new InputError('the misspelling is missing', place);
  if (pair.right.length === 0) throw new InputError(`"${pair.wrong.slice(0, 60)}" has no correction`, place);
  return pair;
}
