// Reads `.dat` files: a base word, a space, then hints separated by commas.
import { InputError, type Place } from '@lexmill/io';
import {
  BINYAN_HINTS,
  CONTRADICTIONS,
  COUNTRY_HINT,
  HINTS,
  nearest,
  PLURAL_HINTS,
  POS_HINTS,
  REQUIREMENTS,
  UNFINISHED_HINT,
} from './hints.js';
import { rootFaults } from './root.js';
import { cleanLine, quoted, sourceLines } from './source-lines.js';
import type { Entry, PartOfSpeech } from './types.js';

export interface ParsedLexicon {
  /** The lines without faults. */
  readonly entries: Entry[];
  readonly problems: InputError[];
  /** Slips that change nothing. */
  readonly warnings: InputError[];
}

const LONGEST_WORD = 60;
const WORD = /^\*?[א-תwy][א-תwyYhiOIE'"-]*$/;
const A_POS: Record<PartOfSpeech, string> = { noun: 'a noun', adjective: 'an adjective', verb: 'a verb' };

/** Reads a whole lexicon and goes on past faults, so that one run finds them all. */
export function parseLexicon(text: string, { file }: { file?: string } = {}): ParsedLexicon {
  const lexicon: ParsedLexicon = { entries: [], problems: [], warnings: [] };
  for (const source of sourceLines(text)) parseLine(source.text, { file, line: source.line }, lexicon);
  return lexicon;
}

/** The entries of a lexicon, or one error with a line for each fault. */
export function readLexicon(
  text: string,
  { file, onWarning }: { file?: string; onWarning?: (message: string) => void } = {},
): Entry[] {
  const { entries, problems, warnings } = parseLexicon(text, { file });
  throwAll(problems);
  for (const warning of warnings) onWarning?.(warning.message);
  return entries;
}

/** Reads a single line, and throws if it has a fault. */
export function parseEntry(line: string): Entry {
  const lexicon: ParsedLexicon = { entries: [], problems: [], warnings: [] };
  const text = cleanLine(line);
  if (!text || /[\r\n]/.test(text)) throw new InputError('an entry is one line, such as "כלב ע"');
  parseLine(text, {}, lexicon);
  throwAll(lexicon.problems);
  return lexicon.entries[0];
}

export function throwAll(problems: readonly InputError[]): void {
  if (problems.length === 1) throw problems[0];
  if (problems.length > 1) throw new InputError(problems.map((problem) => problem.message).join('\n'));
}

function parseLine(text: string, place: Place, lexicon: ParsedLexicon): void {
  const [word, ...rest] = text.split(/\s+/);
  const written = rest.join(',').split(',').filter(Boolean);
  const faults = wordFaults(word);
  const kinds = new Set(written.flatMap((hint) => POS_HINTS.get(hint) ?? []));
  const [pos] = kinds;
  const hints = new Map<string, string>();
  if (kinds.size === 1) {
    for (const hint of written) {
      if (pos === 'noun' && hint === UNFINISHED_HINT) {
        lexicon.warnings.push(new InputError(`ignored: ${unknownHint(hint, pos)}`, place));
      } else if (!POS_HINTS.has(hint)) faults.push(...addHint(hint, pos, hints));
    }
    faults.push(...conflicts(hints));
    if (pos === 'verb' && faults.length === 0) faults.push(...verbFaults(word, hints));
  } else {
    const fault = kinds.size === 0 ? 'needs a part of speech' : 'has two parts of speech; give each a line';
    faults.push(`${quoted(word)} ${fault}: ע for a noun, ת for an adjective or פ for a verb`);
  }
  for (const fault of faults.slice(0, 10)) lexicon.problems.push(new InputError(fault, place));
  if (faults.length === 0) lexicon.entries.push({ word, pos, hints, text, ...place });
}

function wordFaults(word: string): string[] {
  if (word.length > LONGEST_WORD) return [`${quoted(word)} is longer than ${LONGEST_WORD} letters`];
  if (WORD.test(word) && /[א-ת]/.test(word)) return [];
  return [`${quoted(word)} is not a Hebrew word; use Hebrew letters and the marks w y Y h i O I E`];
}

function addHint(hint: string, pos: PartOfSpeech, hints: Map<string, string>): string[] {
  const valueStart = hint.indexOf('=') + 1 || hint.length;
  const [name, value] = [hint.slice(0, valueStart), hint.slice(valueStart)];
  if (!HINTS[pos].includes(name)) return [unknownHint(name, pos)];
  if (hints.has(name) && hints.get(name) !== value) {
    return [`${quoted(name)} is given two values; write a line for each`];
  }
  hints.set(name, value);
  if (!name.endsWith('=') || (name === COUNTRY_HINT && !value)) return [];
  return value ? wordFaults(value) : [`${quoted(name)} needs a word after it`];
}

function unknownHint(name: string, pos: PartOfSpeech): string {
  const owner = [...POS_HINTS.values()].find((other) => HINTS[other].includes(name));
  const fault = owner
    ? `${quoted(name)} is a hint for ${A_POS[owner]}, not ${A_POS[pos]}`
    : `unknown hint ${quoted(name)}`;
  return `${fault}; the nearest valid hint is ${quoted(nearest(name, HINTS[pos]))}`;
}

function conflicts(hints: ReadonlyMap<string, string>): string[] {
  if (hints.size === 0) return [];
  const clashes = CONTRADICTIONS.filter(([a, b]) => hints.has(a) && hints.has(b));
  if (hints.has('אין_יחיד') && !PLURAL_HINTS.some((hint) => hints.has(hint))) {
    for (const hint of ['יחיד', 'אין_נטיות']) if (hints.has(hint)) clashes.push(['אין_יחיד', hint]);
  }
  const unmet = REQUIREMENTS.filter(([hint, needed]) => hints.has(hint) && !hints.has(needed));
  return [
    ...clashes.map(([a, b]) => `${quoted(a)} contradicts ${quoted(b)}; remove one of them`),
    ...unmet.map(([hint, needed]) => `${quoted(hint)} works only together with ${quoted(needed)}`),
  ];
}

function verbFaults(word: string, hints: ReadonlyMap<string, string>): string[] {
  const starred = [...hints.values()].find((value) => value.startsWith('*'));
  if (starred)
    return [`${quoted(starred)}: a verb leaves out forms by hints such as אין_מקור, not by a star`];
  const unled = ['מקור=', 'עתיד1='].find((hint) => hints.has(hint) && !/^ל[א-תwy]/.test(hints.get(hint)!));
  if (unled) return [`the value of ${quoted(unled)} starts with a lamed, as in ${unled}לשכב`];
  const hasBinyan = [...BINYAN_HINTS.keys()].some((hint) => hints.has(hint) || hints.has(`${hint}+`));
  if (hasBinyan || hints.has('פעול')) return rootFaults(word, hints);
  return [`${quoted(word)} needs a binyan: ${[...BINYAN_HINTS.keys()].join(', ')}`];
}
