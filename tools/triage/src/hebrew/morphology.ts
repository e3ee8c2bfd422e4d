// Triage for Hebrew: an entry is a line of a .dat file, and words are cut into a prefix and a form first.
import type { Dictionary, OpenOptions } from '@lexmill/dictionaries';
import { prefixTables } from '@lexmill/hebrew/compile';
import { readText } from '@lexmill/io/node';
import type { Morphology, ReadEntry } from '../morphology.js';
import { HebrewGuesser } from './guesser.js';
import { KnownLines } from './known-lines.js';
import { openNewerSpellings } from './newer-spellings.js';
import { readHebrewEntry } from './read-entry.js';
import { readPhrase } from './read-phrase.js';

export function hebrewMorphology(
  current: () => Dictionary,
  { grammar: file, interrogative, objectSuffixes }: OpenOptions,
): Morphology {
  const grammar = file === undefined ? undefined : { file, text: readText(file) };
  const { prefixes } = prefixTables({ grammar, interrogative });
  const read = (line: string): ReadEntry => readHebrewEntry(line, prefixes, { objectSuffixes });
  // A name may be spelt like a verb, which is known but cannot follow a preposition.
  const takesPrefixes = (word: string): boolean =>
    [...'בלמש'].every((prefix) => current().speller?.check(prefixes.attach(prefix, word)));
  return {
    extension: '.dat',
    guesser: async (evidence, words) =>
      new HebrewGuesser(
        { evidence, prefixes, newer: await openNewerSpellings(), known: new KnownLines(current()) },
        words,
      ),
    read: (line) => readPhrase(line, read, takesPrefixes) ?? read(line),
    lineFor: (word) => `${word} ע,אין_נטיות`,
  };
}
