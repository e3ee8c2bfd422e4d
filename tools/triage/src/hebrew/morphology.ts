// Triage for Hebrew: an entry is a line of a .dat file, and words are cut into a prefix and a form first.
import type { OpenOptions } from '@lexmill/dictionaries';
import { prefixTables } from '@lexmill/hebrew/compile';
import { readText } from '@lexmill/io/node';
import type { Morphology } from '../morphology.js';
import { groupHebrew } from './group.js';
import { newerSpellings } from './newer-spellings.js';
import { readHebrewEntry } from './read-entry.js';

export function hebrewMorphology({ grammar: file, interrogative, objectSuffixes }: OpenOptions): Morphology {
  const grammar = file === undefined ? undefined : { file, text: readText(file) };
  const { prefixes } = prefixTables({ grammar, interrogative });
  return {
    extension: '.dat',
    group: async (words, evidence) => groupHebrew(words, evidence, prefixes, await newerSpellings(words)),
    read: (line) => readHebrewEntry(line, prefixes, { objectSuffixes }),
  };
}
