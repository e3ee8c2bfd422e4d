import type { Token } from '@lexmill/corpus';
import { languagesOf } from '@lexmill/dictionaries';
import type { ProseOptions } from '@lexmill/documents';
import { pointedReadings } from '@lexmill/hebrew';
import { InputError } from '@lexmill/io';
import type { Reading } from '@lexmill/speller';
import { type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import type { Finder, Finding } from '../finding.js';
import { withModelFindings } from '../in-context.js';
import { defaultPersonalFile, PersonalWords } from '../personal-words.js';
import { openFromFlags, type ProofFlags } from '../proof-options.js';
import { proseOptions, type SkipOptions } from '../skip-options.js';
import { SpellingChecker, type SpellingOptions } from '../spelling.js';
import { findersWithVerdicts } from '../with-verdicts.js';
import { byPassage } from './passages.js';

const LANGUAGE_WITH_GRAMMAR = 'cy';

export interface LanguageOptions extends DecisionOptions, SkipOptions, SpellingOptions, ProofFlags {
  readonly dictionary: string;
  readonly personal?: string;
}

/** All that the server knows about words. */
export interface Language {
  readonly personal: PersonalWords;
  readonly decisionFiles: readonly string[];
  /** What to leave alone in a file. */
  readonly prose: ProseOptions;
  /** A finder for one file, which may remember that file's last text. */
  newFinder(): Finder;
  tokens(text: string): Token[];
  analyze(word: string): Reading[];
  synonyms?(passage: string, offset: number): { start: number; end: number; synonyms: string[] } | undefined;
}

export async function openLanguage(options: LanguageOptions): Promise<Language> {
  const { dictionary, decided, files = [] } = await openWithDecisions(options.dictionary, options);
  const personal = new PersonalWords(options.personal ?? defaultPersonalFile());
  const { speller } = dictionary;
  const checker = new SpellingChecker(dictionary, options, personal, decided);
  const common = {
    personal,
    decisionFiles: files,
    prose: proseOptions(options, languagesOf(dictionary)),
    tokens: (text: string) => checker.tokens(text),
    analyze: (word: string) =>
      speller ? [...pointedReadings(speller, word), ...(speller.analyze?.(word) ?? [])] : [],
  };
  const language = [options.language, ...dictionary.languages].find((code) => code === LANGUAGE_WITH_GRAMMAR);
  if (language === undefined) {
    if (options.lexicon ?? options.rules ?? options.ruleSet ?? options.thesaurus) {
      throw new InputError(`rules, lexicons and thesauri need -l ${LANGUAGE_WITH_GRAMMAR}`);
    }
    await checker.prepare();
    const finders = findersWithVerdicts(checker, options);
    return { ...common, newFinder: () => finders(true) };
  }

  if (options.model !== undefined) await checker.prepare();
  const reader = await openFromFlags({ ...options, language }, { dictionary: dictionary.spec });
  return {
    ...common,
    newFinder() {
      const proof = byPassage((passage) => reader.proof(passage));
      const find = async (whole: string): Promise<Finding[]> =>
        checker.withDecisions(whole, await checker.withPersonalWords(whole, proof(whole)));
      if (options.model === undefined) return find;
      return async (whole) => withModelFindings(await find(whole), await checker.find(whole));
    },
    synonyms: (passage, offset) => reader.synonyms(passage, offset),
  };
}
