// Reads a .dic file into columns, one row an entry.
import { Case, type Casing } from '../casing.js';
import { languageOf, type Replacement, type Settings } from '../settings.js';
import { LONGEST_TEXT, remover } from '../text.js';
import { type AffixFile, morphologyOf } from './aff.js';
import { HAS_STRAY_BYTE } from './encodings.js';
import { quoted, type Warn, type Warnings } from './source.js';

export interface EntryLines {
  readonly words: string[];
  readonly flagSets: number[];
  readonly morphologies: string[];
  /** From 1. */
  readonly lines: number[];
}

/** Fields start at a tab, or at a space before a name such as `po:`. Any other space is part of the word. */
export function fieldsStart(line: string): number {
  const tab = line.indexOf('\t');
  let named = line.indexOf(':', 4);
  while (named >= 0 && line[named - 3] !== ' ' && line[named - 3] !== '\t')
    named = line.indexOf(':', named + 1);
  if (named < 0) return tab;
  named -= 3;
  while (named > 0 && (line[named - 1] === ' ' || line[named - 1] === '\t')) named--;
  return named === 0 || (tab >= 0 && tab < named) ? tab : named;
}

/** A slash that follows a backslash is a letter, and one that opens the line is the whole word. */
export function flagsStart(entry: string): number {
  if (entry[0] === '/' && entry.length > 1) return 1;
  let slash = entry.indexOf('/', 1);
  while (slash > 0 && entry[slash - 1] === '\\') slash = entry.indexOf('/', slash + 1);
  return slash;
}

export function readDic(lines: readonly string[], aff: AffixFile, warnings: Warnings): EntryLines {
  const entries: EntryLines = { words: [], flagSets: [], morphologies: [], lines: [] };
  const withoutIgnored = remover(aff.settings.IGNORE);
  const count = /^\s*(\d+)(\s|$)/.exec(lines[0])?.[1];
  let index = count === undefined ? 0 : 1;
  const warn: Warn = (kind, reason) => warnings.add('dic', index + 1, kind, reason);
  if (count === undefined) warn('count', 'the first line should be the number of entries; Hunspell needs it');
  for (; index < lines.length; index++) {
    const line = lines[index];
    const fields = fieldsStart(line);
    const entry = fields < 0 ? line : line.slice(0, fields);
    const slash = flagsStart(entry);
    let word = slash < 0 ? entry : entry.slice(0, slash);
    if (word.includes('\\')) word = word.replaceAll('\\/', '/');
    word = withoutIgnored(word);
    if (!word || !isUsable(word, warn)) continue;
    entries.words.push(word);
    entries.lines.push(index + 1);
    entries.flagSets.push(slash < 0 ? 0 : aff.flags.setAfterSlash(entry.slice(slash + 1), warn));
    entries.morphologies.push(fields < 0 ? '' : morphologyOf(line.slice(fields).trim(), aff.morphAliases));
  }
  // The manual asks only for an approximate count.
  const found = entries.words.length;
  if (count !== undefined && Math.abs(Number(count) - found) > found / 10) {
    warnings.add('dic', 1, 'count', `announces ${count.slice(0, 20)} entries but has ${found}; all are used`);
  }
  return entries;
}

function isUsable(word: string, warn: Warn): boolean {
  if (word.length > LONGEST_TEXT) {
    warn('long', `${quoted(word)} is too long for a word, and is ignored`);
    return false;
  }
  if (HAS_STRAY_BYTE.test(word)) {
    warn('bytes', 'this word is not valid UTF-8, and is ignored; check the SET line of the .aff file');
    return false;
  }
  if (!word.includes(' ')) return true;
  if (!word.trim()) return false;
  if (word !== word.trim()) warn('space', `the space around ${quoted(word)} is part of the word`);
  else if (/ \d+$/.test(word)) warn('number', `the number in ${quoted(word)} is part of the word`);
  return true;
}

/** The values of the fields called `name`, such as `ph`. */
export function fieldValues(morphology: string, name: string): string[] {
  return morphology
    .split(/[ \t]+/)
    .filter((field) => field.length > 3 && field.startsWith(`${name}:`))
    .map((field) => field.slice(3));
}

/** The REP rows that an entry's `ph:` fields stand for. */
export function impliedReplacements(
  word: string,
  morphology: string,
  settings: Settings,
  casing: Casing,
): Replacement[] {
  return fieldValues(morphology, 'ph').flatMap((value) => {
    let [from, to] = /^(.+?)->(.+)$/.exec(value)?.slice(1) ?? [value, word];
    if (from.endsWith('*') && from.length > 2 && to.length > 1)
      [from, to] = [from.slice(0, -2), to.slice(0, -1)];
    if (casing.caseOf(word) !== Case.Capitalised || casing.caseOf(from) !== Case.Lower) return [{ from, to }];
    // In these languages a name loses its capital inside a compound or before a derivational suffix.
    const inLowerCase = ['de', 'hu'].includes(languageOf(settings) ?? '')
      ? [{ from, to: casing.lower(to) }]
      : [];
    return [...inLowerCase, { from: casing.upperFirst(from), to }, { from, to }];
  });
}
