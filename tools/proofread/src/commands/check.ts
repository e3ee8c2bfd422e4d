import {
  addDecisionsOption,
  addDictionaryOptions,
  addExamples,
  addRankingOptions,
  addRealWordsOption,
  addVerdictOptions,
  wholeNumber,
  limitInlining,
} from '@lexmill/command-kit';
import { listInputs } from '@lexmill/corpus';
import { type Dictionary, languagesOf } from '@lexmill/dictionaries';
import { writeOutput } from '@lexmill/io/node';
import { sieveFor } from '@lexmill/speller';
import { SURE, type VerdictOptions } from '@lexmill/survey';
import { type DecidedWords, type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import { Command, InvalidArgumentError, Option } from 'commander';
import { rejectedLines } from '../check-words.js';
import { hintsOf } from '../dictionary-hints.js';
import type { PersonalWords } from '../personal-words.js';
import { addReviewOptions, type ReviewOptions } from '../review-options.js';
import { ReviewProgress } from '../review-progress.js';
import { proseOptions } from '../skip-options.js';
import type { SpellingOptions } from '../spelling.js';

interface Options extends DecisionOptions, ReviewOptions, SpellingOptions, VerdictOptions {
  readonly dictionary: string;
  readonly words?: boolean;
  readonly suggestions: number;
  readonly personal?: string;
  readonly minConfidence: number;
}

function share(value: string): number {
  if (!/^(0?\.\d+|0|1(\.0+)?)$/.test(value)) throw new InvalidArgumentError('Give a number from 0 to 1.');
  return Number(value);
}

export function command(): Command {
  const check = new Command('check').description('find misspellings in text and documents, and correct them');
  addDictionaryOptions(check)
    .addOption(
      new Option('--words', 'read a word a line, and print the lines that the dictionary rejects').conflicts([
        'fix',
        'inPlace',
        'diff',
        'skipCommand',
        'skipPattern',
        'format',
        'inputFormat',
        'cautions',
        'realWords',
      ]),
    )
    .option('-p, --personal <file>', 'also accept the words of this personal dictionary')
    .option('--cautions', 'also report accepted words that are likely errors or older spellings')
    .option('-n, --suggestions <count>', 'corrections for each finding; 0 is fastest', wholeNumber, 5)
    .option('--min-confidence <share>', 'how sure a correction must be for --fix', share, SURE);
  addRealWordsOption(addRankingOptions(addVerdictOptions(addDecisionsOption(addReviewOptions(check)))));
  return addExamples(
    check,
    'lexmill check -d he+en letter.docx notes/*.md',
    'lexmill check -d en report.odt --fix -o corrected.odt',
    'lexmill check -d en docs/ --diff',
    'lexmill check -d eu --words < words.txt',
  ).action(run);
}

async function run(inputs: string[], options: Options): Promise<void> {
  const { dictionary, decided } = await openWithDecisions(options.dictionary, options);
  const personal =
    options.personal === undefined
      ? undefined
      : new (await import('../personal-words.js')).PersonalWords(options.personal);
  if (options.words) return checkWords(inputs, options, dictionary, personal, decided);
  const [{ review }, { SpellingChecker }, { findersWithVerdicts }] = await Promise.all([
    import('../review.js'),
    import('../spelling.js'),
    import('../with-verdicts.js'),
  ]);
  const checker = new SpellingChecker(dictionary, options, personal, decided);
  if (options.frequencies ?? options.errorModel ?? options.model) await checker.prepare();
  const isSieved = checker.ignoresKnownWords && dictionary.speller && sieveFor(dictionary.speller);
  const onLongText = isSieved ? () => limitInlining('none') : undefined;
  const prose = proseOptions(options, languagesOf(dictionary));
  await review(
    inputs,
    { ...options, prose, hints: hintsOf(dictionary), withVerdicts: true, onLongText },
    findersWithVerdicts(checker, options)(),
  );
}

async function checkWords(
  inputs: string[],
  options: Options,
  dictionary: Dictionary,
  personal?: PersonalWords,
  decided?: DecidedWords,
): Promise<void> {
  const own =
    personal && new (await import('../personal-spelling.js')).PersonalSpelling(dictionary, personal);
  async function checkAll(words: readonly string[]): Promise<boolean[]> {
    const verdicts = (await dictionary.checkAll(words)).map((known, at) => {
      const isRight = decided?.of(words[at], known)?.isRight ?? known;
      return own?.overrule(words[at], isRight) ?? isRight;
    });
    if (verdicts.includes(false)) process.exitCode = 1;
    return verdicts;
  }
  const files = await listInputs(inputs, options);
  const progress = new ReviewProgress(files, options);
  const guessing = { dictionary: hintsOf(dictionary), onNote: options.onNote };
  try {
    await writeOutput(rejectedLines(files, checkAll, progress, options.encoding, guessing), options.output);
  } finally {
    progress.pause();
  }
}
