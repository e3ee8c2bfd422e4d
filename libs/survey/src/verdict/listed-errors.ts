// The words that a dictionary itself calls errors.
import type { Dictionary } from '@lexmill/dictionaries';
import { viewOf } from '@lexmill/hunspell/internal';
import { hunspellsOf } from '@lexmill/speller';
import { isRuledOut } from '../lookup/recogniser.js';

/** `meant` is the word's best correction, if it may be taken for an ordinary word. */
export type ErrorTest = (word: string, meant?: string) => boolean;

/** A shorter REP pattern is about a sound, unless it is tied to both ends of the word. */
const WORD_LENGTH = 4;

/** Forbidden, or removed by `~`. A Hunspell dictionary keeps no trace of an entry that was deleted from it. */
export function isTakenOut({ speller, removes }: Dictionary, word: string): boolean {
  return (removes?.(word) ?? false) || (speller !== undefined && isRuledOut(speller, word));
}

/** An error is a word that has a note, is taken out, or is the whole of a REP line such as `alot a_lot`. */
export function listedErrorsOf(dictionary: Dictionary): ErrorTest {
  const { speller } = dictionary;
  if (!speller) return () => false;
  const replaced = new Set(
    hunspellsOf(speller)
      .flatMap((hunspell) => viewOf(hunspell).settings.replacements)
      .filter(({ from, atStart, atEnd }) => from.length >= WORD_LENGTH || (atStart && atEnd))
      .map(({ from, to }) => `${from}\t${to}`.toLowerCase()),
  );
  return (word, meant) =>
    Boolean(speller.note?.(word)) ||
    isTakenOut(dictionary, word) ||
    (meant !== undefined && replaced.has(`${word}\t${meant}`.toLowerCase()));
}
