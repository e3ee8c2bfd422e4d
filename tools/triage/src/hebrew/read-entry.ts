import { inflect, parseEntry } from '@lexmill/inflect';
import { type Form, paradigmTables, withPreposition } from '@lexmill/inflect/hebrew';
import type { InflectOptions } from '@lexmill/inflect/internal';
import { HEBREW_BITS, type PrefixTable } from '@lexmill/prefix-grammar';
import { ENDING, type ParadigmTable, type ReadEntry } from '../morphology.js';

/** A verb's object suffixes are hundreds of forms that hardly occur, so only attested ones are shown. */
const isMarginal = ({ pos, features }: Form): boolean => pos === 'verb' && features.suffix !== undefined;

export function readHebrewEntry(line: string, prefixes: PrefixTable, options: InflectOptions): ReadEntry {
  const entry = parseEntry(line);
  const paradigms = inflect(entry, options);
  const formsSpelt = new Map<string, Form[]>();
  for (const form of paradigms.flatMap(({ forms }) => forms))
    formsSpelt.set(form.word, [...(formsSpelt.get(form.word) ?? []), form]);
  // Its prefix completes the ending of a short form.
  const endingsOf = (form: string): string[] =>
    form.length >= ENDING
      ? [form.slice(-ENDING)]
      : prefixes.prefixes.map(({ text }) => prefixes.attach(text, form).slice(-ENDING));
  const endings = new Set([...formsSpelt.keys()].flatMap(endingsOf));
  return {
    line: entry.text,
    headword: entry.word,
    endings,
    formsOf(word) {
      // This is asked of many words at every keystroke, and their endings rule most of them out.
      if (!endings.has(word.slice(-ENDING))) return [];
      return prefixes
        .splits(word)
        .flatMap(({ form, provides }) =>
          (formsSpelt.get(form) ?? [])
            .filter(({ needs }) => HEBREW_BITS[needs] & provides)
            .map(withPreposition),
        );
    },
    tables: (attested): ParadigmTable[] =>
      paradigms
        .map((paradigm) => ({
          ...paradigm,
          forms: paradigm.forms.filter((form) => !isMarginal(form) || attested.has(withPreposition(form))),
        }))
        .flatMap(paradigmTables)
        .map(({ title, columns, rows }) => ({
          title,
          columns: columns.slice(1).map(({ name }) => name),
          rows: rows.map(([label, ...cells]) => ({
            label,
            cells: cells.map((cell) => (cell ? cell.split(', ') : [])),
          })),
        })),
  };
}
