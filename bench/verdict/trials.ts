// The texts on which the verdict is fitted and scored: edited sentences mixed with errors, at several rates and sizes.
import { tokenize, type TokenRules } from '@lexmill/corpus';
import { type Dictionary, openDictionary } from '@lexmill/dictionaries';
import { evidenceOfText, openVerdicts, recogniseWith, rulesFor, type VerdictsOn } from '@lexmill/survey';
import type { Examined } from '../../libs/survey/src/verdict/examiner.js';
import { Verdicts } from '../../libs/survey/src/verdict/verdict.js';
import { WordFormation } from '../../libs/survey/src/verdict/word-formation.js';
import { hebrewLabeller, type Label } from './hebrew-labels.js';
import {
  errorsInContext,
  hebrewComments,
  hebrewErrors,
  hebrewParagraphs,
  linesOf,
  listedSlips,
  type Sentence,
  type Slip,
  treebank,
} from './reference-texts.js';
import { type Random, seeded, shuffled, withSyntheticErrors } from './synthetic-errors.js';

/** An unknown word with its clues and, where they are known, the right answers. */
export interface Case
  extends Pick<Examined, 'word' | 'count' | 'casing' | 'clues'>, Pick<Label, 'weight' | 'nameWeight'> {
  readonly suggestion?: string;
  /** What the corrector alone makes of its being an error. */
  readonly correctorChance: number;
  readonly splitsCompound: boolean;
  /** In a text of many unknown words: what the commands find, which search only as far as they need. */
  readonly glanced?: Pick<Case, 'clues' | 'suggestion' | 'splitsCompound'>;
  readonly isSampled: boolean;
  /** A sister dictionary accepts it, so it is never weighed. */
  readonly isExcused: boolean;
  readonly isError?: boolean;
  readonly right?: string;
  readonly isName?: boolean;
}

export interface Trial {
  readonly language: string;
  readonly name: string;
  readonly words: number;
  readonly cases: readonly Case[];
}

export const DICTIONARIES: Readonly<Record<string, string>> = {
  en: 'en',
  es: 'es_ES',
  he: 'he',
  de: 'de_DE',
  ru: 'ru_RU',
  fr: 'fr_FR',
  pl: 'pl_PL',
  tr: 'tr_TR',
  uk: 'uk_UA',
  ar: 'ar',
  ko: 'ko_KR',
};
/** The name of the trials that hebrew-labels.ts labels. */
export const LABELLED = 'labelled';
/** A large text that is rich in errors. Nothing is fitted to it, and the glance was tuned on it without its labels. */
export const ESSAYS = 'essays';
export const HAVE_REAL_ERRORS = ['en', 'es', 'he', 'uk'];

interface Bench {
  readonly language: string;
  readonly dictionary: Dictionary;
  readonly rules: TokenRules;
  readonly verdictsOn: VerdictsOn;
  /** Labels words in place of their sentences. */
  labelOf?(word: string): Label | undefined;
}

async function runTrial(
  { language, dictionary, rules, verdictsOn, labelOf }: Bench,
  name: string,
  sentences: readonly Sentence[],
): Promise<Trial> {
  const text = sentences.map((sentence) => sentence.text).join('\n');
  const tokens = tokenize(text, rules);
  const distinct = [...new Set(tokens.map(({ word }) => word))];
  const answers = await recogniseWith(dictionary, distinct, rules);
  const unknown = new Set(distinct.filter((_, at) => !answers[at]));
  const evidence = evidenceOfText(text, dictionary, {
    rules,
    tokens,

    isUnknown: (word) => unknown.has(word),
  });
  const wordsIn = (part: string): string[] => tokenize(part, rules).map(({ word }) => word);
  const rights = new Map(
    sentences.flatMap(({ error }) => {
      const parts = error ? wordsIn(error.wrong) : [];
      const meant = parts.length === 1 ? [error!.right] : error ? wordsIn(error.right) : [];
      return parts.flatMap((part, at) => {
        const bare = evidence.bareWord(part);
        return part === meant[at]
          ? []
          : [
              [
                bare,
                bare === part ? (meant[at] ?? error!.right) : evidence.bareWord(meant[at] ?? ''),
              ] as const,
            ];
      });
    }),
  );
  const bareWordsIn = (part: string): string[] => wordsIn(part).map(evidence.bareWord);
  const edited = sentences.filter(({ error, names, isUnlabelled }) => names || !(error || isUnlabelled));
  const clean = new Set(edited.flatMap((sentence) => bareWordsIn(sentence.text)));
  const tagged = new Set(
    edited.flatMap(({ text, names, isHeldOut }) => (names && !isHeldOut ? bareWordsIn(text) : [])),
  );
  const names = new Set(edited.flatMap((sentence) => sentence.names ?? []).flatMap(bareWordsIn));
  const { examiner } = verdictsOn(evidence);
  const cases = [...evidence.unknown.keys()].flatMap((word): Case | [] => {
    const isSampled = examiner.sample.has(word);
    const isExcused = examiner.sisterOf(word) !== undefined;
    // A large text has more words than the sample. Its frequent ones are those that a report begins with.
    const isLabelled = rights.has(word) || clean.has(word);
    const label = labelOf?.(word);
    const isWanted =
      (label || isLabelled) && (language === 'he' || name === ESSAYS || evidence.unknown.get(word)! >= 5);
    if (!isSampled && !isWanted && !isExcused) return [];
    const { count, casing, clues, corrections, splitsCompound } =
      examiner.sample.get(word) ?? examiner.examine(word);
    const glanced = examiner.glances ? examiner.examineAsNeeded(word, count) : undefined;
    const isError = rights.has(word) ? true : clean.has(word) ? false : undefined;
    const correctorChance = corrections.reduce((sum, { confidence }) => sum + confidence, 0);
    const answers = {
      isError,
      right: rights.get(word),
      isName: !isError && tagged.has(word) ? names.has(word) : undefined,
    };
    return {
      word,
      count,
      casing,
      clues,
      suggestion: corrections[0]?.word,
      correctorChance,
      splitsCompound,
      glanced: glanced && {
        clues: glanced.clues,
        suggestion: glanced.corrections[0]?.word,
        splitsCompound: glanced.splitsCompound,
      },
      isSampled,
      isExcused,
      ...answers,
      ...label,
    };
  });
  return { language, name, words: tokens.length, cases };
}

/** Real errors of one word that are no word themselves, from the languages other than `language`. */
function shapesFor(language: string): Slip[][] {
  if (language === 'he') return [listedSlips('he')];
  const real = (source: string): Slip[] =>
    errorsInContext(source).flatMap(({ error }) => (error!.right.length > 4 ? error! : []));
  return [real('es'), real('uk'), real('uk'), listedSlips('en')];
}

/** Puts listed misspellings in place of their words. As in life, a few are habits and most happen once. */
function withListedErrors(
  sentences: readonly Sentence[],
  slips: readonly Slip[],
  share: number,
  random: Random,
): Sentence[] {
  const habits = new Map(
    shuffled(slips, random).map((slip) => [slip.right, { slip, rate: share * random() ** 6 }]),
  );
  return sentences.map((sentence) => {
    const words = sentence.text.split(' ');
    const at = words.findIndex((word) => random() < (habits.get(word)?.rate ?? 0));
    if (at < 0) return sentence;
    const { slip } = habits.get(words[at])!;
    return { text: words.with(at, slip.wrong).join(' '), error: slip };
  });
}

function textsFor({ language, dictionary }: Bench): [name: string, sentences: Sentence[]][] {
  const random = seeded(language.charCodeAt(0) * 256 + language.charCodeAt(1));
  const isKnown = (word: string): boolean => dictionary.speller!.check(word);
  const realErrors = (): Sentence[] =>
    shuffled(language === 'he' ? hebrewErrors(2) : errorsInContext(language), random).filter(
      ({ error }) => !isKnown(error!.wrong),
    );
  if (language === 'uk') return [['errors', realErrors().slice(0, 700)]];

  const edited = [
    ...treebank(`edited/${language}.conllu.gz`),
    ...(language === 'he' ? treebank('he/corpus/treebank.conllu') : []),
  ];
  // Many of the Korean text's unknown words lack a space, so it shows only which are names.
  if (language === 'ko') return [['edited', edited]];
  const real = HAVE_REAL_ERRORS.includes(language) ? realErrors() : undefined;
  const shapes = shapesFor(language);
  function synthetic(sentences: readonly Sentence[], errors: number): Sentence[] {
    const chosen = new Set(shuffled(sentences, random).slice(0, errors));
    return [
      ...sentences.filter((each) => !chosen.has(each)),
      ...withSyntheticErrors([...chosen], shapes, isKnown, random),
    ];
  }
  const mix = (sentences: readonly Sentence[], errors: number): Sentence[] =>
    real ? [...sentences, ...shuffled(real, random).slice(0, errors)] : synthetic(sentences, errors);
  const texts: [string, Sentence[]][] = [
    ['edited', edited],
    ['mixed', mix(edited, 300)],
    ['few errors', mix(edited, 60)],
  ];
  for (let start = 0; start < 700; start += 35)
    texts.push(['short', mix(edited.slice(start, start + 35), 12)]);
  for (const sentence of real?.slice(0, 100) ?? []) texts.push(['one sentence', [sentence]]);
  if (real) texts.push(['errors', [...edited.slice(0, 250), ...real.slice(0, 1500)]]);
  if (language === 'en') {
    const books = linesOf('en/text/oanc.txt.gz')
      .filter((_, at) => at % 1000 < 200)
      .map((text) => ({ text }));
    texts.push(['large', [...withListedErrors(books, listedSlips('en'), 0.15, random), ...real!]]);
  }
  if (language === 'es') {
    const essays = linesOf('es/essays.txt.gz').map((text) => ({ text, isUnlabelled: true }));
    texts.push([ESSAYS, [...essays, ...edited, ...real!]]);
  }
  if (language === 'he') {
    texts.push(['synthetic', synthetic(edited, 400)]);
    const wikipedia = linesOf('he/corpus/wikipedia.txt').map((text) => ({ text, isUnlabelled: true }));
    texts.push(['news', [...hebrewParagraphs(), ...hebrewErrors(3)]]);
    texts.push(['large', [...wikipedia, ...edited, ...hebrewErrors(6)]]);
  }
  return texts;
}

/** On the first half of each corpus. The second halves are kept for scoring triage. */
async function labelledHebrewTrials(bench: Bench): Promise<Trial[]> {
  const { dictionary, listed, labelOf } = await hebrewLabeller();
  const [usual, formation] = [await openVerdicts(dictionary), await WordFormation.of(dictionary, listed)];
  const verdictsOn: VerdictsOn = (evidence) => new Verdicts({ ...usual(evidence).parts, formation });
  const trials: Trial[] = [];
  for (const lines of [linesOf('he/corpus/wikipedia.txt'), hebrewComments()]) {
    const half = lines.slice(0, lines.length / 2).map((text) => ({ text, isUnlabelled: true }));
    // A small text has less to say of each word, and must be judged as well.
    for (const sentences of [half, half.filter((_, at) => at % 8 === 0)])
      trials.push(await runTrial({ ...bench, dictionary, verdictsOn, labelOf }, LABELLED, sentences));
  }
  return trials;
}

export async function trialsOf(language: string): Promise<Trial[]> {
  const dictionary = await openDictionary(DICTIONARIES[language]);
  const bench = {
    language,
    dictionary,
    rules: rulesFor([dictionary]),
    verdictsOn: await openVerdicts(dictionary),
  };
  const trials: Trial[] = [];
  for (const [name, sentences] of textsFor(bench)) trials.push(await runTrial(bench, name, sentences));
  return language === 'he' ? [...trials, ...(await labelledHebrewTrials(bench))] : trials;
}
