// Which field holds the text: the one asked for, or a guess. JSON, tables and Parquet share this.
import { InputError } from '@lexmill/io';
import type { Source } from '../sources/source.js';

const TEXT_NAMES = new Set(
  'text content body sentence context comment article message tweet review paragraph טקסט תוכן testun testua'.split(
    ' ',
  ),
);

/** For each field's dotted name, how many words of prose a sample holds. */
export type Survey = Map<string, number>;

export const comparable = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');

export function isTextName(name: string): boolean {
  return TEXT_NAMES.has(comparable(name.slice(name.lastIndexOf('.') + 1)));
}

export function wordsOfProse(text: string): number {
  return text.split(/\s+/).filter((span) => /\p{L}/u.test(span) && !/[\d/_@]/.test(span)).length;
}

export function addToSurvey(survey: Survey, name: string, text: string): void {
  survey.set(name, (survey.get(name) ?? 0) + wordsOfProse(text));
}

/** A telling name outweighs a few times more prose. */
export function guessField(survey: Survey): string | undefined {
  const score = ([name, words]: [string, number]): number => (isTextName(name) ? words * 4 + 0.5 : words);
  return [...survey].sort((a, b) => score(b) - score(a))[0]?.[0];
}

export function absentField(field: string, names: Iterable<string>, file: string): InputError {
  const known = [...names].filter(Boolean).slice(0, 20).join(', ');
  return new InputError(`no field "${field}"${known && `; give --field one of: ${known}`}`, { file });
}

/** A path as typed, or the one that it ends or matches but for case. An unseen path may yet come. */
function resolvePath(field: string, survey: Survey, file: string): string {
  const path = field.replace(/\[\*?\]/g, '').replace(/^\$?\./, '');
  const names = [...survey.keys()];
  if (names.some((name) => name === path || name.startsWith(`${path}.`))) return path;
  const alike = names.filter((name) => `.${comparable(name)}`.endsWith(`.${comparable(path)}`));
  if (alike.length > 1)
    throw new InputError(`field "${field}" could be ${alike.join(' or ')}; say which`, { file });
  return alike[0] ?? path;
}

/** The dotted paths to read from JSON or Parquet. */
export function choosePaths(source: Source, survey: Survey): readonly string[] {
  if (source.fields) return source.fields.map((field) => resolvePath(field, survey, source.name));
  const guess = guessField(survey) ?? '';
  // A column that is keyed by ids may fill the sample, and hide the others.
  if (survey.size > 1 || guess.includes('*'))
    source.note(`reading the field "${guess}"; --field chooses another`);
  return [guess];
}

/** Whether the value at `path` is, or is inside, one of `wanted`. The empty path is the whole record. */
export function isWanted(path: string, wanted: readonly string[]): boolean {
  return wanted.some((field) => field === '' || path === field || path.startsWith(`${field}.`));
}

export const childPath = (path: string, key: string): string => (path === '' ? key : `${path}.${key}`);
