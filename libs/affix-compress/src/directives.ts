// The lines of an .aff file that are not affixes: what helps suggestions, and how words are cut and cleaned.
import type { Replacement, Settings } from '@lexmill/hunspell/internal';
import { profileOf } from '@lexmill/languages';
import { byCount, groupBy, tally } from './collections.js';
import type { Layout } from './layout.js';

/** A language that the letters give away. A dotless ı changes how Hunspell pairs capitals. */
export function guessLanguage(letters: readonly string[]): string | undefined {
  if (/[א-ת]/.test(letters[0]) && !letters.some((letter) => /[\u05f0-\u05f2]/.test(letter))) return 'he';
  if (letters.includes('ŵ') && letters.includes('ŷ')) return 'cy';
  return letters.slice(0, 30).includes('ı') ? 'tr' : undefined;
}

/** The characters of the stems and affixes, commonest first. */
export function lettersOf({ entries, classes }: Layout): string[] {
  const counts = new Map<string, number>();
  for (const { word } of entries) for (const letter of word) tally(counts, letter);
  for (const { rules } of classes)
    for (const { append } of rules) for (const letter of append) tally(counts, letter);
  return byCount(counts);
}

export const table = (name: string, rows: readonly string[]): string[] =>
  rows.length === 0 ? [] : [`${name} ${rows.length}`, ...rows.map((row) => `${name} ${row}`)];

function row({ from, to, atStart, atEnd }: Replacement, start: string, end: string): string {
  const joined = (text: string): string => text.replaceAll(' ', '_');
  return `${atStart ? start : ''}${joined(from)}${atEnd ? end : ''} ${joined(to)}`;
}

const OWN_WORDS = [
  'LANG',
  'TRY',
  'KEY',
  'WORDCHARS',
  'IGNORE',
  'MAXDIFF',
  'MAXNGRAMSUGS',
  'COMPOUNDMIN',
] as const;
const OWN_SWITCHES = [
  'CHECKSHARPS',
  'FORBIDWARN',
  'FULLSTRIP',
  'NOSPLITSUGS',
  'ONLYMAXDIFF',
  'SUGSWITHDOTS',
] as const;

/** The conversions that let a Hebrew dictionary with ASCII marks accept a real geresh and gershayim. */
export function hebrewMarks(
  { inputConversions }: Readonly<Settings>,
  language: string | undefined,
): Replacement[] {
  const profile = profileOf(language);
  if (profile?.code !== 'he' || inputConversions.length > 0) return [];
  return (profile.exportTables?.marks?.split(' ') ?? []).map((pair) => ({
    from: pair.split(':')[0],
    to: pair.split(':')[1],
  }));
}

/** A mark that the words themselves use is left as it is. */
export function withHebrewMarks(
  settings: Readonly<Settings>,
  language: string | undefined,
  letters: readonly string[],
): Readonly<Settings> {
  const marks = hebrewMarks(settings, language).filter(({ from }) => !letters.includes(from));
  if (marks.length === 0) return settings;
  const characters = new Set([...(settings.WORDCHARS ?? ''), ...marks.flatMap(({ from, to }) => [to, from])]);
  return { ...settings, inputConversions: marks, WORDCHARS: [...characters].join('') };
}

/** What a Hunspell dictionary said for itself. */
export function keptDirectives(settings: Readonly<Settings>): string[] {
  const bracketed = (letters: string): string => ([...letters].length > 1 ? `(${letters})` : letters);
  return [
    ...OWN_WORDS.filter((name) => (settings[name] ?? '') !== '').map((name) => `${name} ${settings[name]}`),
    ...OWN_SWITCHES.filter((name) => settings[name]),
    ...table(
      'REP',
      settings.replacements.map((replacement) => row(replacement, '^', '$')),
    ),
    ...table(
      'MAP',
      settings.relatedLetters.map((group) => group.map(bracketed).join('')),
    ),
    ...table(
      'PHONE',
      settings.phoneticRules.map(([pattern, sound]) => `${pattern} ${sound || '_'}`),
    ),
    ...table(
      'ICONV',
      settings.inputConversions.map((conversion) => row(conversion, '_', '_')),
    ),
    ...table(
      'OCONV',
      settings.outputConversions.map((conversion) => row(conversion, '_', '_')),
    ),
  ];
}

/** Directives for words with these letters. MySpell has no ICONV. */
export function madeDirectives(
  letters: readonly string[],
  language: string | undefined,
  converts: boolean,
): string[] {
  const habits = profileOf(language)?.exportTables;
  const rows = (text = ''): string[] => text.split(' ').filter(Boolean);
  const isSpelt = (text: string): boolean => [...text].every((letter) => letters.includes(letter));
  const pairs = (text?: string): string[][] => rows(text).map((pair) => pair.split(':'));
  const tried = letters
    .filter((letter) => letter.length === 1 && /[\p{L}\p{M}'’"-]/u.test(letter))
    .slice(0, 100);
  const accented = groupBy(tried.toSorted(), (letter) => letter.normalize('NFD')[0]).filter(
    (group) => group.length > 1,
  );
  // A mark that the words themselves use must not be turned into another.
  const marks = converts
    ? pairs(habits?.marks).filter(([typed, mark]) => !isSpelt(typed) && isSpelt(mark))
    : [];
  const inWords = [
    ...letters.filter((letter) => /[\p{M}\d'’"׳״·-]/u.test(letter)),
    ...marks.map(([typed]) => typed),
  ];
  const confused = pairs(habits?.confused).filter((pair) => pair.every(isSpelt));
  return [
    ...(language ? [`LANG ${language.replaceAll('-', '_')}`] : []),
    ...(tried.length > 0 ? [`TRY ${tried.join('')}`] : []),
    ...(inWords.length > 0 ? [`WORDCHARS ${inWords.sort().join('')}`] : []),
    ...table(
      'REP',
      confused.flatMap(([one, other]) => [`${one} ${other}`, `${other} ${one}`]),
    ),
    ...table('MAP', [...rows(habits?.related).filter(isSpelt), ...accented.map((group) => group.join(''))]),
    ...table(
      'ICONV',
      marks.map((pair) => pair.join(' ')),
    ),
  ];
}

/** Without a BREAK table, Hunspell would accept any words joined by hyphens. */
export const breakDirectives = (patterns: readonly string[]): string[] =>
  patterns.length > 0 ? table('BREAK', patterns) : ['BREAK 0'];
