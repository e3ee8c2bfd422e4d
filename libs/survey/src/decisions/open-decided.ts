// A dictionary as the decisions have changed it. An accepted entry brings all of its forms, not only those that
// the corpus had, so its list joins the SPEC.
import {
  type Dictionary,
  type DictionaryOptions,
  hunspellBaseOf,
  openDictionary,
  openOptions,
  splitUnion,
} from '@lexmill/dictionaries';
import { runsProgram } from '@lexmill/dictionaries/spec';
import { InputError } from '@lexmill/io';
import { existsSync, statSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { rulesFor } from '../rules-for.js';
import { bareWordOf } from '../lookup/bare-word.js';
import { DecidedWords } from './decided-words.js';
import { type Decisions, readDecisions } from './read-decisions.js';

export interface Lists {
  readonly accepted: readonly string[];
  readonly removed: readonly string[];
}

/** Removals come first, so that a wrong entry can be mended by removing it and accepting the right one. */
export function specWithLists(spec: string, { accepted, removed }: Lists): string {
  const named = new Set(splitUnion(spec).map((part) => resolve(part)));
  const joined = (sign: string, files: readonly string[]): string =>
    files
      .filter((file) => !named.has(resolve(file)) && statSync(file, { throwIfNoEntry: false })?.size)
      .map((file) => {
        // A record may come from anyone, and so may the names in it.
        if (runsProgram(file))
          throw new InputError('a list of entries cannot have "pipe:" in its path', { file });
        return sign + file;
      })
      .join('');
  return spec + joined('~', removed) + joined('+', accepted);
}

/**
 * The lists that standing decisions went into, and those in `folder` that have triage's usual names, whose lines
 * may have no record. Lists for another kind of dictionary are left out.
 */
function listsOf({ standing }: Decisions, { spec, languages }: Dictionary, folder: string): Lists {
  const isHebrew = languages.includes('he');
  const suits: Record<string, boolean> = {
    '.txt': true,
    '.dat': isHebrew,
    '.dic': splitUnion(spec).some((part) => !/^he(-2017)?$/.test(part) && hunspellBaseOf(part)),
  };
  function filesOf(wanted: string, usualName: string): string[] {
    const recorded = standing
      .filter(({ verdict }) => verdict === wanted)
      .map(({ list, place }) => resolve(place.file, '../..', list));
    const usual = Object.keys(suits)
      .map((extension) => join(folder, usualName + extension))
      .filter((file) => existsSync(file));
    const suitable = [...recorded, ...usual].filter((file) => suits[extname(file).toLowerCase()]);
    return [...new Set(suitable.map((file) => relative('.', file)))];
  }
  return { accepted: filesOf('accept', 'triage-accepted'), removed: filesOf('remove', 'triage-removed') };
}

export interface Decided {
  readonly dictionary: Dictionary;
  readonly decided: DecidedWords;
  /** Every file that was read for them. */
  readonly files: readonly string[];
}

/** `file` is whatever `readDecisions` takes. */
export async function openDecided(
  given: Dictionary,
  file: string,
  options: DictionaryOptions,
): Promise<Decided> {
  const decisions = readDecisions(file);
  const lists = listsOf(decisions, given, dirname(file));
  const spec = specWithLists(given.spec, lists);
  const dictionary =
    spec === given.spec
      ? given
      : await openDictionary(spec, { ...openOptions(options), onWarning: undefined });
  const { speller } = dictionary;
  const decided = new DecidedWords(decisions, speller && bareWordOf(speller, rulesFor([dictionary])));
  return { dictionary, decided, files: [...decisions.files, ...lists.accepted, ...lists.removed] };
}
