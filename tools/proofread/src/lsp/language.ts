import { type DictionaryOptions, openOptions } from '@lexmill/command-kit/dictionary-options';
import type { Token } from '@lexmill/corpus/tokens/token';
import type { Reading } from '@lexmill/speller';
import { openDictionary } from '@lexmill/speller/node';
import type { Finder } from '../finding.js';
import { defaultPersonalFile, PersonalWords } from '../personal-words.js';
import { SpellingChecker, type SpellingOptions } from '../spelling.js';

export interface LanguageOptions extends DictionaryOptions, SpellingOptions {
  readonly dictionary: string;
  readonly personal?: string;
}

/** All that the server knows about words. */
export interface Language {
  readonly personal: PersonalWords;
  /** A finder for one file, which may remember that file's last text. */
  newFinder(): Finder;
  tokens(text: string): Token[];
  analyze(word: string): Reading[];
  synonyms?(passage: string, offset: number): { start: number; end: number; synonyms: string[] } | undefined;
}

export async function openLanguage(options: LanguageOptions): Promise<Language> {
  const dictionary = await openDictionary(options.dictionary, openOptions(options));
  const personal = new PersonalWords(options.personal ?? defaultPersonalFile());
  const checker = new SpellingChecker(dictionary, options, personal);
  await checker.prepare();
  return {
    personal,
    newFinder: () => (text) => checker.find(text),
    tokens: (text) => checker.tokens(text),
    analyze: (word) => dictionary.speller?.analyze?.(word) ?? [],
  };
}
