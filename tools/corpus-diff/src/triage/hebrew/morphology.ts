// Triage for Hebrew: an entry is a line of a .dat file, and words are cut into a prefix and a form first.
import { readText } from '@lexmill/io/node';
import { prefixTables } from '@lexmill/speller/lexicon/compile';
import { type OpenOptions, openSpeller } from '@lexmill/speller/node';
import type { Morphology } from '../morphology.js';
import { groupHebrew } from './group.js';
import { readHebrewEntry } from './read-entry.js';

/** Tells the words that only the Academy's 2017 rules made right. */
async function newerSpellingTest(): Promise<(word: string) => boolean> {
  const [older, newer] = [
    await openSpeller('he'),
    await openSpeller('he-2017').catch(() => openSpeller('he')),
  ];
  return (word) => newer.check(word) && !older.check(word);
}

export function hebrewMorphology({ grammar: file, interrogative, objectSuffixes }: OpenOptions): Morphology {
  const grammar = file === undefined ? undefined : { file, text: readText(file) };
  const { prefixes } = prefixTables({ grammar, interrogative });
  return {
    extension: '.dat',
    group: async (words, evidence) => groupHebrew(words, evidence, prefixes, await newerSpellingTest()),
    read: (line) => readHebrewEntry(line, prefixes, { objectSuffixes }),
  };
}
